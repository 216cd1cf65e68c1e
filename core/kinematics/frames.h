#pragma once

#include "core/kinematics/four_vector.h"

#include <string_view>

// A frame is reached from the laboratory by one boost, with no rotation.
namespace invmass {

/// In the place of a particle's index: the frame in which the momenta add up to zero.
constexpr int centreOfMass = -1;

struct RestFrame {
    ThreeVector rapidity; ///< of the frame in the laboratory, along its flight
    System system;        ///< as seen from it
};

FourVector totalFourVector(SystemView system);
/// Of length 1, or zero for a particle at rest.
ThreeVector directionOf(const Particle& particle);

/// Of the particle at an index, or of centreOfMass. Throws an InputError that says why there is none.
RestFrame restFrame(SystemView system, int particle);

/// As seen from a frame that moves with this rapidity. Its negative leads back.
System seenFrom(SystemView system, const ThreeVector& rapidity);

/// "cm", or the number of one of `count` particles. Throws InputError.
int parseFrame(std::string_view text, std::size_t count);

/// A rapidity, or a speed such as "0.9c". Throws InputError.
double parseRapidity(std::string_view text);

} // namespace invmass
