#include "ui/model/solving.h"

#include "core/analysis/solver.h"
#include "core/errors.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/scene/parameters.h"

#include <QRegularExpression>

namespace invmass {
namespace {

std::string liveValueText(const LiveNumber& number, double value, int digits) {
    if (number.isShare)
        return roundedText(100 * value, digits) + '%';
    const char* angleUnit = number.dimension == Dimension::Degrees ? "°" : "";
    return roundedText(value, digits) + (number.dimension == Dimension::Energy ? " GeV" : angleUnit);
}

Message whyUnreached(const Goal& goal, const Parameter& parameter, const Solutions& solutions) {
    const std::string name =
        (goal.inWords ? '"' + goal.number.meaning + '"' : goal.number.name).toStdString();
    const std::string slider = (goal.inWords ? '"' + parameter.name + '"' : goal.slider).toStdString();
    if (!solutions.reached)
        return phrase("%1 does not exist for this system, wherever %2 is").arg(name, slider);
    // With more digits where the wanted value would look like an end of what can be reached.
    int digits = 6;
    const auto text = [&](double value) { return liveValueText(goal.number, value, digits); };
    while (digits < 15 && (text(goal.value) == text(solutions.reached->low) ||
                           text(goal.value) == text(solutions.reached->high)))
        digits += 3;
    if (solutions.isConstant())
        return phrase("%1 does not depend on %2: it stays at %3, and cannot be %4")
            .arg(name, slider, text(solutions.reached->high), text(goal.value));
    return phrase("no value of %1 makes %2 = %3; what can be reached lies between %4 and %5")
        .arg(slider, name, text(goal.value), text(solutions.reached->low), text(solutions.reached->high));
}

} // namespace

LiveNumber liveNumberNamed(const Scene& scene, const QString& name) {
    QStringList names;
    for (const LiveNumber& number : liveNumbersOf(scene.physics)) {
        if (number.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return number;
        names << number.name;
    }
    throw InputError(phrase("%1 is not a number of this scene; its numbers are %2")
                         .arg(inQuotes(name.toStdString()), names.join(", ").toStdString()));
}

double parseWanted(const LiveNumber& number, const QString& text) {
    const QString typed = text.trimmed();
    if (number.isShare && typed.endsWith('%'))
        return parseQuantity(typed, Quantity::Fraction);
    static const QRegularExpression masses(R"(^(?:([\d.,]+)(?:\s*[*×]\s*|\s+))?(\p{L}.*)$)");
    if (const auto match = masses.match(typed); number.dimension == Dimension::Energy && match.hasMatch()) {
        if (const SpeciesName* named = findSpeciesName(match.captured(2).toStdString()))
            return named->species->mass *
                   (match.hasCaptured(1) ? parseNumber(match.captured(1).toStdString()) : 1);
    }
    const double value = parseNumber(typed.toStdString(), number.dimension);
    return number.dimension == Dimension::Degrees ? roundedToDigits(degreesFromRadians(value), 15) : value;
}

std::vector<double> solutionsOf(const Scene& scene, const Goal& goal, const Edit& viewed) {
    const Parameter slider = parameterOf(scene, goal.slider);
    const auto valueAt = [&](double place) -> double {
        try {
            Scene trial = scene;
            // Skip values at which the slider would also change another quantity.
            if (!slider.set(trial, place, Entry::Typed).isEmpty())
                return NAN;
            if (viewed)
                viewed(trial);
            return goal.number.value(trial);
        } catch (const InputError&) {
            return NAN;
        }
    };
    const Range reach{std::max(slider.limits.low, -limits::energy),
                      std::min(slider.limits.high, limits::energy)};
    const Solutions solutions =
        solve(valueAt, goal.value, {std::clamp(slider.value, reach.low, reach.high), slider.fitted, reach});
    if (solutions.places.empty())
        throw InputError(whyUnreached(goal, slider, solutions));
    return solutions.places;
}

void moveSlider(Scene& scene, const QString& slider, double value) {
    parameterOf(scene, slider).set(scene, value, Entry::Typed);
}

double namedValue(const Scene& scene, const QString& slider, double value) {
    const bool showsTheta =
        slider.startsWith("eta") && parameterOf(scene, slider).quantity == Quantity::Angle;
    return showsTheta ? checkedEtaFromTheta(value) : value;
}

QString solutionText(const Scene& scene, const QString& slider, double value) {
    const Parameter parameter = parameterOf(scene, slider);
    return parameter.symbol + " = " + quantityText(value, parameter.quantity, 10);
}

} // namespace invmass
