#include "core/kinematics/four_vector.h"

#include <numbers>

namespace invmass {
namespace {

/// The sine and cosine of MinGW know π to only 66 bits, and so lose digits next to their zeros.
Eigen::Vector2d cosineAndSine(double angle) {
    constexpr double quarter = std::numbers::pi / 2;
    constexpr double quarterRest = 6.123233995736766e-17; // what that double lacks of π/2
    const double quarters = std::round(angle / quarter);
    const double rest = (angle - quarters * quarter) - quarters * quarterRest;
    if (quarters == 0 || std::abs(quarters) > 2 || std::abs(rest) > 1e-3)
        return {std::cos(angle), std::sin(angle)};
    if (std::abs(quarters) == 2)
        return {-std::cos(rest), -std::sin(rest)};
    return {-quarters * std::sin(rest), quarters * std::cos(rest)};
}

} // namespace

ThreeVector momentumVector(double pt, double eta, double phi) {
    const Eigen::Vector2d across = cosineAndSine(phi);
    return pt * ThreeVector(across.x(), across.y(), std::sinh(eta));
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
