#pragma once

#include "core/kinematics/particle.h"
#include "core/kinematics/wide.h"

namespace invmass {

/// Rows: a direction, that of increasing θ there, and that of increasing φ.
Eigen::Matrix<Wide, 3, 3> wideAxes(const WideAngle& theta, const WideAngle& phi);

/// A power of two near an energy. In this unit no square that matters underflows.
inline double unitNear(double energy) {
    return std::ldexp(1.0, std::max(std::ilogb(energy), -1000));
}

/// In multiples of `unit`.
WideVector wideMomentum(const Particle& particle, double unit);

/// With a momentum in multiples of `unit`. Within an angle of `nearestToAxis` it lies on the beam axis.
Particle roundedParticle(double mass, const WideVector& momentum, double unit, double nearestToAxis = 1e-14);

} // namespace invmass
