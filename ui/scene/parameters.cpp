#include "ui/scene/parameters.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

Parameter numberParameter(const Scene& given, const Control& control, const Control::Number& number) {
    const double value = given.view.*number.member;
    const auto set = [number](Scene& scene, double wanted, Entry) {
        const auto text = [&](double one) { return quantityText(one, number.quantity); };
        if (!number.allowed.contains(wanted))
            throw InputError(tr("%1 is outside the range %2 to %3")
                                 .arg(text(wanted), text(number.allowed.low), text(number.allowed.high))
                                 .toStdString());
        scene.view.*number.member = wanted;
        return QString();
    };
    return {
        .name = tr(control.label),
        .symbol = tr(control.label),
        .quantity = number.quantity,
        .value = value,
        .fitted = {{std::min(number.range.low, value), std::max(number.range.high, value)}, number.range.log},
        .limits = number.allowed,
        .set = set};
}

/// An angle or a ratio that nobody typed or dragged to, such as 1.2 rad in degrees, is shown to four digits.
double shownOf(const Parameter& parameter) {
    const double shown = shownValue(parameter.value, parameter.quantity);
    const bool isRound = !std::isfinite(shown) || roundedToDigits(shown, 12) == roundedToDigits(shown, 9);
    if (isRound || parameter.quantity == Quantity::Energy)
        return parameter.value;
    return parameter.value * roundedToDigits(shown, 4) / shown;
}

/// A range of the user's grows to hold a typed value, or goes if it cannot.
void widenRange(Scene& scene, const QString& slider, double value) {
    const auto found = scene.view.sliderRanges.find(slider);
    if (found == scene.view.sliderRanges.end())
        return;
    Scale& range = found->second;
    range = {{std::min(range.low, value), std::max(range.high, value)}, range.log};
    if (!std::isfinite(value) || (range.log && value <= 0))
        scene.view.sliderRanges.erase(found);
}

} // namespace

std::vector<ControlRef> slidersOfParticle(int index) {
    std::vector<ControlRef> sliders;
    sliders.reserve(options::ofParticle.size());
    for (const Control* control : options::ofParticle)
        sliders.push_back({control, index});
    return sliders;
}

std::vector<ControlRef> controlsOf(const Scene& scene) {
    std::vector<ControlRef> controls;
    for (int index = 0; index < std::ssize(scene.physics.particles); ++index)
        std::ranges::copy(slidersOfParticle(index), std::back_inserter(controls));
    for (const Control* control : options::ofDecay)
        controls.push_back({control});
    for (const Control* control : options::ofMarkers)
        controls.push_back({control});
    for (const Control* control : options::ofViews)
        controls.push_back({control});
    for (const Control* control : options::ofEvents)
        controls.push_back({control});
    return controls;
}

QStringList controlNames(const Scene& scene) {
    QStringList names;
    for (const ControlRef& control : controlsOf(scene))
        names << control.name();
    return names;
}

QStringList presentedControls(const Scene& scene) {
    if (!scene.lesson.controls.isEmpty())
        return scene.lesson.controls;
    QStringList names;
    for (const ControlRef& one : controlsOf(scene)) {
        if (one.particle || one.control->prominence == Control::Prominence::Presented)
            names << one.name();
    }
    return names;
}

QString controlLabel(const Scene& scene, const ControlRef& control) {
    return control.particle ? parameterOf(scene, control).name : tr(control.control->label);
}

QStringList sliderNames(const Scene& scene) {
    QStringList names;
    for (const ControlRef& one : controlsOf(scene)) {
        if (one.control->isSlider() && one.control->applies(scene))
            names << one.name();
    }
    return names;
}

QStringList possibleSliders(const Scene& scene) {
    QStringList names;
    for (const ControlRef& one : controlsOf(scene)) {
        if (one.control->isSlider())
            names << one.name();
    }
    return names;
}

Parameter parameterOf(const Scene& scene, const ControlRef& slider) {
    const Control& control = *slider.control;
    const auto* number = std::get_if<Control::Number>(&control.kind);
    Parameter parameter =
        number != nullptr
            ? numberParameter(scene, control, *number)
            : std::get<Control::Slider>(control.kind).describe(scene, slider.particle.value_or(0));
    parameter.text = quantityText(shownOf(parameter), parameter.quantity);
    parameter.play = parameter.fitted;
    if (const auto own = scene.view.sliderRanges.find(slider.name()); own != scene.view.sliderRanges.end()) {
        const Scale allowed{{std::max(own->second.low, parameter.limits.low),
                             std::min(own->second.high, parameter.limits.high)},
                            own->second.log};
        parameter.hasOwnRange = allowed.low < allowed.high;
        if (parameter.hasOwnRange)
            parameter.play = allowed;
    }
    parameter.set = [set = parameter.set, name = slider.name()](Scene& edited, double value, Entry entry) {
        if (entry == Entry::Typed)
            widenRange(edited, name, value);
        return set(edited, value, entry);
    };
    return parameter;
}

Parameter parameterOf(const Scene& scene, const QString& slider) {
    for (const ControlRef& one : controlsOf(scene)) {
        if (one.name() == slider && one.control->isSlider() && one.control->applies(scene))
            return parameterOf(scene, one);
    }
    throw InputError(tr("%1 is not a slider of this scene; its sliders are %2")
                         .arg(qString(inQuotes(slider.toStdString())), sliderNames(scene).join(", "))
                         .toStdString());
}

Scene sweptScene(const Scene& scene, const Parameter& parameter, const Scale& range, double place) {
    // A sweep may run downwards, or stand still.
    const Scale rising{{std::min(range.low, range.high), std::max(range.low, range.high)}, range.log};
    const double along = range.low < range.high ? place : 1 - place;
    Scene swept = scene;
    parameter.set(swept, SliderTrack{rising, parameter.quantity}.valueAt(range.low == range.high ? 0 : along),
                  Entry::Slid);
    freeEditedDaughters(swept.physics);
    return swept;
}

} // namespace invmass
