#include "core/decay/decay_chain.h"

#include "core/decay/rest_momenta.h"
#include "core/errors.h"
#include "core/kinematics/energy_parser.h"
#include "core/kinematics/frames.h"
#include "core/kinematics/wide_particle.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <numeric>

namespace invmass {
namespace {

/// The three momenta in the laboratory, in multiples of `unit`: along the parent's flight, across it in the
/// plane of the first step, and out of that plane.
std::vector<WideVector> threeMomenta(const DecayChain& decay, double unit) {
    const Wide parentMass = decay.parent.mass / unit;
    std::vector<WideVector> momenta = momentaAtRest(decay, parentMass, unit);
    const Wide flight = decay.parent.particle().momentum / unit;
    const Wide factor = LightCone::of(flight, parentMass * parentMass).forward / parentMass;
    for (std::size_t i = 0; i < momenta.size() && flight != 0; ++i)
        momenta[i] = boostedAlongX(momenta[i], decay.masses[i] / unit, factor);
    return momenta;
}

/// Rows: the three directions of threeMomenta() in the laboratory.
Eigen::Matrix<Wide, 3, 3> decayAxes(const DecayChain& decay) {
    const WideAngle turn = WideAngle::of(decay.turn);
    const Eigen::Matrix<Wide, 3, 3> about{
        {1, 0, 0}, {0, turn.cosine, turn.sine}, {0, -turn.sine, turn.cosine}};
    return about.lazyProduct(wideAxes(WideAngle::polar(decay.parent.eta), WideAngle::of(decay.parent.phi)));
}

void checkPair(const DecayChain& decay) {
    const MassRange range = decay.pairMassRange();
    const double slack = pairMassSlack * decay.parent.mass;
    if (range.low > range.high + slack)
        throw InputError(
            phrase("the daughters' masses, %1, %2 and %3 GeV, are together heavier than the parent's %4 GeV")
                .arg(exactText(decay.masses[0]), exactText(decay.masses[1]), exactText(decay.masses[2]),
                     exactText(decay.parent.mass)));
    if (!(decay.pairMass >= range.low * (1 - pairMassSlack) && decay.pairMass <= range.high + slack))
        throw InputError(phrase("the pair's mass, %1 GeV, is outside its range of %2 to %3 GeV")
                             .arg(roundedText(decay.pairMass, 15), roundedText(range.low, 15),
                                  roundedText(range.high, 15)));
    if (!(decay.pairAngle >= 0 && decay.pairAngle <= std::numbers::pi))
        throw InputError(phrase("the pair angle, %1 rad, is outside the range 0 to 180deg (pi rad)")
                             .arg(roundedText(decay.pairAngle, 6)));
    if (!std::isfinite(decay.pairTurn))
        throw InputError(phrase("the decay's φ must be a finite angle"));
}

} // namespace

DecayChain DecayChain::of(const DecaySpec& decay) {
    return {decay.parent, {decay.masses[0], decay.masses[1]}, decay.angle, decay.turn};
}

DecayChain DecayChain::of(const ParticleSpec& parent, const std::vector<double>& masses) {
    DecayChain decay{parent, masses};
    if (decay.hasPair())
        decay.pairMass = std::midpoint(decay.pairMassRange().low, decay.pairMassRange().high);
    return decay;
}

DecaySpec DecayChain::firstStep() const {
    return {parent, {hasPair() ? pairMass : masses.at(0), masses.back()}, angle, turn};
}

double DecayChain::restMomentum() const {
    return hasPair() ? withMomentum(0).aligned().back().momentum : firstStep().restMomentum();
}

void DecayChain::check() const {
    if (!hasPair()) {
        firstStep().check();
        return;
    }
    parent.check();
    checkAtRest();
    checkDaughters(daughters());
}

void DecayChain::checkAtRest() const {
    // What does not depend on the daughters' masses is as for any decay.
    DecaySpec{{parent.mass, Given::Momentum, parent.mass}, {}, angle, 0 * turn}.check();
    for (const double mass : masses)
        ParticleSpec{mass, Given::Momentum, 1}.check();
    if (hasPair())
        checkPair(*this);
}

System DecayChain::daughters() const {
    if (!hasPair())
        return firstStep().daughters();
    const double unit = unitNear(parent.mass);
    const auto axes = decayAxes(*this);
    System system;
    for (const WideVector& momentum : threeMomenta(*this, unit))
        system.push_back(
            roundedParticle(masses[system.size()], axes.transpose().lazyProduct(momentum), unit));
    return system;
}

System DecayChain::aligned() const {
    if (!hasPair())
        return firstStep().aligned();
    const double unit = unitNear(parent.mass);
    System system;
    for (const WideVector& momentum : threeMomenta(*this, unit))
        system.push_back(roundedParticle(masses[system.size()], momentum, unit));
    return system;
}

std::vector<PairMass> DecayChain::pairs() const {
    if (!hasPair())
        return pairMasses(aligned());
    const double unit = unitNear(parent.mass);
    const auto momenta = threeMomenta(*this, unit);
    std::array<Wide, 3> sizes;
    std::ranges::transform(momenta, sizes.begin(), [](const WideVector& p) { return sqrt(p.dot(p)); });
    std::vector<PairMass> result{{0, 1}, {0, 2}, {1, 2}};
    for (PairMass& pair : result) {
        EnergySums sums;
        for (const int i : {pair.first, pair.second}) {
            // At a corner of the Dalitz plot a massless daughter has no energy, and adds nothing.
            if (masses[i] > 0 || sizes.at(i) != 0)
                sums.add(Particle::fromMomentum(masses[i], sizes.at(i).rounded() * unit, 0, 0));
        }
        const Wide a = sizes.at(pair.first);
        const Wide b = sizes.at(pair.second);
        double massless = 0;
        if (a != 0 && b != 0) {
            constexpr double parallel = 1e-56; // the square of what 31 digits leave of an angle of 0
            const WideVector gap = momenta.at(pair.first) / a - momenta.at(pair.second) / b;
            const Wide opening = gap.dot(gap);
            massless = opening.rounded() < parallel ? 0 : (a * b * opening).rounded() * unit * unit;
        }
        pair.expansion = sums.expansion(massless);
    }
    return result;
}

DecayChain DecayChain::withMomentum(double momentum) const {
    DecayChain changed = *this;
    changed.parent.given = Given::Momentum;
    changed.parent.value = momentum;
    return changed;
}

DecayChain DecayChain::withAngle(double newAngle) const {
    DecayChain changed = *this;
    changed.angle = newAngle;
    return changed;
}

DecayChain chainOf(SystemView system) {
    if (system.size() == 2)
        return DecayChain::of(decayOf(system));
    if (system.size() != 3)
        throw InputError(
            phrase("a decay has two particles or three, and this system has %1").arg(system.size()));
    const double mass = expand(system).mExact;
    if (mass == 0)
        throw InputError(phrase("these three have no mass together, so they cannot come from a decay"));
    const RestFrame rest = restFrame(system, centreOfMass);
    const ThreeVector& flight = rest.rapidity;
    // What rounding leaves of momenta that balance has no direction.
    const double size = flight.norm() > 1e-15 ? flight.norm() : 0;
    const ThreeVector shown = (flight.array().abs() > 1e-15 * std::max(size, 1.0)).select(flight, 0);
    const ParticleSpec moving = specFromComponents(mass, shown.x(), shown.y(), shown.z());
    DecayChain decay{
        {mass, Given::Momentum, mass * std::sinh(size), moving.eta, moving.phi, moving.showsTheta},
        {system[0].mass, system[1].mass, system[2].mass}};
    const MassRange range = decay.pairMassRange();
    decay.pairMass = std::max(range.low, std::min(expand(system.first(2)).mExact, range.high));

    const auto partsOf = [&decay](const Particle& particle) -> ThreeVector {
        const auto axes = decayAxes(decay).unaryExpr([](Wide part) { return part.rounded(); }).eval();
        return axes * fourVector(particle).tail<3>();
    };
    const ThreeVector pair = -partsOf(rest.system[2]);
    decay.angle = std::atan2(std::hypot(pair.y(), pair.z()), pair.x() + 0.0);
    decay.turn = std::atan2(pair.z() + 0.0, pair.y() + 0.0);

    const ThreeVector first = partsOf(rest.system[0]);
    const double along = first.x() * std::cos(decay.angle) + first.y() * std::sin(decay.angle);
    const double across = first.y() * std::cos(decay.angle) - first.x() * std::sin(decay.angle);
    // Both parts of daughter 1's momentum in the pair's frame, times the pair's mass.
    const double pairEnergy = rest.system[0].energy + rest.system[1].energy;
    const double share = (rest.system[0].energy + along) / (pairEnergy + pair.norm());
    const double excess = (decay.masses[0] - decay.masses[1]) * (decay.masses[0] + decay.masses[1]);
    const double squared = decay.pairMass * decay.pairMass;
    decay.pairAngle = squared == 0 ? std::acos(std::clamp(2 * share - 1, -1.0, 1.0))
                                   : std::atan2(std::hypot(across, first.z()) * decay.pairMass,
                                                share * squared - (squared + excess) / 2);
    decay.pairTurn = std::atan2(first.z() + 0.0, across + 0.0);
    return decay;
}

std::vector<std::string_view> daughterNames(std::string_view text) {
    std::vector<std::string_view> names = split(text, ',');
    if (names.size() != 2 && names.size() != 3)
        throw InputError(phrase("%1 must be two daughters or three, such as kaon,pion or m=0.5,m=1,photon")
                             .arg(inQuotes(text)));
    std::ranges::transform(names, names.begin(), trimmed);
    return names;
}

double parseDaughterMass(std::string_view name) {
    return lowered(name).starts_with("m=") ? parseEnergy(name.substr(2)) : parseSpeciesMass(name);
}

std::vector<double> parseDaughterMasses(std::string_view text) {
    std::vector<double> masses;
    std::ranges::transform(daughterNames(text), std::back_inserter(masses), parseDaughterMass);
    return masses;
}

} // namespace invmass
