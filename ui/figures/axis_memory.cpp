#include "ui/figures/axis_memory.h"

#include <algorithm>

namespace invmass {

Range AxisMemory::steadied(const QString& key, const Scale& fit, Range data, Range domain) {
    constexpr double fairPart = 0.6;
    const double headroom = m_mode == Mode::Dragging || m_mode == Mode::Steering ? 0.25 : 0;
    if (!m_ranges.contains(key))
        return m_ranges[key] = fit;
    Range& held = m_ranges[key];
    const Scale scale{held, fit.log};
    if (m_mode == Mode::Settled) {
        // The data must also keep a little clear of the edges.
        const bool suits = held.contains(fit.fromUnit(0.7 * fit.toUnit(data.low))) &&
                           held.contains(fit.fromUnit(1 - 0.7 * (1 - fit.toUnit(data.high)))) &&
                           scale.toUnit(fit.high) - scale.toUnit(fit.low) >= fairPart;
        if (!suits)
            held = fit;
    } else if (m_mode != Mode::Frozen) {
        const Scale both{{std::min(held.low, fit.low), std::max(held.high, fit.high)}, fit.log};
        if (data.low < held.low)
            held.low =
                std::max(both.fromUnit(-headroom), data.low >= 0 ? std::max(0.0, domain.low) : domain.low);
        if (data.high > held.high)
            held.high = std::min(both.fromUnit(1 + headroom), domain.high);
    }
    return held;
}

} // namespace invmass
