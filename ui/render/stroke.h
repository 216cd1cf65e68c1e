#pragma once

#include "ui/figures/looks.h"

#include <QImage>
#include <QPolygonF>

namespace invmass {

/// Draws an antialiased line into an opaque 32-bit image, as QPainter would with penOf(look) but many
/// times faster: each pixel is shaded by its distance from the line, and no outline is built.
/// The points and the look's width are in pixels of the image.
void strokeLine(QImage& image, const QPolygonF& points, const Look& look, const QColor& color);

} // namespace invmass
