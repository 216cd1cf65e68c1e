#pragma once

#include "ui/figures/context.h"
#include "ui/figures/figure.h"

namespace invmass {

/// Leaves the situation, for the time in which a prediction is asked for. Curves, maps and verdicts show
/// other cases too, so their panels become blank. The particles in flight take the first one's place, unless
/// the view has them already. For a slider of events, their histogram does.
void hideAnswer(Figure& figure, const Scene& scene, FigureContext& context);

/// For an open problem. Of the figures of such a scene, only the collision shows anything, and that no
/// number.
void leaveOutNumbers(Scene& scene);

} // namespace invmass
