#pragma once

#include "ui/figures/axes.h"

namespace invmass {

struct Bar {
    QString category;
    QString name; ///< in CSV
    double start;
    double size;
    Ink ink;
    bool isTotal = false;
    QString detail; ///< shown under the mouse
    QString label;  ///< above it, if not its size
};

struct BarChart {
    std::vector<Bar> bars;
    QString column; ///< in CSV
    QString axis;   ///< its label
    QString unit;   ///< as it follows a number
};

/// Parts may stand on one another, so that their sum can be seen to reach the total beside them.
void drawBars(Panel& panel, const BarChart& chart, const ViewSettings& view, FigureContext& context);

} // namespace invmass
