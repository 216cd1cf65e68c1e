#pragma once

#include "ui/math/math.h"

namespace invmass {

/// As MathML. A formula is several elements, so that a line can end before a sign between two terms.
QString mathMl(const Math& math, bool onOwnLine = false);

} // namespace invmass
