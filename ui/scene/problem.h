#pragma once

#include "core/text/quantity.h"
#include "ui/scene/scene.h"

// A problem is a scene whose question asks for a number.
namespace invmass {

/// In GeV and radians.
struct Solution {
    double answer = 0;
    double tolerance = 0;
    std::vector<double> slips; ///< NaN for one that has no value here
    Quantity quantity = Quantity::Plain;
    QString unit; ///< of a number that is typed without one

    /// With the digits that the tolerance asks for, and its unit.
    [[nodiscard]] QString answerText() const;
    /// Throws an InputError if a right answer could be taken for a slip.
    void refuseUnclearSlips() const;
};

/// Throws an InputError if an expression is faulty, or the answer has no value.
Solution solutionOf(const Scene& problem);

struct Judgement {
    enum class Kind {
        Unreadable, ///< and so no try
        Right,
        Slip,
        OtherUnit,    ///< it would be right in another unit
        TooFewDigits, ///< rightly rounded, and so no try
        Near,
        Wrong,
    };

    Kind kind = Kind::Unreadable;
    std::size_t slip = 0;

    [[nodiscard]] bool isMiss() const {
        return kind != Kind::Unreadable && kind != Kind::Right && kind != Kind::TooFewDigits;
    }
};

/// The numbers, in GeV and radians, that get one judgement.
struct AnswerBand {
    Range range;
    Judgement judgement;
};

/// The first that holds a number judges it, and any other number is wrong.
std::vector<AnswerBand> answerBands(const Solution& solution);

struct TypedNumber {
    double value;
    /// If not, it has the unit of a square where none is asked for, or the other way round.
    bool fits = true;
};

/// In GeV and radians. Throws InputError.
TypedNumber readAnswer(const Solution& solution, const QString& typed);

/// Takes any unit, either decimal sign and a power of ten, and what stands before an equals sign is ignored.
Judgement judge(const Solution& solution, const QString& typed);

/// `question` is the problem's, as it is shown. Empty for a number that is right, or wrong in no known way.
QString replyTo(const Judgement& judgement, const Question& question, const Solution& solution);

/// What a teacher's problem may list, if it asks for this number.
std::vector<Question::Slip> usualSlips(const QString& number, int particles);

} // namespace invmass
