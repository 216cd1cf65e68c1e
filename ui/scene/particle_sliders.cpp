#include "core/kinematics/species.h"
#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"

#include <numbers>

namespace invmass {
namespace {

/// A slider stops at this m/E, so that nobody brings a particle to rest by accident.
constexpr double slowestSlid = 0.98;
/// A logarithmic track reaches no lower.
constexpr double leastEnergy = 1e-300; // GeV

/// To three digits, which is what a track's ends show. It moves by less than 1%.
double roundEnd(double value) {
    return std::clamp(roundedToDigits(value, 3), leastEnergy, limits::energy);
}

/// `change` edits a copy of the particle and may return a remark. The copy is taken if it is valid.
template <typename Change>
auto particleSetter(int index, Change change) {
    return [index, change](Scene& scene, double value, Entry entry) {
        ParticleSpec spec = scene.physics.particles().at(index);
        QString remark = change(spec, value, entry);
        if (entry == Entry::Typed)
            spec.check();
        if (!spec.isValid())
            return spec.mass == 0 && spec.value == 0 ? tr("A massless particle cannot be at rest.")
                                                     : tr("The energy would pass the limit of 10¹² GeV.");
        scene.physics.setParticle(index, spec);
        return remark;
    };
}

QString setMass(ParticleSpec& spec, double mass, Entry entry) {
    const Particle before = spec.particle();
    spec.mass = mass;
    if (spec.given != Given::Energy)
        return {};
    if (entry == Entry::Typed) {
        if (mass <= spec.value)
            return {};
        spec.value = std::hypot(mass, before.momentum);
        return tr("E was raised to keep the same momentum.");
    }
    const double slowest = std::max(slowestSlid, before.massRatio());
    // The track's end is rounded, and must not count as past it.
    if (mass <= std::min(1.0, 1.006 * slowest) * spec.value)
        return {};
    spec.value = std::max(mass, roundedToDigits(mass / slowest, 4));
    return tr("E was raised, since it must stay above m.");
}

/// From slow to m/E = 0.04 if the particle is within that, and else around its own value.
Scale energyRange(const ParticleSpec& spec) {
    const bool isEnergy = spec.given == Given::Energy;
    const double mass = spec.mass / (spec.given == Given::Pt ? std::cosh(spec.eta) : 1);
    if (spec.value == 0)
        return {{0, roundEnd(3 * mass)}};
    const double slow = isEnergy ? mass / slowestSlid : mass / 5;
    const bool suits = spec.value <= 20 * mass && (isEnergy || spec.value >= slow);
    const Range range = suits ? Range{slow, 25 * mass} : Range{spec.value / 5, spec.value * 5};
    const double low = std::max(leastEnergy, std::min({spec.value, roundEnd(range.low), limits::energy / 2}));
    return {{low, std::max(roundEnd(range.high), 2 * low)}, true};
}

} // namespace

Parameter massParameter(const Scene& scene, int particle) {
    const ParticleSpec& spec = scene.physics.particles().at(particle);
    // At a given momentum, m/E = 0.97 is at m = 4p.
    double heaviest = spec.given == Given::Energy ? slowestSlid * spec.value : 4 * spec.particle().momentum;
    // With no energy to limit it, the range ends at 20 times the species' mass.
    if (spec.given != Given::Energy && spec.mass > 0 && speciesWithMass(spec.mass) != nullptr)
        heaviest = std::min(heaviest, roundedToDigits(20 * spec.mass, 1));
    return {.name = tr("Mass of particle %1").arg(particle + 1),
            .symbol = numbered("m", particle),
            .quantity = Quantity::Energy,
            .value = spec.mass,
            .fitted = {{0, roundEnd(spec.mass <= roundEnd(heaviest) ? heaviest : 2 * spec.mass)}},
            .limits = {0, limits::energy},
            .set = particleSetter(particle, setMass)};
}

Parameter energyParameter(const Scene& scene, int particle) {
    const ParticleSpec& given = scene.physics.particles().at(particle);
    const auto kind = static_cast<int>(given.given);
    const QStringList names{tr("Energy of particle %1"), tr("Transverse momentum of particle %1"),
                            tr("Momentum of particle %1"), tr("Kinetic energy of particle %1")};
    const Scale fitted = energyRange(given);
    const double least = given.given == Given::Energy ? given.mass : 0;
    return {.name = names[kind].arg(particle + 1),
            .symbol = numbered(givenSymbols()[kind], particle),
            .quantity = Quantity::Energy,
            .value = given.value,
            .fitted = fitted,
            .limits = {std::min(least, fitted.low), limits::energy},
            .set = particleSetter(particle, [](ParticleSpec& spec, double value, Entry entry) {
                // Typing 0, or the rounded mass that the field shows, means a particle at rest.
                const bool meansRest =
                    value < spec.mass && (value == 0 || value == roundedToDigits(spec.mass, 6));
                const bool stops =
                    spec.given == Given::Energy && (entry == Entry::Slid ? value <= spec.mass : meansRest);
                spec.value = stops ? spec.mass : value;
                return stops ? tr("E stops at m: the particle is at rest.") : QString();
            })};
}

Parameter polarParameter(const Scene& scene, int particle) {
    const ParticleSpec& given = scene.physics.particles().at(particle);
    if (!given.showsTheta)
        return {.name = tr("Pseudorapidity of particle %1").arg(particle + 1),
                .symbol = numbered("η", particle),
                .value = given.eta,
                .fitted = rapidityRange(given.eta),
                .limits = {-limits::eta, limits::eta},
                .set = particleSetter(particle, [](ParticleSpec& spec, double value, Entry) {
                    spec.eta = value;
                    return QString();
                })};
    // At a given pT the energy grows without end towards the beam.
    const double gap = given.given == Given::Pt ? std::numbers::pi / 180 : 0;
    const Range angles{gap, std::numbers::pi - gap};
    return {.name = tr("Polar angle of particle %1").arg(particle + 1),
            .symbol = numbered("θ", particle),
            .quantity = Quantity::Angle,
            .value = thetaFromEta(given.eta),
            .fitted = {angles},
            .limits = angles,
            .set = particleSetter(particle, [](ParticleSpec& spec, double value, Entry) {
                spec.eta = checkedEtaFromTheta(value);
                return QString();
            })};
}

Parameter azimuthParameter(const Scene& scene, int particle) {
    return {.name = tr("Azimuth of particle %1").arg(particle + 1),
            .symbol = numbered("φ", particle),
            .quantity = Quantity::Angle,
            .value = wrappedAngle(scene.physics.particles().at(particle).phi),
            .fitted = {fullCircle},
            .limits = fullCircle,
            .set = particleSetter(particle, [](ParticleSpec& spec, double value, Entry) {
                spec.phi = value;
                return QString();
            })};
}

int firstMoving(const Physics& physics) {
    const System system = physics.system();
    return static_cast<int>(std::ranges::find(system, false, &Particle::atRest) - system.begin());
}

Parameter allMomentaParameter(const Scene& scene, int /*particle*/) {
    const int leader = firstMoving(scene.physics);
    Parameter parameter = energyParameter(scene, leader);
    parameter.name = tr(options::allMomenta.label);
    const auto hasThatMomentum = [&](const ParticleSpec& spec) {
        return spec.given == Given::Momentum && qFuzzyCompare(spec.value, parameter.value);
    };
    if (std::ranges::all_of(scene.physics.particles(), hasThatMomentum))
        parameter.name = tr("Momentum of each particle");
    parameter.set = [leader, setLeader = parameter.set](Scene& edited, double value, Entry entry) {
        Scene scaled = edited;
        QString remark = setLeader(scaled, value, entry);
        ParticleSpecs specs = scaled.physics.particles();
        const double factor = specs[leader].particle().momentum / edited.physics.system()[leader].momentum;
        for (ParticleSpec& spec : std::span(specs).subspan(leader + 1)) {
            spec = spec.describing(
                Particle::fromMomentum(spec.mass, factor * spec.particle().momentum, spec.eta, spec.phi));
            if (entry == Entry::Typed)
                spec.check();
            if (!spec.isValid())
                return tr("The energy would pass the limit of 10¹² GeV.");
        }
        edited.physics.setParticles(specs);
        return remark;
    };
    return parameter;
}

} // namespace invmass
