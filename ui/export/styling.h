#pragma once

#include "ui/figures/figure.h"
#include "ui/scene/scene.h"

namespace invmass {

/// Makes the window's figure of `view` into the one to export: takes out what is hidden, and puts in the
/// user's words.
void applyStyle(Figure& figure, const FigureStyle& style, const QString& view);

/// Shows or hides a curve in each plot of `view` that has it.
void setCurveShown(Scene& scene, const QString& view, const QString& key, bool shown);
/// In an export, in the scene's style.
bool isCurveShown(const Scene& scene, const QString& plot, const QString& key);
/// In every plot of the view.
void placeLegends(Scene& scene, const QString& view, const LegendSetting& legend);

} // namespace invmass
