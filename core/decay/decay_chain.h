#pragma once

#include "core/decay/decay.h"
#include "core/series/pairs.h"

namespace invmass {

struct MassRange {
    double low;
    double high;
};

/// A parent that decays to two daughters, as in DecaySpec, or to three. Three come from two decays in a row:
/// the parent goes to a pair and daughter 3, and the pair to daughters 1 and 2. GeV and radians.
struct DecayChain {
    ParticleSpec parent;
    std::vector<double> masses;
    /// θ* and φ*, as in DecaySpec: of daughter 1 if there are two, and of the pair if there are three.
    double angle = std::numbers::pi / 2;
    double turn = 0;

    double pairMass = 0; ///< m₁₂
    /// Of daughter 1 in the pair's rest frame, from the direction opposite to daughter 3.
    double pairAngle = std::numbers::pi / 2;
    /// About that direction, from the side of increasing θ* towards increasing φ*.
    double pairTurn = 0;

    static DecayChain of(const DecaySpec& decay);
    /// With the usual angles, and the pair's mass in the middle of its range.
    static DecayChain of(const ParticleSpec& parent, const std::vector<double>& masses);

    [[nodiscard]] bool hasPair() const { return masses.size() == 3; }
    [[nodiscard]] MassRange pairMassRange() const {
        return {masses[0] + masses[1], parent.mass - masses.at(2)};
    }
    /// The parent's own decay: to the two daughters, or to the pair and daughter 3.
    [[nodiscard]] DecaySpec firstStep() const;

    /// Of the last daughter in the parent's rest frame.
    [[nodiscard]] double restMomentum() const;

    /// Throws an InputError that names the value and what is allowed.
    void check() const;
    /// The part of that which is about the angles, the pair and each mass alone.
    void checkAtRest() const;

    /// In the laboratory.
    [[nodiscard]] System daughters() const;
    /// Turned so that the parent flies along x, and the first step lies in the plane η = 0. The masses and
    /// terms are the same as in the laboratory, but no digit of a small angle to the parent is lost.
    [[nodiscard]] System aligned() const;
    /// As pairMasses(), and right even for two daughters that fly much closer together than the third.
    [[nodiscard]] std::vector<PairMass> pairs() const;

    [[nodiscard]] DecayChain withMomentum(double momentum) const;
    [[nodiscard]] DecayChain withAngle(double newAngle) const;

    bool operator==(const DecayChain&) const = default;
};

/// The decay that gives two or three particles. Throws InputError for any other number, and as decayOf()
/// does.
DecayChain chainOf(SystemView system);

/// The items of a text such as "kaon,pion,m=139 MeV": two or three. Throws InputError.
std::vector<std::string_view> daughterNames(std::string_view text);
std::vector<double> parseDaughterMasses(std::string_view text);
/// Of one such item.
double parseDaughterMass(std::string_view name);

} // namespace invmass
