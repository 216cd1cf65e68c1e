#pragma once

#include "ui/scene/scene.h"

// Two of a scene's cuts have sliders: the first pt> and the first |eta|< on every particle. The others are
// typed.
namespace invmass {

/// The cuts that have no slider, with semicolons between them.
QString typedCuts(const Scene& scene);
/// Replaces those. Throws InputError, also for a cut on a particle or column that the `table` lacks, if it is
/// at hand.
void setTypedCuts(Scene& scene, const QString& text, const EventTable* table);

} // namespace invmass
