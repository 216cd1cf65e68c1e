#pragma once

#include "ui/math/math.h"

namespace invmass {

/// The TeX that matplotlib's labels take, and amsmath's tables. None if it cannot be set.
std::optional<Math> readTex(const QString& source);

/// A formula of our own, with `values` in the place of #1 to #9. A number gets the brackets that it needs
/// there. Throws std::logic_error if it cannot be set.
Math tex(const QString& source, const std::vector<Math>& values = {});

} // namespace invmass
