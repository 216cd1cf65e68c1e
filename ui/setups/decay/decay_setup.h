#pragma once

#include "core/decay/decay_chain.h"
#include "ui/scene/setup_kind.h"

// A parent that decays to the scene's particles. These throw InputError for a decay that cannot be.
namespace invmass {

/// A set-up whose particles share the mass of one system, at angles in its rest frame: a decay or a reaction.
class DecayingSetup : public Setup {
public:
    using Setup::Setup;

    [[nodiscard]] virtual DecayChain chain() const = 0;
    /// Whether the daughters of that decay are the particles.
    [[nodiscard]] virtual bool isTrueDecay() const { return true; }
    /// With the angles and the pair's mass of a changed chain().
    [[nodiscard]] virtual SetupPtr withAnglesOf(const DecayChain& changed) const = 0;
    /// Of the last particle in the rest frame.
    [[nodiscard]] virtual double restMomentum() const { return chain().restMomentum(); }
};

/// Null for free particles.
inline const DecayingSetup* decayingIn(const Physics& physics) {
    return dynamic_cast<const DecayingSetup*>(physics.setup().get());
}

const SetupKind& decayKind();

/// Each is given in the way of the particle at its place in `ways`, or else by its momentum.
ParticleSpecs specsOf(SystemView particles, ParticleSpecs ways);

/// Each daughter is given in the way of the particle at its place in `ways`, or else by its momentum.
SetupPtr decaySetup(const DecayChain& decay, const ParticleSpecs& ways = {});
/// Null for another kind of set-up.
const DecayChain* decayIn(const Setup& setup);
/// The decay, or else the one that would give these particles.
DecayChain asDecay(const Physics& physics);
/// The same, but with a reaction's own θ*, however many products it has and whichever way it moves.
DecayChain anglesIn(const Physics& physics);
/// For another momentum or angle: the daughters follow, and are still given in their own ways. A reaction
/// stays one if only the angles change.
void applyDecay(Physics& physics, const DecayChain& decay);
/// For a drag, which makes any two or three particles a decay. Past a limit they stay where they are.
void moveDecay(Physics& physics, const std::function<DecayChain(const DecayChain&)>& change);
/// The pair's masses less the last sliver at an end where a massless daughter would have no energy.
Range slidPairMasses(const DecayChain& decay);

/// Turns the decay or the reaction to where `miss` of the particle at `index` is least.
void aimDaughter(Physics& physics, int index, const std::function<double(const Particle&)>& miss);

// What a reaction shares with a decay.
/// Those of θ*, φ* and the pair.
std::vector<const Control*> angleSliders();
QStringList angleKeys();
QJsonObject anglesJson(const DecayChain& decay);
/// `usual` with the angles that a file gives.
DecayChain readAngles(const JsonFields& fields, DecayChain usual);
/// A list of species or masses.
std::vector<NamedMass> readMasses(const JsonFields& fields, const QString& key);
/// Particles that a file lists beside a set-up only say how each is given, and must be its own.
bool agreeWithListed(SystemView particles, SystemView listed);
/// `usual` with the angles that the options give.
DecayChain withAngleOptions(const GivenOptions& line, DecayChain usual);

// The parts of decayKind().
std::vector<const Control*> decaySliders();
void readDecay(const JsonFields& parentFields, Physics& physics);
std::vector<SetupKind::Option> decayOptions();
void applyDecayOptions(const GivenOptions& line, Physics& physics);
void checkDecayOptions(const GivenOptions& line);

} // namespace invmass
