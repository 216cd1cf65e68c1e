#pragma once

#include "ui/figures/figure.h"

namespace invmass {

/// Leaves only what shows the system as it is now, for the time in which a prediction is asked for. Curves,
/// maps and verdicts show other cases too, and so would give the answer away.
void hideAnswer(Figure& figure);
/// With other words in the place of what is taken out.
void hideAnswer(Figure& figure, const QString& prompt);

/// For an open problem. Of the figures of such a scene, only the collision shows anything, and that no
/// number.
void leaveOutNumbers(Scene& scene);

} // namespace invmass
