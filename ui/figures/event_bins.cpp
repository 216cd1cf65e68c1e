#include "ui/figures/event_bins.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/figures/shown_events.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

/// The nearest of 1, 2, 2.5 and 5 times a power of ten.
double roundBinWidth(double width) {
    const double power = std::pow(10.0, std::floor(std::log10(width)));
    return power * std::ranges::min(std::array{1.0, 2.0, 2.5, 5.0, 10.0}, {}, [&](double factor) {
               return std::abs(std::log(factor * power / width));
           });
}

/// A journal shows the masses that were fitted, unless the user has chosen others.
AxisSettings massAxisSettings(const Scene& scene, const FigureContext& context) {
    AxisSettings settings = scene.view.plot(eventMassesPlot).x;
    if (context.paper && scene.events.fit && !settings.range && !settings.log.value_or(false))
        settings.range = scene.events.fit->window;
    return settings;
}

} // namespace

PreparedEvents requireEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted) {
    PreparedEvents shown = shownEvents(scene, context, fitted);
    const auto& events = shown.events;
    if (!events)
        throw InputError(phrase("The event file has not been read."));
    if (events->study().size() == 0)
        throw InputError(nothingLeftMessage(events->study(), {}) + ".");
    return shown;
}

MassKindSet drawnMassKinds(const Scene& scene) {
    const PlotSettings settings = scene.view.plot(eventMassesPlot);
    MassKindSet drawn;
    for (int kind = 0; kind < massKinds; ++kind) {
        const QString key = kind == 0 ? "exact" : orderKey(kind - 1);
        drawn[kind] = (kind < 2 || scene.view.corrections) && !scene.lesson.leftOut.contains(key) &&
                      !settings.hidden.contains(key);
    }
    return drawn;
}

Axis eventMassAxis(const EventHistograms& events, const Scene& scene, FigureContext& context) {
    const AxisSettings settings = massAxisSettings(scene, context);
    const AxisPlan plan{.label = isJournalFit(scene, context) ? tr("Mass (GeV)") : tr("mass M (GeV)"),
                        .linearDomain = {0, 1e14},
                        .logDomain = {1e-12, 1e14},
                        .isEnergy = true};
    Extent extent{events.massRange().low, events.massRange().high};
    for (const Cut& cut : events.cuts()) {
        if (cut.quantity == Cut::Quantity::Mass && cut.value > extent.low && cut.value < extent.high)
            (cut.isLowerBound() ? extent.low : extent.high) = cut.value;
    }
    if (plan.isLog(settings))
        extent.low = std::max(extent.low, 1e-4 * extent.high);
    return resolvedAxis(eventMassesPlot, plan, settings, extent, context.axes);
}

const std::vector<Histogram>& massHistograms(EventHistograms& events, const Scale& axis, const Scene& scene,
                                             const FigureContext& context) {
    const bool mayTakeFewer = massAxisSettings(scene, context).range && !scene.view.fixedBins;
    const int bins = std::max(2, qRound((mayTakeFewer ? events.usefulBinShare(axis) : 1) * scene.view.bins));
    // Where the program chose the range, it adjusts the range to give the bins a round width.
    const bool areFixed = scene.view.fixedBins && scene.view.plot(eventMassesPlot).x.range;
    if (!isJournalFit(scene, context) || areFixed || axis.log)
        return events.masses(axis, bins);
    const double width = roundBinWidth((axis.high - axis.low) / bins);
    const double first = std::floor(axis.low / width + 1e-6);
    const double end = std::ceil(axis.high / width - 1e-6);
    return events.masses({{first * width, end * width}}, static_cast<int>(end - first));
}

} // namespace invmass
