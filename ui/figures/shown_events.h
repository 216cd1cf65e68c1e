#pragma once

#include "core/events/event_histograms.h"
#include "ui/figures/context.h"

namespace invmass {

/// The decays that a scene simulates. Asking again for the same costs nothing.
std::shared_ptr<EventHistograms> simulatedEvents(const Scene& scene);

/// What the events view shows: the context's events, or else the scene's simulation.
/// Null if the scene names a file that the context does not hold.
std::shared_ptr<EventHistograms> shownEvents(const Scene& scene, const FigureContext& context);

} // namespace invmass
