#pragma once

#include "ui/render/plotter.h"
#include "ui/scene/legend_setting.h"

namespace invmass {

/// What the mouse would take hold of at a logical pixel in the panel at `index`.
std::optional<int> gripAt(const Panel& panel, const Plotter& plotter, std::size_t index, QPointF mouse);

/// The point that Panel::drag gets when the mouse has taken a grip from `start` to `mouse`.
QPointF draggedPoint(const Panel& panel, const Plotter& plotter, std::size_t index, int grip, QPointF start,
                     QPointF mouse);

/// Where a legend goes whose middle is `offset` from the mouse. Rearranges it, as Plotter::legendSize() does.
LegendSetting draggedLegend(Plotter& plotter, std::size_t index, QPointF mouse, QPointF offset);

} // namespace invmass
