#pragma once

#include "ui/scene/scene.h"

// Changes to a scene that keep it valid. One that would break a limit leaves the scene as it is.
namespace invmass {

struct NamedMass {
    double mass;
    const SpeciesName* name = nullptr;

    static NamedMass of(const SpeciesName& species) { return {species.species->mass, &species}; }
};

void addParticle(Scene& scene);
void duplicateParticle(Scene& scene, int index);
void removeParticle(Scene& scene, int index);
void replaceParticles(Scene& scene, std::vector<ParticleSpec> particles);

/// If the new mass is above the energy, the particle keeps its momentum. Says whether it did.
bool setSpecies(Scene& scene, int index, const SpeciesName& species);
/// Calls the particle at `index`, or parentIndex, by a name that fits its mass. Null is the usual name.
void nameParticle(Physics& physics, int index, const SpeciesName* name);

void showTheta(Scene& scene, int index, bool shown);

// The η slider keeps what its card gives, and the η plots keep what they hold. These two keep them in step.
void setGiven(Scene& scene, int index, Given given);
void setEtaVariation(Scene& scene, int index, Hold hold);

/// Takes other values for the same particles, each still given in its own way.
void adoptSystem(Scene& scene, SystemView system);
/// Moves the system to a place on a sweep.
void moveAlong(Scene& scene, const Variation& variation, double value);
/// Boosts the system so that `rapidity` has been added in all. Says whether the limits allowed it.
bool boostTo(Scene& scene, double rapidity);

// These throw InputError for a decay that cannot be.
/// For a parent and then its daughters. θ*, φ* and the parent's speed stay as they were.
void chooseDecay(Scene& scene, const std::vector<NamedMass>& members);
/// Replaces the particles by the daughters of a new decay.
void makeDecay(Scene& scene, const DecayChain& decay);
/// For another momentum or angle: the daughters follow, and are still given in their own ways.
void applyDecay(Physics& physics, const DecayChain& decay);
/// For the daughters of `before`, boosted: the decay that now gives them, unless its parent is past a limit.
void refitDecay(Physics& physics, const DecayChain& before);
/// The pair's masses less the last sliver at an end where a massless daughter would have no energy.
Range slidPairMasses(const DecayChain& decay);
/// Forgets the decay if the particles are no longer its daughters, and a name that no longer fits its mass.
/// Every edit ends with this.
void freeEditedDaughters(Physics& physics);

// These also forget the axes that no longer apply.
void setSimulatedDecay(Scene& scene, const std::string& decay);
void setEventFile(Scene& scene, const std::optional<EventFile>& file);

void toggleCurve(Scene& scene, const QString& plot, const QString& key);
void resetAxes(Scene& scene, const QString& plot);

} // namespace invmass
