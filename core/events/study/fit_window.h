#pragma once

#include "core/events/study/event_histograms.h"

namespace invmass {

/// A first fit for the masses on show, with round ends: the widest window about their highest bin in which
/// a curve describes the exact masses, and if it can the massless ones too.
FitRequest suggestedFit(EventHistograms& events, Range shown);

} // namespace invmass
