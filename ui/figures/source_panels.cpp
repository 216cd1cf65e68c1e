#include "core/errors.h"
#include "core/series/published.h"
#include "core/series/single_particle.h"
#include "ui/common/text.h"
#include "ui/figures/curve_panel.h"
#include "ui/figures/panels.h"

namespace invmass {
namespace {

void drawSingleSeries(Panel& panel, CurvePlot plot, SingleSeries (*series)(const Particle&),
                      const Scene& scene, FigureContext& context) {
    placeOnEta(panel, scene, 3, context);
    plot.xColumn = "eta";
    plot.family = [series](const Physics& physics) {
        return alongSweep(
            physics, physics.alongEta, [series, index = physics.alongEta.particle](SystemView system) {
                const SingleSeries values = series(system[index]);
                return CurveValues{values.exact, values.toSecond, values.toFourth, values.published};
            });
    };
    drawCurves(panel, plot, scene, context);
    Sweep sweep(scene.physics.system(), scene.physics.alongEta);
    shadeWhere(panel, tr("series diverge"), Ink::Muted, [&](double eta) {
        return convergenceParameter(sweep.at(eta)[scene.physics.alongEta.particle]) >= 1;
    });
}

std::vector<CurvePlan> singleSeriesCurves(const QString& column) {
    return {{"exact", column + "_exact", tr("exact"), looks::exact},
            {"order1", column + "_order1", orderName(1), looks::order[1], false},
            {"order2", column + "_order2", orderName(2), looks::order[2], false}};
}

} // namespace

void sourcesAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Two sources of the (m/E)² term");
    placeOnEta(panel, scene, 2, context);
    if (std::isnan(leadingTermSources(Sweep(scene.physics.system(), scene.physics.alongEta).at(0)).surd))
        throw InputError(tr("The two sources do not exist while a massive particle moves along the beam: "
                            "each is infinite, though their sum is not.")
                             .toStdString());
    const auto family = [](const Physics& physics) {
        return alongSweep(physics, physics.alongEta, [](SystemView system) {
            const Sources sources = leadingTermSources(system);
            return CurveValues{sources.surd, sources.rapidity, expand(system).term[1]};
        });
    };
    const std::vector<CurvePlan> curves{
        {"surd", "msq_term1_surd", tr("square root (mT ≈ pT)"), looks::surd},
        {"rapidity", "msq_term1_rapidity", tr("pseudorapidity (y ≈ η)"), looks::rapidity},
        {"order1", "msq_term1", tr("sum: (m/E)² term"), looks::order[1]}};
    drawCurves(panel, {"eta", {tr("part of M² (GeV²)")}, curves, family}, scene, context);
}

void rapidityShiftAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Rapidity less pseudorapidity");
    CurvePlot plot{.y = {.label = "y − η", .margin = 0.15}, .curves = singleSeriesCurves("y_minus_eta")};
    // The paper's sign error starts in this series, so its published form is drawn whatever the switch says.
    plot.curves.push_back(
        {"published", "y_minus_eta_order2_published", "(m/E)⁴ " + publishedName(1), looks::published, false});
    drawSingleSeries(panel, plot, rapidityShift, scene, context);
}

void transverseMassAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    panel.title = tr("Transverse mass over pT");
    if (scene.physics.particles()[scene.physics.alongEta.particle].particle().atRest())
        throw InputError(tr("Particle %1 is at rest: its pT is 0, so mT/pT is infinite.")
                             .arg(scene.physics.alongEta.particle + 1)
                             .toStdString());
    CurvePlot plot{.y = {.label = "mT / pT", .margin = 0.15}, .curves = singleSeriesCurves("mt_over_pt")};
    if (!scene.lesson.leftOut.contains("published"))
        plot.curves.back().label += tr(", right as published");
    drawSingleSeries(panel, plot, transverseMassRatio, scene, context);
}

} // namespace invmass
