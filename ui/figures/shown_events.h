#pragma once

#include "core/events/study/event_histograms.h"
#include "ui/figures/context.h"

namespace invmass {

/// The decays that a scene simulates. Asking again for the same costs nothing.
std::shared_ptr<EventHistograms> simulatedEvents(const Scene& scene);

/// The context's events, or else the scene's simulation, under whatever cuts were last set.
/// Null if the scene names a file that the context does not hold.
std::shared_ptr<EventHistograms> sourceEvents(const Scene& scene, const FigureContext& context);

/// The same under the scene's cuts, as the events view shows them. Throws as checkCuts() does.
std::shared_ptr<EventHistograms> shownEvents(const Scene& scene, const FigureContext& context);

/// Whether fits and medians wait for the end of a drag, since each frame would take too long.
inline bool waitsForDragToEnd(const EventHistograms& events, bool isDragging) {
    return isDragging && events.study().size() > 200'000;
}

} // namespace invmass
