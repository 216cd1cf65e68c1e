#pragma once

#include "core/kinematics/particle_spec.h"

#include <array>
#include <numbers>
#include <optional>

namespace invmass {

/// A parent that decays to two daughters, in GeV and radians.
struct DecaySpec {
    ParticleSpec parent;
    std::array<double, 2> masses{};
    /// θ*: between daughter 1 and the parent's direction, in the parent's rest frame.
    double angle = std::numbers::pi / 2;
    /// φ*: about the parent's direction, from the side of increasing θ towards increasing φ.
    double turn = 0;

    /// Throws an InputError that names the value and what is allowed.
    void check() const;

    /// Of either daughter in the parent's rest frame.
    [[nodiscard]] double restMomentum() const;
    /// In the laboratory.
    [[nodiscard]] System daughters() const;
    /// The daughters, turned so that the parent flies along x and they lie in the plane η = 0. The masses
    /// and terms are the same as in the laboratory, but no digit of a small opening angle is lost.
    [[nodiscard]] System aligned() const;

    [[nodiscard]] DecaySpec withMomentum(double momentum) const;
    [[nodiscard]] DecaySpec withAngle(double newAngle) const;

    bool operator==(const DecaySpec&) const = default;
};

/// Throws InputError, with its number, for a daughter that is beyond the limits of a particle.
void checkDaughters(SystemView daughters);

/// The decay that gives a pair. Throws InputError for any other number of particles, for a pair with no
/// mass, and for one whose mass is, to 12 digits, that of one particle alone.
DecaySpec decayOf(SystemView pair);

/// Two masses from a text such as "kaon,pion" or "m=0.5,m=139 MeV". Throws InputError.
std::array<double, 2> parseDaughters(std::string_view text);

} // namespace invmass
