#pragma once

#include "core/events/study/event_histograms.h"

namespace invmass {

/// A first fit for the masses on show, with round ends: the widest window about their highest bin in which
/// a curve describes the exact masses, and if it can the massless ones too.
FitRequest suggestedFit(EventHistograms& events, Range shown);

/// The same fit in the part of its window around the peak, if it is as good there.
FitRequest narrowedToPeak(EventHistograms& events, const FitRequest& request);

} // namespace invmass
