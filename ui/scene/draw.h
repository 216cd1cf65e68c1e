#pragma once

#include "ui/scene/scene.h"

#include <cstdint>

// New numbers for a problem.
namespace invmass {

/// The sliders of the scene's particles and set-up, in the order in which a draw sets them.
QStringList drawableSliders(const Physics& physics);

/// Throws an InputError that says what is wrong with it.
void checkDrawRange(const DrawRange& range);

/// The scene with its `draw` made from this seed, the same on every platform. It is physically possible, and
/// its problem has an answer that no slip comes near. Throws an InputError if no such numbers are found.
Scene drawnScene(const Scene& scene, std::uint64_t seed);

} // namespace invmass
