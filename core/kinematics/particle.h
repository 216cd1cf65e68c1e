#pragma once

#include <cmath>
#include <span>
#include <vector>

namespace invmass {

/// One particle, in GeV and radians with c = 1. It keeps m, E and p alike, because for a slow or a
/// light particle the third cannot be recovered accurately from the other two.
/// On the beam axis η is infinite. The factories check nothing: input goes through ParticleSpec.
struct Particle {
    double mass = 0;
    double energy = 1;
    double momentum = 1;
    double eta = 0;
    double phi = 0;

    static Particle fromEnergy(double mass, double energy, double eta, double phi) {
        // Squares underflow below 1e-154, so tiny energies take two roots.
        const double momentum = energy > 1e-140 ? std::sqrt((energy - mass) * (energy + mass))
                                                : std::sqrt(energy - mass) * std::sqrt(energy + mass);
        return {mass, energy, momentum, eta, phi};
    }
    static Particle fromMomentum(double mass, double momentum, double eta, double phi) {
        return {mass, std::hypot(mass, momentum), momentum, eta, phi};
    }
    static Particle fromPt(double mass, double pt, double eta, double phi) {
        return fromMomentum(mass, pt * std::cosh(eta), eta, phi);
    }
    static Particle fromKineticEnergy(double mass, double kinetic, double eta, double phi) {
        return {mass, mass + kinetic,
                mass == 0 ? kinetic : std::sqrt(kinetic) * std::sqrt(kinetic + 2 * mass), eta, phi};
    }

    [[nodiscard]] double massRatio() const { return mass / energy; }
    /// E − m, which a subtraction would lose for a slow particle.
    [[nodiscard]] double kineticEnergy() const { return momentum * (momentum / (energy + mass)); }
    [[nodiscard]] double beta() const { return momentum / energy; }
    [[nodiscard]] double gamma() const { return energy / mass; }
    [[nodiscard]] double pt() const { return momentum / std::cosh(eta); }
    [[nodiscard]] double pz() const { return momentum * std::tanh(eta); }
    [[nodiscard]] double transverseMass() const { return std::hypot(pt(), mass); }
    [[nodiscard]] double rapidity() const { return mass == 0 ? eta : std::asinh(pz() / transverseMass()); }
    [[nodiscard]] bool atRest() const { return momentum == 0; }

    [[nodiscard]] bool onBeamAxis() const { return std::isinf(eta); }

    bool operator==(const Particle&) const = default;
};

using System = std::vector<Particle>;
using SystemView = std::span<const Particle>;

double thetaFromEta(double eta);

/// For 0 < θ < π. The double nearest π/2 gives exactly 0.
double etaFromTheta(double theta);

/// The same direction, within [−π, π].
double wrappedAngle(double phi);

/// The particle after a boost along the beam that adds `rapidity` to its own.
Particle boostedAlongBeam(const Particle& particle, double rapidity);

} // namespace invmass
