#include "core/series/published.h"
#include "core/series/single_particle.h"
#include "ui/common/text.h"
#include "ui/figures/panels.h"
#include "ui/figures/views.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

/// Adds the published curve if it is switched on. The plots of a decay have no such switch: the term depends
/// on the parent's direction, which they leave aside.
bool addPublished(CurvePlot& plot, const Panel& panel, const Scene& scene, const QString& expression,
                  const QString& column = {}) {
    if (!scene.view.published || !bearsOn(options::published, panel.name))
        return false;
    plot.curves.push_back({"published", expression, "(m/E)⁴ " + publishedName(scene.physics.count()),
                           looks::published, column, false});
    return true;
}

void addEnergies(CurvePlot& plot, int count) {
    constexpr std::array dashes{Dash::Dashed, Dash::DashDot, Dash::Dotted, Dash::LongDash, Dash::DashDotDot};
    for (int i = 0; i < std::min(count, mostEnergyCurves); ++i) {
        const QString key = QString("energy%1").arg(i + 1);
        plot.curves.push_back(
            {key, QString("E%1").arg(i + 1), numbered("E", i), {particleInk(i), dashes.at(i), 2.4}, key});
    }
}

/// The paper's sign error shows in these series, so their published form is drawn whatever the switch says.
CurvePlan publishedSeriesCurve(const QString& name) {
    return {"published", name + "_order2_published", "(m/E)⁴ " + publishedName(1), looks::published, {},
            false};
}

CurvePlot singleSeriesCurves(const QString& name, const QString& label) {
    return {.y = {.label = label, .margin = 0.15},
            .curves = {{"exact", name + "_exact", tr("exact"), looks::exact},
                       {"order1", name + "_order1", orderName(1), looks::order[1], {}, false},
                       {"order2", name + "_order2", orderName(2), looks::order[2], {}, false}},
            .shading = {{tr("series diverge"), Ink::Muted, [](const Reading& reading) {
                             return convergenceParameter(reading.system()[reading.varied()]) >= 1;
                         }}}};
}

/// For (15) and (16), which hold in every direction. The axis has room for what the mass adds to E.
CurvePlot ratioCurves(const Scene& scene, const QString& name, const QString& label) {
    const int varied = scene.physics.alongEta.particle;
    const Particle particle = Sweep(scene.physics.system(), scene.physics.alongEta).at(0)[varied];
    if (particle.atRest())
        throw InputError(phrase("Particle %1 is at rest, so it has no direction.").arg(varied + 1));
    CurvePlot plot = singleSeriesCurves(name, label);
    plot.shading.reset();
    plot.curves.push_back(publishedSeriesCurve(name));
    if (const double excess = energyRatio(particle).exact - 1; excess > 1e-9)
        plot.yRange = name == "pz_ratio" ? Range{1 - excess, 1 + excess} : Range{1, 1 + 2 * excess};
    return plot;
}

} // namespace

CurvePlan errorCurve(int order) {
    return {orderKey(order), QString("error%1").arg(order), orderName(order), looks::order.at(order),
            QString("error_order%1").arg(order)};
}

CurvePlot massCurves(Panel& panel, const Scene& scene) {
    const bool ofErrors = scene.view.relativeError;
    CurvePlot plot =
        ofErrors ? CurvePlot{tr("Relative error against %1"), {tr("(exact − approximate) / exact"), true}}
                 : CurvePlot{tr("Mass against %1"),
                             {.label = tr("mass M (GeV)"), .isEnergy = true},
                             {{"exact", "m_exact", tr("exact"), looks::exact}}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back(
            ofErrors ? errorCurve(k)
                     : CurvePlan{orderKey(k), "m_" + orderKey(k), orderName(k), looks::order.at(k)});
    if (addPublished(plot, panel, scene, ofErrors ? "error2_published" : "m_order2_published",
                     ofErrors ? "error_order2_published" : "") &&
        !scene.view.plot(panel.name).hidden.contains("published"))
        plot.shading = {tr("M² < 0 as published"), looks::published.ink, [](const Reading& reading) {
                            return publishedSeries(reading.system(), reading.expansion()).msq < 0;
                        }};
    return plot;
}

CurvePlot termCurves(Panel& panel, const Scene& scene) {
    const ViewSettings& view = scene.view;
    const QString divisor = view.fractions ? "/msq_exact" : "";
    const QString column = view.fractions ? "fraction_" : "msq_";
    CurvePlot plot{tr("Terms of M² against %1"),
                   {view.fractions ? tr("fraction of M²") : tr("part of M² (GeV²)"), true}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back({orderKey(k), QString("msq_term%1").arg(k) + divisor, termName(k),
                               looks::order.at(k), column + QString("term%1").arg(k)});
    plot.curves.push_back(
        {"remainder", "msq_rest2" + divisor, tr("remainder"), looks::remainder, column + "rest2"});
    // The published term is the point of this plot when it is on, and a logarithmic axis has room for it.
    if (addPublished(plot, panel, scene, "msq_term2_published" + divisor, column + "term2_published"))
        plot.curves.back().setsRange = plot.y.isLog(view.plot(panel.name).y);
    if (view.fractions && scene.physics.expansion().msqExact == 0)
        panel.note += tr("; M² = 0 has no fractions");
    if (!panel.x.isMassRatio && scene.physics.alongEta.hold == Hold::Energy && !view.fractions &&
        !view.published && !scene.lesson.question)
        panel.note += tr(": corrections are flat");
    return plot;
}

CurvePlot energyCurves(Panel& panel, const Scene& scene) {
    panel.note =
        scene.physics.count() > mostEnergyCurves ? tr("of the first five particles, and of all") : QString();
    CurvePlot plot{tr("Energies against %1"),
                   {.label = tr("energy E (GeV)"), .log = true, .isEnergy = true},
                   {{"total", "energy_sum", "ΣE", {Ink::Muted, Dash::Solid, 3}}}};
    addEnergies(plot, scene.physics.count());
    return plot;
}

CurvePlot decayCurves(Panel& panel, const Scene& scene) {
    const int count = scene.physics.count();
    if (DecayPlots(scene.view.decayPlots) == DecayPlots::Mass)
        return massCurves(panel, scene);
    CurvePlot plot{tr("Energies against %1"),
                   {.label = tr("energy E (GeV)"), .log = panel.x.scale.log, .isEnergy = true}};
    addEnergies(plot, count);
    if (DecayPlots(scene.view.decayPlots) == DecayPlots::Energies)
        return plot;
    CurvePlot angles{tr("Opening angle against %1"), {tr("opening angle (°)")}};
    for (int i = 0; i < (count == 2 ? 1 : 3); ++i) {
        const QString pair = QStringList{"12", "13", "23"}[i];
        angles.curves.push_back(
            {"angle" + pair, "angle" + pair, tr("between %1 and %2").arg(pair[0], pair[1]),
             count == 2 ? looks::exact : Look{particleInk(3 + i), plot.curves[i].look.dash, 2.4},
             "opening_angle" + pair + "_deg"});
    }
    return angles;
}

CurvePlot sourceCurves(Panel& /*panel*/, const Scene& scene) {
    if (std::isnan(leadingTermSources(Sweep(scene.physics.system(), scene.physics.alongEta).at(0)).surd))
        throw InputError(phrase("The two sources do not exist while a massive particle moves along the beam: "
                                "each is infinite, though their sum is not."));
    return {.y = {tr("part of M² (GeV²)")},
            .curves = {{"surd", "msq_term1_surd", tr("square root (mT ≈ pT)"), looks::surd},
                       {"rapidity", "msq_term1_rapidity", tr("pseudorapidity (y ≈ η)"), looks::rapidity},
                       {"order1", "msq_term1", tr("sum: (m/E)² term"), looks::order[1]}}};
}

CurvePlot rapidityShiftCurves(Panel& /*panel*/, const Scene& /*scene*/) {
    CurvePlot plot = singleSeriesCurves("y_minus_eta", "y − η");
    plot.curves.push_back(publishedSeriesCurve("y_minus_eta"));
    return plot;
}

CurvePlot energyRatioCurves(Panel& /*panel*/, const Scene& scene) {
    return ratioCurves(scene, "energy_ratio", "E / (pT cosh η)");
}

CurvePlot pzRatioCurves(Panel& /*panel*/, const Scene& scene) {
    return ratioCurves(scene, "pz_ratio", "pz / (pT sinh η)");
}

CurvePlot transverseMassCurves(Panel& /*panel*/, const Scene& scene) {
    if (const int varied = scene.physics.alongEta.particle; scene.physics.system()[varied].atRest())
        throw InputError(
            phrase("Particle %1 is at rest: its pT is 0, so mT/pT is infinite.").arg(varied + 1));
    CurvePlot plot = singleSeriesCurves("mt_over_pt", "mT / pT");
    if (!scene.lesson.leftOut.contains("published"))
        plot.curves.back().label += tr(", right as published");
    return plot;
}

} // namespace invmass
