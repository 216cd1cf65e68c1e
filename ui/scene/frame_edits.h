#pragma once

#include "ui/scene/physics.h"

// Changes of frame. Each throws an InputError that says why if it cannot be made, and then changes nothing.
namespace invmass {

/// From the rest frame of the particle at an index, or of centreOfMass; without either, from the laboratory.
void showFrom(Physics& physics, std::optional<int> restOf);

/// From a frame that a boost takes the laboratory to.
void enterFrame(Physics& physics, const MovingFrame::Motion& motion);

/// Restores every digit of the particles that were left alone in the frame, and boosts the others back.
void returnToLaboratory(Physics& physics);

/// Brings the frame's own list of particles into their new order, after some have come or gone. Never throws.
void renumberFrame(Physics& physics, const Physics& before);

/// Of the frame in the laboratory; zero for the laboratory itself.
ThreeVector frameRapidity(const Physics& physics);

/// What the frame was chosen to bring to rest, unless an edit has set that moving since.
std::optional<int> restingInFrame(const Physics& physics);

/// As showFrom() takes it: "laboratory", "centre of mass" or "particle 2".
QString frameName(std::optional<int> restOf);
/// Such as "seen from the centre of mass". Empty in the laboratory.
QString frameNote(const Physics& physics);

} // namespace invmass
