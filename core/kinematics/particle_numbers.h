#pragma once

#include "core/kinematics/four_vector.h"
#include "core/kinematics/particle_spec.h"
#include "core/text/quantity.h"

#include <optional>
#include <string>

namespace invmass {

/// A number that each particle has, such as the `pt` of `pt2`.
struct ParticleNumber {
    NumberFacts facts;
    double (*value)(const Particle&);
    /// For one that cuts can name. It starts from an event's own components, and so keeps their digits.
    double (*ofMomentum)(const ThreeVector& momentum, double mass) = nullptr;
    std::optional<Given> given; ///< if a particle can be given by it

    /// What the user gave comes back unchanged.
    [[nodiscard]] double of(const ParticleSpec& spec) const {
        return given == spec.given ? spec.value : value(spec.particle());
    }
};

std::span<const ParticleNumber> particleNumbers();

/// The one form of the ways to write a number's name: `pT_1` is `pt1`, `θ2` is `theta2`, and `mass` is `m`.
std::string plainNumberName(std::string_view name);

/// By its name in any of those ways, without a particle's number. Null if there is none.
const ParticleNumber* findParticleNumber(std::string_view name);

} // namespace invmass
