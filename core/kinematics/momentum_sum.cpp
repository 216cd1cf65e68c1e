#include "core/kinematics/momentum_sum.h"

#include <Eigen/Geometry>

namespace invmass {

MomentumSum::MomentumSum(SystemView system) : m_system(system.begin(), system.end()) {
    ThreeVector others = ThreeVector::Zero();
    for (const Particle& particle : system.first(system.size() - 1))
        others += fourVector(particle).tail<3>();
    for (const Particle& particle : system) {
        m_energy += particle.energy;
        m_lengths += particle.momentum;
    }
    const ThreeVector last = fourVector(system.back()).tail<3>();
    const double noise = 1e-15 * m_lengths; // what rounding leaves of momenta that balance
    const auto sized = [noise](double length) { return length > noise ? length : 0; };
    m_total = sized((others + last).stableNorm());
    const ThreeVector& leading = sized(others.stableNorm()) > 0 ? others : last;
    m_along = leading.stableNorm() > 0 ? leading.stableNormalized() : ThreeVector::UnitX();
    const ThreeVector aside = last - last.dot(m_along) * m_along;
    m_across = sized(aside.stableNorm()) > 0 ? aside.stableNormalized() : m_along.unitOrthogonal();
    m_openingAngle = std::atan2(sized(aside.stableNorm()), last.dot(m_along) + 0.0);
}

Eigen::Vector2d MomentumSum::projected(const Particle& particle) const {
    const ThreeVector momentum = fourVector(particle).tail<3>();
    return {momentum.dot(m_along), momentum.dot(m_across)};
}

System MomentumSum::opened(double angle) const {
    System system = m_system;
    Particle& last = system.back();
    const ThreeVector direction = std::cos(angle) * m_along + std::sin(angle) * m_across;
    const double across = std::hypot(direction.x(), direction.y());
    constexpr double nearestToAxis = 1e-8; // closer than this, η would pass its limit
    last.eta =
        across > nearestToAxis ? std::asinh(direction.z() / across) : std::copysign(HUGE_VAL, direction.z());
    last.phi = std::atan2(direction.y(), direction.x());
    // So that two photons together have a mass of exactly 0.
    if (angle == 0 && system.size() == 2 && !system.front().atRest()) {
        last.eta = system.front().eta;
        last.phi = system.front().phi;
    }
    return system;
}

} // namespace invmass
