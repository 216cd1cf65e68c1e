#pragma once

#include "core/analysis/fit_pulls.h"
#include "ui/figures/figure.h"
#include "ui/figures/shown_events.h"

// What the histogram of masses shares with the plots below it.
namespace invmass {

/// As shownEvents(), but throws an InputError that says why if there are none.
ShownEvents requireEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted = {});

/// Whether the histogram is drawn as a journal prints a fit.
inline bool isJournalFit(const Scene& scene, bool isPaper) {
    return isPaper && scene.events.fit.has_value();
}

/// The kinds of mass that the scene's histogram draws, and those that its legend offers.
MassKindSet drawnMassKinds(const Scene& scene, bool isPaper = false);
MassKindSet offeredMassKinds(const Scene& scene, bool isPaper);

// For these three, `shown` must have been asked for the fit of the exact masses.
Axis eventMassAxis(const ShownEvents& shown, const Scene& scene, FigureContext& context);
/// With a fit, the bins divide its window evenly, unless the scene fixes both their number and the range.
Bins massBins(const ShownEvents& shown, const Scale& axis, const Scene& scene, const FigureContext& context);
/// That of the fit in the bins that the histogram has. Nothing while the fit is late.
std::optional<BinnedQuality> drawnQuality(const ShownEvents& shown, const Scene& scene,
                                          FigureContext context);

} // namespace invmass
