#pragma once

#include "ui/scene/scene.h"

#include <variant>

// The series of M² with a scene's numbers in it, for the formula view and for LaTeX.
namespace invmass {

/// A piece of a formula, as Typeset and as LaTeX take it.
struct Symbols {
    QString text;
    QString latex;
};

/// Signs and numbers, in the order in which they are written.
using WrittenSum = std::vector<std::variant<Symbols, double>>;

struct FormulaTerm {
    QString name;
    QString source; ///< where the paper has it
    Symbols symbols;
    WrittenSum numbers;
    double value = 0; ///< GeV²; NaN if it does not exist
};

struct Formula {
    std::array<FormulaTerm, orderCount> terms;
    /// If the scene asks for it: the (m/E)⁴ term as the paper prints it.
    std::optional<FormulaTerm> published;
    Expansion expansion;

    [[nodiscard]] double sum() const { return terms[0].value + terms[1].value + terms[2].value; }
};

Formula formulaOf(const Scene& scene);

/// One align* environment, which needs only amsmath.
QString latexOf(const Formula& formula);

} // namespace invmass
