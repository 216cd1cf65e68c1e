#pragma once

#include "ui/figures/context.h"
#include "ui/figures/figure.h"
#include "ui/scene/track.h"

#include <limits>

namespace invmass {

/// The span of the values that it has been shown.
struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value) {
        if (!std::isfinite(value))
            return;
        low = std::min(low, value);
        high = std::max(high, value);
    }
    [[nodiscard]] bool isEmpty() const { return low > high; }
};

/// An axis as a view wants it, before the user's choices and the data have their say.
struct AxisPlan {
    QString label;
    bool log = false;
    bool switchable = true;
    Range linearDomain{-1e150, 1e150};
    Range logDomain{1e-150, 1e150};
    double margin = 0.06; ///< beyond the data, as a fraction of their span
    bool isEnergy = false;

    [[nodiscard]] bool isLog(const AxisSettings& settings) const {
        return switchable ? settings.log.value_or(log) : log;
    }
};

/// The user's range if there is one, else a steady one around `data`. `key` names the axis.
Axis resolvedAxis(const QString& key, const AxisPlan& plan, const AxisSettings& settings, Extent data,
                  AxisMemory& memory);

/// η of a particle, over ±reach and as far as `current`.
Axis etaAxis(const QString& panel, const Scene& scene, double reach, FigureContext& context);

/// m/E as the scene varies it, as far as the sweep's own position.
Axis ratioAxis(const QString& key, const Physics& physics, const AxisSettings& settings, bool log,
               const Sweep& sweep, FigureContext& context);

/// A dragged value: fine enough for any zoom that a class uses, and short enough to read in a field.
double tidied(double value);

/// Shows a range that was panned or zoomed to, moved back into the axis's domain. One too narrow for
/// doubles is not taken.
void showRange(AxisSettings& settings, const Axis& axis, Range range);

QString ratioSweepNote(const Physics& physics);

} // namespace invmass
