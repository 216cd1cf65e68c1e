#pragma once

#include "ui/scene/control.h"

namespace invmass {

/// Whether its view is one of histograms, which have nothing to do with the particles on the cards.
bool showsHistograms(const ViewSettings& view);
bool hasFormula(const ViewSettings& view);
bool actsOnEvents(const Control& control);

/// Those that appear with the scene's view, and change what it shows, if a lesson names them.
std::vector<ControlRef> showableControls(const Scene& scene);

/// The slider that the answer moves, or else the first of the lesson, the view, the set-up or the particles.
ControlRef mainSlider(const Scene& scene);

} // namespace invmass
