#pragma once

#include "ui/figures/context.h"

// What a slide can show, as lists for its author to tick.
namespace invmass {

struct SlidePart {
    QString key;
    QString label;
    bool isShown;
};

/// The read-outs and curves that its picture has, and any others that it leaves out.
std::vector<SlidePart> pictureParts(const Scene& slide, FigureContext context);
/// The controls that its picture has, and any others that were chosen.
std::vector<SlidePart> controlParts(const Scene& slide);

/// What the built-in lessons do: no small print, and in the place of four plots one that suits the answer's
/// slider, with only the exact and the massless mass.
void chooseLessonPicture(Scene& slide);

} // namespace invmass
