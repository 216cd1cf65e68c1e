#pragma once

#include "core/kinematics/four_vector.h"
#include "core/limits.h"
#include "core/series/expansion.h"

namespace invmass {

/// expand() for particles given by momentum vectors and masses, with no detour through angles.
inline Expansion expandEvent(std::span<const ThreeVector> momenta, std::span<const double> masses) {
    std::array<ThreeVector, limits::particles> directions;
    std::array<double, limits::particles> sizes{};
    EnergySums sums;
    double masslessTerm = 0;
    for (std::size_t i = 0; i < momenta.size(); ++i) {
        const double squared = momenta[i].squaredNorm();
        const double energy = std::sqrt(squared + masses[i] * masses[i]);
        sizes[i] = std::sqrt(squared);
        directions[i] = momenta[i] / (sizes[i] > 0 ? sizes[i] : 1);
        if (energy > 0)
            sums.add(masses[i], energy, sizes[i]);
        for (std::size_t j = 0; j < i; ++j)
            masslessTerm += sizes[i] * sizes[j] * (directions[i] - directions[j]).squaredNorm();
    }
    return sums.expansion(masslessTerm);
}

} // namespace invmass
