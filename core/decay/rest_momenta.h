#pragma once

#include "core/decay/decay_chain.h"
#include "core/kinematics/wide.h"

// How a mass at rest breaks up, to 31 digits. Masses and momenta are in multiples of `unit`.
namespace invmass {

/// A pair's mass that is an end of its range but for rounding counts as that end.
constexpr double pairMassSlack = std::numeric_limits<double>::epsilon();

/// Of 2 to 6 daughters: along the axis from which θ* is measured, across it on the side of φ*, and out of
/// that plane. `parentMass` is the decay's own, with more digits. Four or more have many ways to share it,
/// of which this is one: a fixed fan in the plane, with daughter 1 at θ*.
std::vector<WideVector> momentaAtRest(const DecayChain& decay, Wide parentMass, double unit);

/// After a boost along the first axis that adds the rapidity ln(factor).
inline WideVector boostedAlongX(WideVector momentum, Wide mass, Wide factor) {
    const Wide acrossSquared = mass * mass + momentum.y() * momentum.y() + momentum.z() * momentum.z();
    momentum.x() = LightCone::of(momentum.x(), acrossSquared).alongAfter(factor);
    return momentum;
}

} // namespace invmass
