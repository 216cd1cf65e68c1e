#pragma once

#include "core/kinematics/particle.h"

#include <string_view>

namespace invmass {

/// Which quantity says how fast a particle is.
enum class Given { Energy, Pt, Momentum, Kinetic };

/// A particle as the user gave it. The given numbers come back unchanged, and they are what stays
/// fixed when another one is edited.
struct ParticleSpec {
    double mass = 0;
    Given given = Given::Energy;
    double value = 1; ///< of the given quantity, GeV
    double eta = 0;   ///< infinite on the beam axis, where pT cannot be what is given
    double phi = 0;
    bool showsTheta = false; ///< the user thinks in θ rather than η

    [[nodiscard]] Particle particle() const;

    /// The given number itself, if that is the kinetic energy.
    [[nodiscard]] double kineticEnergy() const;

    /// Throws an InputError that names the value and the limit it breaks.
    void check() const;
    [[nodiscard]] bool isValid() const;

    /// This way of giving a particle, applied to another one.
    [[nodiscard]] ParticleSpec describing(const Particle& other) const;

    bool operator==(const ParticleSpec&) const = default;
};

/// The limits are left to check().
ParticleSpec specFromComponents(double mass, double px, double py, double pz);

/// η for a polar angle that a user gave: infinite at 0 and π. Throws InputError.
double checkedEtaFromTheta(double theta);

/// After a boost along the beam that adds `rapidity`. A particle at rest goes onto the axis, and comes to
/// rest again when the boost is taken back. The limits are left to check().
ParticleSpec boostedSpec(const ParticleSpec& spec, double rapidity);

/// Throws InputError unless a system may have this many particles.
void checkParticleCount(std::size_t count);

System systemOf(std::span<const ParticleSpec> specs);

} // namespace invmass
