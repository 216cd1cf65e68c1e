#pragma once

#include "core/events/study/event_study.h"
#include "core/expressions/tokens.h"

// The arithmetic on one side of a comparison.
namespace invmass {

struct CutPlace {
    const EventStudy& study;
    Eigen::Index event;
    std::size_t particle; ///< for which a name without a number stands
};

/// For one study, and one thread at a time.
struct CutValue {
    std::function<double(const CutPlace&)> at; ///< NaN where it is undefined
    bool isOfEachParticle = false;
};

/// `valueOf` is asked for each name. With one argument, `min` and `max` run over the particles. Throws
/// InputError unless the tokens make one value.
CutValue arithmeticOf(Tokens tokens, const std::function<CutValue(const Token&)>& valueOf);

} // namespace invmass
