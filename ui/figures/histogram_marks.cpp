#include "ui/figures/histogram_marks.h"

#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"

namespace invmass {

Axis countAxis(const Panel& panel, const QString& label, double highest, double margin, const Scene& scene,
               FigureContext& context) {
    const AxisPlan plan{.label = label, .linearDomain = {0, 1e9}, .logDomain = {0.1, 1e9}, .margin = margin};
    const AxisSettings settings = scene.view.plot(panel.name).y;
    return resolvedAxis(panel.name, plan, settings,
                        {plan.isLog(settings) ? 1.0 : 0.0, std::max(1.0, highest)}, context.axes);
}

Series withSteps(Series series, const Histogram& histogram, const Scale& y, double gap) {
    const std::vector<double> edges = histogram.edges();
    const double below = y.fromUnit(-0.1); // out of sight
    const bool isFilled = series.shape == Shape::Histogram;
    for (std::size_t bin = 0; bin + 1 < edges.size(); ++bin) {
        const double count = histogram.counts()[bin];
        const double height = y.log && count == 0 ? y.low / 2 : count;
        const double left = std::lerp(edges[bin], edges[bin + 1], gap);
        const double right = std::lerp(edges[bin + 1], edges[bin], gap);
        if (gap > 0 || (isFilled && bin == 0))
            series.points << QPointF(left, below);
        series.points << QPointF(left, height) << QPointF(right, height);
        if (gap > 0 || (isFilled && bin + 2 == edges.size()))
            series.points << QPointF(right, below);
    }
    return series;
}

void addDraggedEdges(Panel& panel, const QString& label, std::span<const double> values) {
    Series edges{.label = label, .look = {Ink::Gold, Dash::Solid, 2}};
    for (const double edge : values) {
        if (panel.x.scale.contains(edge))
            edges.points << QPointF(edge, panel.y.scale.low) << QPointF(edge, panel.y.scale.high)
                         << QPointF(NAN, NAN);
    }
    panel.add(edges);
}

bool takesHoldOf(double edge, double from, const Scale& x) {
    constexpr double reach = 0.012; // of the axis
    return std::abs(x.toUnit(edge) - x.toUnit(from)) < reach;
}

double roundedOnAxis(double value, const Scale& x, double share) {
    const double step = powerOfTen(std::floor(std::log10(x.fromUnit(x.toUnit(value) + share) - value)));
    return roundedToDigits(std::round(value / step) * step, 14) + 0.0; // never −0
}

} // namespace invmass
