#pragma once

#include "core/events/study/event_histograms.h"

#include <bitset>

namespace invmass {

/// A bit for each kind of mass, as EventHistograms counts them.
using MassKindSet = std::bitset<massKinds>;
constexpr MassKindSet allMassKinds{(1U << massKinds) - 1};

/// For each kind of mass; nothing for one that was not fitted.
using MassFits = std::array<std::optional<PeakFit>, massKinds>;

/// Fits these kinds side by side, on the events that pass the present cuts.
MassFits fitMasses(EventHistograms& events, const FitRequest& request, MassKindSet kinds = allMassKinds);

} // namespace invmass
