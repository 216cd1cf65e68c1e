#pragma once

#include "core/kinematics/four_vector.h"

namespace invmass {

/// A system's momenta, seen in the plane of its last particle and the sum of the others.
class MomentumSum {
public:
    /// The system must not be empty.
    explicit MomentumSum(SystemView system);

    [[nodiscard]] double energy() const { return m_energy; }   ///< ΣE
    [[nodiscard]] double lengths() const { return m_lengths; } ///< Σ|p|
    [[nodiscard]] double total() const { return m_total; }     ///< |Σp|
    /// Between the last particle and the sum of the others; 0 if either has no momentum.
    [[nodiscard]] double openingAngle() const { return m_openingAngle; }
    /// The sum of the others lies along x, and the last particle on the side of positive y.
    [[nodiscard]] Eigen::Vector2d projected(const Particle& particle) const;
    /// The system with its last particle turned, within the plane, to another opening angle.
    [[nodiscard]] System opened(double angle) const;

private:
    System m_system;
    ThreeVector m_along;
    ThreeVector m_across;
    double m_energy = 0;
    double m_lengths = 0;
    double m_total = 0;
    double m_openingAngle = 0;
};

} // namespace invmass
