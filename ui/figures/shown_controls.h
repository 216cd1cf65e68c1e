#pragma once

#include "ui/scene/control.h"

namespace invmass {

bool hasFormula(const ViewSettings& view);
/// Whether an option changes any of the plots that the scene shows.
bool isOffered(const Control& control, const Scene& scene);

/// Those that appear with the scene's view, and change what it shows, if a lesson names them.
std::vector<ControlRef> showableControls(const Scene& scene);

/// The slider that the answer moves, or else the first of the lesson, the view, the set-up or the particles.
ControlRef mainSlider(const Scene& scene);

} // namespace invmass
