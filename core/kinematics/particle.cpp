#include "core/kinematics/particle.h"

#include <algorithm>
#include <numbers>

namespace invmass {

double thetaFromEta(double eta) {
    return 2 * std::atan(std::exp(-eta));
}

double etaFromTheta(double theta) {
    const double fromTransverse = std::numbers::pi / 2 - theta;
    if (std::abs(fromTransverse) < 0.5)
        return std::asinh(std::tan(fromTransverse));
    return -std::log(std::tan(theta / 2));
}

double wrappedAngle(double phi) {
    return std::abs(phi) <= std::numbers::pi ? phi : std::atan2(std::sin(phi), std::cos(phi));
}

Particle boostedAlongBeam(const Particle& particle, double rapidity) {
    if (particle.onBeamAxis() && particle.mass == 0)
        return Particle::fromMomentum(0,
                                      particle.momentum * std::exp(particle.eta > 0 ? rapidity : -rapidity),
                                      particle.eta, particle.phi);
    // At this η the angle is 1e-26, which no double can tell from the axis.
    constexpr double etaOnAxis = 60;
    const double pt = particle.pt();
    const double pz = particle.transverseMass() * std::sinh(particle.rapidity() + rapidity);
    const double reach = particle.onBeamAxis() ? HUGE_VAL : etaOnAxis;
    const double eta = pz == 0 ? 0 : std::clamp(std::asinh(pz / pt), -reach, reach);
    return Particle::fromMomentum(particle.mass, std::hypot(pt, pz), eta, particle.phi);
}

} // namespace invmass
