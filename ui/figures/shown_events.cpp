#include "ui/figures/shown_events.h"

#include "core/events/study/prepared_events.h"
#include "ui/scene/fit_follower.h"

#include <QRegularExpression>

namespace invmass {

std::shared_ptr<EventHistograms> sourceEvents(const Scene& scene, const FigureContext& context) {
    return context.events || scene.events.file ? context.events : context.simulated->of(scene.events);
}

ShownEvents shownEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted) {
    const auto source = sourceEvents(scene, context);
    if (!source)
        return {};
    ShownEvents shown{prepareEvents({.source = source, .cuts = scene.events.cuts}).events};
    const std::optional<FitRequest>& request = scene.events.fit;
    if (!request || fitted.none())
        return shown;
    const bool waits = waitsForDragToEnd(*shown.events, context.quick);
    const bool mayLag = context.isInWindow() && (context.byHand || waits);
    for (int kind = 0; kind < massKinds && mayLag; ++kind) {
        if (!fitted[kind] || shown.events->holdsFit(kind, *request))
            continue;
        context.follower->follow(shown.events, *request, fitted);
        return {shown.events, context.follower->lateFits(), true};
    }
    if (!waits || mayLag)
        shown.fits = fitMasses(*shown.events, *request, fitted);
    if (context.isInWindow() && !context.quick)
        context.follower->settle(shown.fits);
    return shown;
}

EventResults eventResults(FigureContext context) {
    context.follower = nullptr; // a number must not be late
    return {[context](const Scene& scene) {
                const auto events = shownEvents(scene, context).events;
                return events ? static_cast<double>(events->kept().size()) : NAN;
            },
            [context](const Scene& scene) {
                const auto fit = shownEvents(scene, context, MassKindSet(1)).fits.front();
                return fit ? fit->peak : std::nullopt;
            }};
}

QString withoutDigits(QString text) {
    static const QRegularExpression digit("[0-9]");
    return text.replace(digit, "\u2012");
}

} // namespace invmass
