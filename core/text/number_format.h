#pragma once

#include <array>
#include <string>
#include <string_view>

namespace invmass {

constexpr std::array<std::string_view, 10> superscriptDigits{"⁰", "¹", "²", "³", "⁴",
                                                             "⁵", "⁶", "⁷", "⁸", "⁹"};

/// The shortest text that reads back to the same double, in any locale.
std::string exactText(double value);

/// Rounded to `digits` significant digits, in ASCII: 1.5e-07.
std::string roundedText(double value, int digits);

enum class TrailingZeros { Drop, Keep };

/// Rounded and set as in print: −1.5×10⁻⁷. What is not finite is a dash.
std::string printedText(double value, int digits, TrailingZeros zeros = TrailingZeros::Drop);

/// Whether printedText() gives this finite value a power of ten.
bool needsPowerOfTen(double value, int digits);

/// As printedText(), but with a power of ten whatever the size.
std::string scientificText(double value, int digits, TrailingZeros zeros = TrailingZeros::Drop);

std::string superscript(int number);
std::string subscript(int number);

/// 1234567 as "1,234,567".
std::string countText(std::size_t count);

double roundedToDigits(double value, int digits);

} // namespace invmass
