#pragma once

#include "ui/figures/context.h"
#include "ui/scene/live_number.h"

namespace invmass {

/// The live numbers of the particles and their set-up.
std::vector<LiveNumber> liveNumbersOf(const Physics& physics);

/// Notes as they are shown. `{NAME:DIGITS}` becomes that number for the scene, and `{NAME:DIGITS%}` a
/// percentage; other braces stay. `M^2`, `m_1` and `10^-6` get raised and lowered digits. Formulas between
/// dollar signs are left for Typeset. Above histograms, the particles' numbers are shown only if the context
/// marks them as an event.
QString shownNotes(const QString& text, const Scene& scene, const FigureContext& context = {});

} // namespace invmass
