#include "core/events/study/simulation.h"

#include "core/errors.h"
#include "core/events/particles/event_table.h"
#include "core/kinematics/random.h"
#include "core/kinematics/species.h"
#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

constexpr auto decayTable = std::to_array<Decay>({
    {"Jpsi", {"muon", "muon"}, "J/ψ → μ⁺μ⁻", 9.26e-5},
    {"Z", {"muon", "muon"}, "Z → μ⁺μ⁻", 2.4955},
    {"phi", {"kaon", "kaon"}, "φ → K⁺K⁻", 4.249e-3},
    {"K0S", {"pion", "pion"}, "K⁰S → π⁺π⁻", 0},
    {"Lambda", {"proton", "pion"}, "Λ → pπ⁻", 0},
    {"D0", {"kaon", "pion"}, "D⁰ → K⁻π⁺", 0, {-1, 1}},
    {"Upsilon", {"muon", "muon"}, "Υ → μ⁺μ⁻", 0},
    {"Higgs", {"photon", "photon"}, "H → γγ", 0, {0, 0}},
});

} // namespace

std::span<const Decay> allDecays() {
    return decayTable;
}

const Decay& decayNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const Decay& decay : decayTable) {
        if (lowered(decay.parent) == lowered(name))
            return decay;
        names.emplace_back(decay.parent);
    }
    throw InputError(phrase("%1 is not a simulated decay; the decays, by parent, are %2")
                         .arg(inQuotes(name), joined(names)));
}

void Simulation::check() const {
    decayNamed(decay);
    if (!(parentMomentum >= 0 && parentMomentum <= 1e4))
        throw InputError(phrase("the parent's momentum, %1 GeV, is outside the range 0 to 10000 GeV")
                             .arg(exactText(parentMomentum)));
    if (!(resolution >= 0 && resolution <= 0.2))
        throw InputError(phrase("the resolution, %1%, is outside the range 0 to 20%")
                             .arg(roundedText(100 * resolution, 6)));
    if (count < 1 || static_cast<std::size_t>(count) > limits::events)
        throw InputError(
            phrase("the number of events, %1, is outside the limit of 1 to 20 million").arg(count));
}

EventTable simulateEvents(const Simulation& simulation) {
    return Simulator().run(simulation);
}

Simulator::Draw::Draw(Random& random, double poleMass, double width, std::array<double, 2> daughterMasses) {
    // The Breit–Wigner is cut at five widths, which keeps every parent above its threshold.
    const double reach = std::atan(10.0);
    parentMass = poleMass + width / 2 * std::tan(random.uniform(-reach, reach));
    const double eta = random.uniform(-2.4, 2.4);
    heading = momentumVector(1 / std::cosh(eta), eta, random.angle());
    const auto momenta = twoBodyDecay(Particle::fromMomentum(parentMass, 0, 0, 0), daughterMasses[0],
                                      daughterMasses[1], random.direction());
    for (std::size_t i = 0; i < 2; ++i) {
        atRest[i] << std::hypot(daughterMasses[i], momenta[i].norm()), momenta[i];
        errors[i] = random.gaussian();
    }
}

EventTable Simulator::run(const Simulation& simulation) {
    simulation.check();
    const Decay& decay = decayNamed(simulation.decay);
    const double poleMass = speciesNamed(decay.parent).mass;
    const std::array masses{speciesNamed(decay.daughters[0]).mass, speciesNamed(decay.daughters[1]).mass};

    EventTable table;
    table.source = table.originals.keep(phrase("Simulated %1").arg(decay.label));
    table.simulated = true;
    table.eventCount = simulation.count;
    for (const double mass : masses) {
        table.particles.push_back(
            {std::to_string(table.particles.size() + 1), {MassHypothesis::Kind::Fixed, mass}});
        table.particles.back().setReason(phrase("as simulated"));
    }
    for (const EventParticle& particle : table.particles)
        table.found.push_back({.name = particle.label, .hypothesis = particle.hypothesis});

    EventBlock& block = table.blocks.emplace_back();
    block.momenta.reserve(2 * table.eventCount);
    block.ownCharges.reserve(2 * table.eventCount);
    block.lines.reserve(table.eventCount);
    block.fileMasses.assign(table.eventCount, NAN);
    block.charges.assign(table.eventCount, ChargeSum::Zero);
    const bool isKnown = simulation.decay == m_last.decay && simulation.seed == m_last.seed &&
                         simulation.count == std::ssize(m_draws);
    if (!isKnown)
        m_draws.clear();
    m_last = simulation;
    constexpr int mostDrawsKept = 100'000;
    Random random(simulation.seed);
    for (int event = 0; event < simulation.count; ++event) {
        const Draw draw = isKnown ? m_draws[event] : Draw(random, poleMass, decay.width, masses);
        if (!isKnown && simulation.count <= mostDrawsKept)
            m_draws.push_back(draw);
        const double gammaBeta = simulation.parentMomentum / draw.parentMass;
        FourVector velocity;
        velocity << std::sqrt(1 + gammaBeta * gammaBeta), gammaBeta * draw.heading;
        const LorentzMatrix boost = boostWithVelocity(velocity);
        for (std::size_t i = 0; i < 2; ++i)
            block.momenta.emplace_back((boost * draw.atRest[i]).tail<3>() *
                                       std::exp(simulation.resolution * draw.errors[i]));
        block.ownCharges.insert(block.ownCharges.end(), decay.charges.begin(), decay.charges.end());
        block.lines.push_back(event + 1);
    }
    return table;
}

} // namespace invmass
