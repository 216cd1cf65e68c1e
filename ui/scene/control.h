#pragma once

#include "ui/scene/scene.h"
#include "ui/scene/track.h"

#include <variant>

namespace invmass {

/// An impossible value is refused if it was typed, and limited if it came from a slider.
enum class Entry { Typed, Slid };

/// A slider's number as it stands in one scene.
struct Parameter {
    QString name;                        ///< in words; if it is left empty, the control's label
    QString symbol;                      ///< as in print; likewise the control's
    Quantity quantity = Quantity::Plain; ///< likewise the control's
    double value = 0;
    Scale fitted; ///< the range that suits the scene
    Range limits; ///< as far as any range may reach
    /// Returns a remark if something else had to give way. Throws InputError for a typed value.
    std::function<QString(Scene&, double value, Entry)> set;
    /// For one that takes more than the numbers of its quantity.
    double (*read)(std::string_view) = nullptr;
    std::optional<double> threshold; ///< marked on the track

    // parameterOf() fills in the rest.
    Scale play; ///< what a sweep covers: the user's range, or else the fitted one
    bool hasOwnRange = false;
    QString text; ///< the value as shown, with its unit

    /// The name, and the symbol if it is a short one and no word.
    [[nodiscard]] QString heading() const {
        return symbol.size() <= 3 && !name.contains(symbol) ? name + ", " + symbol : name;
    }
    /// Throws InputError.
    [[nodiscard]] double parse(const QString& typed) const {
        return read != nullptr ? read(typed.toStdString()) : parseQuantity(typed, quantity);
    }
};

inline Parameter angleParameter(double angle, Range range, decltype(Parameter::set) set) {
    return {.value = wrappedAngle(angle), .fitted = {range}, .limits = range, .set = std::move(set)};
}

/// Something that the user sets. Its widget, its name in a presentation's list and, if it names a member of
/// the scene, its key in the file's `view` all follow from this one declaration.
struct Control {
    struct Switch {
        bool ViewSettings::*member;
        bool changesQuantity = false; ///< on the vertical axis, whose range and scale are then forgotten
    };
    struct Choice {
        int ViewSettings::*member;
        std::span<const char* const> items;
        bool changesQuantity = false; ///< as for a Switch
    };
    struct Count {
        int ViewSettings::*member;
        Range allowed;
        /// Set with the count. Until then the count is only the most that a plot takes.
        bool ViewSettings::*isChosen;
    };
    /// How far a calculation is uncovered.
    struct Steps {
        int ViewSettings::*member;
    };
    /// A button that takes the next seed.
    struct Seed {
        int ViewSettings::*member;
    };
    /// A slider for a number of the view.
    struct Number {
        double ViewSettings::*member;
        Quantity quantity;
        Scale range;
        Range allowed;
    };
    /// A slider for a number of the physics, which a function describes.
    struct Slider {
        Parameter (*describe)(const Scene&, int particle);
        Quantity quantity = Quantity::Plain; ///< unless that gives one
    };
    /// These are built by hand.
    enum class Custom { EtaSweep, RatioSweep, MomentumSweep, Freeze, Frame, Camera, EventSource, PeakFit };

    /// When a control that a view names is to be seen.
    enum class Prominence {
        Folded, ///< after a click on More, or while it is switched on; on a card, only if a lesson or graph
                ///< names it
        Usual,
        Presented, ///< also in a presentation for which no controls were chosen
    };

    const char* key;
    const char* label;
    const char* symbol = nullptr; ///< of a slider; without one, the label stands for it
    const char* tip = "";
    std::variant<Switch, Choice, Count, Steps, Seed, Number, Slider, Custom> kind;
    Prominence prominence = Prominence::Usual;
    const char* lessonView = "mass-m-over-e"; ///< of a slider: the picture that shows best what it does
    bool (*applies)(const Scene&) = [](const Scene&) { return true; };
    bool actsOnEvents = false; ///< and not on the particles of the cards

    [[nodiscard]] bool isSlider() const {
        return std::holds_alternative<Number>(kind) || std::holds_alternative<Slider>(kind);
    }
    /// Of a slider.
    [[nodiscard]] Quantity quantity() const {
        const auto* number = std::get_if<Number>(&kind);
        return number != nullptr ? number->quantity : std::get<Slider>(kind).quantity;
    }
};

/// A control, and the particle that it acts on if each has one.
struct ControlRef {
    const Control* control;
    std::optional<int> particle;

    /// As a scene file and the command line give it: "boost", or "eta2".
    [[nodiscard]] QString name() const {
        return control->key + (particle ? QString::number(*particle + 1) : QString());
    }
};

/// For std::visit, from a lambda for each alternative.
template <typename... Lambdas>
struct Cases : Lambdas... {
    using Lambdas::operator()...;
};
template <typename... Lambdas>
Cases(Lambdas...) -> Cases<Lambdas...>;

} // namespace invmass
