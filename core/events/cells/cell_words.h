#pragma once

#include <optional>
#include <string>
#include <string_view>

// What a cell or a word of a cut can say besides an ordinary number.
namespace invmass {

/// Empty, or a word for a missing value, such as "NaN" or "n/a".
bool holdsNothing(std::string_view cell);

/// True, FALSE, yes, T, WAHR, 1 and the other ways in which programs write a flag.
std::optional<bool> flagIn(std::string_view word);

/// From here on a double may not hold every digit of a whole number.
constexpr double longWholeNumber = 1e15;

/// The sign and digits of a whole number that is written out, as in "+12", "-12.0" or "12 000". Else empty.
std::string wholeDigits(std::string_view number);

} // namespace invmass
