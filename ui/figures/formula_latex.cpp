#include "ui/common/text.h"
#include "ui/figures/formula.h"

namespace invmass {
namespace {

QString latexNumber(double value) {
    const QStringList parts = qString(roundedText(value, 6)).split('e');
    return parts.size() == 1 ? parts[0] : QString(R"(%1 \times 10^{%2})").arg(parts[0]).arg(parts[1].toInt());
}

QString latexNumbers(const WrittenSum& expression) {
    QString text;
    for (const auto& piece : expression) {
        const auto* sign = std::get_if<Symbols>(&piece);
        text += sign != nullptr ? sign->latex : latexNumber(std::get<double>(piece));
    }
    return text;
}

QString latexWords(QString words) {
    words.replace("(m/E)²", "$(m/E)^2$").replace("(m/E)⁴", "$(m/E)^4$").replace("eq. ", "eq.~");
    return R"(\text{)" + words + '}';
}

QString inSquaredGeV(double value) {
    return latexNumber(value) + R"(~\mathrm{GeV}^2)";
}

} // namespace

QString latexOf(const Formula& formula) {
    // A term to a line, so that it fits a page.
    QStringList symbols;
    QStringList numbers;
    QStringList values;
    for (const FormulaTerm& term : formula.terms) {
        const bool isFirst = values.isEmpty();
        symbols << (isFirst ? R"(M^2 &\approx )" : R"(&\quad + )") + term.symbols.latex + " && " +
                       latexWords(term.source);
        numbers << (isFirst ? "&= " : R"(&\quad + )") + latexNumbers(term.numbers);
        values << latexNumber(term.value);
    }
    QStringList lines = symbols + numbers;
    lines << "&= " + values.join(" + ") << "&= " + inSquaredGeV(formula.sum())
          << "M^2 &= " + inSquaredGeV(formula.expansion.msqExact) + " && " + latexWords(tr("exact"));
    if (const auto& published = formula.published; published && std::isfinite(published->value))
        lines << '&' + latexWords(published->name + ": ") + inSquaredGeV(published->value) + " && " +
                     latexWords(published->source);
    return "\\begin{align*}\n" + lines.join(" \\\\\n") + "\n\\end{align*}\n";
}

} // namespace invmass
