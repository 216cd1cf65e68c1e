#pragma once

#include "ui/model/document.h"
#include "ui/storage/lesson_numbers.h"

// Moving a slider to where a live number has a wanted value. Each of these throws InputError.
namespace invmass {

struct Goal {
    QString slider;
    LiveNumber number;
    double value = 0;
    bool inWords = false; ///< a refusal calls the two as the window does, and not by their names
};

LiveNumber liveNumberNamed(const Scene& scene, const QString& name);

/// Such as "3753 MeV", "4 proton" for four proton masses, "30deg", or "1%" for a share.
double parseWanted(const LiveNumber& number, const QString& text);

/// The slider's values that reach the goal, the nearest first. If there is none, the error says what can be
/// reached. `viewed` changes each trial before the number is read, as by taking it into another frame.
std::vector<double> solutionsOf(const Scene& scene, const Goal& goal, const Edit& viewed = {});

void moveSlider(Scene& scene, const QString& slider, double value);

/// A slider's value as the quantity that its name says. `eta1` moves θ for a particle that was given by θ.
double namedValue(const Scene& scene, const QString& slider, double value);

/// With its unit, and more digits than the slider's field has room for.
QString solutionText(const Scene& scene, const QString& slider, double value);

} // namespace invmass
