#include "core/analysis/curve_search.h"
#include "ui/common/text.h"
#include "ui/figures/compared_curves.h"
#include "ui/figures/panels.h"
#include "ui/figures/shown_events.h"
#include "ui/scene/graph.h"
#include "ui/scene/names.h"
#include "ui/scene/parameters.h"

#include <QLineF>
#include <QScopedValueRollback>

namespace invmass {
namespace {

/// If the expression has only one number, the colour that the diagrams give to that number.
Ink inkOf(const Expression& expression) {
    if (expression.numbers().size() != 1)
        return Ink::Wine;
    const Number& number = *expression.numbers().front();
    if (number.particles.size() == 1)
        return particleInk(number.particles[0]);
    if (number.name == "total_p")
        return looks::total.ink;
    return number.name == "energy_sum" ? Ink::Muted : Ink::Wine;
}

/// The masses and terms keep the looks that they have everywhere, and a particle's numbers its colour, as
/// long as no two curves share a colour or a dash.
void giveLooks(std::vector<CurvePlan>& curves, int particles) {
    static const QRegularExpression ofSeries(R"(^(?:m_order|msq_term|error)(\d)$|^m(?:sq)?_exact$)");
    std::vector<Look> taken;
    const auto take = [&](CurvePlan& curve, Look look) {
        const auto clashes = [&](const Look& other) {
            return other.ink == look.ink || other.dash == look.dash;
        };
        if (curve.look.width == 0 && std::ranges::none_of(taken, clashes))
            taken.push_back(curve.look = look);
    };
    for (CurvePlan& curve : curves) {
        curve.look.width = 0;
        const Number* number = findNumber(particles, curve.expression);
        if (const auto match = ofSeries.match(number != nullptr ? number->name : ""); match.hasMatch())
            take(curve, match.hasCaptured(1) ? looks::order.at(match.captured(1).toInt()) : looks::exact);
    }
    for (CurvePlan& curve : curves) {
        const Ink own = inkOf(Expression(curve.expression, particles));
        for (const Ink ink : {own, Ink::Wine, Ink::Olive, Ink::Purple, Ink::Brown, Ink::Pink, Ink::Muted}) {
            for (int dash = 0; dash < mostGraphCurves; ++dash)
                take(curve, {ink, Dash(dash), 2.6});
        }
    }
}

/// A slider's fitted range follows its value, which the plot must not do while it holds the marker.
Range steadyRun(const Parameter& slider, AxisMemory& memory) {
    const QString key = "run of " + slider.name;
    const std::optional<Range> held = memory.held(key);
    if (slider.hasOwnRange || !std::isfinite(slider.value))
        return slider.play;
    if (held && memory.mode() == AxisMemory::Mode::Settled) {
        const Scale scale{*held, slider.play.log && held->low > 0};
        const double low = scale.toUnit(slider.play.low);
        const double high = scale.toUnit(slider.play.high);
        if (held->contains(slider.value) &&
            std::min(high, 1.0) - std::max(low, 0.0) > 0.45 * std::max(1.0, high - low))
            return *held;
        memory.forget(key);
    }
    return memory.steadied(key, {slider.play, slider.play.log && held.value_or(slider.play).low > 0},
                           {slider.value, slider.value}, slider.limits);
}

Axis sliderAxis(const Parameter& slider, Range run, const AxisSettings& settings, AxisMemory& memory) {
    const auto shown = [&](double value) { return shownValue(value, slider.quantity); };
    const AxisPlan plan{.label = axisLabel(slider),
                        .log = slider.play.log && run.low > 0 && run.high > 100 * run.low,
                        .switchable = slider.quantity != Quantity::Angle && slider.limits.low >= 0,
                        .linearDomain = {shown(slider.limits.low), shown(slider.limits.high)},
                        .logDomain = {std::max(1e-150, shown(slider.limits.low)), shown(slider.limits.high)},
                        .margin = 0,
                        .isEnergy = slider.quantity == Quantity::Energy};
    const double low = plan.isLog(settings) && run.low <= 0 ? run.high / 1000 : run.low;
    return resolvedAxis(graphView, plan, settings, {shown(low), shown(run.high)}, memory);
}

/// With another number across the plot there is no marker's line, and its point is dragged along the curves.
void followCurves(Panel& panel, const SweptAxis& axis, CurvePlot plot, const Scale& run, const Scene& scene) {
    const std::set<QString> hidden = scene.view.plot(panel.name).hidden;
    std::erase_if(plot.curves, [&](const CurvePlan& curve) { return hidden.contains(curve.key); });
    const auto familyOf = [&](const std::vector<CurvePlan>& curves) {
        return axis.along(scene.physics, shownValuesOf(curves, scene.physics.count()));
    };
    const Panel frame{.x = panel.x, .y = panel.y};
    const double now = std::exchange(panel.marker, std::nullopt).value_or(0);
    const auto nearest = [=, xs = familyOf({axis.replacedBy.value_or(CurvePlan())}),
                          ys = familyOf(plot.curves), count = plot.curves.size()](QPointF point) {
        const auto distance = [&](double place) {
            double least = HUGE_VAL;
            const double x = xs(place)[0];
            for (const CurveValues values = ys(place); const double y : std::span(values).first(count))
                least = std::min(least, QLineF(unitPlace(frame, point), unitPlace(frame, {x, y})).length());
            return least;
        };
        return QPointF(nearestPlace(distance, run, now), 0);
    };
    panel.handle = Handle::Point;
    panel.spokenValues = [probe = panel.probe, now] { return probe({now, 0}); };
    panel.probe = [probe = panel.probe, nearest](QPointF point) { return probe(nearest(point)); };
    panel.drag = [drag = panel.drag, nearest](Scene& edited, int grip, QPointF point) {
        drag(edited, grip, nearest(point));
    };
}

} // namespace

void graphPlot(Panel& panel, const Scene& scene, FigureContext& context) {
    const GraphSettings& graph = scene.view.graph;
    const GraphWords words = graphWords(scene);
    const Parameter slider = parameterOf(scene, graph.along);
    CurvePlot plot{.y = {.label = words.y, .isEnergy = words.isEnergy}, .mayJump = !words.usesEvents};
    for (qsizetype i = 0; i < graph.y.size(); ++i)
        plot.curves.push_back({.key = graphCurveKeys().at(i),
                               .expression = graph.y[i],
                               .label = words.curves[i],
                               .unit = words.units[i]});
    giveLooks(plot.curves, scene.physics.count());
    panel.title = words.title;
    panel.note = words.note;

    const Range run = steadyRun(slider, context.axes);
    panel.x = sliderAxis(slider, run, graph.x.isEmpty() ? scene.view.plot(panel.name).x : AxisSettings(),
                         context.axes);
    panel.marker = shownValue(slider.value, slider.quantity);
    panel.handle = Handle::Marker;
    // The ends and the marker come back from degrees with every digit.
    const auto held = [slider, run](double shown) {
        for (const double value : {run.low, run.high, slider.value}) {
            if (shownValue(value, slider.quantity) == shown)
                return value;
        }
        return std::clamp(heldValue(shown, slider.quantity), slider.limits.low, slider.limits.high);
    };
    panel.drag = [held, name = graph.along](Scene& edited, int, QPointF point) {
        if (hasSlider(edited, name))
            parameterOf(edited, name).set(edited, held(tidied(point.x())), Entry::Slid);
    };
    SweptAxis axis{.column = graph.along,
                   .tabulated = [=](double x) { return namedValue(scene, scene.view.graph.along, held(x)); }};
    axis.along = [scene, held, events = eventResults(context)](const Physics& physics,
                                                               const ReadValues& values) -> CurveFamily {
        return [trial = SliderTrial(scene, physics), held, events, values](double x) mutable {
            const Scene* moved = trial.at(held(x));
            return moved != nullptr ? values(Reading(*moved, &events)) : noValues;
        };
    };
    if (!graph.x.isEmpty())
        axis.replacedBy = {.expression = graph.x, .label = words.x};
    const Scale shownRun = panel.x.scale;
    // Each point of such a curve costs as much as a frame of the histograms.
    const QScopedValueRollback coarse(context.pixels, words.usesEvents ? 1 : context.pixels);
    drawCurves(panel, axis, plot, scene, context);
    if (axis.replacedBy)
        followCurves(panel, axis, plot, shownRun, scene);
}

} // namespace invmass
