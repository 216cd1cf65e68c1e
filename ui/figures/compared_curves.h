#pragma once

#include "ui/figures/figure.h"
#include "ui/scene/comparisons.h"

namespace invmass {

/// In fractions of the plot.
QPointF unitPlace(const Panel& panel, QPointF point);

/// With several systems in a plot, the colour tells the system and the dash the quantity.
Look lookIn(const ComparedSystem& system, Look quantity);

/// The system's name for one of its curves, with places spread along what the panel shows of it.
CurveLabel labelAlong(const Panel& panel, const ComparedSystem& system, const QPolygonF& curve);

/// Of a label for each curve, keeps one for each system, and those of curves that stand apart.
void chooseLabels(Panel& panel);

} // namespace invmass
