#pragma once

#include "core/kinematics/particle.h"

#include <Eigen/Core>

#include <array>

namespace invmass {

using ThreeVector = Eigen::Vector3d;
using FourVector = Eigen::Vector4d; ///< (E, px, py, pz), GeV
using LorentzMatrix = Eigen::Matrix4d;

ThreeVector momentumVector(double pt, double eta, double phi);
FourVector fourVector(const Particle& particle);

/// Takes vectors from the rest frame of a massive particle to the frame in which it is given.
LorentzMatrix boostFromRestFrame(const Particle& particle);
/// The same for a four-velocity, (γ, γβ).
LorentzMatrix boostWithVelocity(const FourVector& velocity);

/// The momenta of the two daughters. The first leaves along the unit vector `direction` in the
/// parent's rest frame. The parent must be at least as heavy as both together.
std::array<ThreeVector, 2> twoBodyDecay(const Particle& parent, double firstMass, double secondMass,
                                        const ThreeVector& direction);

} // namespace invmass
