#pragma once

#include "ui/render/canvas.h"
#include "ui/render/marks.h"

namespace invmass {

/// Titles, legend and axes.
void paintFrame(Canvas& canvas, const Frame& frame, Theme theme);

/// All that moves with the sliders.
void paintContents(Marks& marks, const Panel& panel, const Frame& frame);

/// The whole figure, without a background.
void paintFigure(Canvas& canvas, const Figure& figure, QSizeF size, Theme theme);

} // namespace invmass
