#pragma once

#include "tests/ui/lesson_case.h"

namespace invmass::test {

/// What a built-in lesson says, held against its start and the case that it asks about.
struct Claims {
    std::vector<bool> choices;   ///< whether each comes true
    std::vector<bool> replies;   ///< whether the reply to each wrong choice is true
    std::vector<bool> reason;    ///< whether each statement of the reason is
    std::vector<double> numbers; ///< all that its texts quote, with fractions in per cent
};

Claims claimsOf(const QString& lesson, const LessonCase& start, const LessonCase& asked);

} // namespace invmass::test
