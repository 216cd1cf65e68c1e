#include "core/kinematics/momentum_sum.h"
#include "core/limits.h"
#include "core/text/number_parser.h"
#include "ui/common/text.h"
#include "ui/figures/panels.h"
#include "ui/scene/particle_edits.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

void placeMarker(Panel& panel, double place, const std::function<void(Physics&, double)>& move) {
    panel.marker = place;
    panel.handle = Handle::Marker;
    panel.drag = [move](Scene& edited, int, QPointF point) { move(edited.physics, point.x()); };
}

Axis degreeAxis(const Panel& panel, const QString& label, const Scene& scene, FigureContext& context) {
    const AxisPlan plan{.label = label, .switchable = false, .linearDomain = {0, 180}, .margin = 0};
    return resolvedAxis(panel.name, plan, scene.view.plot(panel.name).x, {0, 180}, context.axes);
}

SweptAxis alongSweep(Panel& panel, SweptAxis axis, Variation Physics::*variation, double place) {
    placeMarker(panel, place,
                [=](Physics& physics, double x) { moveAlong(physics, physics.*variation, tidied(x)); });
    axis.along = [=](const Physics& physics, const ReadValues& values) -> CurveFamily {
        return [sweep = Sweep(physics.system(), physics.*variation), varied = physics.alongEta.particle,
                values](double x) mutable {
            // A comparison may hold something else, and so not reach the ends of this axis.
            return sweep.reaches(x) || std::isinf(x) ? values(Reading(sweep.at(x), varied)) : noValues;
        };
    };
    return axis;
}

SweptAxis alongDecay(Panel& panel, SweptAxis axis, double place,
                     DecayChain (*change)(const DecayChain&, double)) {
    placeMarker(panel, place, [=](Physics& physics, double x) {
        moveDecay(physics, [&](const DecayChain& decay) { return change(decay, roundedToDigits(x, 4)); });
    });
    axis.along = [=](const Physics& physics, const ReadValues& values) -> CurveFamily {
        return
            [=, decay = asDecay(physics)](double x) { return values(Reading(change(decay, x).aligned())); };
    };
    return axis;
}

} // namespace

SweptAxis alongEtaTo(double reach, Panel& panel, const Scene& scene, FigureContext& context) {
    const Physics& physics = scene.physics;
    const int index = physics.alongEta.particle;
    panel.x = etaAxis(panel.name, scene, reach, context);
    panel.note =
        tr("at fixed %1 and %2")
            .arg(numbered("m", index), numbered(physics.alongEta.hold == Hold::Pt ? "pT" : "E", index));
    if (std::isinf(physics.particles()[index].eta))
        panel.note += tr("; it is now on the beam axis");
    SweptAxis axis{"η", "eta"};
    // A pair's mass dips sharply where the two meet.
    for (int other = 0; other < physics.count(); ++other) {
        if (other != index)
            axis.landmarks.push_back(physics.particles()[other].eta);
    }
    return alongSweep(panel, axis, &Physics::alongEta, physics.particles()[index].eta);
}

SweptAxis alongRatio(Panel& panel, const Scene& scene, FigureContext& context) {
    const Sweep sweep(scene.physics.system(), scene.physics.alongRatio);
    // Terms and errors are powers of m/E, and so straight lines on logarithmic axes.
    const bool log = scene.view.relativeError || panel.name.startsWith("terms");
    panel.x = ratioAxis(panel.name, scene.physics, scene.view.plot(panel.name).x, log, sweep, context);
    panel.note = ratioSweepNote(scene.physics);
    return alongSweep(panel, {"m/E", "m_over_e"}, &Physics::alongRatio, sweep.position());
}

SweptAxis alongBoost(Panel& panel, const Scene& scene, FigureContext& context) {
    const AxisPlan plan{.label = tr("boost along the beam (rapidity added)"),
                        .switchable = false,
                        .linearDomain = boosts,
                        .margin = 0};
    Extent data{-5, 5};
    data.include(scene.physics.boost);
    panel.x = resolvedAxis(panel.name, plan, scene.view.plot(panel.name).x, data, context.axes);
    panel.note = tr("every m, pT and φ stays fixed");
    placeMarker(panel, scene.physics.boost, [](Physics& physics, double x) { boostTo(physics, tidied(x)); });
    SweptAxis axis{tr("a boost"), "boost"};
    axis.along = [](const Physics& physics, const ReadValues& values) -> CurveFamily {
        return [system = physics.system(), added = physics.boost, values](double rapidity) {
            System boosted = system;
            for (Particle& particle : boosted)
                particle = rapidity == added ? particle : boostedAlongBeam(particle, rapidity - added);
            return values(Reading(boosted));
        };
    };
    // The approximations are at their worst where a particle is slowest.
    for (const Particle& particle : scene.physics.system())
        axis.landmarks.push_back(scene.physics.boost - particle.rapidity());
    return axis;
}

SweptAxis alongParentMomentum(Panel& panel, const Scene& scene, FigureContext& context) {
    const DecayChain decay = asDecay(scene.physics);
    const Particle parent = decay.parent.particle();
    const AxisPlan plan{.label = tr("momentum p of the parent (GeV)"),
                        .log = true,
                        .linearDomain = {0, limits::energy},
                        .logDomain = {1e-150, limits::energy},
                        .margin = 0,
                        .isEnergy = true};
    const AxisSettings settings = scene.view.plot(panel.name).x;
    Extent data =
        plan.isLog(settings) ? Extent{parent.mass / 10, 100 * parent.mass} : Extent{0, 10 * parent.mass};
    if (!parent.atRest())
        data.include(parent.momentum);
    panel.x = resolvedAxis(panel.name, plan, settings, data, context.axes);
    panel.note = tr("at θ* = %1°").arg(printed(degreesFromRadians(decay.angle), 3));
    return alongDecay(panel, {tr("the parent's p"), "parent_momentum"}, parent.momentum,
                      [](const DecayChain& one, double momentum) { return one.withMomentum(momentum); });
}

SweptAxis alongDecayAngle(Panel& panel, const Scene& scene, FigureContext& context) {
    const DecayChain decay = asDecay(scene.physics);
    panel.x = degreeAxis(panel, tr("decay angle θ* (°)"), scene, context);
    panel.note = tr("at p = %1 GeV").arg(printed(decay.parent.particle().momentum, 3));
    // With light daughters the opening angle peaks within a few degrees of either end.
    return alongDecay(panel, {"θ*", "decay_angle_deg", {}, {0.5, 1, 2, 3, 177, 178, 179, 179.5}},
                      degreesFromRadians(decay.angle), [](const DecayChain& one, double degrees) {
                          return one.withAngle(radiansFromDegrees(degrees));
                      });
}

SweptAxis alongOpeningAngle(Panel& panel, const Scene& scene, FigureContext& context) {
    const int count = scene.physics.count();
    if (count < 2)
        throw InputError(phrase("One particle makes no pair. Add another."));
    panel.x = degreeAxis(
        panel, count == 2 ? tr("opening angle (°)") : tr("angle of particle %1 to the rest (°)").arg(count),
        scene, context);
    panel.note = tr("at fixed m and E");
    placeMarker(panel, degreesFromRadians(MomentumSum(scene.physics.system()).openingAngle()), openTo);
    return {tr("the angle"), "opening_angle_deg",
            [](const Physics& physics, const ReadValues& values) -> CurveFamily {
                return [sum = MomentumSum(physics.system()), values](double degrees) {
                    return values(Reading(sum.opened(radiansFromDegrees(degrees))));
                };
            }};
}

} // namespace invmass
