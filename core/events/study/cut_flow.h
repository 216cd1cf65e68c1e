#pragma once

#include "core/events/study/event_histograms.h"

namespace invmass {

struct CutStep {
    Message step;
    std::size_t events;     ///< left after it
    std::optional<Cut> cut; ///< if the step is one
};

/// From all that the file holds down to the events used, with a step for each thing that can take some away.
std::vector<CutStep> cutFlow(const EventHistograms& events);

} // namespace invmass
