#pragma once

#include "ui/common/text.h"

#include <optional>

namespace invmass {

constexpr int fewestChoices = 2;
constexpr int mostChoices = 5;

/// What a scene asks its reader to predict.
struct Question {
    /// The case that is asked about.
    struct Move {
        QString slider;
        double to = 0; ///< in GeV, radians or as a fraction

        bool operator==(const Move&) const = default;
    };

    QString ask;
    QStringList choices;
    int answer = 0; ///< index into `choices`
    QString why;
    std::optional<Move> move;

    bool operator==(const Question&) const = default;
};

enum class Verdict { Right, Wrong, Told };

/// What is said after a choice, or after Show me. It has a %1 for the right choice.
inline QString verdictText(Verdict verdict) {
    if (verdict == Verdict::Told)
        return tr("The answer: %1");
    return verdict == Verdict::Right ? tr("Right: %1") : tr("Not quite. The answer: %1");
}

} // namespace invmass
