#include "ui/figures/formula.h"

#include "core/series/opening.h"
#include "core/series/pairs.h"
#include "core/series/published.h"
#include "ui/common/text.h"
#include "ui/figures/looks.h"

#include <numeric>

namespace invmass {
namespace {

Symbols timesSign(const QString& before = {}, const QString& latexBefore = {}) {
    return {before + " × ", latexBefore + R"( \times )"};
}

Symbols plusSign() {
    return {" + ", " + "};
}

/// The paper has an equation for each number of particles, from 2 on, and then leaves the rest to the reader.
QString equationFor(std::size_t particles, const QList<int>& equations) {
    const qsizetype index = std::max<qsizetype>(0, static_cast<qsizetype>(particles) - 2);
    return index < equations.size() ? tr("eq. (%1)").arg(equations[index])
                                    : tr("eq. (%1), extended").arg(equations.last());
}

/// For two particles the factors, and for more the pairs' values, the largest first where they do not fit.
WrittenSum masslessNumbers(const System& system, const System& aligned, bool hasPt) {
    if (system.size() == 2) {
        const double opening = openingFactor(Direction::of(aligned[0]), Direction::of(aligned[1])) / 2;
        const double factor = hasPt ? opening * std::cosh(system[0].eta) * std::cosh(system[1].eta) : opening;
        return {timesSign("2", "2"), hasPt ? system[0].pt() : system[0].momentum,
                timesSign(),         hasPt ? system[1].pt() : system[1].momentum,
                timesSign(),         factor};
    }
    std::vector<double> pairs;
    for (const PairMass& pair : pairMasses(aligned))
        pairs.push_back(pair.expansion.term[0]);
    if (pairs.empty())
        return {0.0};
    if (pairs.size() == 3)
        return {pairs[0], plusSign(), pairs[1], plusSign(), pairs[2]};
    std::ranges::sort(pairs, std::greater());
    return {pairs[0], plusSign(), pairs[1], Symbols{" + … + ", R"( + \dots + )"}, pairs.back()};
}

FormulaTerm masslessTerm(const Physics& physics, double value) {
    const System system = physics.system();
    // Along the beam there is no pT, and the angle α between the two takes the place of Δη and Δφ.
    const bool hasPt = std::ranges::none_of(system, &Particle::onBeamAxis);
    const bool isPair = system.size() == 2;
    const QString form = hasPt ? "2 pT%1 pT%2 (cosh Δη − cos Δφ)" : "2 p%1 p%2 (1 − cos α)";
    const QString latex = hasPt
                              ? R"(2\,p_{\mathrm{T}%1}\,p_{\mathrm{T}%2}\,(\cosh\Delta\eta - \cos\Delta\phi))"
                              : R"(2\,p_{%1}\,p_{%2}\,(1 - \cos\alpha))";
    FormulaTerm term{tr("massless term"), equationFor(system.size(), {8, 10, 11}),
                     isPair ? Symbols{form.arg("₁", "₂"), latex.arg("1", "2")}
                            : Symbols{"Σ " + form.arg("ᵢ", "ⱼ"), R"(\sum_{i<j} )" + latex.arg("i", "j")},
                     masslessNumbers(system, physics.setup()->aligned(), hasPt), value};
    if (!isPair)
        term.name = system.size() == 1
                        ? tr("massless term, no pair")
                        : tr("massless term, %1 pairs").arg(system.size() * (system.size() - 1) / 2);
    return term;
}

FormulaTerm publishedTerm(const System& system, const Expansion& expansion) {
    const double printedTerm = publishedSeries(system, expansion).term2;
    const double slip = printedTerm - expansion.term[2];
    return {.name = termName(2) + ' ' + publishedName(2),
            .source = equationFor(system.size(), {26}),
            .numbers = {expansion.term[2], slip < 0 ? Symbols{" − ", " - "} : plusSign(), std::abs(slip)},
            .value = printedTerm};
}

} // namespace

Formula formulaOf(const Scene& scene) {
    scene.physics.setup()->refuseBelowThreshold();
    const System system = scene.physics.system();
    const Expansion e = scene.physics.expansion();
    const auto sumOf = [&](int power) {
        return std::accumulate(system.begin(), system.end(), 0.0, [power](double sum, const Particle& one) {
            return sum + one.momentum * std::pow(one.massRatio(), power);
        });
    };
    const FormulaTerm first{termName(1),
                            equationFor(system.size(), {19, 21, 23, 24}),
                            {"Σ|p| × Σ|p|(m/E)²", R"(\sum |p| \times \sum |p|\,(m/E)^2)"},
                            {sumOf(0), timesSign(), sumOf(2)},
                            e.term[1]};
    const FormulaTerm second{
        termName(2),
        tr("%1, corrected").arg(equationFor(system.size(), {26})),
        {"¾ Σ|p| × Σ|p|(m/E)⁴ + ¼ [Σ|p|(m/E)²]²",
         R"(\tfrac{3}{4} \sum |p| \times \sum |p|\,(m/E)^4 + \tfrac{1}{4} \Bigl[\sum |p|\,(m/E)^2\Bigr]^2)"},
        {timesSign("¾", R"(\tfrac{3}{4})"), sumOf(0), timesSign(), sumOf(4),
         Symbols{" + ¼ (", R"( + \tfrac{1}{4}\,()"}, sumOf(2), Symbols{")²", ")^2"}},
        e.term[2]};
    return {{masslessTerm(scene.physics, e.term[0]), first, second},
            scene.view.published ? std::optional(publishedTerm(system, e)) : std::nullopt,
            e};
}

} // namespace invmass
