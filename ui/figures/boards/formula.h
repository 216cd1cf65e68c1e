#pragma once

#include "ui/math/rounded.h"
#include "ui/scene/scene.h"

// The series of M² with a scene's numbers in it. These throw InputError below a reaction's threshold.
namespace invmass {

struct FormulaTerm {
    QString name;
    QString source; ///< where the paper has it
    Math symbols;
    Math numbers;
    Rounded value; ///< GeV², as those numbers give it
};

struct Formula {
    std::array<FormulaTerm, orderCount> terms;
    Rounded sum; ///< of their values
};

Math inSquaredGeV(const Rounded& value);

/// The sum has so many digits. The terms have one more and their factors two, so that rounding seldom reaches
/// it. `momentum` is the TeX for the length of one.
Formula formulaOf(const Scene& scene, int digits, const QString& momentum = "|p|");

/// One align* environment, which needs only amsmath. In formula_panel.cpp.
QString formulaLatex(const Scene& scene);

} // namespace invmass
