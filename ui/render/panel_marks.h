#pragma once

#include "ui/render/curve.h"

// What stands within a panel's axes. QCustomPlot owns each part, until the plotter clears them all.
namespace invmass {

/// The colour map, bars and curves. The axes must have their ranges. `groupPrefix` goes before the curves'
/// names.
void addPlottables(QCPAxisRect& rect, const Panel& panel, const QString& groupPrefix, Theme theme);
/// Arrows and the marker have heads of so many pixels, and so need the finished layout.
void addArrowsAndMarker(QCPAxisRect& rect, const Panel& panel, Theme theme);

QPointF pixelIn(const QCPAxisRect& rect, QPointF point);
/// A perceptually uniform scale of colours.
const QCPColorGradient& mapColors();

} // namespace invmass
