#include "core/series/published.h"
#include "ui/common/text.h"
#include "ui/figures/curve_panel.h"
#include "ui/figures/panels.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

using SystemValues = std::function<CurveValues(SystemView)>;
/// The curves that a function of the system gives along one axis.
using Along = std::function<CurveFamily(const Setup&, const SystemValues&)>;

/// An x axis along which the system changes.
struct SweptAxis {
    QString column;
    Along along;
    std::vector<double> landmarks;
};

SweptAxis useEta(Panel& panel, const Scene& scene, FigureContext& context) {
    placeOnEta(panel, scene, 4, context);
    return {"eta",
            [](const Setup& setup, const SystemValues& values) {
                return alongSweep(setup, setup.alongEta, values);
            },
            etaLandmarks(scene)};
}

SweptAxis useRatio(Panel& panel, const Scene& scene, bool log, FigureContext& context) {
    const Sweep sweep(scene.system(), scene.alongRatio);
    panel.x = ratioAxis(panel.name, scene, scene.plot(panel.name).x, log, sweep, context);
    panel.note = ratioSweepNote(scene);
    panel.marker = sweep.position();
    panel.handle = Handle::Marker;
    panel.drag = [](Scene& edited, int, QPointF point) {
        moveAlong(edited, edited.alongRatio, tidied(point.x()));
    };
    return {"m_over_e", [](const Setup& setup, const SystemValues& values) -> CurveFamily {
                // A ghost may hold something else, and so not reach the ends of this axis.
                return [own = Sweep(setup.system(), setup.alongRatio), values](double x) mutable {
                    return own.reaches(x) ? values(own.at(x)) : CurveValues{NAN, NAN, NAN, NAN, NAN, NAN};
                };
            }};
}

SweptAxis useBoost(Panel& panel, const Scene& scene, FigureContext& context) {
    const AxisPlan plan{.label = tr("boost along the beam (rapidity added)"),
                        .switchable = false,
                        .linearDomain = boosts,
                        .margin = 0};
    Extent data{-5, 5};
    data.include(scene.boost);
    panel.x = resolvedAxis(panel.name, plan, scene.plot(panel.name).x, data, context.axes);
    panel.note = tr("every m, pT and φ stays fixed");
    panel.marker = scene.boost;
    panel.handle = Handle::Marker;
    panel.drag = [](Scene& edited, int, QPointF point) { boostTo(edited, tidied(point.x())); };
    SweptAxis axis{"boost", [](const Setup& setup, const SystemValues& values) -> CurveFamily {
                       return [system = setup.system(), added = setup.boost, values](double rapidity) {
                           System boosted = system;
                           for (Particle& particle : boosted)
                               particle = rapidity == added ? particle
                                                            : boostedAlongBeam(particle, rapidity - added);
                           return values(boosted);
                       };
                   }};
    // The approximations are at their worst where a particle is slowest.
    for (const Particle& particle : scene.system())
        axis.landmarks.push_back(scene.boost - particle.rapidity());
    return axis;
}

void drawAlong(Panel& panel, CurvePlot plot, const SweptAxis& axis, const SystemValues& values,
               const Scene& scene, FigureContext& context) {
    plot.xColumn = axis.column;
    plot.landmarks = axis.landmarks;
    plot.family = [&](const Setup& setup) { return axis.along(setup, values); };
    drawCurves(panel, plot, scene, context);
}

CurvePlan publishedCurve(const QString& column, const Scene& scene) {
    return {"published", column, "(m/E)⁴ " + publishedName(scene.particles.size()), looks::published, false};
}

void drawErrors(Panel& panel, const SweptAxis& axis, const Scene& scene, FigureContext& context) {
    CurvePlot plot{.y = {tr("(exact − approximate) / exact"), true}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back(
            {orderKey(k), QString("error_order%1").arg(k), orderName(k), looks::order.at(k)});
    if (scene.published)
        plot.curves.push_back(publishedCurve("error_order2_published", scene));
    const auto values = [published = scene.published](SystemView system) {
        const Expansion e = expand(system);
        const double asPublished =
            published && e.mExact > 0 ? publishedSeries(system, e).shortfall / e.mExact : 0;
        return CurveValues{e.relativeShortfall(0), e.relativeShortfall(1), e.relativeShortfall(2),
                           asPublished};
    };
    drawAlong(panel, plot, axis, values, scene, context);
}

void drawMasses(Panel& panel, const SweptAxis& axis, const Scene& scene, FigureContext& context) {
    CurvePlot plot{.y = {.label = tr("mass M (GeV)"), .isEnergy = true},
                   .curves = {{"exact", "m_exact", tr("exact"), looks::exact}}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back({orderKey(k), QString("m_order%1").arg(k), orderName(k), looks::order.at(k)});
    if (scene.published)
        plot.curves.push_back(publishedCurve("m_order2_published", scene));
    const auto values = [published = scene.published](SystemView system) {
        const Expansion e = expand(system);
        return CurveValues{e.mExact, e.order[0], e.order[1], e.order[2],
                           published ? publishedSeries(system, e).mass : 0};
    };
    drawAlong(panel, plot, axis, values, scene, context);
}

void drawMassPlot(Panel& panel, const QString& against, const SweptAxis& axis, const Scene& scene,
                  FigureContext& context) {
    panel.title =
        (scene.relativeError ? tr("Relative error against %1") : tr("Mass against %1")).arg(against);
    (scene.relativeError ? drawErrors : drawMasses)(panel, axis, scene, context);
    if (!scene.published || scene.plot(panel.name).hidden.contains("published"))
        return;
    const CurveFamily squared = axis.along(
        scene, [](SystemView system) { return CurveValues{publishedSeries(system, expand(system)).msq}; });
    shadeWhere(panel, tr("M² < 0 as published"), looks::published.ink,
               [&](double x) { return squared(x)[0] < 0; });
}

void drawTermPlot(Panel& panel, const QString& against, const SweptAxis& axis, const Scene& scene,
                  FigureContext& context) {
    panel.title = tr("Terms of M² against %1").arg(against);
    const QString prefix = scene.fractions ? "fraction_" : "msq_";
    CurvePlot plot{.y = {scene.fractions ? tr("fraction of M²") : tr("part of M² (GeV²)"), true}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back(
            {orderKey(k), prefix + QString("term%1").arg(k), termName(k), looks::order.at(k)});
    plot.curves.push_back({"remainder", prefix + "rest2", tr("remainder"), looks::remainder});
    if (scene.published)
        plot.curves.push_back(publishedCurve(prefix + "term2_published", scene));
    const auto values = [published = scene.published, fractions = scene.fractions](SystemView system) {
        const Expansion e = expand(system);
        CurveValues terms{e.term[0], e.term[1], e.term[2], e.rest[2],
                          published ? publishedSeries(system, e).term2 : 0};
        for (double& term : terms)
            term /= fractions ? e.msqExact : 1;
        return terms;
    };
    // The published term is the point of this plot when it is on, and a logarithmic axis has room for it.
    if (scene.published)
        plot.curves.back().setsRange = plot.y.isLog(scene.plot(panel.name).y);
    drawAlong(panel, plot, axis, values, scene, context);
    if (scene.fractions && expand(scene.system()).msqExact == 0)
        panel.note += tr("; M² = 0 has no fractions");
}

} // namespace

void massAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    drawMassPlot(panel, "η", useEta(panel, scene, context), scene, context);
}

void massAgainstRatio(Panel& panel, const Scene& scene, FigureContext& context) {
    drawMassPlot(panel, "m/E", useRatio(panel, scene, scene.relativeError, context), scene, context);
}

void massAgainstBoost(Panel& panel, const Scene& scene, FigureContext& context) {
    drawMassPlot(panel, tr("a boost"), useBoost(panel, scene, context), scene, context);
}

void termsAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    drawTermPlot(panel, "η", useEta(panel, scene, context), scene, context);
    if (scene.alongEta.hold == Hold::Energy && !scene.fractions)
        panel.note += tr(": corrections are flat");
}

void termsAgainstRatio(Panel& panel, const Scene& scene, FigureContext& context) {
    drawTermPlot(panel, "m/E", useRatio(panel, scene, true, context), scene, context);
}

} // namespace invmass
