#pragma once

#include "core/analysis/scale.h"

#include <optional>
#include <span>
#include <vector>

namespace invmass {

/// Bins of equal width on a scale. Each includes its lower edge, and the last its upper one too.
class Histogram {
public:
    Histogram(const Scale& scale, int bins);

    [[nodiscard]] std::optional<int> binOf(double value) const {
        if (!m_scale.contains(value))
            return std::nullopt;
        const double along = ((m_scale.log ? std::log(value) : value) - m_origin) * m_binsPerUnit;
        return std::min(static_cast<int>(along), static_cast<int>(m_counts.size()) - 1);
    }
    void add(double value) {
        if (const auto bin = binOf(value))
            m_counts[*bin] += 1;
    }
    void addToBin(int bin, double count) { m_counts[bin] += count; }

    [[nodiscard]] const std::vector<double>& counts() const { return m_counts; }

    /// One more than there are bins.
    [[nodiscard]] std::vector<double> edges() const;

private:
    Scale m_scale;
    double m_origin;
    double m_binsPerUnit;
    std::vector<double> m_counts;
};

/// NaN if there are no values.
double medianOf(std::span<const double> values);

} // namespace invmass
