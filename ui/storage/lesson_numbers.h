#pragma once

#include "ui/figures/context.h"
#include "ui/scene/expression.h"

namespace invmass {

/// Whether it has numbers of the particles, in a scene that shows histograms.
bool speaksOfOneEvent(const Expression& expression, const Scene& scene);

/// Notes as they are shown. `{EXPRESSION:DIGITS}` becomes its value, and `{EXPRESSION:DIGITS%}` a
/// percentage; other braces stay. `M^2`, `m_1` and `10^-6` get raised and lowered digits. Formulas between
/// dollar signs are left for Typeset. Above histograms, the particles' numbers are shown only if the context
/// marks them as an event.
QString shownNotes(const QString& text, const Scene& scene, const FigureContext& context = {});

/// A slide's question as it is shown, however far the class explores. It is asked with the numbers of the
/// start, and its replies and reason have those of the case that it asks about.
Question shownQuestion(const Scene& start, const FigureContext& context = {});

} // namespace invmass
