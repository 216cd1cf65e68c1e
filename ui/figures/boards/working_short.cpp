// The short forms for a decay at rest and for a threshold.

#include "ui/common/text.h"
#include "ui/figures/boards/working.h"
#include "ui/figures/collision/flight.h"
#include "ui/math/tex_reader.h"
#include "ui/setups/reaction/reaction_setup.h"

#include <numeric>

namespace invmass {
namespace {

double squareOfValue(const Rounded& number) {
    return number.value * number.value;
}

} // namespace

bool writeDecayAtRest(Board& board, const Working& working) {
    const Working::Entry& first = working.entries[0];
    const Working::Entry& second = working.entries[1];
    const double momentum = first.particle.momentum;
    if (momentum == 0)
        return false;
    for (int decimals = working.decimalsToGet(momentum, 4 * first.particle.energy / momentum);
         decimals <= working.decimalsFor(Working::mostDigits); ++decimals) {
        const Rounded parent = toDecimals(working.mass, decimals);
        const Rounded m1 = givenMass(first.particle.mass, decimals);
        const Rounded m2 = givenMass(second.particle.mass, decimals);
        const Rounded e1 = toDecimals(
            (squareOfValue(parent) + squareOfValue(m1) - squareOfValue(m2)) / (2 * parent.value), decimals);
        const Rounded p = toDecimals(std::sqrt(squareOfValue(e1) - squareOfValue(m1)), decimals);
        const Rounded e2 = toDecimals(std::hypot(m2.value, p.value), decimals);
        const Rounded mass = resultFrom(e1.value + e2.value);
        const Rounded massless = resultFrom(2 * p.value);
        if (!working.isGoodFor(momentum, resultFrom(p.value)) || !working.isGoodFor(working.mass, mass) ||
            !working.isGoodFor(working.massless, massless))
            continue;
        beginBlock(board,
                   tr("The parent rests, so both daughters have the same p, and their energies add up to M."),
                   tex("E_1^2 - m_1^2 = p^2 = (M - E_1)^2 - m_2^2"));
        beginBlock(board, tr("Solve that for E₁, which then gives p."),
                   first.line(R"(E_1 = \frac{M^2 + m_1^2 - m_2^2}{2M})", {}));
        writeStep(board,
                  first.line(R"(= \frac{#1^2 + #2^2 - #3^2}{2 \times #1} = #4)", {parent, m1, m2, e1}));
        writeStep(board, working.result(R"(p = \sqrt{#1^2 - #2^2} = #3 \approx #4)",
                                        {e1, m1, p, resultFrom(p.value)}));
        board.gives({"p1", "p2"});
        beginBlock(board, tr("Check: the momenta cancel, so M is the sum of the energies."),
                   second.line(R"(E_2 = \sqrt{m_2^2 + p^2} = \sqrt{#1^2 + #2^2} = #3)", {m2, p, e2}));
        writeStep(board, working.result(working.withMassless ? R"(M = \boxed{E_1 + E_2} = #1 + #2 = #3)"
                                                             : "M = E_1 + E_2 = #1 + #2 = #3",
                                        {e1, e2, mass}));
        if (working.withMassless)
            beginMassless(board, working.result(R"(M \approx \boxed{p + p} = #1 + #1 = #2)", {p, massless}));
        return true;
    }
    return false;
}

bool writeThreshold(Board& board, const Working& working, const Physics& physics) {
    const Reaction* reaction = reactionIn(*physics.setup());
    if (reaction == nullptr || !reaction->target.particle().atRest() || reaction->threshold() == 0)
        return false;
    const double threshold = reaction->threshold() / working.unit;
    const double least = std::accumulate(reaction->masses.begin(), reaction->masses.end(), 0.0);
    const std::vector<Body> incoming = incomingBodies(physics);
    const auto ofBody = [](const Body& body, const Rounded& value) {
        return inked(value, body.ink, particleKey(body.index));
    };
    const int fewest = toDigits(least / working.unit, Working::resultDigits + 1).decimals;
    const double gain = 2 * least / reaction->target.mass * static_cast<double>(reaction->masses.size());
    for (int decimals = std::max(fewest, working.decimalsToGet(threshold, gain)); decimals <= fewest + 6;
         ++decimals) {
        const auto mass = [&](double value) { return givenMass(value / working.unit, decimals); };
        std::vector<Math> products;
        double sum = 0;
        for (int index = 0; index < physics.count(); ++index) {
            products.push_back(ofBody(productBody(physics, index), mass(reaction->masses[index])));
            sum += mass(reaction->masses[index]).value;
        }
        const Rounded needed = toDecimals(sum, decimals);
        const Rounded a = mass(reaction->beam.mass);
        const Rounded b = mass(reaction->target.mass);
        const Rounded energy = toDecimals(
            (squareOfValue(needed) - squareOfValue(a) - squareOfValue(b)) / (2 * b.value), decimals);
        const Rounded kinetic = resultFrom(energy.value - a.value);
        const Rounded beam = toDigits(incoming[0].particle.energy / working.unit,
                                      decimals - fewest + Working::resultDigits + 1);
        const Rounded present =
            resultFrom(std::sqrt(squareOfValue(a) + squareOfValue(b) + 2 * beam.value * b.value));
        if (!working.isGoodFor(threshold, kinetic) || !working.isGoodFor(working.mass, present))
            continue;
        const Math ma = ofBody(incoming[0], a);
        const Math mb = ofBody(incoming[1], b);
        beginBlock(board,
                   tr("At the threshold the products fly together, so M is just the sum of their masses."),
                   tex(R"(M_{\min} = #1 = #2)", {joinedBy("+", products), needed}));
        beginBlock(board,
                   tr("M was the same before. The beam $a$ has E² − p² = m², and the target $b$ rests."),
                   tex("M^2 = (E_a + m_b)^2 - p_a^2"));
        writeStep(board, tex("= m_a^2 + m_b^2 + 2 E_a m_b"));
        beginBlock(board, tr("Solve for the beam's energy. Its kinetic energy T is that less its mass."),
                   tex(R"(E_a = \frac{M_{\min}^2 - m_a^2 - m_b^2}{2 m_b})"));
        writeStep(board, tex(R"(= \frac{#1^2 - #2^2 - #3^2}{2 \times #3} = #4)", {needed, ma, mb, energy}));
        writeStep(board, working.result("T = #1 - #2 = #3", {energy, ma, kinetic}));
        board.gives({"threshold"});
        beginBlock(board, tr("The beam as it is now gives this M."),
                   tex("E_a = #1", {ofBody(incoming[0], beam)}));
        writeStep(board, tex(R"(M = \sqrt{#1^2 + #2^2 + 2 \times #3 \times #2})",
                             {ma, mb, ofBody(incoming[0], beam)}));
        board.write(working.result("= #1", {present}));
        return true;
    }
    return false;
}

} // namespace invmass
