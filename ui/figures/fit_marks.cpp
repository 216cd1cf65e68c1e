#include "ui/figures/fit_marks.h"

#include "core/events/study/fit_report.h"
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

double middleOfBin(const std::vector<double>& edges, std::size_t bin, bool isLog) {
    return Scale{{edges[bin], edges[bin + 1]}, isLog}.fromUnit(0.5);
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
        if (scene.events.fit)
            dragFitWindow(*scene.events.fit, x, from, to);
    };
}

void addErrorBars(Panel& panel, const Series& data, const Histogram& histogram, Range window) {
    Series bars{.key = data.key + "-errors", .look = {data.look.ink, Dash::Solid, 1}};
    const std::vector<double>& counts = histogram.counts();
    const std::vector<double> edges = histogram.edges();
    for (std::size_t bin = 0; bin < counts.size(); ++bin) {
        const double middle = middleOfBin(edges, bin, panel.x.scale.log);
        if (counts[bin] == 0 || !window.contains(middle))
            continue;
        const double error = std::sqrt(counts[bin]);
        bars.points << QPointF(middle, std::max(counts[bin] - error, panel.y.scale.low / 2))
                    << QPointF(middle, counts[bin] + error) << QPointF(NAN, NAN);
    }
    panel.add(bars);
}

void addDataPoints(Panel& panel, const Series& data, const Histogram& histogram) {
    addErrorBars(panel, data, histogram, panel.x.scale);
    Series points{data.key, data.label, {data.look.ink, Dash::Solid, 3.4}, Shape::Points};
    const std::vector<double> edges = histogram.edges();
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin) {
        if (const double count = histogram.counts()[bin]; count > 0)
            points.points << QPointF(middleOfBin(edges, bin, panel.x.scale.log), count);
    }
    panel.add(points);
}

void addFitCurves(Panel& panel, const Series& data, const Histogram& histogram, const PeakFit& fit) {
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
    if (data.key == "exact") {
        curve = {curve.key, tr("fit"), looks::fit};
        background = {background.key, tr("background"), looks::background};
    }
    const std::vector<double> edges = histogram.edges();
    for (const double mass : masses) {
        const double binWidth = x.log ? mass * std::log(edges[1] / edges[0]) : edges[1] - edges[0];
        curve.points << QPointF(mass, binWidth * fit.densityAt(mass));
        background.points << QPointF(mass, binWidth * fit.backgroundAt(mass));
    }
    panel.add(curve);
    panel.add(background);
}

QStringList fitResults(const PeakFit& fit) {
    if (!fit.peak)
        return {tr("no peak found")};
    return {QString("M = %1 GeV").arg(qString(measuredText(fit.peak->mass, fit.peak->massError))),
            QString("%1 = %2 GeV")
                .arg(fit.request.shape == PeakShape::Gauss ? "σ" : "Γ",
                     qString(measuredText(fit.peak->width, fit.peak->widthError)))};
}

double fittedCount(const PeakFit& fit, Range bin) {
    // A bin's edge may miss that of the window by a rounding error.
    const double slack = 1e-6 * (bin.high - bin.low);
    const Range window = fit.request.window;
    return fit.peak && window.contains(bin.low + slack) && window.contains(bin.high - slack)
               ? fit.eventsIn(bin)
               : NAN;
}

double pullOf(double seen, double expected) {
    return (seen - expected) / std::sqrt(std::max(1.0, expected));
}

} // namespace invmass
