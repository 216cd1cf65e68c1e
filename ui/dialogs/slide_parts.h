#pragma once

#include "ui/scene/scene.h"

// What a slide can show, as lists for its author to tick.
namespace invmass {

struct SlidePart {
    QString key;
    QString label;
    bool isShown;
};

/// The read-outs and curves that its picture has, and any others that it leaves out.
std::vector<SlidePart> pictureParts(const Scene& slide);
/// The controls that its picture has, and any others that were chosen.
std::vector<SlidePart> controlParts(const Scene& slide);

/// What the built-in lessons do: one picture that suits the answer's slider, and no small print around it.
void chooseLessonPicture(Scene& slide);

} // namespace invmass
