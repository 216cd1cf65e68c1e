#pragma once

#include "core/analysis/sampling.h"
#include "ui/figures/axes.h"
#include "ui/scene/expression.h"

namespace invmass {

using ReadValues = std::function<CurveValues(const Reading&)>;
constexpr CurveValues noValues{NAN, NAN, NAN, NAN, NAN, NAN};

struct CurvePlan {
    QString key;
    QString expression; ///< an angle is drawn in degrees
    QString label;
    Look look;
    QString column;        ///< in CSV, if not the expression. It holds degrees only if it ends in _deg
    bool setsRange = true; ///< false for one that may diverge and would flatten the others
    QString unit;          ///< for its value under the mouse
};

/// An x axis along which the system changes.
struct SweptAxis {
    QString name;   ///< as a title has it, after "against"
    QString column; ///< in CSV
    /// The curves for the scene itself, or for a comparison. Throws InputError if there are none.
    std::function<CurveFamily(const Physics&, const ReadValues&)> along;
    std::vector<double> landmarks;
    std::function<double(double)> tabulated = std::identity(); ///< from the axis to its column
    std::optional<CurvePlan> replacedBy;                       ///< what is drawn across the plot in its place
};

/// What is drawn along such an axis.
struct CurvePlot {
    struct Shading {
        QString label;
        Ink ink;
        std::function<bool(const Reading&)> holds;
    };
    QString title; ///< with a %1 for the axis; empty for the view's label
    AxisPlan y;
    std::vector<CurvePlan> curves;
    std::optional<Shading> shading;
    std::optional<Range> yRange; ///< to be shown, whatever the curves span
    bool mayJump = false;        ///< as an azimuth does at 180°, where no line is to be drawn
};

/// Gives a panel that has its name, x axis and marker its y axis, curves, probe and table. The probe goes by
/// the swept axis, even if that is replaced.
void drawCurves(Panel& panel, const SweptAxis& axis, const CurvePlot& plot, const Scene& scene,
                FigureContext& context);

/// Reads up to six expressions, with angles in degrees. Throws as Expression does.
ReadValues shownValuesOf(const std::vector<CurvePlan>& curves, int particles);

} // namespace invmass
