#pragma once

#include "core/decay/decay_chain.h"

namespace invmass {

constexpr int mostProducts = 6;

/// A beam and a target that meet on the z axis, and turn into 2 to 6 products. GeV and radians.
struct Reaction {
    /// Each has an infinite η. The beam flies along +z and the target along −z, unless a boost has turned
    /// one.
    ParticleSpec beam{.eta = HUGE_VAL};
    ParticleSpec target{.eta = -HUGE_VAL};
    std::vector<double> masses;
    /// These are as in DecayChain, with θ* measured from +z whichever way the whole system moves.
    double angle = std::numbers::pi / 2;
    double turn = 0;
    /// Without one it is the middle of its range. It gives way while the energy is too low for it.
    std::optional<double> pairMass;
    double pairAngle = std::numbers::pi / 2;
    double pairTurn = 0;

    /// The four angles, and not the pair's mass.
    void setAngles(const DecayChain& decay);

    /// Throws an InputError that names the value and what is allowed. To be below the threshold is no fault.
    void check() const;

    [[nodiscard]] double s() const;
    /// (beam − product)²: t for the product at index 0, and u for that at 1.
    [[nodiscard]] double transferTo(std::size_t product) const;
    [[nodiscard]] double qValue() const;
    /// The least kinetic energy of the beam that makes the products; 0 if none is needed.
    [[nodiscard]] double threshold() const;
    [[nodiscard]] bool isBelowThreshold() const;
    /// Whether the centre of mass moves along −z.
    [[nodiscard]] bool movesBackwards() const;

    /// The masses and angles as those of a parent of mass √s that flies along +z.
    [[nodiscard]] DecayChain chain() const;
    /// Below the threshold these are only stand-ins, which move with the centre of mass.
    [[nodiscard]] System products() const;
    /// Turned so that the beam flies along x, which keeps every digit of a small angle to it.
    [[nodiscard]] System aligned() const;
    /// As seen from the centre of mass.
    [[nodiscard]] Reaction atRest() const;

    bool operator==(const Reaction&) const = default;
};

} // namespace invmass
