#pragma once

#include "ui/figures/context.h"
#include "ui/figures/figure.h"

namespace invmass {

/// How far each bin of the exact masses lies from the scene's fit, on the axis of the histogram above it.
void eventPulls(Panel& panel, const Scene& scene, FigureContext& context);

} // namespace invmass
