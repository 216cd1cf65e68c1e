#pragma once

#include "ui/scene/scene.h"

// Live numbers, sliders and curves name a particle by its position, as in "E2". This keeps those names true.
namespace invmass {

/// Takes the place of the position in a live number whose particle is gone: {E?:3}.
constexpr QChar lostParticleMark = u'?';

/// Whether each position holds the same particle in both.
bool haveSameIds(const Physics& first, const Physics& second);
/// Whether each is also given in the same way, such as by E or by pT.
bool haveSameParticles(const Physics& first, const Physics& second);

/// The scene's names were written for `before`. This rewrites them for its own physics, and converts a
/// slider's values if it now sets another quantity. A slider or a curve whose particle is gone is dropped.
void followParticles(Scene& scene, const Physics& before);
/// The scene with other physics, and its names rewritten for that.
Scene withPhysics(Scene scene, Physics physics);

bool quotesLostParticle(const QString& text);

} // namespace invmass
