#include "ui/figures/event_bins.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/figures/axes.h"
#include "ui/scene/fit_follower.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

/// A journal shows the masses that were fitted, unless the user has chosen others.
AxisSettings massAxisSettings(const Scene& scene, const FigureContext& context) {
    AxisSettings settings = scene.view.plot(eventMassesPlot).x;
    if (context.paper && scene.events.fit && !settings.range && !settings.log.value_or(false))
        settings.range = scene.events.fit->window;
    return settings;
}

/// The fit that the axis and the bins suit. They hold still in a drag, and from frame to frame of an
/// animation.
PeakFit framedFit(const ShownEvents& shown, const FitRequest& request, const FigureContext& context) {
    std::optional<PeakFit> fit = shown.fits.front();
    if (context.isInWindow() && context.quick)
        fit = context.follower->settledFit();
    else if (!context.isInWindow() && context.axes.mode() != AxisMemory::Mode::Settled)
        fit.reset();
    return fit.value_or(PeakFit{request, static_cast<std::size_t>(shown.events->study().size())});
}

} // namespace

ShownEvents requireEvents(const Scene& scene, const FigureContext& context, MassKindSet fitted) {
    ShownEvents shown = shownEvents(scene, context, fitted);
    const auto& events = shown.events;
    if (!events)
        throw InputError(phrase("The event file has not been read."));
    if (events->study().size() == 0)
        throw InputError(nothingLeftMessage(events->study(), {}) + ".");
    return shown;
}

MassKindSet offeredMassKinds(const Scene& scene, bool isPaper) {
    // In a journal an approximation would run through the points, so it is there only if it was asked for.
    const bool hasExactAlone = isJournalFit(scene, isPaper) && !scene.lesson.leftOut.contains("exact") &&
                               !scene.view.plot(eventMassesPlot).hidden.contains("exact");
    MassKindSet offered;
    for (int kind = 0; kind < massKinds; ++kind)
        offered[kind] = (kind < (hasExactAlone ? 1 : 2) || scene.view.corrections) &&
                        !scene.lesson.leftOut.contains(massKey(kind));
    return offered;
}

MassKindSet drawnMassKinds(const Scene& scene, bool isPaper) {
    const PlotSettings settings = scene.view.plot(eventMassesPlot);
    MassKindSet drawn = offeredMassKinds(scene, isPaper);
    for (int kind = 0; kind < massKinds; ++kind)
        drawn[kind] = drawn[kind] && !settings.hidden.contains(massKey(kind));
    return drawn;
}

Axis eventMassAxis(const ShownEvents& shown, const Scene& scene, FigureContext& context) {
    const EventHistograms& events = *shown.events;
    const AxisSettings settings = massAxisSettings(scene, context);
    const AxisPlan plan{.label = isJournalFit(scene, context.paper) ? tr("Mass (GeV)") : tr("mass M (GeV)"),
                        .linearDomain = {0, 1e14},
                        .logDomain = {1e-12, 1e14},
                        .isEnergy = true};
    Extent extent{events.massRange().low, events.massRange().high};
    for (const Cut& cut : events.cuts()) {
        if (cut.quantity == Cut::Quantity::Mass && cut.value > extent.low && cut.value < extent.high)
            (cut.isLowerBound() ? extent.low : extent.high) = cut.value;
    }
    if (const auto& request = scene.events.fit) {
        // A window that would be a sliver of the axis gets half of it.
        const Scale window{framedFit(shown, *request, context).request.window};
        if (6 * (window.high - window.low) < extent.high - extent.low)
            extent = {std::max(0.0, window.fromUnit(-0.4)), window.fromUnit(1.4)};
    }
    if (plan.isLog(settings))
        extent.low = std::max(extent.low, 1e-4 * extent.high);
    return resolvedAxis(eventMassesPlot, plan, settings, extent, context.axes);
}

Bins massBins(const ShownEvents& shown, const Scale& axis, const Scene& scene, const FigureContext& context) {
    const ViewSettings& view = scene.view;
    if (!scene.events.fit || axis.log || (view.fixedBins && view.plot(eventMassesPlot).x.range)) {
        const bool mayTakeFewer = massAxisSettings(scene, context).range && !view.fixedBins;
        return {axis,
                std::max(2, qRound((mayTakeFewer ? shown.events->usefulBinShare(axis) : 1) * view.bins))};
    }
    const PeakFit fit = framedFit(shown, *scene.events.fit, context);
    const Range window = fit.request.window;
    const int count = view.fixedBins
                          ? view.bins
                          : roundBinCount(window, std::min(suitableBinCount(fit), view.bins), view.bins);
    // All of the window has bins, so that χ² does not change with the zoom.
    const Range covered{std::min(axis.low, window.low), std::max(axis.high, window.high)};
    const double width = (window.high - window.low) / count;
    const double merged = std::ceil((covered.high - covered.low) / width / (2 * binCounts.high));
    return BinGrid{window.low, merged * width}.over(covered);
}

std::optional<BinnedQuality> drawnQuality(const ShownEvents& shown, const Scene& scene,
                                          FigureContext context) {
    const std::optional<PeakFit>& fit = shown.fits.front();
    if (!fit || shown.fitsAreLate)
        return std::nullopt;
    const Bins bins = massBins(shown, eventMassAxis(shown, scene, context).scale, scene, context);
    return qualityOf(binPulls(shown.events->masses(bins.scale, bins.count).front(), *fit));
}

} // namespace invmass
