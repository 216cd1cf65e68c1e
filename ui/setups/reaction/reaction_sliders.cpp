#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/setups/reaction/reaction_setup.h"

namespace invmass {
namespace {

/// A kinetic energy as the quantity by which `spec` is given.
double asGivenBy(const ParticleSpec& spec, double kinetic) {
    return spec.describing(Particle::fromKineticEnergy(spec.mass, kinetic, spec.eta, 0)).value;
}

/// From rest to a few times the kinetic energy `landmark`, or else a decade to each side of the value.
Scale incomingRange(const ParticleSpec& spec, double landmark) {
    const double kinetic = spec.kineticEnergy();
    const auto end = [&](double energy) {
        const double value = asGivenBy(spec, std::clamp(energy, 1e-300, limits::energy / 4));
        // The ends of E must differ in their digits however slow the particle is.
        return spec.given == Given::Energy && energy < spec.mass / 10 ? value : roundedToDigits(value, 3);
    };
    if (landmark > 0 && spec.value <= end(4 * landmark))
        return {{spec.mass > 0 ? asGivenBy(spec, 0) : std::min(spec.value, end(landmark / 10)),
                 std::max(spec.value, end(4 * landmark))}};
    const double low = end(std::min(kinetic / 10, landmark > 0 ? landmark / 2 : HUGE_VAL));
    return {{std::min(spec.value, low), std::max(spec.value, end(10 * kinetic))}, spec.value > 0};
}

template <ParticleSpec Reaction::*member>
Parameter incomingParameter(const Scene& scene, int /*particle*/) {
    constexpr bool isBeam = member == &Reaction::beam;
    const Reaction& reaction = *reactionIn(*scene.physics.setup());
    const ParticleSpec& spec = reaction.*member;
    const QStringList names = isBeam ? QStringList{tr("Energy of the beam"),
                                                   {},
                                                   tr("Momentum of the beam"),
                                                   tr("Kinetic energy of the beam")}
                                     : QStringList{tr("Energy of the target"),
                                                   {},
                                                   tr("Momentum of the target"),
                                                   tr("Kinetic energy of the target")};
    const double threshold = isBeam && spec.eta > 0 ? reaction.threshold() : 0;
    double landmark = threshold;
    if (landmark == 0 && spec.particle().atRest())
        landmark =
            isBeam || reaction.beam.particle().atRest() ? spec.mass / 2 : reaction.beam.kineticEnergy() / 2;
    const auto set = setupSetter([](Physics& physics, double value, Entry entry) {
        const Reaction* present = reactionIn(*physics.setup());
        if (present == nullptr)
            return;
        Reaction changed = *present;
        ParticleSpec& own = changed.*member;
        // Typing 0 for E means a particle at rest, as it does on a particle's card.
        const bool stops =
            own.given == Given::Energy && (entry == Entry::Slid ? value < own.mass : value == 0);
        own.value = stops ? own.mass : value;
        physics.setSetup(reactionSetup(changed, physics.particles()));
    });
    const auto kind = static_cast<int>(spec.given);
    const double least = spec.given == Given::Energy ? spec.mass : 0;
    const Scale fitted = incomingRange(spec, landmark);
    return {.name = names[kind],
            .symbol = (isBeam ? tr("beam %1") : tr("target %1")).arg(givenSymbols()[kind]),
            .value = spec.value,
            .fitted =
                isUsable(fitted) ? fitted : Scale{{least, std::max({2 * spec.value, spec.mass, 1e-300})}},
            .limits = {least, limits::energy},
            .set = set,
            .threshold = threshold > 0 ? std::optional(asGivenBy(spec, threshold)) : std::nullopt};
}

Parameter productMassParameter(const Scene& scene, int /*particle*/) {
    const Reaction& reaction = *reactionIn(*scene.physics.setup());
    const double mass = reaction.masses.back();
    return {.value = mass,
            .fitted = {{0, roundedToDigits(
                               std::min(2 * std::max({mass, reaction.beam.mass, reaction.target.mass, 1e-6}),
                                        limits::energy),
                               2)}},
            .limits = {0, limits::energy},
            .set = setupSetter([](Physics& physics, double value, Entry) {
                const Reaction* present = reactionIn(*physics.setup());
                if (present == nullptr)
                    return;
                Reaction changed = *present;
                changed.masses.back() = value;
                physics.setSetup(reactionSetup(changed, physics.particles()));
            })};
}

bool hasReaction(const Scene& scene) {
    return reactionIn(*scene.physics.setup()) != nullptr;
}

constexpr Control incomingSlider(const char* key, const char* label,
                                 Parameter (*describe)(const Scene&, int)) {
    return {.key = key,
            .label = label,
            .kind = Control::Slider{describe, Quantity::Energy},
            .prominence = Control::Prominence::Presented,
            .lessonView = collisionView,
            .applies = hasReaction};
}

} // namespace

std::vector<const Control*> reactionSliders() {
    static constexpr Control beam =
        incomingSlider("beam", QT_TR_NOOP("Beam"), incomingParameter<&Reaction::beam>);
    static constexpr Control target =
        incomingSlider("target", QT_TR_NOOP("Target"), incomingParameter<&Reaction::target>);
    static constexpr Control productMass{.key = "product_mass",
                                         .label = QT_TR_NOOP("Mass of the last product"),
                                         .symbol = "m",
                                         .kind = Control::Slider{productMassParameter, Quantity::Energy},
                                         .prominence = Control::Prominence::Folded,
                                         .lessonView = collisionView,
                                         .applies = hasReaction};
    std::vector<const Control*> sliders{&beam, &target, &productMass};
    std::ranges::copy(angleSliders(), std::back_inserter(sliders));
    return sliders;
}

} // namespace invmass
