#include "ui/figures/axis_memory.h"

#include <algorithm>

namespace invmass {
namespace {

constexpr double leastLegible = 0.3; // of an axis

} // namespace

void AxisMemory::setMode(Mode mode) {
    if (mode == Mode::Surveying)
        m_narrowest.clear();
    // Keep only the axes on which some step would look flat. Those go on following the data.
    if (mode == Mode::Playing && m_mode != mode)
        m_narrowest.removeIf([this](const auto& entry) {
            const Scale held{m_ranges.value(entry.key()), entry.value().log};
            return held.toUnit(entry.value().high) - held.toUnit(entry.value().low) >= leastLegible;
        });
    m_mode = mode;
}

Range AxisMemory::steadied(const QString& key, const Scale& fit, Range data, Range domain) {
    constexpr double fairPart = 0.6;
    const double headroom = m_mode == Mode::Dragging || m_mode == Mode::Steering ? 0.25 : 0;
    if (m_mode == Mode::Surveying &&
        (!m_narrowest.contains(key) ||
         fit.toUnit(m_narrowest[key].high) - fit.toUnit(m_narrowest[key].low) > 1))
        m_narrowest[key] = fit;
    if (!m_ranges.contains(key))
        return m_ranges[key] = fit;
    Range& held = m_ranges[key];
    const Scale scale{held, fit.log};
    if (m_mode == Mode::Settled || (m_mode == Mode::Playing && m_narrowest.contains(key))) {
        // The data must also keep a little clear of the edges.
        const bool suits = held.contains(fit.fromUnit(0.7 * fit.toUnit(data.low))) &&
                           held.contains(fit.fromUnit(1 - 0.7 * (1 - fit.toUnit(data.high)))) &&
                           scale.toUnit(fit.high) - scale.toUnit(fit.low) >= fairPart;
        if (!suits)
            held = fit;
    } else if (m_mode != Mode::Frozen && m_mode != Mode::Playing) {
        const Scale both{{std::min(held.low, fit.low), std::max(held.high, fit.high)}, fit.log};
        if (data.low < held.low)
            held.low =
                std::max(both.fromUnit(-headroom), data.low >= 0 ? std::max(0.0, domain.low) : domain.low);
        if (data.high > held.high)
            held.high = std::min(both.fromUnit(1 + headroom), domain.high);
    }
    return held;
}

Range AxisMemory::kept(const QString& key, double largest) {
    const Range before = m_ranges.value(key, {largest, largest});
    if (m_mode == Mode::Surveying)
        return m_ranges[key] = {std::min(before.low, largest), std::max(before.high, largest)};
    if (m_mode != Mode::Settled)
        return m_ranges[key] = before;
    const double held = largest >= 0.6 * before.high && largest <= 1.2 * before.high ? before.high : largest;
    return m_ranges[key] = {held, held};
}

} // namespace invmass
