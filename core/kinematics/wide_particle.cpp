#include "core/kinematics/wide_particle.h"

namespace invmass {

Eigen::Matrix<Wide, 3, 3> wideAxes(const WideAngle& theta, const WideAngle& phi) {
    return Eigen::Matrix<Wide, 3, 3>{{theta.sine * phi.cosine, theta.sine * phi.sine, theta.cosine},
                                     {theta.cosine * phi.cosine, theta.cosine * phi.sine, -theta.sine},
                                     {-phi.sine, phi.cosine, 0}};
}

WideVector wideMomentum(const Particle& particle, double unit) {
    return wideAxes(WideAngle::polar(particle.eta), WideAngle::of(particle.phi)).row(0).transpose() *
           Wide(particle.momentum / unit);
}

Particle roundedParticle(double mass, const WideVector& momentum, double unit, double nearestToAxis) {
    const double x = momentum.x().rounded() + 0.0;
    const double y = momentum.y().rounded() + 0.0;
    const double z = momentum.z().rounded() + 0.0;
    const double size = std::hypot(x, y, z);
    const double pt = std::hypot(x, y);
    if (pt <= nearestToAxis * size)
        return Particle::fromMomentum(mass, size * unit, size == 0 ? 0 : std::copysign(HUGE_VAL, z), 0);
    return Particle::fromMomentum(mass, size * unit, std::asinh(z / pt), std::atan2(y, x));
}

} // namespace invmass
