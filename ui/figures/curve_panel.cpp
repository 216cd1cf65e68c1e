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

QPolygonF pointsOf(const Samples& samples, std::size_t curve) {
    QPolygonF points;
    points.reserve(std::ssize(samples));
    for (const Sample& sample : samples)
        points.append({sample.x, sample.y.at(curve)});
    return points;
}

struct SystemCurves {
    ComparedSystem system;
    CurveFamily family;
};

/// A comparison that has no such curves is left out.
std::vector<SystemCurves> curvesOfSystems(const CurvePlot& plot, const Scene& scene) {
    std::vector<SystemCurves> all;
    for (const ComparedSystem& system : comparedSystems(scene)) {
        try {
            all.push_back({system, plot.family(system.physics)});
        } catch (const InputError&) {
            if (system.isOwn)
                throw;
        }
    }
    return all;
}

/// The curves that are not hidden, with what evaluates them.
struct ShownCurves {
    std::vector<std::pair<std::size_t, CurvePlan>> curves;
    std::vector<SystemCurves> systems;
    bool inColours = false; ///< else a second system is a ghost

    [[nodiscard]] const CurveFamily& own() const {
        return std::ranges::find_if(systems, [](const SystemCurves& one) { return one.system.isOwn; })
            ->family;
    }

    [[nodiscard]] QStringList describe(const QString& axis, double x) const {
        QStringList lines{axis + " = " + printed(x, 5)};
        const CurveValues values = own()(x);
        for (const auto& [index, curve] : curves)
            lines << curve.label + ":  " + printed(values.at(index), 6);
        for (const auto& [system, family] : systems) {
            if (inColours && !system.isOwn && !curves.empty())
                lines << system.label + ", " + curves[0].second.label + ":  " +
                             printed(family(x).at(curves[0].first), 6);
        }
        return lines;
    }

    /// A ghost has columns of its own. Several systems follow one another, under their names.
    [[nodiscard]] Table tabulate(const QString& xColumn, const Scale& scale) const {
        constexpr int rows = 401;
        Table table{inColours ? QStringList{"system", xColumn} : QStringList{xColumn}};
        for (const auto& [system, family] : systems) {
            const bool isGhost = !inColours && !system.isOwn;
            if (isGhost || table.rows.empty()) {
                for (const auto& [index, curve] : curves)
                    table.columns << (isGhost ? "ghost_" : "") + curve.column;
            }
            for (int step = 0; step < rows; ++step) {
                const double x = scale.step(step, rows);
                auto& row = isGhost ? table.rows[step] : table.rows.emplace_back();
                if (inColours)
                    row.emplace_back(system.name);
                if (!isGhost)
                    row.emplace_back(x);
                const CurveValues values = family(x);
                for (const auto& [index, curve] : curves)
                    row.emplace_back(values.at(index));
            }
        }
        return table;
    }
};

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

void markSystem(Panel& panel, const ShownCurves& shown) {
    if (!panel.marker || !panel.x.scale.contains(*panel.marker))
        return;
    const CurveValues values = shown.own()(*panel.marker);
    const auto own =
        std::ranges::find_if(shown.systems, [](const SystemCurves& one) { return one.system.isOwn; });
    for (const auto& [index, curve] : shown.curves)
        panel.add({{},
                   {},
                   shown.inColours ? lookIn(own->system, curve.look) : curve.look,
                   Shape::Dots,
                   {QPointF(*panel.marker, values.at(index))}});
}

Extent extentOf(const ShownCurves& shown, const std::vector<Samples>& coarse, bool log) {
    Extent extent;
    const bool anySetsRange = std::any_of(shown.curves.begin(), shown.curves.end(),
                                          [](const auto& entry) { return entry.second.setsRange; });
    for (const auto& [index, curve] : shown.curves) {
        if (anySetsRange && !curve.setsRange)
            continue;
        for (const Samples& samples : coarse)
            includeCurve(extent, samples, index, log);
    }
    return extent;
}

void addSystem(Panel& panel, const CurvePlot& plot, const ShownCurves& shown, const ComparedSystem& system,
               const Samples& samples, const PlotSettings& settings) {
    for (std::size_t i = 0; i < plot.curves.size(); ++i) {
        const CurvePlan& curve = plot.curves[i];
        panel.add({.key = curve.key,
                   .label = system.isOwn && !shown.inColours ? curve.label : QString(),
                   .look = shown.inColours ? lookIn(system, curve.look) : curve.look,
                   .points = pointsOf(samples, i),
                   .hidden = settings.hidden.contains(curve.key),
                   .ghost = !shown.inColours && !system.isOwn,
                   .comparison = system.place});
    }
    if (!shown.inColours)
        return;
    for (const auto& [index, curve] : shown.curves)
        panel.curveLabels.push_back(labelAlong(panel, system, pointsOf(samples, index)));
}

} // namespace

void drawCurves(Panel& panel, const CurvePlot& plot, const Scene& scene, FigureContext& context) {
    const PlotSettings settings = scene.view.plot(panel.name);
    ShownCurves shown{{}, curvesOfSystems(plot, scene), comparesInColours(scene.view)};
    for (std::size_t i = 0; i < plot.curves.size(); ++i) {
        if (!settings.hidden.contains(plot.curves[i].key))
            shown.curves.emplace_back(i, plot.curves[i]);
    }
    // What a scene leaves out of its pictures is still in their tables.
    const ShownCurves tabulated = shown;
    std::erase_if(shown.curves,
                  [&](const auto& entry) { return scene.lesson.leftOut.contains(entry.second.key); });
    std::vector<Samples> coarse;
    coarse.reserve(shown.systems.size());
    for (const SystemCurves& one : shown.systems)
        coarse.push_back(coarseSamples(one.family, panel.x.scale, plot.landmarks));
    const Extent extent = plot.yRange ? Extent{plot.yRange->low, plot.yRange->high}
                                      : extentOf(shown, coarse, plot.y.isLog(settings.y));
    panel.y = resolvedAxis(panel.name, plot.y, settings.y, extent, context.axes);

    // Backwards, so that the scene's own curves lie on top.
    for (std::size_t i = shown.systems.size(); i-- > 0;)
        addSystem(panel, plot, shown, shown.systems[i].system,
                  refinedSamples(shown.systems[i].family, plot.curves.size(), coarse[i], panel.x.scale,
                                 panel.y.scale, 0.3 / context.pixels),
                  settings);
    chooseLabels(panel);
    if (!shown.inColours && shown.systems.size() > 1)
        panel.add({.label = shown.systems[1].system.label,
                   .look = looks::exact,
                   .ghost = true,
                   .labelIsUsers = true});
    explainSigns(panel);
    if (shown.inColours) {
        for (const CurvePlan& curve : plot.curves)
            panel.add({.key = curve.key,
                       .label = curve.label,
                       .look = lookIn({}, curve.look),
                       .hidden = settings.hidden.contains(curve.key)});
    }
    markSystem(panel, shown);

    panel.probe = [shown, label = panel.x.label](QPointF place) { return shown.describe(label, place.x()); };
    panel.table = [tabulated, column = plot.xColumn, scale = panel.x.scale] {
        return tabulated.tabulate(column, scale);
    };
}

void shadeWhere(Panel& panel, const QString& label, Ink ink, const std::function<bool(double)>& holds) {
    QString legend = label;
    for (const Range& range : rangesWhere(holds, panel.x.scale)) {
        const Range y = panel.y.scale;
        panel.add(
            {{},
             std::exchange(legend, {}),
             {ink},
             Shape::Band,
             QPolygonF(
                 {{range.low, y.low}, {range.high, y.low}, {range.high, y.high}, {range.low, y.high}})});
    }
}

CurveFamily alongSweep(const Physics& physics, const Variation& variation,
                       const std::function<CurveValues(SystemView)>& values) {
    return [sweep = Sweep(physics.system(), variation), values](double x) mutable {
        return values(sweep.at(x));
    };
}

std::vector<double> etaLandmarks(const Physics& physics) {
    std::vector<double> etas;
    for (int i = 0; i < physics.count(); ++i) {
        if (i != physics.alongEta.particle && std::isfinite(physics.particles()[i].eta))
            etas.push_back(physics.particles()[i].eta);
    }
    return etas;
}

} // namespace invmass
