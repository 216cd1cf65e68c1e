#pragma once

#include <cstdint>
#include <vector>

namespace invmass {

/// The (m/E)² term over the massless term for N like particles in random directions, in units of
/// (m/E)². In those units it depends on nothing but the directions.
struct MultiplicityPoint {
    int particles;
    double ratioOfMeans; ///< tends to N/(N − 1)
    double low;          ///< 16th percentile of single systems
    double high;         ///< 84th percentile
};

constexpr int systemsPerMultiplicity = 4000;

/// For N = 2 to 12.
std::vector<MultiplicityPoint> multiplicityStudy(std::uint64_t seed);

/// What `ratioOfMeans` tends to, N/(N − 1).
constexpr double expectedRatio(double particles) {
    return particles / (particles - 1);
}

} // namespace invmass
