#pragma once

#include "core/events/study/prepared_events.h"
#include "ui/figures/context.h"
#include "ui/figures/figure.h"

// What the histogram of masses shares with the plots below it.
namespace invmass {

/// As shownEvents(), but throws an InputError that says why if there are none.
PreparedEvents requireEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted = {});

/// The kinds of mass that the scene's histogram draws.
MassKindSet drawnMassKinds(const Scene& scene);

/// Whether the histogram is drawn as a journal prints a fit.
inline bool isJournalFit(const Scene& scene, const FigureContext& context) {
    return context.paper && scene.events.fit.has_value();
}

Axis eventMassAxis(const EventHistograms& events, const Scene& scene, FigureContext& context);

/// One for each kind of mass. A journal's bins have a round width, unless the scene fixes them.
const std::vector<Histogram>& massHistograms(EventHistograms& events, const Scale& axis, const Scene& scene,
                                             const FigureContext& context);

} // namespace invmass
