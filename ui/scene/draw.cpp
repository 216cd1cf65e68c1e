#include "ui/scene/draw.h"

#include "core/errors.h"
#include "core/kinematics/random.h"
#include "core/kinematics/species.h"
#include "ui/scene/parameters.h"
#include "ui/scene/problem.h"
#include "ui/scene/track.h"

namespace invmass {
namespace {

/// The last one counts even if the step, as a rounded angle, goes a little past the end.
double valueCount(const DrawRange& range) {
    return range.species.isEmpty() ? std::floor((range.high - range.low) / range.step + 1e-3) + 1
                                   : static_cast<double>(range.species.size());
}

double drawnValue(const DrawRange& range, Quantity quantity, Random& random) {
    const double index = std::floor(random.uniform(0, valueCount(range)));
    if (!range.species.isEmpty())
        return speciesNamed(range.species.at(static_cast<qsizetype>(index)).toStdString()).mass;
    const double shown = shownValue(range.low + index * range.step, quantity);
    // A file gives an angle in radians, and so a round one only to a few digits.
    if (quantity == Quantity::Angle && std::abs(shown - std::round(shown)) < 0.005 &&
        shownValue(range.step, quantity) > 0.5)
        return heldValue(std::round(shown), quantity);
    return heldValue(
        std::abs(index * range.step + range.low) < 1e-9 * range.step ? 0 : roundedToDigits(shown, 12),
        quantity);
}

/// A slider that starts at its threshold, and is not drawn, follows that.
void keepAtThreshold(Scene& drawn, const Scene& start) {
    for (const QString& name : drawableSliders(start.physics)) {
        if (start.lesson.draw.contains(name) || !hasSlider(start, name) || !hasSlider(drawn, name))
            continue;
        const Parameter before = parameterOf(start, name);
        const Parameter now = parameterOf(drawn, name);
        if (before.threshold && now.threshold &&
            std::abs(before.value - *before.threshold) <= 1e-3 * before.value)
            now.set(drawn, *now.threshold, Entry::Typed);
    }
}

/// Throws an InputError for numbers that will not do.
Scene oneDraw(const Scene& scene, Random& random) {
    // All are drawn first, so that a refusal takes as many random numbers as a success.
    std::vector<std::pair<QString, double>> values;
    for (const QString& name : drawableSliders(scene.physics)) {
        if (const auto range = scene.lesson.draw.find(name); range != scene.lesson.draw.end())
            values.emplace_back(name, drawnValue(range->second, parameterOf(scene, name).quantity, random));
    }
    Scene drawn = scene;
    for (const auto& [name, value] : values)
        parameterOf(drawn, name).set(drawn, value, Entry::Typed);
    keepAtThreshold(drawn, scene);
    drawn.view = scene.view;
    for (const auto& [name, value] : values) {
        const Parameter slider = parameterOf(drawn, name);
        const double miss =
            slider.quantity == Quantity::Angle ? wrappedAngle(slider.value - value) : slider.value - value;
        if (std::abs(miss) > 1e-9 * (std::abs(value) + (slider.quantity == Quantity::Energy ? 0 : 1)))
            throw InputError(phrase("%1 gives way to another slider").arg(name.toStdString()));
    }
    drawn.physics.setup()->refuseBelowThreshold();
    if (scene.lesson.isProblem())
        solutionOf(drawn).refuseUnclearSlips();
    return drawn;
}

} // namespace

QStringList drawableSliders(const Physics& physics) {
    QStringList names;
    for (const ControlRef& one : controlsOf(physics)) {
        if (std::holds_alternative<Control::Slider>(one.control->kind) && !one.control->actsOnEvents)
            names << one.name();
    }
    return names;
}

void checkDrawRange(const DrawRange& range) {
    constexpr double mostValues = 1e9;
    for (const QString& name : range.species)
        speciesNamed(name.toStdString());
    if (range.species.isEmpty() &&
        !(range.low <= range.high && range.step > 0 && valueCount(range) <= mostValues))
        throw InputError(
            phrase("the lowest value must not be above the highest, and the step must be above 0 "
                   "and give at most 10⁹ values"));
}

Scene drawnScene(const Scene& scene, std::uint64_t seed) {
    constexpr int mostTries = 500;
    if (scene.lesson.draw.empty())
        throw InputError(phrase("this scene has no \"draw\", and so no new numbers"));
    Random random(seed);
    for (int tries = 1;; ++tries) {
        try {
            return oneDraw(scene, random);
        } catch (const InputError& error) {
            if (tries == mostTries)
                throw InputError(
                    phrase("none of %1 draws would do; in the last, %2").arg(mostTries, error.message()));
        }
    }
}

} // namespace invmass
