#pragma once

#include "ui/scene/control.h"

// Finding a scene's controls, and working its sliders.
namespace invmass {

/// Every control that a file of this scene may name.
std::vector<ControlRef> controlsOf(const Physics& physics);
/// Its `control` is null if there is none of that name.
ControlRef controlNamed(const Physics& physics, const QString& name);
QStringList controlNames(const Physics& physics);
/// Those that a presentation shows of a scene that is no lesson.
QStringList presentedControls(const Physics& physics);
/// In words, as for a list of them.
QString controlLabel(const Scene& scene, const ControlRef& control);

/// Whether it is on the card of a particle or of a set-up.
bool isOnCard(const ControlRef& control);

/// The controls that are sliders in this scene, such as "eta2" or "boost".
QStringList sliderNames(const Scene& scene);
bool hasSlider(const Scene& scene, const QString& name);
/// Also those that do not apply just now, such as a decay's once its daughters are free.
QStringList possibleSliders(const Physics& physics);

Parameter parameterOf(const Scene& scene, const ControlRef& slider);
/// Throws an InputError that lists sliderNames().
Parameter parameterOf(const Scene& scene, const QString& slider);

/// Throws an InputError unless the slider can have this range.
void checkSliderRange(const Scale& range, const Parameter& parameter);

/// Moves the slider, and says whether it could without changing another quantity too. If not, the scene is of
/// no further use.
bool trySlider(Scene& scene, const Parameter& slider, double value);

/// A slider's value as the quantity that its name says. `eta1` moves θ for a particle that was given by θ.
double namedValue(const Scene& scene, const QString& slider, double value);

/// The scene with a slider at a place within 0…1 of a range.
Scene sweptScene(const Scene& scene, const Parameter& parameter, const Scale& range, double place);

} // namespace invmass
