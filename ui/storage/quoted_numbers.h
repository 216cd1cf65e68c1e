#pragma once

#include "ui/figures/context.h"
#include "ui/scene/control.h"
#include "ui/storage/lesson_numbers.h"

// The live numbers that a scene's texts can quote, by what they speak of.
namespace invmass {

/// Of the particles on the cards: liveNumbersOf(), and their sliders' values. Angles are in degrees.
std::vector<LiveNumber> systemNumbers(const Scene& scene);

/// Of the histograms: their sliders' values, the count and the fit. They refer to `context`.
std::vector<LiveNumber> eventNumbers(const Scene& scene, const FigureContext& context);

/// The one that is a count, and so has all its digits.
inline const char* const eventCountName = "events";

/// The live number that a slider shows. A particle's follows what it is given by, so that {E1:3} is always an
/// energy and {eta1:3} never an angle.
QString numberOfSlider(const Physics& physics, const ControlRef& slider);

} // namespace invmass
