#pragma once

#include "ui/render/theme.h"
#include "ui/render/ticks.h"

#include <qcustomplot.h>

// The axes and grid of a plot. Their text is set by a Lettering.
namespace invmass {

/// With an axis on each side, which shows the ticks that these hold whenever the layout is done.
QCPAxisRect* newFrame(QCustomPlot& plot, const Ticks& x, const Ticks& y);
QCPColorScale* newColorScale(QCustomPlot& plot, const Ticks& ticks);

void setScale(QCPAxis& axis, const Scale& scale);
void setPens(QCPAxisRect& frame, const RenderOptions& options, Theme theme);

QPointF pixelIn(const QCPAxisRect& frame, QPointF point);
/// A perceptually uniform scale of colours.
const QCPColorGradient& mapColors();

} // namespace invmass
