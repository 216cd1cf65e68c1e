#pragma once

#include "ui/math/board.h"
#include "ui/scene/scene.h"

namespace invmass {

/// From the definition of M to the paper's (8), (19) and (26), by the scene's route. Throws InputError below
/// a reaction's threshold.
Board derivationOf(const Scene& scene);

/// What both routes have in common.
struct Derivation {
    static constexpr int digits = 4;

    const Scene& scene;
    System system;
    Board board;
    bool hasSecondCorrection = true; ///< else it stops at (m/E)²

    /// With the massless one.
    [[nodiscard]] int termCount() const { return hasSecondCorrection ? 3 : 2; }

    /// A step: its reason, and its first line with the paper's equation number.
    void step(const QString& reason, const QString& formula, int equation = 0, Ink ink = Ink::Text);
    void line(const QString& formula, int equation = 0);
    /// Says of the last line that it is this equation of the paper, but for the slip.
    void markCorrected(int equation);
    /// The particle whose numbers are shown: a moving one, with a mass if there is one.
    [[nodiscard]] std::optional<int> example(bool needsPt) const;
    /// The terms of a series for that particle, their sum, and how far it is from the exact value.
    void compare(int particle, const std::vector<double>& terms, double exact);
};

// In derivation_paper.cpp.
/// From (4) to (16).
void deriveAsInPaper(Derivation& derivation);
/// For the short route: only the step at which the printed sign slips, and what that does to (16).
void showSlip(Derivation& derivation);

} // namespace invmass
