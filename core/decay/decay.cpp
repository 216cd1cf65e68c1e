#include "core/decay/decay.h"

#include "core/errors.h"
#include "core/kinematics/energy_parser.h"
#include "core/kinematics/four_vector.h"
#include "core/series/expansion.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

/// The doubles nearest to multiples of π/2 count as those, so that 90° and 180° are exact.
double exactCos(double angle) {
    return std::abs(std::remainder(angle, std::numbers::pi)) == std::numbers::pi / 2 ? 0 : std::cos(angle);
}

double exactSin(double angle) {
    return std::remainder(angle, std::numbers::pi) == 0 ? 0 : std::sin(angle);
}

/// A daughter's momentum along the parent's direction, and across it.
Eigen::Vector2d alongAndAcross(const DecaySpec& decay, std::size_t daughter) {
    const Particle parent = decay.parent.particle();
    const double q = decay.restMomentum();
    const double mass = decay.masses.at(daughter);
    const double sign = daughter == 0 ? 1 : -1;
    const double cosine = sign * exactCos(decay.angle);
    const double gamma = parent.energy / parent.mass;
    const double gammaBeta = parent.momentum / parent.mass;
    const double carried = gammaBeta * std::hypot(q, mass);
    double along = carried + gamma * q * cosine;
    // Thrown backwards the two terms nearly cancel, so start from the value straight backwards.
    if (cosine < -0.5 && q > 0) {
        const double half = daughter == 0 ? exactCos(decay.angle / 2) : exactSin(decay.angle / 2);
        along = (gammaBeta * mass - q) * ((gammaBeta * mass + q) / (carried + gamma * q)) +
                2 * gamma * q * half * half;
    }
    return {along, sign * q * exactSin(decay.angle)};
}

/// Rows: a particle's direction, that of increasing θ, and that of increasing φ, for a particle at φ = 0.
Eigen::Matrix3d axesAt(double eta) {
    const double sine = 1 / std::cosh(eta);
    const double cosine = std::tanh(eta);
    return Eigen::Matrix3d{{sine, 0, cosine}, {cosine, 0, -sine}, {0, 1, 0}};
}

} // namespace

void DecaySpec::check() const {
    parent.check();
    for (const double mass : masses)
        ParticleSpec{mass, Given::Momentum, 1}.check();
    if (parent.mass == 0)
        throw InputError(phrase("a massless parent cannot decay; give it a mass"));
    if (masses[0] + masses[1] > parent.mass)
        throw InputError(
            phrase("the daughters' masses, %1 and %2 GeV, are together heavier than the parent's %3 GeV")
                .arg(exactText(masses[0]), exactText(masses[1]), exactText(parent.mass)));
    if (!(angle >= 0 && angle <= std::numbers::pi))
        throw InputError(phrase("the decay angle, %1 rad, is outside the range 0 to 180deg (pi rad)")
                             .arg(roundedText(angle, 6)));
    if (!std::isfinite(turn))
        throw InputError(phrase("the decay's φ must be a finite angle"));
    checkDaughters(daughters());
}

void checkDaughters(SystemView daughters) {
    int number = 0;
    for (const Particle& daughter : daughters) {
        try {
            ++number;
            ParticleSpec{.given = Given::Momentum}.describing(daughter).check();
        } catch (const InputError& error) {
            throw InputError(phrase("daughter %1: %2").arg(number, error.message()));
        }
    }
}

double DecaySpec::restMomentum() const {
    const auto [light, heavy] = std::minmax(masses[0], masses[1]);
    const double mass = parent.mass;
    // The heavier mass is taken away first, which is exact where it matters. Ratios cannot overflow.
    const double left = mass - heavy;
    const double more = mass + heavy;
    return mass / 2 *
           std::sqrt(std::max(0.0, left - light) / mass * ((left + light) / mass) * ((more - light) / mass) *
                     ((more + light) / mass));
}

System DecaySpec::aligned() const {
    System pair;
    for (std::size_t i = 0; i < masses.size(); ++i) {
        const Eigen::Vector2d momentum = alongAndAcross(*this, i);
        pair.push_back(Particle::fromMomentum(masses.at(i), std::hypot(momentum.x(), momentum.y()), 0,
                                              std::atan2(momentum.y(), momentum.x())));
    }
    return pair;
}

System DecaySpec::daughters() const {
    constexpr double roundingError = 1e-14; // of pT, as a share of p
    System pair;
    for (std::size_t i = 0; i < masses.size(); ++i) {
        const Eigen::Vector2d parts = alongAndAcross(*this, i);
        const ThreeVector lab =
            axesAt(parent.eta).transpose() *
            ThreeVector(parts.x(), parts.y() * exactCos(turn), parts.y() * exactSin(turn));
        const double momentum = std::hypot(parts.x(), parts.y());
        const double pt = std::hypot(lab.x(), lab.y());
        const double eta =
            pt > roundingError * momentum ? std::asinh(lab.z() / pt) : std::copysign(HUGE_VAL, lab.z());
        pair.push_back(
            Particle::fromMomentum(masses.at(i), momentum, momentum == 0 ? 0 : eta + 0.0,
                                   wrappedAngle(parent.phi + std::atan2(lab.y() + 0.0, lab.x() + 0.0))));
    }
    return pair;
}

DecaySpec DecaySpec::withMomentum(double momentum) const {
    return {{parent.mass, Given::Momentum, momentum, parent.eta, parent.phi, parent.showsTheta},
            masses,
            angle,
            turn};
}

DecaySpec DecaySpec::withAngle(double newAngle) const {
    return {parent, masses, newAngle, turn};
}

DecaySpec decayOf(SystemView pair) {
    if (pair.size() != 2)
        throw InputError(
            phrase("a two-body decay has two particles, and this system has %1").arg(pair.size()));
    const double mass = std::max(expand(pair).mExact, pair[0].mass + pair[1].mass);
    if (mass == 0)
        throw InputError(phrase("these two have no mass together, so they cannot come from a decay"));
    ThreeVector total = (fourVector(pair[0]) + fourVector(pair[1])).tail<3>();
    // What rounding leaves of momenta that balance has no direction.
    const double noise = 1e-15 * (pair[0].momentum + pair[1].momentum);
    total = (total.array().abs() > noise).select(total, 0);
    const ParticleSpec moving = specFromComponents(mass, total.x(), total.y(), total.z());
    const Particle parent = moving.particle();
    DecaySpec decay{{mass, Given::Momentum, parent.momentum, parent.eta, parent.phi, moving.showsTheta},
                    {pair[0].mass, pair[1].mass}};
    // A daughter's energy comes back from differences of masses, which would keep under four digits of it.
    if (std::hypot(decay.restMomentum(), std::min(pair[0].mass, pair[1].mass)) < 1e-12 * mass)
        throw InputError(
            phrase("one of these two adds too little to their mass for the decay to be worked out"));

    Particle first = pair[0];
    first.phi -= parent.phi;
    const ThreeVector parts = axesAt(parent.eta) * fourVector(first).tail<3>();
    const double restEnergy = std::hypot(decay.restMomentum(), first.mass);
    // Two forms of the boost back: the first cancels for a slow parent, and the second for a fast one.
    const double along = parent.momentum > mass
                             ? (mass * first.energy - parent.energy * restEnergy) / parent.momentum
                             : (parent.energy * parts.x() - parent.momentum * first.energy) / mass;
    decay.angle = std::atan2(std::hypot(parts.y(), parts.z()), along);
    decay.turn = std::atan2(parts.z(), parts.y());
    return decay;
}

std::array<double, 2> parseDaughters(std::string_view text) {
    std::vector<double> masses;
    for (const std::string_view item : split(text, ',')) {
        const std::string_view name = trimmed(item);
        masses.push_back(lowered(name).starts_with("m=") ? parseEnergy(name.substr(2))
                                                         : parseSpeciesMass(name));
    }
    if (masses.size() != 2)
        throw InputError(
            phrase("%1 must be two daughters, such as kaon,pion or m=0.5,m=1").arg(inQuotes(text)));
    return {masses[0], masses[1]};
}

} // namespace invmass
