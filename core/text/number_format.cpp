#include "core/text/number_format.h"

#include "core/text/strings.h"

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
    const double size = std::abs(value);
    const std::string scientific = toChars(size, std::chars_format::scientific, digits - 1);
    const auto mark = scientific.find('e');
    const int exponent = std::stoi(scientific.substr(mark + 1));
    const bool plain = exponent >= -4 && exponent < std::max(digits, 6);
    std::string number = plain ? toChars(size, std::chars_format::fixed, std::max(0, digits - 1 - exponent))
                               : scientific.substr(0, mark);
    if (zeros == TrailingZeros::Drop)
        number = withoutTrailingZeros(number);
    if (!plain)
        number = (number == "1" ? "10" : number + "×10") + superscript(exponent);
    return value < 0 ? "−" + number : number;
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
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

} // namespace invmass
