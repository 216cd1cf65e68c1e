#pragma once

#include "ui/figures/figure.h"

namespace invmass {

struct Tick {
    double value;
    QString label;
};

struct Ticks {
    std::vector<Tick> major;
    QList<double> minor;
};

/// About `count` ticks, with as many digits as it takes to tell them apart.
Ticks ticksOf(const Axis& axis, int count);

} // namespace invmass
