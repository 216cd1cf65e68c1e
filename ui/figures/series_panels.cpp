#include "core/series/published.h"
#include "ui/common/text.h"
#include "ui/figures/panels.h"
#include "ui/figures/swept_plot.h"
#include "ui/scene/names.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

SweptAxis useEta(Panel& panel, const Scene& scene, FigureContext& context) {
    placeOnEta(panel, scene, 4, context);
    return {"eta",
            [](const Physics& physics, const SystemValues& values) {
                return alongSweep(physics, physics.alongEta, values);
            },
            etaLandmarks(scene.physics)};
}

SweptAxis useRatio(Panel& panel, const Scene& scene, bool log, FigureContext& context) {
    const Sweep sweep(scene.physics.system(), scene.physics.alongRatio);
    panel.x = ratioAxis(panel.name, scene.physics, scene.view.plot(panel.name).x, log, sweep, context);
    panel.note = ratioSweepNote(scene.physics);
    panel.marker = sweep.position();
    panel.handle = Handle::Marker;
    panel.drag = [](Scene& edited, int, QPointF point) {
        moveAlong(edited.physics, edited.physics.alongRatio, tidied(point.x()));
    };
    return {"m_over_e", [](const Physics& physics, const SystemValues& values) -> CurveFamily {
                // A comparison may hold something else, and so not reach the ends of this axis.
                return [own = Sweep(physics.system(), physics.alongRatio), values](double x) mutable {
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
    data.include(scene.physics.boost);
    panel.x = resolvedAxis(panel.name, plan, scene.view.plot(panel.name).x, data, context.axes);
    panel.note = tr("every m, pT and φ stays fixed");
    panel.marker = scene.physics.boost;
    panel.handle = Handle::Marker;
    panel.drag = [](Scene& edited, int, QPointF point) { boostTo(edited.physics, tidied(point.x())); };
    SweptAxis axis{"boost", [](const Physics& physics, const SystemValues& values) -> CurveFamily {
                       return [system = physics.system(), added = physics.boost, values](double rapidity) {
                           System boosted = system;
                           for (Particle& particle : boosted)
                               particle = rapidity == added ? particle
                                                            : boostedAlongBeam(particle, rapidity - added);
                           return values(boosted);
                       };
                   }};
    // The approximations are at their worst where a particle is slowest.
    for (const Particle& particle : scene.physics.system())
        if (std::isfinite(particle.rapidity()))
            axis.landmarks.push_back(scene.physics.boost - particle.rapidity());
    return axis;
}

void drawTermPlot(Panel& panel, const QString& against, const SweptAxis& axis, const Scene& scene,
                  FigureContext& context) {
    panel.title = tr("Terms of M² against %1").arg(against);
    const QString prefix = scene.view.fractions ? "fraction_" : "msq_";
    CurvePlot plot{.y = {scene.view.fractions ? tr("fraction of M²") : tr("part of M² (GeV²)"), true}};
    for (int k = 0; k < orderCount; ++k)
        plot.curves.push_back(
            {orderKey(k), prefix + QString("term%1").arg(k), termName(k), looks::order.at(k)});
    plot.curves.push_back({"remainder", prefix + "rest2", tr("remainder"), looks::remainder});
    if (scene.view.published)
        plot.curves.push_back(publishedCurve(prefix + "term2_published", scene.physics));
    const auto values = [published = scene.view.published,
                         fractions = scene.view.fractions](SystemView system) {
        const Expansion e = expand(system);
        CurveValues terms{e.term[0], e.term[1], e.term[2], e.rest[2],
                          published ? publishedSeries(system, e).term2 : 0};
        for (double& term : terms)
            term /= fractions ? e.msqExact : 1;
        return terms;
    };
    // The published term is the point of this plot when it is on, and a logarithmic axis has room for it.
    if (scene.view.published)
        plot.curves.back().setsRange = plot.y.isLog(scene.view.plot(panel.name).y);
    drawAlong(panel, plot, axis, values, scene, context);
    if (scene.view.fractions && expand(scene.physics.system()).msqExact == 0)
        panel.note += tr("; M² = 0 has no fractions");
}

} // namespace

void massAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    drawMassPlot(panel, {tr("Mass against η"), tr("Relative error against η")}, useEta(panel, scene, context),
                 scene, context);
}

void massAgainstRatio(Panel& panel, const Scene& scene, FigureContext& context) {
    drawMassPlot(panel, {tr("Mass against m/E"), tr("Relative error against m/E")},
                 useRatio(panel, scene, scene.view.relativeError, context), scene, context);
}

void massAgainstBoost(Panel& panel, const Scene& scene, FigureContext& context) {
    drawMassPlot(panel, {tr("Mass against a boost"), tr("Relative error against a boost")},
                 useBoost(panel, scene, context), scene, context);
}

void energiesAgainstBoost(Panel& panel, const Scene& scene, FigureContext& context) {
    constexpr std::array dashes{Dash::Dashed, Dash::DashDot, Dash::Dotted, Dash::LongDash, Dash::DashDotDot};
    panel.title = tr("Energies against a boost");
    const SweptAxis axis = useBoost(panel, scene, context);
    panel.note = scene.physics.particles().size() > dashes.size()
                     ? tr("of the first five particles, and of all")
                     : QString();
    CurvePlot plot{.y = {.label = tr("energy E (GeV)"), .log = true, .isEnergy = true},
                   .curves = {{"total", "energy_sum", "ΣE", {Ink::Muted, Dash::Solid, 3}}}};
    for (int i = 0; i < std::min(scene.physics.count(), mostEnergyCurves); ++i) {
        const QString key = QString("energy%1").arg(i + 1);
        plot.curves.push_back({key, key, numbered("E", i), {particleInk(i), dashes.at(i), 2.4}});
    }
    const auto energies = [](SystemView system) {
        CurveValues values{0, NAN, NAN, NAN, NAN, NAN};
        for (std::size_t i = 0; i < system.size(); ++i) {
            values[0] += system[i].energy;
            if (i + 1 < values.size())
                values.at(i + 1) = system[i].energy;
        }
        return values;
    };
    drawAlong(panel, plot, axis, energies, scene, context);
}

void termsAgainstEta(Panel& panel, const Scene& scene, FigureContext& context) {
    drawTermPlot(panel, "η", useEta(panel, scene, context), scene, context);
    if (scene.physics.alongEta.hold == Hold::Energy && !scene.view.fractions && !scene.view.published &&
        !scene.lesson.question)
        panel.note += tr(": corrections are flat");
}

void termsAgainstRatio(Panel& panel, const Scene& scene, FigureContext& context) {
    drawTermPlot(panel, "m/E", useRatio(panel, scene, true, context), scene, context);
}

} // namespace invmass
