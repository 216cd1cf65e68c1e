#pragma once

#include "ui/scene/scene.h"

namespace invmass {

/// The exact mass and its approximations as markup, a paragraph for each. Empty if the scene leaves them out.
QStringList massLines(const Scene& scene);

/// The first two of those in short, for a phone to show while its slider is dragged.
QStringList resultLine(const Scene& scene);

} // namespace invmass
