#include "ui/figures/curve_panel.h"

#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/figures/compared_curves.h"

namespace invmass {
namespace {

using Samples = std::vector<Sample>;

void includeCurve(Extent& extent, const Samples& samples, std::size_t curve, bool log) {
    std::vector<double> values;
    for (const Sample& sample : samples) {
        const double value = log ? std::abs(sample.y.at(curve)) : sample.y.at(curve);
        if (std::isfinite(value) && (!log || value > 0))
            values.push_back(value);
    }
    if (values.empty())
        return;
    std::sort(values.begin(), values.end());
    // A curve's plunge to zero should not stretch a logarithmic axis without end.
    constexpr double deepestPlunge = 1e-3;
    extent.include(log && values.size() > 2 ? std::max(values[0], deepestPlunge * values[2]) : values[0]);
    extent.include(values.back());
}

ReadValues valuesOf(const std::vector<CurvePlan>& curves, int particles, bool isForTable) {
    std::vector<std::pair<Expression, bool>> expressions;
    for (const CurvePlan& curve : curves) {
        const Expression expression(curve.expression, particles);
        expressions.emplace_back(expression, expression.quantity() == Quantity::Angle &&
                                                 (!isForTable || curve.column.endsWith("_deg")));
    }
    return [expressions](const Reading& reading) {
        CurveValues values{};
        std::ranges::transform(expressions, values.begin(), [&](const auto& entry) {
            const double value = entry.first.valueIn(reading);
            return entry.second ? shownValue(value, Quantity::Angle) : value;
        });
        return values;
    };
}

struct SystemCurves {
    ComparedSystem system;
    CurveFamily family;
    CurveFamily across; ///< where a place on the swept axis is drawn
};

/// The curves that are not hidden, with what evaluates them.
struct ShownCurves {
    SweptAxis axis;
    std::vector<CurvePlan> curves;
    std::vector<SystemCurves> systems; ///< without a comparison that has no such curves
    bool inColours;                    ///< else a second system is a ghost

    [[nodiscard]] const SystemCurves& own() const {
        return *std::ranges::find_if(systems, [](const SystemCurves& one) { return one.system.isOwn; });
    }

    [[nodiscard]] QStringList describe(const QString& label, double x,
                                       const std::vector<std::size_t>& drawn) const {
        QStringList lines{label + " = " + printed(x, 5)};
        if (axis.replacedBy)
            lines << axis.replacedBy->label + ":  " + printed(own().across(x)[0], 6);
        const CurveValues values = own().family(x);
        for (const std::size_t index : drawn)
            lines << (curves[index].label + ":  " + printed(values.at(index), 6) + ' ' + curves[index].unit)
                         .trimmed()
                         .replace(" °", "°");
        for (const SystemCurves& one : systems) {
            if (inColours && !one.system.isOwn && !drawn.empty())
                lines << one.system.label + ", " + curves[drawn[0]].label + ":  " +
                             printed(one.family(x).at(drawn[0]), 6);
        }
        return lines;
    }

    /// A ghost has columns of its own. Several systems follow one another, under their names.
    [[nodiscard]] Table tabulate(const Scale& scale, const std::set<QString>& hidden) const {
        constexpr int rows = 401;
        std::vector<CurvePlan> columns = curves;
        std::erase_if(columns, [&](const CurvePlan& curve) { return hidden.contains(curve.key); });
        if (axis.replacedBy)
            columns.insert(columns.begin(), *axis.replacedBy);
        Table table{inColours ? QStringList{"system", axis.column} : QStringList{axis.column}};
        for (const SystemCurves& one : systems) {
            const bool isGhost = !inColours && !one.system.isOwn;
            const std::size_t first = isGhost ? 0 : table.rows.size();
            for (int step = 0; step < rows && !isGhost; ++step) {
                table.rows.push_back({axis.tabulated(scale.step(step, rows))});
                if (inColours)
                    table.rows.back().emplace(table.rows.back().begin(), one.system.name);
            }
            for (const CurvePlan& curve : columns) {
                if (first == 0)
                    table.columns << (isGhost ? "ghost_" : "") +
                                         (curve.column.isEmpty() ? curve.expression : curve.column);
                const CurveFamily values =
                    axis.along(one.system.physics, valuesOf({curve}, own().system.physics.count(), true));
                for (int step = 0; step < rows; ++step)
                    table.rows[first + step].emplace_back(values(scale.step(step, rows))[0]);
            }
        }
        return table;
    }
};

ShownCurves curvesOfSystems(const SweptAxis& axis, const CurvePlot& plot, const Scene& scene) {
    ShownCurves shown{axis, plot.curves, {}, comparesInColours(scene.view)};
    const ReadValues values = shownValuesOf(plot.curves, scene.physics.count());
    for (const ComparedSystem& system : comparedSystems(scene)) {
        try {
            shown.systems.push_back(
                {system, axis.along(system.physics, values),
                 axis.replacedBy
                     ? axis.along(system.physics, shownValuesOf({*axis.replacedBy}, scene.physics.count()))
                     : [](double x) { return CurveValues{x}; }});
        } catch (const InputError&) {
            if (system.isOwn)
                throw;
        }
    }
    return shown;
}

/// Makes room across the plot for what replaces the swept axis. Returns the places at which that bends.
std::vector<double> replaceAxis(Panel& panel, const ShownCurves& shown, const CurvePlan& across,
                                const Scene& scene, FigureContext& context) {
    const Scale run = panel.x.scale;
    const AxisSettings settings = scene.view.plot(panel.name).x;
    const AxisPlan plan{.label = across.label,
                        .isEnergy = Expression(across.expression, scene.physics.count()).quantity() ==
                                    Quantity::Energy};
    Extent extent;
    for (const SystemCurves& one : shown.systems)
        includeCurve(extent, coarseSamples(one.across, run, {}), 0, plan.isLog(settings));
    panel.x = resolvedAxis(panel.name + " across", plan, settings, extent, context.axes);
    std::vector<double> places;
    for (const SystemCurves& one : shown.systems) {
        for (const Sample& sample : refinedSamples(one.across, 1, coarseSamples(one.across, run, {}), run,
                                                   panel.x.scale, 0.3 / context.pixels))
            places.push_back(sample.x);
    }
    return places;
}

/// `narrowest` is the share of the swept axis below which a steep step is a jump; 0 if none is.
QPolygonF pointsOf(const Panel& panel, const Samples& samples, const std::vector<double>& across,
                   std::size_t curve, const Scale& run, double narrowest) {
    constexpr double steep = 0.05; // of the plot's side
    const auto inSight = [&](QPointF point) {
        const QPointF place = unitPlace(panel, point);
        return QPointF(std::clamp(place.x(), 0.0, 1.0), std::clamp(place.y(), 0.0, 1.0));
    };
    QPolygonF points;
    points.reserve(std::ssize(samples));
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const QPointF point(across[i], samples[i].y.at(curve));
        if (narrowest > 0 && i > 0 && run.toUnit(samples[i].x) - run.toUnit(samples[i - 1].x) < narrowest &&
            (inSight(point) - inSight(points.back())).manhattanLength() > steep)
            points.append({point.x(), NAN});
        const bool exists =
            std::isfinite(point.x()) && std::isfinite(point.y()) && (point.x() > 0 || !panel.x.scale.log);
        points.append(exists ? point : QPointF(std::isfinite(point.x()) ? point.x() : 0, NAN));
    }
    return points;
}

/// Says in the legend what is hard to see: a curve that is zero throughout, and signs on a logarithmic axis.
void explainSigns(Panel& panel) {
    bool anyNegative = false;
    for (Series& series : panel.series) {
        if (series.hidden || series.shape != Shape::Line)
            continue;
        const QPolygonF& points = series.points;
        if (!series.label.isEmpty() && !series.key.isEmpty() &&
            std::none_of(points.begin(), points.end(),
                         [](QPointF point) { return std::isfinite(point.y()); }))
            series.label = tr("%1: does not exist here").arg(series.label);
        anyNegative = anyNegative ||
                      std::any_of(points.begin(), points.end(), [](QPointF point) { return point.y() < 0; });
        if (!series.ghost && !series.label.isEmpty() &&
            std::all_of(points.begin(), points.end(), [](QPointF point) { return point.y() == 0; }))
            series.label += " = 0";
    }
    if (anyNegative && panel.y.scale.log)
        panel.add({{}, tr("negative: size shown"), looks::marker, Shape::MinusSign});
}

void addSystem(Panel& panel, const ShownCurves& shown, const SystemCurves& one, const Samples& samples,
               const Scale& run, double narrowest, const Scene& scene) {
    const ComparedSystem& system = one.system;
    std::vector<double> across(samples.size());
    std::ranges::transform(samples, across.begin(),
                           [&](const Sample& sample) { return one.across(sample.x)[0]; });
    for (std::size_t i = 0; i < shown.curves.size(); ++i) {
        const CurvePlan& curve = shown.curves[i];
        const Series& series = panel.add({.key = curve.key,
                                          .label = system.isOwn && !shown.inColours ? curve.label : QString(),
                                          .look = shown.inColours ? lookIn(system, curve.look) : curve.look,
                                          .points = pointsOf(panel, samples, across, i, run, narrowest),
                                          .hidden = scene.view.plot(panel.name).hidden.contains(curve.key),
                                          .ghost = !shown.inColours && !system.isOwn,
                                          .comparison = system.place});
        if (shown.inColours && !series.hidden && !scene.lesson.leftOut.contains(curve.key))
            panel.curveLabels.push_back(labelAlong(panel, system, series.points));
    }
}

void addLegend(Panel& panel, const ShownCurves& shown, const PlotSettings& settings) {
    if (!shown.inColours && shown.systems.size() > 1)
        panel.add({.label = shown.systems[1].system.label,
                   .look = looks::exact,
                   .ghost = true,
                   .labelIsUsers = true});
    explainSigns(panel);
    for (const CurvePlan& curve : shown.inColours ? shown.curves : std::vector<CurvePlan>())
        panel.add({.key = curve.key,
                   .label = curve.label,
                   .look = lookIn({}, curve.look),
                   .hidden = settings.hidden.contains(curve.key)});
}

void markSystem(Panel& panel, const ShownCurves& shown, const std::vector<std::size_t>& drawn, double place) {
    const SystemCurves& own = shown.own();
    const CurveValues values = own.family(place);
    const double x = own.across(place)[0];
    for (const std::size_t index : drawn) {
        const Look& look = shown.curves[index].look;
        if (panel.x.scale.contains(x))
            panel.add({.look = shown.inColours ? lookIn(own.system, look) : look,
                       .shape = Shape::Dots,
                       .points = {QPointF(x, values.at(index))}});
    }
}

void shade(Panel& panel, const CurvePlot::Shading& shading, const SweptAxis& axis, const Physics& physics) {
    const CurveFamily holds = axis.along(
        physics, [&](const Reading& reading) { return CurveValues{shading.holds(reading) ? 1.0 : 0.0}; });
    QString legend = shading.label;
    const Range y = panel.y.scale;
    for (const Range& x : rangesWhere([&](double place) { return holds(place)[0] == 1; }, panel.x.scale))
        panel.add(
            {.label = std::exchange(legend, {}),
             .look = {shading.ink},
             .shape = Shape::Band,
             .points = QPolygonF({{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}})});
}

} // namespace

ReadValues shownValuesOf(const std::vector<CurvePlan>& curves, int particles) {
    return valuesOf(curves, particles, false);
}

void drawCurves(Panel& panel, const SweptAxis& axis, const CurvePlot& plot, const Scene& scene,
                FigureContext& context) {
    if (!plot.title.isEmpty())
        panel.title = plot.title.arg(axis.name);
    const PlotSettings settings = scene.view.plot(panel.name);
    const ShownCurves shown = curvesOfSystems(axis, plot, scene);
    // What a scene leaves out of its pictures is still in their tables.
    std::vector<std::size_t> drawn;
    for (std::size_t i = 0; i < plot.curves.size(); ++i) {
        if (!settings.hidden.contains(plot.curves[i].key) &&
            !scene.lesson.leftOut.contains(plot.curves[i].key))
            drawn.push_back(i);
    }
    const Axis run = panel.x;
    const std::vector<double> landmarks =
        axis.replacedBy ? replaceAxis(panel, shown, *axis.replacedBy, scene, context) : axis.landmarks;

    const bool anySetsRange =
        std::ranges::any_of(drawn, [&](std::size_t i) { return plot.curves[i].setsRange; });
    std::vector<Samples> coarse;
    Extent extent;
    for (const SystemCurves& one : shown.systems) {
        coarse.push_back(coarseSamples(one.family, run.scale, landmarks));
        for (const std::size_t index : drawn) {
            if (plot.curves[index].setsRange || !anySetsRange)
                includeCurve(extent, coarse.back(), index, plot.y.isLog(settings.y));
        }
    }
    panel.y = resolvedAxis(panel.name, plot.y, settings.y,
                           plot.yRange ? Extent{plot.yRange->low, plot.yRange->high} : extent, context.axes);

    const double tolerance = 0.3 / context.pixels;
    // Backwards, so that the scene's own curves lie on top.
    for (std::size_t i = shown.systems.size(); i-- > 0;)
        addSystem(panel, shown, shown.systems[i],
                  refinedSamples(shown.systems[i].family, plot.curves.size(), coarse[i], run.scale,
                                 panel.y.scale, tolerance),
                  run.scale, plot.mayJump ? tolerance / 4 : 0, scene);
    chooseLabels(panel);
    addLegend(panel, shown, settings);
    if (panel.marker && (axis.replacedBy || run.scale.contains(*panel.marker)))
        markSystem(panel, shown, drawn, *panel.marker);
    if (plot.shading)
        shade(panel, *plot.shading, axis, scene.physics);
    panel.probe = [shown, drawn, label = run.label](QPointF place) {
        return shown.describe(label, place.x(), drawn);
    };
    panel.table = [shown, scale = run.scale, hidden = settings.hidden] {
        return shown.tabulate(scale, hidden);
    };
}

} // namespace invmass
