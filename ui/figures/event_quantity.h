#pragma once

#include "ui/figures/context.h"
#include "ui/figures/figure.h"

namespace invmass {

/// The histogram of the scene's quantity before and after the cuts. Dragging in it moves or makes a cut.
void eventQuantityHistogram(Panel& panel, const Scene& scene, FigureContext& context);

/// The bins of that histogram, which follow the zoom and Fixed bins.
Bins quantityBins(const QuantityValues& values, const Scene& scene);

} // namespace invmass
