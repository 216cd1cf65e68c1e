#include "core/decay/reaction.h"

#include "core/decay/rest_momenta.h"
#include "core/errors.h"
#include "core/kinematics/wide_particle.h"
#include "core/limits.h"

#include <numeric>

namespace invmass {
namespace {

/// What 31 digits leave of a difference that should be zero, as a share of what went into it.
constexpr double reactionResidue = 1e-29;

Wide unlessResidue(Wide difference, Wide size) {
    return std::abs(difference.rounded()) <= reactionResidue * size.rounded() ? Wide() : difference;
}

/// From the number that was given, since E, T and p each round differently.
LightCone coneOf(const ParticleSpec& spec, double unit) {
    const Wide mass = spec.mass / unit;
    Wide momentum = spec.value / unit;
    if (spec.given == Given::Energy)
        momentum = sqrt((momentum - mass) * (momentum + mass));
    else if (spec.given == Given::Kinetic)
        momentum = sqrt(momentum * (momentum + 2 * mass));
    return LightCone::of(spec.eta > 0 ? momentum : -momentum, mass * mass);
}

/// The beam and the target together, in multiples of `unit`.
struct Meeting {
    double unit;
    LightCone beam;
    LightCone target;
    Wide mass;   ///< √s
    Wide factor; ///< e to the rapidity of the centre of mass
    Wide productMass;

    explicit Meeting(const Reaction& reaction)
        : unit(unitNear(std::max(reaction.beam.particle().energy, reaction.target.particle().energy))),
          beam(coneOf(reaction.beam, unit)), target(coneOf(reaction.target, unit)),
          mass(sqrt((beam.forward + target.forward) * (beam.backward + target.backward))),
          factor(mass == 0 ? Wide(1) : (beam.forward + target.forward) / mass) {
        for (const double one : reaction.masses)
            productMass += one / unit;
    }
};

/// Whether √s is the sum of the products' masses but for rounding, so that a typed threshold is one.
bool isAtThreshold(const Reaction& reaction, const Meeting& meeting) {
    const double spare = (meeting.mass - meeting.productMass).rounded();
    return reaction.qValue() < 0 && std::abs(spare) <= 2 * pairMassSlack * meeting.mass.rounded();
}

bool lacksEnergy(const Reaction& reaction, const Meeting& meeting) {
    const double spare = (meeting.mass - meeting.productMass).rounded();
    // A massless product needs some energy to exist at all.
    if (std::ranges::count(reaction.masses, 0.0) > 0)
        return spare <= 8 * pairMassSlack * meeting.mass.rounded();
    return reaction.qValue() < 0 && spare < 0 && !isAtThreshold(reaction, meeting);
}

/// √s, or a little more than the products' masses if it is too small for them.
Wide massToShare(const Reaction& reaction, const Meeting& meeting) {
    if (lacksEnergy(reaction, meeting))
        return meeting.productMass * 1.01;
    return isAtThreshold(reaction, meeting) ? meeting.productMass : meeting.mass;
}

/// Along the beam, across it on the side of φ*, and out of that plane.
std::vector<WideVector> labMomenta(const Reaction& reaction, const Meeting& meeting) {
    std::vector<WideVector> momenta =
        momentaAtRest(reaction.chain(), massToShare(reaction, meeting), meeting.unit);
    for (std::size_t i = 0; i < momenta.size(); ++i) {
        const Wide mass = reaction.masses[i] / meeting.unit;
        momenta[i] = boostedAlongX(momenta[i], mass, meeting.factor);
        momenta[i].x() = unlessResidue(momenta[i].x(), mass);
    }
    return momenta;
}

void checkMember(const ParticleSpec& spec, const Message& role) {
    try {
        spec.check();
    } catch (const InputError& error) {
        throw InputError(role + ": " + error.message());
    }
}

} // namespace

void Reaction::setAngles(const DecayChain& decay) {
    angle = decay.angle;
    turn = decay.turn;
    pairAngle = decay.pairAngle;
    pairTurn = decay.pairTurn;
}

void Reaction::check() const {
    if (masses.size() < 2 || masses.size() > mostProducts)
        throw InputError(phrase("a reaction has 2 to 6 products, not %1").arg(masses.size()));
    checkMember(beam, phrase("beam"));
    checkMember(target, phrase("target"));
    for (const double mass : masses)
        ParticleSpec{mass, Given::Momentum, 1}.check();
    const Meeting meeting(*this);
    const Wide gain =
        meeting.beam.forward * meeting.target.backward - meeting.beam.backward * meeting.target.forward;
    if (meeting.mass == 0 || gain.rounded() < 0)
        throw InputError(phrase("the beam would never reach the target, which flies away from it"));
    if (chain().parent.mass > limits::energy)
        throw InputError(phrase("√s and the products' masses must stay within the limit of 1e12 GeV"));
    chain().checkAtRest();
    int number = 0;
    // A product may lie nearer the beam than the limit for η, as it does after a glancing hit.
    for (const Particle& product : products())
        checkMember({product.mass, Given::Momentum, product.momentum}, phrase("product %1").arg(++number));
}

double Reaction::s() const {
    const Meeting meeting(*this);
    return (meeting.mass * meeting.mass).rounded() * meeting.unit * meeting.unit;
}

double Reaction::transferTo(std::size_t product) const {
    const Meeting meeting(*this);
    const WideVector p = momentaAtRest(chain(), massToShare(*this, meeting), meeting.unit).at(product);
    const Wide mass = masses[product] / meeting.unit;
    const Wide across = p.y() * p.y() + p.z() * p.z();
    const LightCone leaving = LightCone::of(p.x(), mass * mass + across);
    // The four-vectors are subtracted first, in the centre of mass, so that a small t is a product of small
    // numbers and no difference of large ones.
    const Wide forward = meeting.beam.forward / meeting.factor - leaving.forward;
    const Wide backward = meeting.beam.backward * meeting.factor - leaving.backward;
    const Wide transfer = unlessResidue(forward, leaving.forward) * unlessResidue(backward, leaving.backward);
    return (transfer - across).rounded() * meeting.unit * meeting.unit + 0.0;
}

double Reaction::qValue() const {
    return (Wide(beam.mass) + target.mass - std::accumulate(masses.begin(), masses.end(), Wide())).rounded();
}

double Reaction::threshold() const {
    if (qValue() >= 0)
        return 0;
    const Meeting meeting(*this);
    const Wide a = beam.mass / meeting.unit;
    const Wide b = target.mass / meeting.unit;
    // s = a² + b² + x + a²b²/x, where x is the beam's E + pz times the target's E − pz.
    const Wide half = (meeting.productMass * meeting.productMass - a * a - b * b) * 0.5;
    const Wide forward = (half + sqrt((half - a * b) * (half + a * b))) / meeting.target.backward;
    const Wide excess = forward - a;
    return excess.rounded() <= 0 ? 0 : (excess * excess / (2 * forward)).rounded() * meeting.unit;
}

bool Reaction::isBelowThreshold() const {
    return lacksEnergy(*this, Meeting(*this));
}

bool Reaction::movesBackwards() const {
    return Meeting(*this).factor.rounded() < 1;
}

DecayChain Reaction::chain() const {
    const Meeting meeting(*this);
    const Wide mass = massToShare(*this, meeting);
    const Wide momentum = unlessResidue(meeting.factor - 1 / meeting.factor, 1) * mass * 0.5;
    // At the threshold, √s may round to just below the products' masses.
    const double rounded = std::max(mass.rounded(), meeting.productMass.rounded()) * meeting.unit;
    DecayChain decay = DecayChain::of(
        {rounded, Given::Momentum, std::abs(momentum.rounded()) * meeting.unit, HUGE_VAL, 0, true}, masses);
    decay.angle = angle;
    decay.turn = turn;
    decay.pairAngle = pairAngle;
    decay.pairTurn = pairTurn;
    if (decay.hasPair() && pairMass) {
        // It stops short of the end, where a massless third product would have no energy.
        const auto [low, high] = decay.pairMassRange();
        decay.pairMass = *pairMass <= high ? *pairMass : std::lerp(low, high, 0.999);
    }
    return decay;
}

System Reaction::products() const {
    const Meeting meeting(*this);
    const WideAngle about = WideAngle::of(turn);
    System system;
    for (const WideVector& p : labMomenta(*this, meeting)) {
        const WideVector turned(p.y() * about.cosine - p.z() * about.sine,
                                p.y() * about.sine + p.z() * about.cosine, p.x());
        // The beam is the axis itself, so no rounding hides a tiny angle to it.
        constexpr double nearestToAxis = 1e-24;
        system.push_back(roundedParticle(masses[system.size()], turned, meeting.unit, nearestToAxis));
    }
    return system;
}

System Reaction::aligned() const {
    const Meeting meeting(*this);
    System system;
    for (const WideVector& momentum : labMomenta(*this, meeting))
        system.push_back(roundedParticle(masses[system.size()], momentum, meeting.unit));
    return system;
}

Reaction Reaction::atRest() const {
    const Meeting meeting(*this);
    const double momentum =
        std::max(0.0, meeting.beam.alongAfter(1 / meeting.factor).rounded()) * meeting.unit;
    const auto seen = [&](ParticleSpec spec, double eta) {
        // E would keep few digits of a slow particle's motion.
        if (spec.given == Given::Energy && momentum < 0.03 * spec.mass)
            spec.given = Given::Kinetic;
        return spec.describing(Particle::fromMomentum(spec.mass, momentum, eta, 0));
    };
    Reaction centred = *this;
    centred.beam = seen(beam, HUGE_VAL);
    centred.target = seen(target, -HUGE_VAL);
    return centred;
}

} // namespace invmass
