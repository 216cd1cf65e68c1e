#pragma once

#include "core/analysis/sweep.h"

#include <Eigen/Core>

#include <optional>

namespace invmass {

/// The relative error in the mass at an order, with a row for each m/E and a column for each η of
/// particle `etaParticle`. The sweep along m/E must reach every ratio. Throws as Sweep does.
Eigen::ArrayXXd validityGrid(SystemView system, int etaParticle, const Variation& ratioVariation, int order,
                             std::span<const double> etas, std::span<const double> ratios);

/// The m/E at which an order's relative error rises past `tolerance`, at the system's
/// directions. Empty if no m/E from 1e-12 up is good enough. Throws as Sweep does.
std::optional<double> largestGoodRatio(SystemView system, const Variation& ratioVariation, int order,
                                       double tolerance);

} // namespace invmass
