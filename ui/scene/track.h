#pragma once

#include "core/analysis/scale.h"
#include "core/text/quantity.h"

#include <QString>

#include <numbers>

namespace invmass {

/// With its unit, and in ASCII but for the minus, so that the text can be edited and typed again.
QString quantityText(double value, Quantity quantity, int digits = 6);
/// Throws InputError.
double parseQuantity(const QString& text, Quantity quantity);
/// In the unit that is shown: degrees for an angle, and percent for a fraction.
double shownValue(double value, Quantity quantity);
/// The way back.
double heldValue(double shown, Quantity quantity);

/// Whether a scale has finite ends that doubles can tell well apart.
bool isUsable(const Scale& scale);

inline constexpr Range halfCircle{0, std::numbers::pi};
inline constexpr Range fullCircle{-std::numbers::pi, std::numbers::pi};
/// ±4, or further if it must be to hold a finite `value`.
Scale rapidityRange(double value);

/// How values lie along a slider. What comes out is rounded, so that it reads well in a field.
struct SliderTrack {
    Scale range;
    Quantity quantity = Quantity::Plain;

    /// Within 0…1, even for a value off the track.
    [[nodiscard]] double position(double value) const;
    [[nodiscard]] double valueAt(double position) const;
    /// By key presses of about a hundredth of the track. A value off the track steps onto its end.
    [[nodiscard]] double stepped(double value, double steps) const;
    /// The range with room beyond the end at which `value` lies, as far as `limits` allow.
    [[nodiscard]] Scale movedOn(double value, Range limits) const;
};

} // namespace invmass
