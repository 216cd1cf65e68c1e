#include "ui/figures/fit_marks.h"

#include "core/limits.h"
#include "core/text/number_format.h"
#include "ui/common/text.h"
#include "ui/scene/scene.h"

namespace invmass {
namespace {

/// Finer than a pixel, and short enough to read in a field.
double roundedOnAxis(double mass, const Scale& x) {
    const double pixel = x.fromUnit(x.toUnit(mass) + 1e-3) - mass;
    const double step = std::pow(10.0, std::floor(std::log10(pixel)));
    return roundedToDigits(std::round(mass / step) * step, 14);
}

/// A drag that starts on an edge moves that edge, and any other spans a new window.
void dragFitWindow(FitRequest& fit, const Scale& x, double from, double to) {
    constexpr double reach = 0.01; // of the axis
    const auto startsAt = [&](double edge) { return std::abs(x.toUnit(edge) - x.toUnit(from)) < reach; };
    double anchor = roundedOnAxis(from, x);
    if (startsAt(fit.window.low))
        anchor = fit.window.high;
    else if (startsAt(fit.window.high))
        anchor = fit.window.low;
    const double end = roundedOnAxis(to, x);
    const Range window{std::min(anchor, end), std::min(std::max(anchor, end), limits::energy)};
    if (window.high > window.low * (1 + 1e-8) + 1e-99)
        fit.window = window;
}

} // namespace

void addFitWindow(Panel& panel, Range window) {
    const Scale x = panel.x.scale;
    const Scale y = panel.y.scale;
    Series edges{.label = tr("fit window"), .look = {Ink::Gold, Dash::Solid, 2}};
    for (const double edge : {window.low, window.high}) {
        if (x.contains(edge))
            edges.points << QPointF(edge, y.low) << QPointF(edge, y.high) << QPointF(NAN, NAN);
    }
    panel.add(edges);
    panel.span = [x](Scene& scene, double from, double to) {
        if (scene.fit)
            dragFitWindow(*scene.fit, x, from, to);
    };
}

void addErrorBars(Panel& panel, const Series& data, const Histogram& histogram, Range window) {
    Series bars{.key = data.key + "-errors", .look = {data.look.ink, Dash::Solid, 1}};
    const std::vector<double>& counts = histogram.counts();
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const double middle =
            panel.x.scale.fromUnit((static_cast<double>(bin) + 0.5) / static_cast<double>(counts.size()));
        if (counts[bin] == 0 || !window.contains(middle))
            continue;
        const double error = std::sqrt(counts[bin]);
        bars.points << QPointF(middle, std::max(counts[bin] - error, panel.y.scale.low / 2))
                    << QPointF(middle, counts[bin] + error) << QPointF(NAN, NAN);
    }
    panel.add(bars);
}

void addFitCurves(Panel& panel, const Series& data, const PeakFit& fit) {
    const Scale& x = panel.x.scale;
    const Scale shown{{std::max(fit.request.window.low, x.low), std::min(fit.request.window.high, x.high)},
                      x.log};
    if (!fit.peak || shown.low >= shown.high)
        return;
    // The peak has points of its own, since it may be much narrower than the window.
    constexpr int points = 120;
    const Scale core{{fit.peak->mass - 4 * fit.peak->width, fit.peak->mass + 4 * fit.peak->width}};
    std::vector<double> masses;
    for (int i = 0; i < points; ++i) {
        masses.push_back(shown.step(i, points));
        if (shown.contains(core.step(i, points)))
            masses.push_back(core.step(i, points));
    }
    std::ranges::sort(masses);
    Series curve{.key = data.key + "-fit", .look = data.look};
    Series background{.key = data.key + "-background", .look = {data.look.ink, Dash::Dotted, 1.4}};
    for (const double mass : masses) {
        const double binWidth = (x.log ? mass * std::log(x.high / x.low) : x.high - x.low) / panel.bins;
        curve.points << QPointF(mass, binWidth * fit.densityAt(mass));
        background.points << QPointF(mass, binWidth * fit.backgroundAt(mass));
    }
    if (data.key == "exact")
        background.label = tr("fitted background");
    panel.add(background);
    panel.add(curve);
}

double fittedCount(const PeakFit& fit, Range bin) {
    return fit.peak && fit.request.window.contains(bin.low) && fit.request.window.contains(bin.high)
               ? fit.eventsIn(bin)
               : NAN;
}

} // namespace invmass
