#pragma once

#include "core/events/particles/event_table.h"

#include <QString>

namespace invmass {

/// Whether a cut or a quantity names a column of the file. It is then the user's text, and gets no markup.
bool namesAColumn(std::string_view expression, const EventTable& table);

/// A sound cut or quantity as in print: `pt1+pt2>=M12` is pT₁+pT₂ ≥ M₁₂. Beside a column the names stay as
/// typed, since in `Type==phi` the word is a text.
QString printedExpression(std::string_view expression, const EventTable& table);

} // namespace invmass
