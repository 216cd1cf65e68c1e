#pragma once

#include "core/events/particles/table_columns.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace invmass {

struct EventTable;

/// A condition that an event must meet to be kept.
struct Cut {
    enum class Quantity { Pt, Momentum, Energy, Eta, AbsEta, Mass, Column, AbsColumn, Formula };
    enum class Comparison { Below, AtMost, AtLeast, Above };

    Quantity quantity = Quantity::Pt;
    Comparison comparison = Comparison::Above;
    double value = 0;            ///< GeV, unless it is an η, or a column's value as written
    std::optional<int> particle; ///< its place in the choice, from 0; none for every particle
    std::string_view column; ///< its name, which parseCutsWithColumns() keeps for as long as the program runs
    /// Kept likewise. Its quantity is 1 in an event that passes, and 0 in any other.
    std::string_view formula;

    [[nodiscard]] bool isLowerBound() const { return comparison >= Comparison::AtLeast; }
    bool operator==(const Cut&) const = default;
};

/// Reads `pt>20`, `|eta|<2.1`, `pt2 >= 500 MeV` or `20<p`; `70<M<110` and `pt>20 && M<9` give two cuts.
/// Throws InputError.
std::vector<Cut> parseCuts(std::string_view expression);

/// As parseCuts(), but any other name is taken for a column of the file: `K_ProbNNk>0.5`, `|dxy1|<0.1`. So is
/// one in double quotes, such as `"M">3`. Whatever does more than compare one such name with a number
/// becomes a formula: `Q1*Q2<0`, `M12>60`, `Type==GG || phi1>0`.
std::vector<Cut> parseCutsWithColumns(std::string_view expression);

/// For ReadOptions::keptColumns.
std::vector<std::string> columnsCutOn(std::span<const Cut> cuts);

/// The column that a cut names. Throws InputError if there is none, or it holds no numbers.
const TableColumn& columnOfCut(const Cut& cut, std::span<const TableColumn> columns);

/// The same by its name. The message gives the reason alone.
const TableColumn& columnOfNumbers(std::string_view name, std::span<const TableColumn> columns);

/// As parseCutsWithColumns() reads it back.
std::string cutExpression(const Cut& cut);

/// As in print, with the unit: "pT₂ ≥ 0.5 GeV, |η| < 2.1".
std::string cutsText(std::span<const Cut> cuts);

/// Throws InputError for a cut on a particle beyond those chosen.
void checkCuts(std::span<const Cut> cuts, std::size_t particles);
/// Also for one that names something which the table does not have.
void checkCuts(std::span<const Cut> cuts, const EventTable& table);

} // namespace invmass
