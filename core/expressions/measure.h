#pragma once

#include "core/expressions/tokens.h"

#include <functional>

namespace invmass {

/// What is known of the unit of an expression, or of a part of one.
struct Measure {
    enum class Kind {
        Bare,    ///< a number, which takes the unit of what it meets
        Unknown, ///< as of a column whose heading gives no unit
        Angle,
        NoAngle,
        Derived, ///< a product or a power, which may be an angle if it holds no energy
    };
    Kind kind = Kind::Bare;
    double energyPower = 0;
    std::string_view typed;    ///< a number in it that was given a unit
    std::string_view unitless; ///< a column in it that names no unit, in a file whose momenta are not in GeV

    static Measure of(const TypedUnit& unit) {
        return {unit.energyPower == 0 ? Kind::Angle : Kind::NoAngle, static_cast<double>(unit.energyPower)};
    }
    [[nodiscard]] bool isKnown() const { return kind > Kind::Unknown; }
};

/// The tokens must be sound arithmetic. Throws TokenError if a typed unit is of the wrong kind.
Measure measureOf(Tokens tokens, const std::function<Measure(const Token& name)>& ofName);

/// Of two values that are added or compared. Only a typed unit is ever refused, since ΔR adds η to φ.
Measure commonMeasure(Measure a, Measure b);

} // namespace invmass
