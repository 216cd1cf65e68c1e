#include "core/decay/rest_momenta.h"

#include <numeric>

namespace invmass {
namespace {

/// A two-body decay at rest, in shares of the decaying mass, so that it has a limit where that mass is 0.
struct Breakup {
    Wide momentum;
    std::array<Wide, 2> energies;

    Breakup(Wide mass, Wide first, Wide second, bool atThreshold) {
        const Wide a = mass == 0 ? Wide() : first / mass;
        const Wide b = mass == 0 ? Wide() : second / mass;
        const Wide spare = mass == 0 ? Wide(1) : (mass - first - second) / mass;
        if (!atThreshold)
            momentum = sqrt(spare * (spare + 2 * a) * (spare + 2 * b) * (1 + a + b)) * 0.5;
        energies = {sqrt(a * a + momentum * momentum), sqrt(b * b + momentum * momentum)};
    }
};

std::vector<WideVector> twoAlongX(Wide parentMass, const std::vector<Wide>& masses) {
    const Wide momentum = Breakup(parentMass, masses[0], masses[1], false).momentum * parentMass;
    return {WideVector(momentum, 0, 0), WideVector(-momentum, 0, 0)};
}

/// With the pair along x.
std::vector<WideVector> threeAlongX(const DecayChain& decay, Wide parentMass, const std::vector<Wide>& masses,
                                    double unit) {
    const MassRange range = decay.pairMassRange();
    const bool isLightest = decay.pairMass <= range.low * (1 + pairMassSlack);
    const bool isHeaviest = decay.pairMass >= range.high - pairMassSlack * decay.parent.mass;
    Wide pairMass = decay.pairMass / unit;
    if (isLightest || isHeaviest)
        pairMass = isLightest ? masses[0] + masses[1] : parentMass - masses[2];

    const Breakup first(parentMass, pairMass, masses[2], isHeaviest);
    const Breakup second(pairMass, masses[0], masses[1], isLightest && range.low > 0);
    const Wide recoil = first.momentum * parentMass;
    const LightCone pair = LightCone::of(recoil, pairMass * pairMass);
    const WideAngle polar = WideAngle::of(decay.pairAngle);
    const WideAngle azimuth = WideAngle::of(decay.pairTurn);

    std::vector<WideVector> momenta{WideVector(), WideVector(), WideVector(-recoil, 0, 0)};
    for (std::size_t i = 0; i < 2; ++i) {
        const Wide size = i == 0 ? second.momentum : -second.momentum;
        const Wide along = size * polar.cosine;
        const Wide across = size * polar.sine * pairMass;
        const Wide energy = second.energies.at(i);
        momenta.at(i) = {(pair.forward * (energy + along) - pair.backward * (energy - along)) * 0.5,
                         across * azimuth.cosine, across * azimuth.sine};
    }
    return momenta;
}

/// Whole numbers, so that they add up to exactly zero.
std::vector<WideVector> fanOf(std::size_t count) {
    const auto ray = [](double x, double y) { return WideVector(x, y, 0); };
    if (count == 4)
        return {ray(5, 0), ray(-1, 4), ray(-3, -1), ray(-1, -3)};
    if (count == 5)
        return {ray(5, 0), ray(2, 4), ray(-3, 2), ray(-3, -2), ray(-1, -4)};
    return {ray(5, 0), ray(2, 4), ray(-2, 3), ray(-4, -1), ray(-2, -4), ray(1, -2)};
}

/// The fan, scaled until the kinetic energies add up to what the masses leave.
std::vector<WideVector> manyAlongX(Wide parentMass, const std::vector<Wide>& masses) {
    std::vector<WideVector> momenta = fanOf(masses.size());
    const Wide spare = parentMass - std::accumulate(masses.begin(), masses.end(), Wide());
    // The sum is convex in the scale, so Newton's method converges from where daughter 1 alone takes it all.
    Wide scale = spare.rounded() > 0 ? sqrt(spare * (spare + 2 * masses[0]) / momenta[0].dot(momenta[0])) : 0;
    constexpr int mostSteps = 60;
    for (int step = 0; step < mostSteps && scale != 0; ++step) {
        Wide excess = -spare;
        Wide slope;
        for (std::size_t i = 0; i < masses.size(); ++i) {
            const Wide squared = scale * scale * momenta[i].dot(momenta[i]);
            const Wide energy = sqrt(masses[i] * masses[i] + squared);
            excess += squared / (energy + masses[i]);
            slope += squared / (energy * scale);
        }
        const Wide change = excess / slope;
        scale = scale - change;
        if (std::abs(change.rounded()) < 1e-16 * scale.rounded())
            break;
    }
    for (WideVector& momentum : momenta)
        momentum = momentum * scale;
    return momenta;
}

} // namespace

std::vector<WideVector> momentaAtRest(const DecayChain& decay, Wide parentMass, double unit) {
    std::vector<Wide> masses;
    std::ranges::transform(decay.masses, std::back_inserter(masses),
                           [&](double mass) { return mass / unit; });
    std::vector<WideVector> momenta;
    if (decay.hasPair())
        momenta = threeAlongX(decay, parentMass, masses, unit);
    else
        momenta = masses.size() == 2 ? twoAlongX(parentMass, masses) : manyAlongX(parentMass, masses);
    const WideAngle theta = WideAngle::of(decay.angle);
    for (WideVector& p : momenta)
        p = WideVector(p.x() * theta.cosine - p.y() * theta.sine, p.x() * theta.sine + p.y() * theta.cosine,
                       p.z());
    return momenta;
}

} // namespace invmass
