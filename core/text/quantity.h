#pragma once

namespace invmass {

/// What a number measures. Values are held in GeV, radians and fractions.
enum class Quantity { Plain, Energy, Angle, Fraction, SquaredEnergy };

/// What is declared of a number that the user can name. In its texts, %1 stands for a particle's number.
struct NumberFacts {
    const char* name;
    const char* symbol; ///< as in print
    Quantity quantity;
    const char* meaning;
};

} // namespace invmass
