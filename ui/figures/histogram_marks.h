#pragma once

#include "core/analysis/histogram.h"
#include "ui/figures/axes.h"

// What every histogram of events is drawn with.
namespace invmass {

/// The vertical axis for counts up to `highest`. `margin` is the room above them, as a fraction.
Axis countAxis(const Panel& panel, const QString& label, double highest, double margin, const Scene& scene,
               FigureContext& context);

/// Gives `series` the steps of a histogram, closed below the axis `y` if its shape is filled. Each bin leaves
/// `gap` of its width free on either side.
Series withSteps(Series series, const Histogram& histogram, const Scale& y, double gap = 0);

/// Upright lines at those of the values that are on the axis, to be dragged.
void addDraggedEdges(Panel& panel, const QString& label, std::span<const double> values);

/// Whether a drag that starts at `from` takes hold of such a line.
bool takesHoldOf(double edge, double from, const Scale& x);

/// A dragged value, rounded to the power of ten below `share` of the axis, so that it is short enough to
/// read.
double roundedOnAxis(double value, const Scale& x, double share);

} // namespace invmass
