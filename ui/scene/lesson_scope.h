#pragma once

#include "ui/scene/scene.h"

namespace invmass {

/// Whether the lesson's own sliders, within their ranges, give the scene's physics. A built-in lesson's text
/// is true of such scenes, and of no others.
bool keepsToLesson(const Scene& shown, const Scene& lesson);

} // namespace invmass
