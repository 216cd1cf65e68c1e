#pragma once

#include "core/analysis/histogram.h"
#include "core/analysis/peak_fit.h"

#include <string>

// How well a fit describes the bins of a histogram.
namespace invmass {

struct BinPull {
    Range bin;
    double seen;
    double expected;

    /// How many standard deviations the bin lies above the fit. One is √expected, but at least one event.
    [[nodiscard]] double pull() const { return (seen - expected) / std::sqrt(std::max(1.0, expected)); }
};

/// The events that a fit expects in a bin; NaN with no peak, or unless the bin is within the window.
double fittedCount(const PeakFit& fit, Range bin);

/// One for each bin within the window; none if the fit has no peak.
std::vector<BinPull> binPulls(const Histogram& histogram, const PeakFit& fit);

/// The sum of the squares of the pulls.
struct BinnedQuality {
    double chiSquared;
    int bins;
    int degrees; ///< of freedom
};

/// Nothing unless there are more bins than the fit has parameters.
std::optional<BinnedQuality> qualityOf(std::span<const BinPull> pulls);

/// To three digits, or whole from 100 on.
std::string chiSquaredText(double chiSquared);

/// For the window: as many as suit its events, or up to twice that to show the peak's shape. At most 100.
int suitableBinCount(const PeakFit& fit);

} // namespace invmass
