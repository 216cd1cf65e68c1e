#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace invmass {

/// A condition that an event must meet to be kept.
struct Cut {
    enum class Quantity { Pt, Momentum, Energy, Eta, AbsEta, Mass };
    enum class Comparison { Below, AtMost, AtLeast, Above };

    Quantity quantity = Quantity::Pt;
    Comparison comparison = Comparison::Above;
    double value = 0;            ///< GeV, unless it is an η
    std::optional<int> particle; ///< its place in the choice, from 0; none for every particle

    [[nodiscard]] bool isLowerBound() const { return comparison >= Comparison::AtLeast; }
    bool operator==(const Cut&) const = default;
};

/// Reads `pt>20`, `|eta|<2.1`, `pt2 >= 500 MeV` or `20<p`; `70<M<110` and `pt>20 && M<9` give two cuts.
/// Throws InputError.
std::vector<Cut> parseCuts(std::string_view expression);

/// As parseCuts() reads it back.
std::string cutExpression(const Cut& cut);

/// As in print, with the unit: "pT₂ ≥ 0.5 GeV, |η| < 2.1".
std::string cutsText(std::span<const Cut> cuts);

/// Throws InputError for a cut on a particle beyond those chosen.
void checkCuts(std::span<const Cut> cuts, std::size_t particles);

} // namespace invmass
