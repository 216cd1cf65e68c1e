#pragma once

#include "ui/figures/curve_panel.h"

namespace invmass {

using SystemValues = std::function<CurveValues(SystemView)>;
/// The curves that a function of the system gives along one axis.
using Along = std::function<CurveFamily(const Physics&, const SystemValues&)>;

/// An x axis along which the system changes.
struct SweptAxis {
    QString column;
    Along along;
    std::vector<double> landmarks;
};

/// Draws the curves of `plot`, which `values` gives for each system along the axis.
void drawAlong(Panel& panel, CurvePlot plot, const SweptAxis& axis, const SystemValues& values,
               const Scene& scene, FigureContext& context);

CurvePlan publishedCurve(const QString& column, const Physics& physics);

/// The exact and approximate masses, or their errors if the scene asks for those. `titles` has one for each.
void drawMassPlot(Panel& panel, const QStringList& titles, const SweptAxis& axis, const Scene& scene,
                  FigureContext& context);

} // namespace invmass
