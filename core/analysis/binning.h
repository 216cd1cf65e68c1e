#pragma once

#include "core/analysis/scale.h"

#include <vector>

// The choice of a histogram's range and bins.
namespace invmass {

struct Bins {
    Scale scale;
    int count = 0;

    /// Without the rounding errors of their arithmetic, so that 0.3 and 0 are just that.
    [[nodiscard]] std::vector<double> roundEdges() const;
    bool operator==(const Bins&) const = default;
};

/// Edges at `origin` and at every whole number of widths from it.
struct BinGrid {
    double origin = 0;
    double width = 1;

    /// The bins that cover a range; at least one.
    [[nodiscard]] Bins over(Range range) const;
};

/// From 10 to 100, for a histogram of so many values.
int suitableBinCount(std::size_t values);

/// The nearest of 1, 2, 2.5 and 5 times a power of ten.
double roundBinWidth(double width);

/// A number of bins near `wanted`, and no more than `most`, that divides a range into round widths if any
/// does.
int roundBinCount(Range range, int wanted, int most);

/// From the least to the greatest of the values, less outliers and placeholders such as −999. There must be a
/// value, and all must be finite.
Range bulkRange(std::vector<double> values);

} // namespace invmass
