#include "core/errors.h"
#include "core/kinematics/momentum_sum.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/scene/particle_edits.h"

namespace invmass {
namespace {

auto simulationSetter(double Simulation::*member) {
    return [member](Scene& scene, double value, Entry) {
        Simulation simulation = scene.events.simulation;
        simulation.*member = value;
        simulation.check();
        scene.events.simulation = simulation;
        return QString();
    };
}

/// From 1 to 300 GeV, and further if it must be to hold `momentum`.
Scale parentMomentumRange(double momentum) {
    if (momentum == 0)
        return {{0, 10}};
    return {{std::min(1.0, momentum), std::max(300.0, momentum)}, true};
}

} // namespace

Parameter openingAngleParameter(const Scene& scene, int /*particle*/) {
    const auto set = [](Scene& edited, double angle, Entry) {
        if (!halfCircle.contains(angle))
            throw InputError(phrase("The angle must be from 0° to 180°."));
        adoptSystem(edited.physics, MomentumSum(edited.physics.system()).opened(angle));
        return QString();
    };
    return {.symbol = tr("opening angle"),
            .value = MomentumSum(scene.physics.system()).openingAngle(),
            .fitted = {halfCircle},
            .limits = halfCircle,
            .set = set};
}

bool hasMassRatioSweep(const Scene& scene) {
    try {
        return std::isfinite(Sweep(scene.physics.system(), scene.physics.alongRatio).position());
    } catch (const InputError&) {
        return false;
    }
}

Parameter massRatioParameter(const Scene& scene, int /*particle*/) {
    const Sweep sweep(scene.physics.system(), scene.physics.alongRatio);
    const auto set = [](Scene& edited, double ratio, Entry entry) {
        if (entry == Entry::Typed)
            Sweep(edited.physics.system(), edited.physics.alongRatio).check(ratio);
        moveAlong(edited.physics, edited.physics.alongRatio, ratio);
        return QString();
    };
    return {.symbol = "m/E",
            .value = sweep.position(),
            .fitted = {{sweep.reaches(0) ? 0 : std::min(0.05, sweep.position()),
                        std::max(0.95, sweep.position())}},
            .limits = {0, 1},
            .set = set};
}

Parameter boostParameter(const Scene& scene, int /*particle*/) {
    const auto set = [](Scene& edited, double value, Entry entry) {
        if (boostTo(edited.physics, value))
            return QString();
        QString reason =
            tr("That boost would pass the limit of 20 for η or the boost, or of 10¹² GeV for E.");
        if (entry == Entry::Typed)
            throw InputError(reason.toStdString());
        return reason;
    };
    return {.name = tr("Boost along the beam"),
            .symbol = tr("boost"),
            .value = scene.physics.boost,
            .fitted = rapidityRange(scene.physics.boost),
            .limits = boosts,
            .set = set,
            .read = parseRapidity};
}

Parameter simulatedMomentumParameter(const Scene& scene, int /*particle*/) {
    const double momentum = scene.events.simulation.parentMomentum;
    return {.name = tr("Momentum of the simulated parents"),
            .symbol = tr("parent p"),
            .value = momentum,
            .fitted = parentMomentumRange(momentum),
            .limits = {0, 1e4},
            .set = simulationSetter(&Simulation::parentMomentum)};
}

Parameter resolutionParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr("Momentum resolution"),
            .symbol = tr("resolution"),
            .value = scene.events.simulation.resolution,
            .fitted = {{0, std::max(0.03, scene.events.simulation.resolution)}},
            .limits = {0, 0.2},
            .set = simulationSetter(&Simulation::resolution)};
}

} // namespace invmass
