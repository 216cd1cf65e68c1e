#pragma once

#include "ui/scene/scene.h"

// Changes to the particles that keep them valid. One that would break a limit leaves them as they are.
namespace invmass {

void addParticle(Physics& physics);
void duplicateParticle(Physics& physics, int index);

/// If the new mass is above the energy, the particle keeps its momentum. Says whether it did.
bool setSpecies(Scene& scene, int index, const SpeciesName& species);
void showTheta(Physics& physics, int index, bool shown);

// The η slider keeps what its card gives, and the η plots keep what they hold. These two keep them in step.
void setGiven(Physics& physics, int index, Given given);
void setEtaVariation(Physics& physics, int index, Hold hold);

/// Takes other values for the same particles, each still given in its own way.
void adoptSystem(Physics& physics, SystemView system);
/// Moves the system to a place on a sweep.
void moveAlong(Physics& physics, const Variation& variation, double value);
/// Turns the last particle to this angle from the others, to half a degree.
void openTo(Physics& physics, double degrees);
/// Boosts the system so that `rapidity` has been added in all. Says whether the limits allowed it.
bool boostTo(Physics& physics, double rapidity);

} // namespace invmass
