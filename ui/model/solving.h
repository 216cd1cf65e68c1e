#pragma once

#include "ui/model/document.h"
#include "ui/scene/expression.h"

// Moving a slider to where an expression has a wanted value. Each of these throws InputError.
namespace invmass {

struct Goal {
    QString slider;
    Expression number;
    double value = 0;       ///< in GeV, radians or as a fraction
    bool inDegrees = false; ///< an angle was typed so, and a refusal gives it so
    bool inWords = false;   ///< a refusal calls the two as the window does, and not by their names
};

/// Such as "3753 MeV", "2 proton + pi0", "30deg", or "1%" for a fraction. `inDegrees` says what an angle
/// with no unit is.
double parseWanted(const Expression& number, const QString& text, bool inDegrees);

/// The slider's values that reach the goal, the nearest first. If there is none, the error says what can be
/// reached. `viewed` changes each trial before the number is read, as by taking it into another frame.
std::vector<double> solutionsOf(const Scene& scene, const Goal& goal, const Edit& viewed = {});

void moveSlider(Scene& scene, const QString& slider, double value);

/// With its unit, and more digits than the slider's field has room for.
QString solutionText(const Scene& scene, const QString& slider, double value);

} // namespace invmass
