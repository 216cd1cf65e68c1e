#pragma once

#include "ui/render/plotter.h"

class QPainter;

// A term of a formula and its curves light up together, as do a particle and its numbers. Places are in
// logical pixels.
namespace invmass {

/// The key of the term, curve or legend entry at a place. Empty if there is none, or no formula in the
/// figure.
QString linkedKeyAt(const Figure& figure, const Plotter& plotter, QPointF place);

void paintHighlight(QPainter& painter, const Figure& figure, const Plotter& plotter, const QString& key,
                    Theme theme);

} // namespace invmass
