#include "core/text/number_format.h"

#include "core/text/strings.h"

#include <fast_float/fast_float.h>

#include <charconv>
#include <cmath>

namespace invmass {
namespace {

template <typename... Format>
std::string toChars(double value, Format... format) {
    std::array<char, 64> buffer{};
    // Adding zero turns −0 into 0.
    const auto end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, format...).ptr;
    return {buffer.data(), end};
}

std::string withoutTrailingZeros(std::string number) {
    if (number.find('.') != std::string::npos) {
        number.erase(number.find_last_not_of('0') + 1);
        if (number.back() == '.')
            number.pop_back();
    }
    return number;
}

struct Scientific {
    std::string mantissa;
    int exponent;
};

Scientific scientificSize(double value, int digits) {
    const std::string text = toChars(std::abs(value), std::chars_format::scientific, digits - 1);
    const auto mark = text.find('e');
    return {text.substr(0, mark), std::stoi(text.substr(mark + 1))};
}

std::string signedText(double value, const std::string& size, TrailingZeros zeros) {
    return (value < 0 ? "−" : "") + (zeros == TrailingZeros::Drop ? withoutTrailingZeros(size) : size);
}

bool isPlain(int exponent, int digits) {
    return exponent >= -4 && exponent < std::max(digits, 6);
}

std::string withPowerOfTen(double value, const Scientific& size, TrailingZeros zeros) {
    const std::string factor = signedText(value, size.mantissa, zeros);
    return (factor == "1" || factor == "−1" ? factor + "0" : factor + "×10") + superscript(size.exponent);
}

std::string respelled(int number, const std::array<std::string_view, 10>& digits, std::string_view minus) {
    std::string text;
    for (const char c : std::to_string(number))
        text += c == '-' ? minus : digits.at(c - '0');
    return text;
}

} // namespace

std::string exactText(double value) {
    return toChars(value);
}

std::string roundedText(double value, int digits) {
    return toChars(value, std::chars_format::general, digits);
}

std::string printedText(double value, int digits, TrailingZeros zeros) {
    if (!std::isfinite(value))
        return "—";
    if (value == 0)
        return "0";
    const Scientific size = scientificSize(value, digits);
    if (!isPlain(size.exponent, digits))
        return withPowerOfTen(value, size, zeros);
    const int decimals = std::max(0, digits - 1 - size.exponent);
    return signedText(value, toChars(std::abs(value), std::chars_format::fixed, decimals), zeros);
}

bool needsPowerOfTen(double value, int digits) {
    return !isPlain(scientificSize(value, digits).exponent, digits);
}

std::string scientificText(double value, int digits, TrailingZeros zeros) {
    if (!std::isfinite(value) || value == 0)
        return printedText(value, digits, zeros);
    return withPowerOfTen(value, scientificSize(value, digits), zeros);
}

std::string superscript(int number) {
    return respelled(number, superscriptDigits, "⁻");
}

std::string subscript(int number) {
    return respelled(number, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"}, "₋");
}

std::string countText(std::size_t count) {
    std::string text = std::to_string(count);
    for (std::size_t at = text.size(); at > 3; at -= 3)
        text.insert(at - 3, ",");
    return text;
}

double roundedToDigits(double value, int digits) {
    const std::string text = roundedText(value, digits);
    double rounded = value;
    fast_float::from_chars(text.data(), text.data() + text.size(), rounded);
    return std::isfinite(rounded) ? rounded : value;
}

} // namespace invmass
