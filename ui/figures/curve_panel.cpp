#include "ui/figures/curve_panel.h"

#include "core/errors.h"
#include "ui/common/text.h"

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

std::optional<CurveFamily> ghostFamily(const CurvePlot& plot, const Scene& scene) {
    try {
        return scene.ghost ? std::optional(plot.family(*scene.ghost)) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// The curves that are not hidden, with what evaluates them.
struct ShownCurves {
    std::vector<std::pair<std::size_t, CurvePlan>> curves;
    CurveFamily family;
    std::optional<CurveFamily> ghost;

    [[nodiscard]] QStringList describe(const QString& axis, double x) const {
        QStringList lines{axis + " = " + printed(x, 5)};
        const CurveValues values = family(x);
        for (const auto& [index, curve] : curves)
            lines << curve.label + ":  " + printed(values.at(index), 6);
        return lines;
    }

    [[nodiscard]] Table tabulate(const QString& xColumn, const Scale& scale) const {
        constexpr int rows = 401;
        Table table{{xColumn}};
        for (int row = 0; row < rows; ++row)
            table.rows.push_back({scale.step(row, rows)});
        const auto addColumns = [&](const QString& prefix, const CurveFamily& source) {
            for (const auto& [index, curve] : curves)
                table.columns << prefix + curve.column;
            for (auto& row : table.rows) {
                const CurveValues values = source(std::get<double>(row[0]));
                for (const auto& [index, curve] : curves)
                    row.emplace_back(values.at(index));
            }
        };
        addColumns({}, family);
        if (ghost)
            addColumns("ghost_", *ghost);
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
        if (!series.ghost && !series.key.isEmpty() &&
            std::none_of(points.begin(), points.end(),
                         [](QPointF point) { return std::isfinite(point.y()); }))
            series.label = tr("%1: does not exist here").arg(series.label);
        anyNegative = anyNegative ||
                      std::any_of(points.begin(), points.end(), [](QPointF point) { return point.y() < 0; });
        if (!series.ghost &&
            std::all_of(points.begin(), points.end(), [](QPointF point) { return point.y() == 0; }))
            series.label += " = 0";
    }
    if (anyNegative && panel.y.scale.log)
        panel.add({{}, tr("negative: size shown"), looks::marker, Shape::MinusSign});
}

void markSystem(Panel& panel, const ShownCurves& shown) {
    if (!panel.marker || !panel.x.scale.contains(*panel.marker))
        return;
    const CurveValues values = shown.family(*panel.marker);
    for (const auto& [index, curve] : shown.curves)
        panel.add({{}, {}, curve.look, Shape::Dots, {QPointF(*panel.marker, values.at(index))}});
}

} // namespace

void drawCurves(Panel& panel, const CurvePlot& plot, const Scene& scene, FigureContext& context) {
    const PlotSettings settings = scene.plot(panel.name);
    ShownCurves shown{{}, plot.family(scene), ghostFamily(plot, scene)};
    for (std::size_t i = 0; i < plot.curves.size(); ++i) {
        if (!settings.hidden.contains(plot.curves[i].key))
            shown.curves.emplace_back(i, plot.curves[i]);
    }
    // What a scene leaves out of its pictures is still in their tables.
    const ShownCurves tabulated = shown;
    std::erase_if(shown.curves, [&](const auto& entry) { return scene.leftOut.contains(entry.second.key); });
    const Samples coarse = coarseSamples(shown.family, panel.x.scale, plot.landmarks);
    const Samples coarseGhost =
        shown.ghost ? coarseSamples(*shown.ghost, panel.x.scale, plot.landmarks) : Samples();

    Extent extent;
    const bool anySetsRange = std::any_of(shown.curves.begin(), shown.curves.end(),
                                          [](const auto& entry) { return entry.second.setsRange; });
    for (const auto& [index, curve] : shown.curves) {
        if (anySetsRange && !curve.setsRange)
            continue;
        includeCurve(extent, coarse, index, plot.y.isLog(settings.y));
        includeCurve(extent, coarseGhost, index, plot.y.isLog(settings.y));
    }
    panel.y = resolvedAxis(panel.name, plot.y, settings.y, extent, context.axes);

    const auto addCurves = [&](const CurveFamily& family, const Samples& start, bool ghost) {
        const double tolerance = 0.3 / context.pixels;
        const Samples samples =
            refinedSamples(family, plot.curves.size(), start, panel.x.scale, panel.y.scale, tolerance);
        for (std::size_t i = 0; i < plot.curves.size(); ++i) {
            const CurvePlan& curve = plot.curves[i];
            panel.add({curve.key, ghost ? QString() : curve.label, curve.look, Shape::Line,
                       pointsOf(samples, i), settings.hidden.contains(curve.key), ghost});
        }
    };
    if (shown.ghost)
        addCurves(*shown.ghost, coarseGhost, true);
    addCurves(shown.family, coarse, false);
    if (shown.ghost)
        panel.add({.label = scene.ghostName.isEmpty() ? tr("frozen") : scene.ghostName,
                   .look = looks::exact,
                   .ghost = true,
                   .labelIsUsers = true});
    explainSigns(panel);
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

CurveFamily alongSweep(const Setup& setup, const Variation& variation,
                       const std::function<CurveValues(SystemView)>& values) {
    return
        [sweep = Sweep(setup.system(), variation), values](double x) mutable { return values(sweep.at(x)); };
}

std::vector<double> etaLandmarks(const Setup& setup) {
    std::vector<double> etas;
    for (int i = 0; i < std::ssize(setup.particles); ++i) {
        if (i != setup.alongEta.particle && std::isfinite(setup.particles[i].eta))
            etas.push_back(setup.particles[i].eta);
    }
    return etas;
}

} // namespace invmass
