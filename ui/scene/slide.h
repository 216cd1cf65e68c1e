#pragma once

#include "ui/scene/scene.h"

// A slide is a scene with a start of its own, to which a class's exploring is compared.
namespace invmass {

/// The start with its slider where the answer takes it, or as far as it can go.
Scene answeredScene(Scene start);
/// Puts the answer's slider back to the start, if it still stands where the answer took it.
Scene withoutAnswer(Scene scene, const Scene& start);

/// Whether the lesson's own sliders, within their ranges, give the scene's physics. A built-in lesson's text
/// is true of such scenes, and of no others.
bool keepsToLesson(const Scene& shown, const Scene& lesson);

/// Whether those sliders give the rest of the scene too, such as its cuts and its axes.
bool movesOnlySliders(const Scene& shown, const Scene& lesson);

/// `scene` with the texts, notes on plots and style of export that `edited` has changed since.
Scene withWordsOf(Scene scene, const Scene& edited);

} // namespace invmass
