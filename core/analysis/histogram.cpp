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

double medianOf(std::span<double> values) {
    if (values.empty())
        return NAN;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return values.size() % 2 == 1 ? *middle : (*middle + *std::max_element(values.begin(), middle)) / 2;
}

} // namespace invmass
