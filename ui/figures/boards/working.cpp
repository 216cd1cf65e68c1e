#include "ui/figures/boards/working.h"

#include "core/kinematics/momentum_sum.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"
#include "ui/figures/collision/flight.h"
#include "ui/math/tex_reader.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// GeV where that gives handy numbers, and else a power of a thousand. Numbers that have their own powers of
/// ten need one only where their squares would leave the range of doubles.
void chooseUnit(Working& working, double energy, bool withPowers) {
    const Range handy = withPowers ? Range{1e-50, 1e50} : Range{0.01, 1e5};
    int exponent = handy.contains(energy)
                       ? 0
                       : 3 * static_cast<int>(std::floor(std::log10(std::max(energy, 1e-300)) / 3));
    if (exponent == 6 && energy < 1e8)
        exponent = 3;
    const QString name = QStringList{"eV", "keV", "MeV", "GeV", "TeV"}.value(exponent / 3 + 3);
    working.unit = powerOfTen(exponent);
    working.unitName = tex(name.isEmpty() ? QString(R"(\cdot 10^{%1}~\mathrm{GeV})").arg(exponent)
                                          : R"(~\mathrm{)" + name + '}');
}

/// The directions of a set-up's two products are results, and M needs only the angle between them.
void turnIntoPlane(ParticleSpecs& two, const System& aligned) {
    const std::array angles{0.0, MomentumSum(aligned).openingAngle()};
    for (std::size_t i = 0; i < angles.size(); ++i)
        two[i] = {
            .mass = two[i].mass, .given = Given::Momentum, .value = aligned[i].momentum, .phi = angles.at(i)};
}

/// Below a threshold there are no products, and the beam a and the target b are worked with.
Working startWorking(const Scene& scene, bool isDragged, bool withPowers) {
    const Physics& physics = scene.physics;
    const Setup& setup = *physics.setup();
    const bool isBelow = setup.isBelowThreshold();
    ParticleSpecs specs = isBelow ? setup.incoming() : physics.particles();
    Working working{.aligned = isBelow ? systemOf(specs) : setup.aligned(),
                    .withMassless = !isBelow && !scene.lesson.leftOut.contains(orderKey(0)),
                    .isDragged = isDragged,
                    .isTurned = !isBelow && setup.kind() != nullptr && specs.size() == 2};
    if (working.isTurned)
        turnIntoPlane(specs, working.aligned);
    const double energy = totalFourVector(working.aligned)[0];
    chooseUnit(working, energy, withPowers);
    for (const Body& body : leavingBodies(physics)) {
        const std::size_t place = working.entries.size();
        ParticleSpec spec = specs.at(place);
        spec.mass /= working.unit;
        spec.value /= working.unit;
        working.entries.push_back({spec, spec.particle(),
                                   tex(isBelow ? QString(place == 0 ? "a" : "b") : body.name), body.ink,
                                   particleKey(body.index)});
    }
    working.energy = energy / working.unit;
    working.mass = physics.expansion().mExact / working.unit;
    working.massless = physics.expansion().order[0] / working.unit;
    return working;
}

} // namespace

Math Working::Entry::row(std::vector<Math> cells) const {
    cells.insert(cells.begin(), name);
    return {.parts = std::move(cells), .ink = ink, .key = key};
}

Math Working::Entry::line(const QString& formula, std::vector<Math> values) const {
    values.resize(8);
    values.push_back(name);
    Math made = tex(formula, values);
    made.ink = ink;
    made.key = key;
    return made;
}

bool Working::isGoodFor(double truth, const Rounded& shown) const {
    // Angles such as 180° are not exact in radians, which leaves a trace where there should be nothing.
    if (shown.value == 0)
        return truth == 0 || (truth == massless && truth < 1e-15 * energy);
    return std::abs(shown.value - truth) <= (isDragged ? 1 : 0.5001) * shown.lastPlace();
}

int Working::decimalsFor(int digits) const {
    return toDigits(energy, digits).decimals;
}

int Working::decimalsToGet(double result, double gain) const {
    const int least = std::max(0, decimalsFor(resultDigits + 1));
    return result == 0 ? least
                       : std::max(least, resultFrom(result).decimals +
                                             static_cast<int>(std::ceil(std::log10(std::min(gain, 1e30)))));
}

Math Working::result(const QString& formula, const std::vector<Math>& values) const {
    Math made = tex(formula, values);
    made.parts.back() = {.parts = {made.parts.back(), unitName}, .bold = true};
    return made;
}

Rounded resultFrom(double value) {
    return toDigits(value, Working::resultDigits);
}

Rounded rootOf(const Rounded& square) {
    return resultFrom(std::sqrt(square.value));
}

Rounded givenMass(double mass, int decimals) {
    const Rounded shortest = resultFrom(mass);
    return mass == 0 || shortest.decimals > decimals ? shortest : toDecimals(mass, decimals);
}

Math tableWith(const Math& corner, const QStringList& headings, std::vector<Math> rows) {
    Math head = mathRow({{.parts = {corner}, .small = true, .ink = Ink::Muted}});
    for (const QString& heading : headings)
        head.parts.push_back(tex(heading));
    rows.front().ruled = true;
    rows.insert(rows.begin(), head);
    return {Math::Kind::Table, 'l' + QString(headings.size(), 'r'), std::move(rows)};
}

void writeStep(Board& board, const Math& formula) {
    board.nextStep();
    board.write(formula);
}

void beginBlock(Board& board, const QString& sentence, const Math& formula, Ink ink) {
    board.nextStep();
    board.say(sentence, ink);
    board.write(formula);
}

void beginMassless(Board& board, const Math& formula) {
    beginBlock(board, tr("The massless formula puts p in the place of E. Only the box differs."), formula,
               looks::order[0].ink);
}

Board workingOf(const Scene& scene, bool isDragged) {
    const Working working = startWorking(scene, isDragged, false);
    const DecayChain* decay = decayIn(*scene.physics.setup());
    const bool decaysAtRest = decay != nullptr && !decay->hasPair() && decay->parent.particle().atRest();
    const std::array<std::function<bool(Board&)>, 4> ways{
        [&](Board& board) { return writeThreshold(board, working, scene.physics); },
        [&](Board& board) { return decaysAtRest && writeDecayAtRest(board, working); },
        [&](Board& board) { return writeSums(board, working); },
        [&](Board& board) { return writeStableForm(board, startWorking(scene, isDragged, true)); }};
    for (const auto& write : ways) {
        if (Board board{.width = 19}; write(board))
            return board;
    }
    throw InputError(phrase("These numbers are too far apart for a calculator."));
}

} // namespace invmass
