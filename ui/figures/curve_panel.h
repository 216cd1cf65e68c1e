#pragma once

#include "core/analysis/sampling.h"
#include "ui/figures/axes.h"

namespace invmass {

struct CurvePlan {
    QString key;
    QString column; ///< in CSV
    QString label;
    Look look;
    bool setsRange = true; ///< false for one that may diverge and would flatten the others
};

/// Functions of x, to be drawn as curves.
struct CurvePlot {
    QString xColumn;
    AxisPlan y;
    std::vector<CurvePlan> curves;
    /// The curves for the scene itself, or for a comparison. Throws InputError if there are none.
    std::function<CurveFamily(const Physics&)> family;
    std::vector<double> landmarks;
    std::optional<Range> yRange; ///< to be shown, whatever the curves span
};

/// Gives a panel that has its name, x axis and marker its y axis, curves, probe and table.
void drawCurves(Panel& panel, const CurvePlot& plot, const Scene& scene, FigureContext& context);

/// Shades the stretches of x on which a condition holds. The panel must have both axes.
void shadeWhere(Panel& panel, const QString& label, Ink ink, const std::function<bool(double)>& holds);

/// The family of curves that a function of the system gives along a sweep. Throws as Sweep does.
CurveFamily alongSweep(const Physics& physics, const Variation& variation,
                       const std::function<CurveValues(SystemView)>& values);

/// The η of each particle: a pair's mass dips sharply where the two meet.
std::vector<double> etaLandmarks(const Physics& physics);

} // namespace invmass
