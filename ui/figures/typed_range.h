#pragma once

#include "ui/figures/figure.h"

namespace invmass {

/// The range of an axis whose ends the user has typed. Throws an InputError if the axis cannot show it.
Range typedRange(const Axis& axis, const QString& low, const QString& high);

/// Whether the user can set the ends of this axis of the panel.
bool takesRange(const Panel& panel, const Axis& axis);

} // namespace invmass
