#include "ui/figures/boards/formula.h"

#include "core/series/opening.h"
#include "core/series/pairs.h"
#include "ui/common/text.h"
#include "ui/figures/looks.h"
#include "ui/math/tex_reader.h"

#include <numeric>

namespace invmass {
namespace {

/// The paper has an equation for each number of particles, from 2 on, and then leaves the rest to the reader.
QString equationFor(std::size_t particles, const QList<int>& equations) {
    const qsizetype index = std::max<qsizetype>(0, static_cast<qsizetype>(particles) - 2);
    return index < equations.size() ? tr("eq. (%1)").arg(equations[index])
                                    : tr("eq. (%1), extended").arg(equations.last());
}

/// For two particles the three factors. For more, the pairs' values, with all but the largest two added up
/// if there are more than three.
std::vector<double> masslessNumbers(const Physics& physics) {
    const System system = physics.system();
    const System aligned = physics.setup()->aligned();
    if (system.size() == 2) {
        const double opening = openingFactor(Direction::of(aligned[0]), Direction::of(aligned[1])) / 2;
        if (!allHavePt(system))
            return {system[0].momentum, system[1].momentum, opening};
        return {system[0].pt(), system[1].pt(),
                opening * std::cosh(system[0].eta) * std::cosh(system[1].eta)};
    }
    std::vector<double> pairs;
    for (const PairMass& pair : pairMasses(aligned))
        pairs.push_back(pair.expansion.term[0]);
    if (pairs.size() > 3) {
        std::ranges::sort(pairs, std::greater());
        pairs[2] = std::accumulate(pairs.begin() + 2, pairs.end(), 0.0);
    }
    pairs.resize(3);
    return pairs;
}

/// `n` has the three sums over the particles, and then masslessNumbers().
std::array<Rounded, orderCount> termValues(std::span<const Rounded> n, bool isPair, int digits) {
    return {toDigits(isPair ? 2 * n[3].value * n[4].value * n[5].value : n[3].value + n[4].value + n[5].value,
                     digits),
            toDigits(n[0].value * n[1].value, digits),
            toDigits(0.75 * n[0].value * n[2].value + 0.25 * n[1].value * n[1].value, digits)};
}

FormulaTerm masslessTerm(const System& system, const std::vector<Math>& numbers, const Rounded& value) {
    const QString form = allHavePt(system)
                             ? R"(2\,p_{\mathrm{T}%1}\,p_{\mathrm{T}%2}\,(\cosh\Delta\eta - \cos\Delta\phi))"
                             : R"(2\,p_{%1}\,p_{%2}\,(1 - \cos\alpha))";
    const QString source = equationFor(system.size(), {8, 10, 11});
    if (system.size() == 2)
        return {tr("massless term"), source, tex(form.arg("1", "2")),
                tex(R"(2 \times #4 \times #5 \times #6)", numbers), value};
    const Math symbols = tex(R"(\sum_{i<j})" + form.arg("i", "j"));
    if (system.size() == 1)
        return {tr("massless term, no pair"), source, symbols, value, value};
    const Math others{.parts = {{Math::Kind::Words, " (" + tr("others") + ')'}}, .small = true};
    return {tr("massless term, %1 pairs").arg(system.size() * (system.size() - 1) / 2), source, symbols,
            joinedBy("+", {numbers[3], numbers[4],
                           system.size() > 3 ? mathRow({numbers[5], others}) : numbers[5]}),
            value};
}

} // namespace

bool allHavePt(const System& system) {
    return std::ranges::none_of(system, &Particle::onBeamAxis);
}

Math inSquaredGeV(const Rounded& value) {
    return tex(R"(#1~\mathrm{GeV}^2)", {value});
}

Formula formulaOf(const Scene& scene, int digits, const QString& momentum) {
    scene.physics.setup()->refuseBelowThreshold();
    const System system = scene.physics.system();

    std::vector<double> exact;
    for (const int power : {0, 2, 4})
        exact.push_back(
            std::accumulate(system.begin(), system.end(), 0.0, [power](double sum, const Particle& one) {
                return sum + one.momentum * std::pow(one.massRatio(), power);
            }));
    std::ranges::copy(masslessNumbers(scene.physics), std::back_inserter(exact));
    const std::vector<Rounded> factors = eachToDigits(exact, digits + 2);
    const std::array values = termValues(factors, system.size() == 2, digits + 1);
    const std::vector<Math> numbers(factors.begin(), factors.end());
    return {{masslessTerm(system, numbers, values[0]),
             {termName(1), equationFor(system.size(), {19, 21, 23, 24}),
              tex(QString(R"(\sum %1 \times \sum %1\,(m/E)^2)").arg(momentum)),
              tex(R"(#1 \times #2)", numbers), values[1]},
             {termName(2), tr("%1, corrected").arg(equationFor(system.size(), {26})),
              tex(QString(R"(\tfrac34 \sum %1 \times \sum %1\,(m/E)^4 + \tfrac14 [\sum %1\,(m/E)^2]^2)")
                      .arg(momentum)),
              tex(R"(\tfrac34 \times #1 \times #3 + \tfrac14 \times #2^2)", numbers), values[2]}},
            sumToDigits(values, digits)};
}

} // namespace invmass
