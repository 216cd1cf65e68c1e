#include "ui/figures/fit_marks.h"

#include "core/events/study/fit_report.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "ui/common/text.h"
#include "ui/figures/histogram_marks.h"
#include "ui/scene/scene.h"

namespace invmass {
namespace {

/// A drag that starts on an edge moves that edge, and any other spans a new window.
void dragFitWindow(FitRequest& fit, const Scale& x, double from, double to) {
    constexpr double fineness = 0.01; // of the axis; round ends give the bins a round width
    double anchor = roundedOnAxis(from, x, fineness);
    if (takesHoldOf(fit.window.low, from, x))
        anchor = fit.window.high;
    else if (takesHoldOf(fit.window.high, from, x))
        anchor = fit.window.low;
    const double end = roundedOnAxis(to, x, fineness);
    const Range window{std::min(anchor, end), std::min(std::max(anchor, end), limits::energy)};
    if (window.high > window.low * (1 + 1e-8) + 1e-99)
        fit.window = window;
}

double middleOfBin(const std::vector<double>& edges, std::size_t bin, bool isLog) {
    return Scale{{edges[bin], edges[bin + 1]}, isLog}.fromUnit(0.5);
}

} // namespace

void addFitWindow(Panel& panel, Range window) {
    addDraggedEdges(panel, tr("fit window"), std::array{window.low, window.high});
    panel.span = [x = panel.x.scale](Scene& scene, double from, double to) {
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
    points.depth = 1;
    const std::vector<double> edges = histogram.edges();
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin)
        points.points << QPointF(middleOfBin(edges, bin, panel.x.scale.log), histogram.counts()[bin]);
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
    curve.ghost = background.ghost = data.ghost;
    background.depth = -1;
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
    // In GeV, so small an error would need a power of ten.
    const bool isInMeV = needsPowerOfTen(std::min(fit.peak->massError, fit.peak->widthError), 2);
    const auto measured = [isInMeV](double value, double error) {
        return isInMeV ? qString(measuredText(1000 * value, 1000 * error)) + " MeV"
                       : qString(measuredText(value, error)) + " GeV";
    };
    return {"M = " + measured(fit.peak->mass, fit.peak->massError),
            (fit.request.shape == PeakShape::Gauss ? "σ = " : "Γ = ") +
                measured(fit.peak->width, fit.peak->widthError),
            tr("signal = %1").arg(qString(measuredText(fit.peak->signal, fit.peak->signalError)))};
}

} // namespace invmass
