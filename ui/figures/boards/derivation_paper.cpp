// The paper's route, which expands both factors of E = mT cosh y and pz = mT sinh y.

#include "core/series/single_particle.h"
#include "ui/common/text.h"
#include "ui/figures/boards/derivation.h"
#include "ui/figures/looks.h"
#include "ui/math/rounded.h"
#include "ui/math/tex_reader.h"

namespace invmass {
namespace {

void writeSlip(Derivation& d) {
    d.step(tr("The paper seems to have a small slip here: it subtracts the $2c$, where it should add it. The "
              "correction is this program's own, and you can check it by multiplying out."),
           R"(y - \eta \approx -\frac{x^2 c}{2 s^2} - \frac{x^4 c\,[(1 - 3c)(1 + c) \boxed{-\,2c}]}{8 s^4})",
           0, looks::published.ink);
    d.line(R"(= -\frac{x^2 c}{2 s^2} - \frac{x^4 c\,(1 \boxed{-\,4c} - 3c^2)}{8 s^4})", 12);
}

void writePrintedPz(Derivation& d) {
    d.step(tr("The slip passes into (15), (16) and (26). It gives $p_z$ a correction which it cannot have, "
              "since "
              "$p_z = p_{\\mathrm{T}} \\sinh\\eta$ holds for any mass."),
           R"(\frac{p_z}{p_{\mathrm{T}} \sinh\eta} \approx 1 + \boxed{\frac{x^4 c}{2 s^4}})", 16,
           looks::published.ink);
    if (const std::optional<int> index = d.example(true)) {
        const Particle& one = d.system[*index];
        d.compare(*index, {1, std::pow(one.massRatio() * std::cosh(one.eta), 4) * std::tanh(one.eta) / 2}, 1);
    }
}

void expandRapidity(Derivation& d) {
    d.step(
        tr(R"(Expand the rapidity $y$ in $x = m/E$, with $c = \cos\theta$ and $s = \sin\theta$.)"),
        R"(y - \eta \approx -\frac{x^2 c}{2 s^2} - \frac{x^4 c\,(1 - 3c)}{8 s^2 (1 - c)} - \frac{x^4 c^2}{4 s^4})");
    if (const std::optional<int> index = d.example(true)) {
        const Particle& one = d.system[*index];
        const auto shown = [](double value) { return toDigits(value, Derivation::digits); };
        Math line = tex(R"(x_{#1} = #2, \quad c_{#1} = #3, \quad s_{#1} = #4)",
                        {tex(QString::number(*index + 1)), shown(one.massRatio()), shown(std::tanh(one.eta)),
                         shown(1 / std::cosh(one.eta))});
        line.ink = particleInk(*index);
        d.board.write(line);
    }
    d.step(tr("Bring the last two over one denominator: $(1 - 3c)(1 + c) + 2c = 1 - 3c^2$."),
           R"(y - \eta \approx -\frac{x^2 c}{2 s^2} - \frac{x^4 c\,(1 - 3c^2)}{8 s^4})");
    d.markCorrected(12);
}

} // namespace

void showSlip(Derivation& d) {
    d.step(tr("The paper takes a longer route, through the rapidity $y$, with $c = \\cos\\theta$ and $s = "
              "\\sin\\theta$."),
           R"(y - \eta \approx -\frac{x^2 c}{2 s^2} - \frac{x^4 c\,[(1 - 3c)(1 + c) + 2c]}{8 s^4})");
    writeSlip(d);
    writePrintedPz(d);
}

void deriveAsInPaper(Derivation& d) {
    const std::optional<int> index = d.example(true);
    const Particle one = index ? d.system[*index] : Particle();
    const double x2 = std::pow(one.massRatio(), 2);
    const double u = x2 * std::pow(std::cosh(one.eta), 2); // x²/s²
    const double c = std::tanh(one.eta);
    const auto compare = [&](const std::vector<double>& terms, double exact) {
        if (index)
            d.compare(*index, terms, exact);
    };
    const double ofMt = transverseMassRatio(one).exact;

    d.step(tr("Write E and $p_z$ with the rapidity $y$ and the transverse mass $m_{\\mathrm{T}} = "
              "\\sqrt{p_{\\mathrm{T}}^2 + m^2}$."),
           R"(E = m_{\mathrm{T}} \cosh y, \quad p_z = m_{\mathrm{T}} \sinh y)", 4);
    expandRapidity(d);
    compare({-u * c / 2, -u * u * c * (1 - 3 * c * c) / 8}, rapidityShift(one).exact);
    if (d.scene.view.published)
        writeSlip(d);
    d.step(tr(R"(Put the corrected (12) into $\cosh y$ and $\sinh y$, with $\tanh\eta = c$.)"),
           R"(\frac{\cosh y}{\cosh\eta} \approx 1 - \frac{x^2 c^2}{2 s^2} + \frac{3 x^4 c^4}{8 s^4})");
    d.markCorrected(13);
    compare({1, -u * c * c / 2, 3 * u * u * std::pow(c, 4) / 8}, energyRatio(one).exact / ofMt);
    d.line(R"(\frac{\sinh y}{\sinh\eta} \approx 1 - \frac{x^2}{2 s^2} + \frac{x^4 (3 - 4 s^2)}{8 s^4})");
    compare({1, -u / 2, u * (3 * u - 4 * x2) / 8}, 1 / ofMt);
    d.step(
        tr(R"(Expand the root too, which like (12) converges only while $x\,|\sinh\eta| < 1$.)"),
        R"(\frac{m_{\mathrm{T}}}{p_{\mathrm{T}}} \approx 1 + \frac{x^2}{2 s^2} + \frac{x^4 (4 s^2 - 1)}{8 s^4})",
        14);
    compare({1, u / 2, u * (4 * x2 - u) / 8}, ofMt);
    d.step(
        tr(R"(In the product of (13) and (14) the angle cancels, and $p_{\mathrm{T}} \cosh\eta$ is just p.)"),
        R"(\frac{E}{p_{\mathrm{T}} \cosh\eta} \approx 1 + \tfrac12 x^2 + \tfrac38 x^4)");
    d.markCorrected(15);
    compare({1, x2 / 2, 3 * x2 * x2 / 8}, energyRatio(one).exact);
    d.step(tr("For $p_z$ the two series cancel altogether, so only E needs a correction."),
           R"(\frac{p_z}{p_{\mathrm{T}} \sinh\eta} = 1)");
    d.markCorrected(16);
    if (d.scene.view.published)
        writePrintedPz(d);
}

} // namespace invmass
