#include "ui/figures/swept_plot.h"

#include "core/series/published.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

void drawErrors(Panel& panel, const SweptAxis& axis, const Scene& scene, FigureContext& context) {
    CurvePlot plot{.y = {tr("(exact − approximate) / exact"), true}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back(
            {orderKey(k), QString("error_order%1").arg(k), orderName(k), looks::order.at(k)});
    if (scene.view.published)
        plot.curves.push_back(publishedCurve("error_order2_published", scene.physics));
    const auto values = [published = scene.view.published](SystemView system) {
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
    if (scene.view.published)
        plot.curves.push_back(publishedCurve("m_order2_published", scene.physics));
    const auto values = [published = scene.view.published](SystemView system) {
        const Expansion e = expand(system);
        return CurveValues{e.mExact, e.order[0], e.order[1], e.order[2],
                           published ? publishedSeries(system, e).mass : 0};
    };
    drawAlong(panel, plot, axis, values, scene, context);
}

} // namespace

void drawAlong(Panel& panel, CurvePlot plot, const SweptAxis& axis, const SystemValues& values,
               const Scene& scene, FigureContext& context) {
    plot.xColumn = axis.column;
    plot.landmarks = axis.landmarks;
    plot.family = [&](const Physics& physics) { return axis.along(physics, values); };
    drawCurves(panel, plot, scene, context);
}

CurvePlan publishedCurve(const QString& column, const Physics& physics) {
    return {"published", column, "(m/E)⁴ " + publishedName(physics.particles().size()), looks::published,
            false};
}

void drawMassPlot(Panel& panel, const QStringList& titles, const SweptAxis& axis, const Scene& scene,
                  FigureContext& context) {
    panel.title = titles.at(scene.view.relativeError ? 1 : 0);
    (scene.view.relativeError ? drawErrors : drawMasses)(panel, axis, scene, context);
    if (!scene.view.published || scene.view.plot(panel.name).hidden.contains("published"))
        return;
    const CurveFamily squared = axis.along(scene.physics, [](SystemView system) {
        return CurveValues{publishedSeries(system, expand(system)).msq};
    });
    shadeWhere(panel, tr("M² < 0 as published"), looks::published.ink,
               [&](double x) { return squared(x)[0] < 0; });
}

} // namespace invmass
