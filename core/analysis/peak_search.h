#pragma once

#include "core/analysis/peak_likelihood.h"

namespace invmass {

struct PeakSearch {
    PeakFit fit;            ///< keeps its peak if the problem is a hump, which may yet be settled
    double cost = HUGE_VAL; ///< −ln L of the best curve that is significant, as a density per GeV
};

/// Finds the likeliest peak that is significant, lies within the window and is no smooth hump.
PeakSearch searchForPeak(std::span<const double> masses, const FitRequest& request);

/// Peak::width over the likelihood's scale.
constexpr double scalesPerWidth(PeakShape shape) {
    return shape == PeakShape::Gauss ? 1 : 2;
}

/// Twice the gain in ln L that a peak must bring. That is five standard deviations at one place;
/// somewhere in a window with no peak, chance brings as much about one time in a thousand.
constexpr double significantGain = 25;

} // namespace invmass
