#pragma once

#include "ui/math/math.h"

#include <span>

// Numbers as they are written down. A calculation that goes on from their `value` can be checked with a
// calculator.
namespace invmass {

struct Rounded {
    double value = 0;
    int decimals = 0;       ///< negative if it is rounded to tens or more
    bool keepsPoint = true; ///< else it has a power of ten where that is shorter

    [[nodiscard]] double lastPlace() const;
    /// As in print, such as "−1.50×10⁻⁷".
    [[nodiscard]] QString text() const;
    operator Math() const; // NOLINT(google-explicit-constructor): so that it can stand in a formula
};

/// A half rounds away from zero, as at school.
Rounded toDecimals(double value, int decimals);
Rounded toDigits(double value, int digits);
/// To the last place of the coarsest of them.
Rounded roundedSum(std::span<const Rounded> terms);

/// Their sum, to so many digits.
Rounded sumToDigits(std::span<const Rounded> terms, int digits);
std::vector<Rounded> eachToDigits(const std::vector<double>& values, int digits);

} // namespace invmass
