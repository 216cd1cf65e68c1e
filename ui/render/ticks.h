#pragma once

#include "ui/figures/figure.h"

namespace invmass {

struct Tick {
    double place; ///< 0…1 along the axis
    QString label;

    bool operator==(const Tick&) const = default;
};

struct Ticks {
    std::vector<Tick> major;
    std::vector<double> minor;

    bool operator==(const Ticks&) const = default;
};

/// About `count` ticks, with as many digits as it takes to tell them apart.
Ticks ticksOf(const Axis& axis, int count);

} // namespace invmass
