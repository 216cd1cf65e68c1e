#pragma once

#include "core/kinematics/four_vector.h"

#include <cstdint>
#include <numbers>
#include <random>

namespace invmass {

/// Seeded random numbers. The standard's distributions differ from one library to the next, so a
/// saved seed would not give the same figure everywhere; its engines do not differ.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    /// Within [low, high).
    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * std::ldexp(static_cast<double>(m_engine() >> 11), -53);
    }
    double angle() { return uniform(-std::numbers::pi, std::numbers::pi); }
    double gaussian() {
        const double radius = std::sqrt(-2 * std::log1p(-uniform()));
        return radius * std::cos(angle());
    }
    ThreeVector direction() {
        const double cosTheta = uniform(-1, 1);
        const double sinTheta = std::sqrt(1 - cosTheta * cosTheta);
        const double phi = angle();
        return {sinTheta * std::cos(phi), sinTheta * std::sin(phi), cosTheta};
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace invmass
