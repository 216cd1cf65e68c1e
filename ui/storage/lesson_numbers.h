#pragma once

#include "ui/scene/scene.h"

namespace invmass {

/// Replaces each `{NAME:DIGITS}` in a built-in lesson's text by that number for the scene, and each
/// `{NAME:DIGITS%}` by it as a percentage. docs/architecture.md lists the names.
QString withNumbers(const QString& text, const Scene& scene);

} // namespace invmass
