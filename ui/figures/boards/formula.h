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

/// Along the beam there is no pT, and the angle α between the two takes the place of Δη and Δφ.
bool allHavePt(const System& system);
Math inSquaredGeV(const Rounded& value);

/// The sum has so many digits. The terms have one more and their factors two, so that rounding seldom reaches
/// it. `momentum` is the TeX for a momentum's length.
Formula formulaOf(const Scene& scene, int digits, const QString& momentum = "|p|");

/// One align* environment, which needs only amsmath. In formula_panel.cpp.
QString formulaLatex(const Scene& scene);

} // namespace invmass
