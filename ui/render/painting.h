#pragma once

#include "ui/render/canvas.h"
#include "ui/render/layout.h"

namespace invmass {

void paintTexts(QPainter& painter, const std::vector<PlacedText>& texts, Theme theme);

/// Titles, legend and axes.
void paintFrame(Canvas& canvas, const Frame& frame, Theme theme);

/// All that moves with the sliders. It stays within a few pixels of the frame's plot.
void paintContents(QPainter& painter, const Panel& panel, const Frame& frame, Theme theme);

/// The whole figure, without a background.
void paintFigure(Canvas& canvas, const Figure& figure, QSizeF size, Theme theme);

} // namespace invmass
