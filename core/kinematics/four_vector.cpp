#include "core/kinematics/four_vector.h"

namespace invmass {

ThreeVector momentumVector(double pt, double eta, double phi) {
    return pt * ThreeVector(std::cos(phi), std::sin(phi), std::sinh(eta));
}

FourVector fourVector(const Particle& particle) {
    const ThreeVector momentum = particle.onBeamAxis()
                                     ? ThreeVector(0, 0, particle.pz())
                                     : momentumVector(particle.pt(), particle.eta, particle.phi);
    return {particle.energy, momentum.x(), momentum.y(), momentum.z()};
}

LorentzMatrix boostFromRestFrame(const Particle& particle) {
    return boostWithVelocity(fourVector(particle) / particle.mass);
}

LorentzMatrix boostWithVelocity(const FourVector& velocity) {
    const ThreeVector spatial = velocity.tail<3>();
    LorentzMatrix boost;
    boost.col(0) = velocity;
    boost.row(0) = velocity.transpose();
    boost.bottomRightCorner<3, 3>() =
        Eigen::Matrix3d::Identity() + spatial * spatial.transpose() / (1 + velocity[0]);
    return boost;
}

std::array<ThreeVector, 2> twoBodyDecay(const Particle& parent, double firstMass, double secondMass,
                                        const ThreeVector& direction) {
    const double sum = firstMass + secondMass;
    const double difference = firstMass - secondMass;
    const double mass = parent.mass;
    const double momentum =
        std::sqrt((mass - sum) * (mass + sum) * (mass - difference) * (mass + difference)) / (2 * mass);
    const LorentzMatrix boost = boostFromRestFrame(parent);
    const auto daughter = [&](double daughterMass, const ThreeVector& atRest) -> ThreeVector {
        return (boost * FourVector(std::hypot(daughterMass, momentum), atRest.x(), atRest.y(), atRest.z()))
            .tail<3>();
    };
    return {daughter(firstMass, momentum * direction), daughter(secondMass, -momentum * direction)};
}

} // namespace invmass
