#pragma once

#include "core/analysis/sampling.h"

// Searches that are quick enough for each frame of a drag.
namespace invmass {

/// Where the size of the first curve passes the tolerance, each to the last digit.
std::vector<double> crossingsOf(const CurveFamily& errors, double tolerance, const Scale& scale);

/// Where a distance, in fractions of a plot's side, is least. Of two such places, the one nearer to `now`.
double nearestPlace(const std::function<double(double)>& distance, const Scale& scale, double now);

} // namespace invmass
