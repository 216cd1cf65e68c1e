#pragma once

#include "ui/figures/figure.h"
#include "ui/scene/scene.h"

// What the mouse and the plots' menus do to a scene.
namespace invmass {

/// Moves the system to a point of a plot; `grip` is the particle whose arrow is held.
void dragHandle(Scene& scene, Handle handle, int grip, QPointF point);

/// Shows the part of an axis between two places on it, where 0 and 1 are its present ends. The part
/// is moved back into the axis's domain; one too narrow for doubles is not taken.
void showPart(AxisSettings& settings, const Axis& axis, Range part);

/// `centre` is a place on the axis, and a `factor` below 1 zooms in.
void zoom(AxisSettings& settings, const Axis& axis, double centre, double factor);

void toggleCurve(Scene& scene, const QString& plot, const QString& key);
void resetAxes(Scene& scene, const QString& plot);

} // namespace invmass
