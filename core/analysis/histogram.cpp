#include "core/analysis/histogram.h"

#include <algorithm>

namespace invmass {

Histogram::Histogram(const Scale& scale, int bins)
    : m_scale(scale), m_origin(scale.log ? std::log(scale.low) : scale.low),
      m_binsPerUnit(bins / ((scale.log ? std::log(scale.high) : scale.high) - m_origin)), m_counts(bins) {}

std::vector<double> Histogram::edges() const {
    const int count = static_cast<int>(m_counts.size()) + 1;
    std::vector<double> result(count);
    for (int i = 0; i < count; ++i)
        result[i] = m_scale.step(i, count);
    return result;
}

double medianOf(std::span<const double> values) {
    if (values.empty())
        return NAN;
    // A sample says roughly where the median lies, so that only the values near it are copied. For a
    // million values that takes a quarter of the time of a copy and nth_element, at each step of a cut.
    const std::size_t sampleSize = std::clamp<std::size_t>(values.size() / 10, 1, 4000);
    std::vector<double> near;
    for (std::size_t i = 0; i < values.size(); i += 1 + values.size() / sampleSize)
        near.push_back(values[i]);
    std::sort(near.begin(), near.end());
    const Range likely{near[near.size() * 46 / 100], near[near.size() * 54 / 100]};
    near.clear();
    std::size_t below = 0;
    for (const double value : values) {
        const auto isBelow = static_cast<std::size_t>(value < likely.low);
        below += isBelow;
        if (static_cast<std::size_t>(value <= likely.high) > isBelow)
            near.push_back(value);
    }
    const std::size_t rank = values.size() / 2;
    if (below >= rank || below + near.size() <= rank) {
        near.assign(values.begin(), values.end());
        below = 0;
    }
    const auto middle = near.begin() + static_cast<std::ptrdiff_t>(rank - below);
    std::nth_element(near.begin(), middle, near.end());
    return values.size() % 2 == 1 ? *middle : (*middle + *std::max_element(near.begin(), middle)) / 2;
}

} // namespace invmass
