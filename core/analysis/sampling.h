#pragma once

#include "core/analysis/scale.h"

#include <array>
#include <functional>
#include <span>
#include <vector>

namespace invmass {

constexpr std::size_t maxSampledCurves = 6;

/// The values of a family of curves at one x. Unused places stay 0; NaN is a gap.
using CurveValues = std::array<double, maxSampledCurves>;
using CurveFamily = std::function<CurveValues(double x)>;

struct Sample {
    double x;
    CurveValues y;
};

/// A coarse even grid over `x`, plus those landmarks that lie within it: places where a curve may
/// have a feature too narrow for the grid to notice.
std::vector<Sample> coarseSamples(const CurveFamily& curves, const Scale& x,
                                  std::span<const double> landmarks);

/// Adds points until straight lines between them follow the first `count` curves to `tolerance`,
/// a fraction of the plot's side, wherever they are visible.
std::vector<Sample> refinedSamples(const CurveFamily& curves, std::size_t count,
                                   const std::vector<Sample>& coarse, const Scale& x, const Scale& y,
                                   double tolerance);

/// The stretches of `x` on which a condition holds. One narrower than 1/100 of `x` may be missed.
std::vector<Range> rangesWhere(const std::function<bool(double)>& holds, const Scale& x);

} // namespace invmass
