#pragma once

#include "core/analysis/scale.h"
#include "ui/common/text.h"

#include <optional>
#include <vector>

namespace invmass {

constexpr int fewestChoices = 2;
constexpr int mostChoices = 5;

constexpr int mostHints = 10;
constexpr int mostSlips = 12;
constexpr Range answerTolerances{1e-9, 0.5};

/// What a scene asks its reader to predict, or to work out.
struct Question {
    /// The case that is asked about.
    struct Move {
        QString slider;
        double to = 0; ///< in GeV, radians or as a fraction

        bool operator==(const Move&) const = default;
    };

    /// A known way to a wrong number.
    struct Slip {
        QString number; ///< an expression
        QString why;

        bool operator==(const Slip&) const = default;
    };

    QString ask;
    QStringList choices;
    int answer = 0; ///< index into `choices`
    QString why;
    std::optional<Move> move;
    QStringList feedback; ///< none, or one for each choice

    /// An expression whose value is asked for in the place of a choice. That makes the scene a problem.
    QString number;
    double tolerance = 0.01; ///< relative
    QStringList hints;
    std::vector<Slip> slips;

    bool operator==(const Question&) const = default;
};

/// The values that a slider takes in a new problem, in GeV and radians.
struct DrawRange {
    double low = 0;
    double high = 0;
    double step = 0;
    QStringList species; ///< if any, it takes their masses instead

    bool operator==(const DrawRange&) const = default;
};

enum class Verdict { Right, Wrong, Told };

/// What is said after a choice, or after Show me. It has a %1 for the right choice.
inline QString verdictText(Verdict verdict) {
    if (verdict == Verdict::Told)
        return tr("The answer: %1");
    return verdict == Verdict::Right ? tr("Right: %1") : tr("Not quite. The answer: %1");
}

} // namespace invmass
