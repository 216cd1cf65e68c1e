#include "ui/figures/shown_events.h"

namespace invmass {

std::shared_ptr<EventHistograms> sourceEvents(const Scene& scene, const FigureContext& context) {
    return context.events || scene.events.file ? context.events : context.simulated->of(scene.events);
}

PreparedEvents shownEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted) {
    const auto events = sourceEvents(scene, context);
    if (!events)
        return {};
    return prepareEvents({.source = events,
                          .cuts = scene.events.cuts,
                          .fit = waitsForDragToEnd(*events, context.quick) ? std::nullopt : scene.events.fit,
                          .fitted = fitted});
}

EventResults eventResults(const FigureContext& context) {
    return {[context](const Scene& scene) {
                const auto events = shownEvents(scene, context).events;
                return events ? static_cast<double>(events->kept().size()) : NAN;
            },
            [context](const Scene& scene) {
                const auto fit = shownEvents(scene, context, MassKindSet(1)).fits.front();
                return fit ? fit->peak : std::nullopt;
            }};
}

} // namespace invmass
