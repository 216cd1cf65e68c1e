#include "core/errors.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

auto simulationSetter(double Simulation::*member) {
    return [member](Scene& scene, double value, Entry) {
        Simulation simulation = scene.simulation;
        simulation.*member = value;
        simulation.check();
        scene.simulation = simulation;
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

Parameter boostParameter(const Scene& scene, int /*particle*/) {
    const auto set = [](Scene& edited, double value, Entry entry) {
        if (boostTo(edited, value))
            return QString();
        QString reason =
            tr("That boost would pass the limit of 20 for η or the boost, or of 10¹² GeV for E.");
        if (entry == Entry::Typed)
            throw InputError(reason.toStdString());
        return reason;
    };
    return {.name = tr("Boost along the beam"),
            .symbol = tr("boost"),
            .value = scene.boost,
            .fitted = rapidityRange(scene.boost),
            .limits = boosts,
            .set = set};
}

Parameter simulatedMomentumParameter(const Scene& scene, int /*particle*/) {
    const double momentum = scene.simulation.parentMomentum;
    return {.name = tr("Momentum of the simulated parents"),
            .symbol = tr("parent p"),
            .quantity = Quantity::Energy,
            .value = momentum,
            .fitted = parentMomentumRange(momentum),
            .limits = {0, 1e4},
            .set = simulationSetter(&Simulation::parentMomentum)};
}

Parameter resolutionParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr("Momentum resolution"),
            .symbol = tr("resolution"),
            .quantity = Quantity::Fraction,
            .value = scene.simulation.resolution,
            .fitted = {{0, std::max(0.03, scene.simulation.resolution)}},
            .limits = {0, 0.2},
            .set = simulationSetter(&Simulation::resolution)};
}

} // namespace invmass
