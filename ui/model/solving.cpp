#include "ui/model/solving.h"

#include "core/analysis/solver.h"
#include "core/errors.h"
#include "core/kinematics/energy_parser.h"
#include "core/limits.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/parameters.h"

namespace invmass {
namespace {

std::string goalValueText(const Goal& goal, double value, int digits) {
    const Quantity quantity = goal.number.quantity();
    if (quantity == Quantity::Angle && !goal.inDegrees)
        return roundedText(value, digits) + " rad";
    const QString unit = quantity == Quantity::Fraction ? "%" : goal.number.unit();
    return roundedText(shownValue(value, quantity), digits) + (unit.startsWith("GeV") ? " " : "") +
           unit.toStdString();
}

Message whyUnreached(const Goal& goal, const Parameter& parameter, const Solutions& solutions) {
    const Number* bare = goal.number.bareNumber();
    const std::string name = goal.inWords && bare != nullptr
                                 ? '"' + translated(bare->meaning).toStdString() + '"'
                                 : goal.number.text().trimmed().toStdString();
    const std::string slider = (goal.inWords ? '"' + parameter.name + '"' : goal.slider).toStdString();
    if (!solutions.reached)
        return phrase("%1 does not exist for this system, wherever %2 is").arg(name, slider);
    // With more digits where the wanted value would look like an end of what can be reached.
    int digits = 6;
    const auto text = [&](double value) { return goalValueText(goal, value, digits); };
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

double parseWanted(const Expression& number, const QString& text, bool inDegrees) {
    const Quantity quantity = number.quantity();
    const QString typed = text.trimmed();
    if (quantity == Quantity::Angle)
        return parseNumber(typed.toStdString(), inDegrees ? Dimension::Degrees : Dimension::Radians);
    if (typed.endsWith('%') && number.unit().isEmpty())
        return parseQuantity(typed, Quantity::Fraction);
    if (quantity == Quantity::SquaredEnergy) {
        if (const auto square = Expression::ifValid(typed, 1);
            square && square->numbers().empty() && square->quantity() == quantity)
            return square->valueIn(Reading(System()));
    }
    return parseValue(typed.toStdString(),
                      quantity == Quantity::Energy ? Dimension::Energy : Dimension::Plain);
}

std::vector<double> solutionsOf(const Scene& scene, const Goal& goal, const Edit& viewed) {
    const Parameter slider = parameterOf(scene, goal.slider);
    if (goal.number.uses(Number::Group::Events))
        throw InputError(
            phrase("%1 is about the events, whose counts and fits change in steps and cannot be solved for")
                .arg(inQuotes(goal.number.text().toStdString())));
    const auto valueAt = [&](double place) -> double {
        try {
            Scene trial = scene;
            if (!trySlider(trial, slider, place))
                return NAN;
            if (viewed)
                viewed(trial);
            return goal.number.valueIn(Reading(trial));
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

QString solutionText(const Scene& scene, const QString& slider, double value) {
    const Parameter parameter = parameterOf(scene, slider);
    return parameter.symbol + " = " + quantityText(value, parameter.quantity, 10);
}

} // namespace invmass
