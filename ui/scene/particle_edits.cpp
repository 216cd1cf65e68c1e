#include "ui/scene/particle_edits.h"

#include "core/errors.h"
#include "core/kinematics/momentum_sum.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

void insertLike(Physics& physics, int model, const ParticleSpec& spec) {
    if (physics.particles().size() >= limits::particles)
        return;
    physics.insertParticle(model + 1, spec);
    physics.nameParticle(model + 1, physics.speciesOf(model));
}

/// `spec` is the same particle, given in another way. So a decay, for one, stays a decay.
void giveAs(Physics& physics, int index, const ParticleSpec& spec) {
    ParticleSpecs specs = physics.particles();
    specs.at(index) = spec;
    physics.setSetup(physics.setup()->givenAs(specs));
}

} // namespace

void addParticle(Physics& physics) {
    // Like the last, but turned by the golden angle so that no two ever coincide.
    constexpr double goldenAngle = 2.4;
    ParticleSpec spec = physics.particles().back();
    spec.eta = roundedToDigits(0.4 * (physics.count() % 5) - 0.6, 2);
    spec.phi = roundedToDigits(wrappedAngle(spec.phi + goldenAngle), 6);
    insertLike(physics, physics.count() - 1, spec.isValid() ? spec : physics.particles().back());
}

void duplicateParticle(Physics& physics, int index) {
    insertLike(physics, index, physics.particles().at(index));
}

bool setSpecies(Scene& scene, int index, const SpeciesName& species) {
    const double mass = species.species->mass;
    const ParticleSpec spec = scene.physics.particles().at(index);
    const Particle before = spec.particle();
    ParticleSpec changed = spec;
    changed.mass = mass;
    const bool keepsMomentum = spec.given == Given::Energy && mass > spec.value;
    if (keepsMomentum)
        changed.value = std::hypot(mass, before.momentum);
    // A particle at rest cannot lose its mass and stay at rest.
    if (mass == 0 && changed.value == 0)
        changed = spec.describing(Particle::fromEnergy(0, before.energy, spec.eta, spec.phi));
    if (changed.isValid())
        scene.physics.setParticle(index, changed);
    scene.physics.nameParticle(index, &species);
    for (const Control* slider : {&options::mass, &options::energy})
        scene.view.sliderRanges.erase(ControlRef{slider, index}.name());
    return keepsMomentum;
}

void showTheta(Physics& physics, int index, bool shown) {
    ParticleSpec spec = physics.particles().at(index);
    spec.showsTheta = shown;
    giveAs(physics, index, spec);
}

void setGiven(Physics& physics, int index, Given given) {
    const ParticleSpec spec = physics.particles().at(index);
    ParticleSpec changed = spec;
    changed.given = given;
    changed = changed.describing(spec.particle());
    if (changed.given == given && given != spec.given && changed.isValid())
        giveAs(physics, index, changed);
    if (index == physics.alongEta.particle)
        physics.alongEta.hold = physics.particles()[index].given == Given::Pt ? Hold::Pt : Hold::Energy;
}

void setEtaVariation(Physics& physics, int index, Hold hold) {
    physics.alongEta = {SweepAxis::Eta, index, hold};
    if ((hold == Hold::Pt) != (physics.particles().at(index).given == Given::Pt))
        setGiven(physics, index, hold == Hold::Pt ? Given::Pt : Given::Energy);
}

void adoptSystem(Physics& physics, SystemView system) {
    ParticleSpecs specs = physics.particles();
    for (std::size_t i = 0; i < specs.size(); ++i) {
        if (system[i] != specs[i].particle())
            specs[i] = specs[i].describing(system[i]);
    }
    if (std::ranges::all_of(specs, &ParticleSpec::isValid))
        physics.setParticles(specs);
}

void moveAlong(Physics& physics, const Variation& variation, double value) {
    try {
        Sweep sweep(physics.system(), variation);
        if (sweep.reaches(value))
            adoptSystem(physics, sweep.at(value));
    } catch (const InputError&) {
        return; // the plot already says why there is no such sweep
    }
}

void openTo(Physics& physics, double degrees) {
    adoptSystem(physics,
                MomentumSum(physics.system()).opened(radiansFromDegrees(std::round(2 * degrees) / 2)));
}

bool boostTo(Physics& physics, double rapidity) {
    if (rapidity == physics.boost)
        return true;
    ParticleSpecs specs = physics.particles();
    for (ParticleSpec& spec : specs)
        spec = boostedSpec(spec, rapidity - physics.boost);
    if (!boosts.contains(rapidity) || !std::ranges::all_of(specs, &ParticleSpec::isValid))
        return false;
    try {
        physics.setSetup(physics.setup()->boostedTo(specs));
    } catch (const InputError&) {
        return false;
    }
    physics.boost = rapidity;
    return true;
}

} // namespace invmass
