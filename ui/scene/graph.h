#pragma once

#include "ui/scene/expression.h"

// What a scene's graph is called, and the scenes along it. Each of these throws InputError for an expression
// or a slider that the scene does not have.
namespace invmass {

struct GraphWords {
    QString title;
    QString note;
    QString x; ///< the label of GraphSettings::x
    QString y;
    QStringList curves;
    QStringList units;     ///< of the curves, unless their labels have them
    bool isEnergy = false; ///< all that is on the vertical axis
    bool usesEvents = false;
};

GraphWords graphWords(const Scene& scene);
/// With the unit in which it is shown.
QString axisLabel(const Parameter& slider);
/// By which its curves are hidden.
QStringList graphCurveKeys();

/// Makes it the range of the graph's slider, and shows all of it.
void setGraphRange(Scene& scene, Range range);

/// A slider that changes this number, and if there are several, the likeliest. Empty if there is none.
QString sliderThatMoves(const Scene& scene, const Expression& number);

/// Moves the slider of a scene's graph, in a copy that has the scene's own system or another one.
class SliderTrial {
public:
    SliderTrial(const Scene& scene, const Physics& physics);

    /// Null where the slider cannot go, or would change another quantity too. Valid until the next call.
    const Scene* at(double value);

private:
    Physics m_start;
    Scene m_scene;
    Parameter m_slider;
};

} // namespace invmass
