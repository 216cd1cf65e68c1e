#pragma once

#include "core/series/expansion.h"

#include <optional>

namespace invmass {

constexpr int highestOrder = 10;

/// Order k of the series of M², which goes as (m/E)²ᵏ. No member is negative.
struct SeriesOrder {
    double term = 0;  ///< GeV²
    double rest = 0;  ///< M² less the terms up to this one, GeV²
    double mass = 0;  ///< root of the terms up to this one, GeV
    double error = 0; ///< how far that falls short of the exact mass, as a fraction of it
};

/// Orders 0 to highestOrder, each member with a relative error below 1e-13. The directions enter only through
/// `expansion`, which is the system's own.
std::array<SeriesOrder, highestOrder + 1> seriesOrders(SystemView system, const Expansion& expansion);

/// Each particle's part of what the massless formula leaves out of M². They add up to 1, and there are none
/// if all particles are massless.
std::optional<std::vector<double>> errorShares(SystemView system);

} // namespace invmass
