#pragma once

#include <cmath>

namespace invmass {

struct Range {
    double low = 0;
    double high = 1;

    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    bool operator==(const Range&) const = default;
};

/// ln(a/b), even where a double cannot hold a/b.
inline double logOfRatio(double a, double b) {
    return std::isnormal(a / b) ? std::log(a / b) : std::log(a) - std::log(b);
}

/// Maps a range onto 0…1, evenly or by the logarithm. A logarithmic scale goes by a value's size.
struct Scale : Range {
    bool log = false;

    [[nodiscard]] double toUnit(double value) const {
        return log ? logOfRatio(std::abs(value), low) / logOfRatio(high, low) : (value - low) / (high - low);
    }

    /// 0 and 1 give the ends exactly.
    [[nodiscard]] double fromUnit(double unit) const {
        if (unit == 0 || unit == 1)
            return unit == 0 ? low : high;
        return log ? std::pow(10.0, std::lerp(std::log10(low), std::log10(high), unit))
                   : std::lerp(low, high, unit);
    }

    /// Point `index` of `count` evenly spaced ones, both ends included.
    [[nodiscard]] double step(int index, int count) const {
        const int last = count - 1;
        // This form gives 0.6 rather than 0.6000000000000005 between round ends.
        if (!log && index > 0 && index < last)
            return (low * (last - index) + high * index) / last;
        return fromUnit(static_cast<double>(index) / last);
    }

    bool operator==(const Scale&) const = default;
};

} // namespace invmass
