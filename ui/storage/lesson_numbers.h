#pragma once

#include "core/text/number_parser.h"
#include "ui/figures/context.h"

namespace invmass {

struct LiveNumber {
    QString name;
    QString meaning;
    bool isShare; ///< and so best shown as a percentage
    std::function<double(const Scene&)> value;
    Dimension dimension = Dimension::Plain; ///< Energy for GeV, and Degrees for degrees
};

/// What a scene's notes can quote.
std::vector<LiveNumber> liveNumbers();

/// Notes as they are shown. `{NAME:DIGITS}` becomes that number for the scene, and `{NAME:DIGITS%}` a
/// percentage; other braces stay. `M^2`, `m_1` and `10^-6` get raised and lowered digits. Formulas between
/// dollar signs are left for Typeset. Above histograms, the particles' numbers are shown only if the context
/// marks them as an event.
QString shownNotes(const QString& text, const Scene& scene, const FigureContext& context = {});

} // namespace invmass
