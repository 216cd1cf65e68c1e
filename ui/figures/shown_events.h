#pragma once

#include "core/events/study/prepared_events.h"
#include "ui/figures/context.h"
#include "ui/scene/reading.h"

namespace invmass {

struct ShownEvents {
    std::shared_ptr<EventHistograms> events; ///< under the scene's cuts
    MassFits fits;
    /// The fits are those of a moment ago in a drag. They may be drawn pale, but give no number.
    bool fitsAreLate = false;
};

/// The context's events, or else the scene's simulation, under whatever cuts were last set.
/// Null if the scene names a file that the context does not hold.
std::shared_ptr<EventHistograms> sourceEvents(const Scene& scene, const FigureContext& context);

/// The same under the scene's cuts, as the events view shows them, with the scene's fit of the kinds `fitted`
/// unless that has to wait. Throws as checkCuts() does.
ShownEvents shownEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted = {});

/// For the numbers of events. They keep a copy of the context.
EventResults eventResults(FigureContext context);

/// Whether medians, and fits that have no follower, wait for the end of a drag, since each frame would take
/// too long.
inline bool waitsForDragToEnd(const EventHistograms& events, bool isDragging) {
    return isDragging && events.study().size() > 200'000;
}

/// For the result of a late fit: dashes as wide as the digits, so that nothing moves.
QString withoutDigits(QString text);

} // namespace invmass
