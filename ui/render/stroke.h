#pragma once

#include "ui/figures/looks.h"

#include <QPainter>

namespace invmass {

/// Draws an antialiased line as the painter would with penOf(look), but many times faster: each pixel is
/// shaded by its distance from the line, and no outline is built. The ground must be opaque, and the
/// painter's clip a rectangle. Returns false, and draws nothing, unless the painter works on a 32-bit image.
bool strokeLine(QPainter& painter, const QPolygonF& points, const Look& look, const QColor& color);

} // namespace invmass
