#include "ui/figures/boards/derivation.h"

#include "core/kinematics/momentum_sum.h"
#include "core/series/published.h"
#include "ui/common/text.h"
#include "ui/figures/boards/formula.h"
#include "ui/figures/looks.h"
#include "ui/math/plain_symbols.h"
#include "ui/math/tex_reader.h"

#include <numeric>

namespace invmass {
namespace {

constexpr int stepDigits = Derivation::digits;

/// "= a + b − c = sum", and then the exact value. `shortfall` is what the sum lacks of that.
Math comparison(const std::vector<Rounded>& terms, double exact, double shortfall) {
    Math row = tex("= #1", {terms[0].value == 1 ? tex("1") : terms[0]});
    for (Rounded term : std::span(terms).subspan(1)) {
        row.parts.push_back({Math::Kind::Sign, term.value < 0 ? "−" : "+"});
        term.value = std::abs(term.value);
        row.parts.push_back(term);
    }
    row.parts.insert(row.parts.end(), {{Math::Kind::Relation, "="}, sumToDigits(terms, stepDigits)});
    Math remark = tex(R"(\quad #1#2)", {mathWords(tr("exact:") + ' '), toDigits(exact, stepDigits)});
    // A smaller difference of two doubles would be noise.
    if (const double error = std::abs(shortfall / exact); error > 1e-13 && std::isfinite(error))
        remark.parts.push_back(
            tex(R"(#1#2\%)", {mathWords(", " + tr("off by") + ' '), toDigits(100 * error, 2)}));
    remark.small = true;
    row.parts.push_back(inked(remark, Ink::Muted));
    return row;
}

/// With as many digits as the two squares need, unless that is more than a calculator has.
Math definitionInNumbers(const System& system, double square) {
    const MomentumSum sum(system);
    const double lost = std::ceil(2 * std::log10(sum.energy()) - std::log10(square));
    if (!(lost <= 4))
        return tex("= #1", {inSquaredGeV(toDigits(square, stepDigits))});
    const std::vector<Rounded> sums =
        eachToDigits({sum.energy(), sum.total()}, stepDigits + 1 + static_cast<int>(std::max(0.0, lost - 1)));
    return tex("= #1^2 - #2^2 = #3",
               {sums[0], sums[1],
                inSquaredGeV(toDigits(std::pow(sums[0].value, 2) - std::pow(sums[1].value, 2), stepDigits))});
}

void deriveEnergy(Derivation& d) {
    d.step(tr("To compare E with p, write $x$ for the ratio m/E. Put $m = xE$ into E² = m² + p², and solve "
              "for E."),
           R"(E = \frac{p}{\sqrt{1 - x^2}})");
    const std::optional<int> example = d.example(false);
    for (int index = 0; index < std::ssize(d.system); ++index) {
        if (d.system.size() > 2 && index != example)
            continue;
        const Particle& one = d.system[index];
        const std::vector<Rounded> shown = eachToDigits({one.mass, one.energy, one.momentum}, stepDigits + 1);
        Math line = tex(R"(x_{#1} = #2/#3 = #4, \quad p_{#1} = #5)",
                        {tex(QString::number(index + 1)), shown[0], shown[1],
                         toDigits(shown[0].value / shown[1].value, stepDigits), shown[2]});
        line.ink = particleInk(index);
        d.board.write(line);
    }
    if (d.hasSecondCorrection) {
        d.step(tr("For a fast particle $x$ is small, so expand the root and stop after $x^4$."),
               R"(E/p \approx 1 + \tfrac12 x^2 + \tfrac38 x^4)");
        d.markCorrected(15);
    } else {
        d.step(tr("For a small $x$, $1/\\sqrt{1 - x^2}$ is nearly $1 + x^2/2$. Check it with a calculator."),
               R"(E/p \approx 1 + \tfrac12 x^2)");
    }
    if (example) {
        const Particle& one = d.system[*example];
        const double x2 = std::pow(one.massRatio(), 2);
        std::vector<double> terms{1, x2 / 2, 3 * x2 * x2 / 8};
        terms.resize(d.termCount());
        d.compare(*example, terms, one.energy / one.momentum);
    }
}

void addAndSquare(Derivation& d) {
    std::vector<double> sums(3);
    for (const Particle& one : d.system) {
        sums[0] += one.momentum;
        sums[1] += one.momentum * std::pow(one.massRatio(), 2) / 2;
        sums[2] += one.momentum * std::pow(one.massRatio(), 4) * 3 / 8;
    }
    sums.resize(d.termCount());
    d.step(tr("Add over the particles, and name the parts $A_0$, $A_1$ and so on."),
           d.hasSecondCorrection
               ? R"(\sum E \approx \sum p + \tfrac12 \sum p\,x^2 + \tfrac38 \sum p\,x^4 = A_0 + A_1 + A_2)"
               : R"(\sum E \approx \sum p + \tfrac12 \sum p\,x^2 = A_0 + A_1)");
    const double energy = MomentumSum(d.system).energy();
    d.board.write(comparison(eachToDigits(sums, stepDigits + 1), energy,
                             std::accumulate(sums.begin(), sums.end(), energy, std::minus())));
    d.board.nextStep();
    d.board.say(
        d.hasSecondCorrection
            ? tr("Put that into the definition, sort by powers of $x$, and drop those above $x^4$.")
            : tr("Put that into the definition, multiply out $(A_0 + A_1)^2$, and drop the tiny $A_1^2$."));
    d.board.write(tex(d.hasSecondCorrection ? R"(M^2 \approx #1 + #2 + #3)" : R"(M^2 \approx #1 + #2)",
                      {inked(tex(R"((A_0^2 - |\sum\vec p|^2))"), looks::order[0].ink, orderKey(0)),
                       inked(tex("2 A_0 A_1"), looks::order[1].ink, orderKey(1)),
                       inked(tex("(2 A_0 A_2 + A_1^2)"), looks::order[2].ink, orderKey(2))}));
}

void nameTerms(Derivation& d) {
    const Formula formula = formulaOf(d.scene, stepDigits, "p");
    const QStringList reasons{
        tr("The first part has p in the place of E, so it is the massless formula, %1.")
            .arg(!allHavePt(d.system)
                     ? tr("written by the cosine rule with the angle α between two particles")
                     : tr("written with the momenta pT across the beam and the differences Δη and Δφ in "
                          "direction")),
        tr("The second part, $2 A_0 A_1$, is the first correction. It is called the (m/E)² term."),
        tr("The (m/E)⁴ term is $2 A_0 A_2 + A_1^2$, and no angle appears in it either.")};
    std::vector<Rounded> values;
    for (int k = 0; k < d.termCount(); ++k) {
        const FormulaTerm& term = formula.terms.at(k);
        values.push_back(term.value);
        d.board.nextStep();
        d.board.say(reasons[k], looks::order.at(k).ink);
        Math symbols = tex(QString("M_%1^2 = #1").arg(k), {term.symbols});
        symbols.key = orderKey(k);
        d.board.write(symbols, term.source);
        d.board.write(tex("= #1 = #2", {term.numbers, inSquaredGeV(term.value)}));
        d.board.gives({QString("msq_term%1").arg(k)});
    }
    const Expansion e = d.scene.physics.expansion();
    const double printedTerm = publishedSeries(d.system, e).term2;
    if (d.scene.view.published && std::isfinite(printedTerm)) {
        // A slip can happen to make up for the dropped powers, which are large for slow particles.
        const bool isNearer = std::abs(e.rest[1] - printedTerm) < (1 - 1e-3) * std::abs(e.rest[2]);
        d.board.write({.parts = {mathWords("  " + publishedName(d.system.size()) + ": "),
                                 toDigits(printedTerm, stepDigits),
                                 mathWords(isNearer ? ", " + tr("better only by chance") : QString())},
                       .small = true,
                       .ink = looks::published.ink});
    }
    d.step(tr("Their sum falls short of the exact M² only by the powers that we dropped."),
           d.hasSecondCorrection ? R"(M^2 \approx M_0^2 + M_1^2 + M_2^2)" : R"(M^2 \approx M_0^2 + M_1^2)",
           d.hasSecondCorrection ? 25 : 18);
    d.board.write(comparison(values, e.msqExact, e.rest.at(d.termCount() - 1)));
}

} // namespace

void Derivation::step(const QString& reason, const QString& formula, int equation, Ink ink) {
    board.nextStep();
    board.say(reason, ink);
    line(formula, equation);
}

void Derivation::line(const QString& formula, int equation) {
    board.write(tex(formula), equation > 0 ? tr("eq. (%1)").arg(equation) : QString());
}

void Derivation::markCorrected(int equation) {
    board.blocks.back().lines.back().source = tr("%1, corrected").arg(tr("eq. (%1)").arg(equation));
}

std::optional<int> Derivation::example(bool needsPt) const {
    std::optional<int> found;
    const int count = static_cast<int>(system.size());
    for (int offset = 0; offset < count; ++offset) {
        const int index = (scene.physics.alongEta.particle + offset) % count;
        const Particle& one = system[index];
        if (std::isfinite(one.energy / one.momentum) && !(needsPt && one.onBeamAxis()) &&
            (!found || (system[*found].mass == 0 && one.mass > 0)))
            found = index;
    }
    return found;
}

void Derivation::compare(int particle, const std::vector<double>& terms, double exact) {
    Math numbers = comparison(eachToDigits(terms, digits), exact,
                              exact - std::accumulate(terms.begin(), terms.end(), 0.0));
    numbers.ink = particleInk(particle);
    board.write(numbers);
}

Board derivationOf(const Scene& scene) {
    scene.physics.setup()->refuseBelowThreshold();
    Derivation d{scene, scene.physics.system()};
    d.step(tr("Start from the definition."), R"(M^2 = (\sum E)^2 - |\sum\vec p|^2)", 1);
    d.board.write(definitionInNumbers(d.system, scene.physics.expansion().msqExact));
    const bool isShort = Route(scene.view.route) == Route::Short;
    d.hasSecondCorrection = !isShort || scene.view.published || !scene.lesson.leftOut.contains(orderKey(2));
    d.board.width = d.hasSecondCorrection ? 26 : 22;
    (isShort ? deriveEnergy : deriveAsInPaper)(d);
    addAndSquare(d);
    nameTerms(d);
    if (isShort && scene.view.published)
        showSlip(d);
    for (BoardBlock& block : d.board.blocks)
        block.sentence.prepend(QString("%1. ").arg(block.step));
    return d.board;
}

} // namespace invmass
