#pragma once

#include "core/analysis/scale.h"

#include <span>

namespace invmass {

/// The window, less an end at which the masses stop abruptly: they lie evenly up to a point, and hardly any
/// lie beyond it. A tail that thins out is no such edge.
Range coveredPart(std::span<const double> masses, Range window);

/// The window, less each end that its last ten masses would fill with many more if they went on as they are.
Range spannedPart(std::span<const double> masses, Range window);

} // namespace invmass
