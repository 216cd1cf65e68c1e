#include "ui/scene/parameters.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/scene/options.h"
#include "ui/scene/setup_kind.h"

namespace invmass {
namespace {

Parameter numberParameter(const ViewSettings& view, const Control::Number& number) {
    const double value = view.*number.member;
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

/// Widens the user's range to hold a typed value, or removes the range if it cannot.
void widenRange(ViewSettings& view, const QString& slider, double value) {
    const auto found = view.sliderRanges.find(slider);
    if (found == view.sliderRanges.end())
        return;
    Scale& range = found->second;
    range = {{std::min(range.low, value), std::max(range.high, value)}, range.log};
    if (!std::isfinite(value) || (range.log && value <= 0))
        view.sliderRanges.erase(found);
}

/// A particle's sliders are always among them.
QStringList namesOfControls(const Physics& physics, const std::function<bool(const Control&)>& holds) {
    QStringList names;
    for (const ControlRef& one : controlsOf(physics)) {
        if (one.particle || holds(*one.control))
            names << one.name();
    }
    return names;
}

} // namespace

std::vector<ControlRef> controlsOf(const Physics& physics) {
    std::vector<ControlRef> controls;
    const auto add = [&](std::span<const Control* const> some, std::optional<int> particle = {}) {
        for (const Control* control : some)
            controls.push_back({control, particle});
    };
    for (int index = 0; index < physics.count(); ++index)
        add(options::ofParticle, index);
    for (const SetupKind* kind : setupKinds()) {
        for (const Control* slider : kind->sliders) {
            if (std::ranges::count(controls, slider, &ControlRef::control) == 0)
                controls.push_back({slider});
        }
    }
    add(options::ofMarkers);
    add(options::ofViews);
    add(options::ofEvents);
    return controls;
}

ControlRef controlNamed(const Physics& physics, const QString& name) {
    const std::vector<ControlRef> all = controlsOf(physics);
    const auto found = std::ranges::find(all, name, &ControlRef::name);
    return found != all.end() ? *found : ControlRef{};
}

QStringList controlNames(const Physics& physics) {
    return namesOfControls(physics, [](const Control&) { return true; });
}

QStringList presentedControls(const Physics& physics) {
    return namesOfControls(
        physics, [](const Control& one) { return one.prominence == Control::Prominence::Presented; });
}

QString controlLabel(const Scene& scene, const ControlRef& control) {
    return control.particle ? parameterOf(scene, control).name : tr(control.control->label);
}

bool isOnCard(const ControlRef& control) {
    return control.particle || std::ranges::any_of(setupKinds(), [&](const SetupKind* kind) {
               return std::ranges::count(kind->sliders, control.control) > 0;
           });
}

QStringList sliderNames(const Scene& scene) {
    return namesOfControls(scene.physics,
                           [&](const Control& one) { return one.isSlider() && one.applies(scene); });
}

bool hasSlider(const Scene& scene, const QString& name) {
    const Control* control = controlNamed(scene.physics, name).control;
    return control != nullptr && control->isSlider() && control->applies(scene);
}

QStringList possibleSliders(const Physics& physics) {
    return namesOfControls(physics, [](const Control& one) { return one.isSlider(); });
}

Parameter parameterOf(const Scene& scene, const ControlRef& slider) {
    const Control& control = *slider.control;
    const auto* number = std::get_if<Control::Number>(&control.kind);
    Parameter parameter =
        number != nullptr
            ? numberParameter(scene.view, *number)
            : std::get<Control::Slider>(control.kind).describe(scene, slider.particle.value_or(0));
    if (parameter.name.isEmpty())
        parameter.name = tr(control.label);
    if (parameter.symbol.isEmpty())
        parameter.symbol = control.symbol != nullptr ? control.symbol : parameter.name;
    if (parameter.quantity == Quantity::Plain)
        parameter.quantity = control.quantity();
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
            widenRange(edited.view, name, value);
        return set(edited, value, entry);
    };
    return parameter;
}

Parameter parameterOf(const Scene& scene, const QString& slider) {
    if (hasSlider(scene, slider))
        return parameterOf(scene, controlNamed(scene.physics, slider));
    throw InputError(tr("%1 is not a slider of this scene; its sliders are %2")
                         .arg(qString(inQuotes(slider.toStdString())), sliderNames(scene).join(", "))
                         .toStdString());
}

void checkSliderRange(const Scale& range, const Parameter& parameter) {
    QString fault;
    if (!parameter.limits.contains(range.low) || !parameter.limits.contains(range.high))
        fault = tr("This slider reaches from %1 to %2.")
                    .arg(quantityText(parameter.limits.low, parameter.quantity),
                         quantityText(parameter.limits.high, parameter.quantity));
    else if (range.log && range.low <= 0)
        fault = tr("A logarithmic range must start above 0.");
    else if (!isUsable(range))
        fault = tr("The second number must be clearly above the first.");
    if (!fault.isEmpty())
        throw InputError(fault.toStdString());
}

bool trySlider(Scene& scene, const Parameter& slider, double value) {
    try {
        return slider.set(scene, value, Entry::Typed).isEmpty();
    } catch (const InputError&) {
        return false;
    }
}

double namedValue(const Scene& scene, const QString& slider, double value) {
    const bool showsTheta =
        slider.startsWith("eta") && parameterOf(scene, slider).quantity == Quantity::Angle;
    return showsTheta ? checkedEtaFromTheta(value) : value;
}

Scene sweptScene(const Scene& scene, const Parameter& parameter, const Scale& range, double place) {
    // A sweep may run downwards, or stand still.
    const Scale rising{{std::min(range.low, range.high), std::max(range.low, range.high)}, range.log};
    const double along = range.low < range.high ? place : 1 - place;
    Scene swept = scene;
    parameter.set(swept, SliderTrack{rising, parameter.quantity}.valueAt(range.low == range.high ? 0 : along),
                  Entry::Slid);
    return swept;
}

} // namespace invmass
