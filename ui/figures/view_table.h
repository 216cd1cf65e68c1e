#pragma once

#include "ui/figures/panels.h"
#include "ui/scene/control.h"

namespace invmass {

constexpr double formulaHeight = 0.44; // of a figure

struct ViewPart {
    const char* name;
    QRectF cell;
};

/// One plot if it has a maker, and else the other views that it is made of.
struct View {
    const char* name;
    const char* label;
    const char* tab = nullptr; ///< the label of the tab that this row begins
    bool beginsSubtab = false; ///< it begins a further subtab of its tab
    std::vector<ViewPart> parts;
    PanelMaker maker = nullptr;
    PanelMaker aside = nullptr; ///< words beside the plot
    QStringList curves;         ///< the keys of what can be hidden
    std::vector<const Control*> controls;
};

/// A row belongs to the tab and the subtab that were last begun.
const std::vector<View>& viewTable();
const View& viewNamed(const QString& name);

} // namespace invmass
