#pragma once

#include "ui/figures/panels.h"
#include "ui/scene/tiling.h"

namespace invmass {

/// One plot if it has a maker, and else a list of plots.
struct View {
    QString name;
    const char* label;
    const char* question; ///< that it answers
    std::function<PanelMaker> maker;
    std::vector<const Control*> controls;
    QStringList curves;          ///< the keys of what can be hidden
    PanelMaker* aside = nullptr; ///< words beside the plot, where it stands alone
    QStringList parts;
    Tiling tiling;
};

struct ViewGroup {
    const char* label;
    const char* tab; ///< the view with which its tab opens
    std::vector<View> views;
};

const std::vector<ViewGroup>& viewTable();

} // namespace invmass
