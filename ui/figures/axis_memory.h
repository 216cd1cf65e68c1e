#pragma once

#include "core/analysis/scale.h"

#include <QHash>
#include <QString>

namespace invmass {

/// Keeps axes from jumping about as the data move.
class AxisMemory {
public:
    enum class Mode {
        Settled,   ///< a range stays while the data fill a fair part of it
        Dragging,  ///< a range grows if the data leave it, and never shrinks
        Steering,  ///< as Dragging, but an axis along which a marker is dragged holds still
        Surveying, ///< as Dragging, with no room to spare
        Frozen,
        Playing, ///< as Frozen, but Settled for an axis on which some step of the survey would lie flat
    };

    void setMode(Mode mode);
    [[nodiscard]] Mode mode() const { return m_mode; }
    void clear() { *this = {}; }
    [[nodiscard]] std::optional<Range> held(const QString& key) const {
        return m_ranges.contains(key) ? std::optional(m_ranges[key]) : std::nullopt;
    }
    void forget(const QString& key) { m_ranges.remove(key); }

    /// The range for the axis called `key`, whose data span `data` and would be shown on `fit` if
    /// nothing had been shown before.
    Range steadied(const QString& key, const Scale& fit, Range data, Range domain);

    /// For the scale of a picture, which no drag may change: the values of `largest` that it is to suit.
    /// Only a survey gives more than one.
    Range kept(const QString& key, double largest);

private:
    QHash<QString, Range> m_ranges;
    QHash<QString, Scale> m_narrowest; ///< that any step of the survey needed
    Mode m_mode = Mode::Settled;
};

} // namespace invmass
