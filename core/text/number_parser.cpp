#include "core/text/number_parser.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace invmass {
namespace {

/// A decimal kept as text, so that a unit shifts its exponent without a second rounding.
struct Decimal {
    std::string digits;
    int exponent = 0;

    /// Infinite if a double cannot hold it.
    [[nodiscard]] double value(int shift = 0) const {
        const std::string text = digits + "e" + std::to_string(exponent + shift);
        double result = 0;
        fast_float::from_chars(text.data(), text.data() + text.size(), result);
        const bool underflows = result == 0 && digits.find_first_of("123456789") != std::string::npos;
        return underflows ? HUGE_VAL : result;
    }
};

bool take(std::string_view& rest, std::string_view prefix) {
    if (!rest.starts_with(prefix))
        return false;
    rest = trimmed(rest.substr(prefix.size()));
    return true;
}

double takeSign(std::string_view& rest) {
    if (take(rest, "-"))
        return -1;
    take(rest, "+");
    return 1;
}

/// Leaves the "e" of "eV" alone.
int takeExponent(std::string_view& rest) {
    if (!rest.starts_with('e'))
        return 0;
    std::string_view ahead = rest.substr(1);
    const int sign = static_cast<int>(takeSign(ahead));
    if (ahead.empty() || !isDigit(ahead.front()))
        return 0;
    int exponent = 0;
    for (; !ahead.empty() && isDigit(ahead.front()); ahead.remove_prefix(1))
        exponent = std::min(10 * exponent + (ahead.front() - '0'), 100'000);
    rest = ahead;
    return sign * exponent;
}

std::optional<Decimal> takeDecimal(std::string_view& rest) {
    Decimal number{replaced(std::string(rest.substr(0, rest.find_first_not_of("0123456789.,"))), ",", ".")};
    const auto marks = std::count(number.digits.begin(), number.digits.end(), '.');
    if (marks > 1 || marks == std::ssize(number.digits))
        return std::nullopt;
    rest.remove_prefix(number.digits.size());
    number.exponent = takeExponent(rest);
    rest = trimmed(rest);
    return number;
}

/// Lower-case ASCII, with the "1.5×10⁻⁷" that the window shows turned into "1.5e-7".
std::string normalised(std::string_view typed) {
    std::string text = replaced(lowered(withPlainSigns(typed)), "π", "pi");
    text = replaced(replaced(text, "c²", "c2"), "⁻", "^-");
    for (int digit = 0; digit < 10; ++digit)
        text = replaced(std::move(text), superscriptDigits.at(digit), "^" + std::to_string(digit));
    const auto power = text.find("10^");
    if (power == std::string::npos)
        return text;
    const std::string before(trimmed(text.substr(0, power)));
    const std::string exponent = "e" + replaced(text.substr(power + 3), "^", "");
    if (before.empty() || before == "-")
        return before + "1" + exponent;
    for (const std::string_view times : {"×", "x", "*"}) {
        if (before.ends_with(times))
            return std::string(trimmed(before.substr(0, before.size() - times.size()))) + exponent;
    }
    return text;
}

std::optional<double> readAngle(const std::optional<Decimal>& number, std::string_view rest, Dimension bare) {
    if (take(rest, "pi") || (number && (take(rest, "*pi") || take(rest, "* pi")))) {
        const auto divisor = take(rest, "/") ? takeDecimal(rest) : Decimal{"1"};
        if (!divisor || !(rest.empty() || rest == "rad"))
            return std::nullopt;
        return (number ? number->value() : 1) / divisor->value() * std::numbers::pi;
    }
    if (!number)
        return std::nullopt;
    if (rest == "rad" || (rest.empty() && bare == Dimension::Radians))
        return number->value();
    if (rest.empty() || rest == "deg" || rest == "degrees" || rest == "°" || rest == "º")
        return radiansFromDegrees(number->value());
    return std::nullopt;
}

std::optional<double> readMagnitude(std::string_view rest, Dimension dimension) {
    const auto number = takeDecimal(rest);
    if (dimension == Dimension::Radians || dimension == Dimension::Degrees)
        return readAngle(number, rest, dimension);
    if (!number)
        return std::nullopt;
    if (rest.empty())
        return number->value();
    const auto shift = dimension == Dimension::Energy ? energyUnitExponent(rest) : std::nullopt;
    return shift ? std::optional(number->value(*shift)) : std::nullopt;
}

Message expectation(Dimension dimension) {
    if (dimension == Dimension::Plain)
        return phrase("%1 is not a number such as 0.8 or -1.5e-3");
    if (dimension == Dimension::Energy)
        return phrase("%1 is not a number such as 0.105 or 105 MeV");
    return phrase("%1 is not an angle such as 30deg, 0.5rad or pi/2");
}

} // namespace

double parseNumber(std::string_view text, Dimension dimension) {
    const std::string plain = normalised(text);
    std::string_view rest = trimmed(plain);
    const double sign = takeSign(rest);
    const auto magnitude = readMagnitude(rest, dimension);
    if (!magnitude)
        throw InputError(expectation(dimension).arg(inQuotes(text)));
    if (!std::isfinite(*magnitude))
        throw InputError(
            phrase("%1 is outside the range of numbers, about 1e-308 to 1e308").arg(inQuotes(text)));
    return sign * *magnitude + 0.0;
}

long long parseWholeNumber(std::string_view text, std::string_view name, long long lowest,
                           long long highest) {
    // Points and commas are refused: "1,000" and "1.000" mean different things in different countries.
    const std::string plain = lowered(withPlainSigns(text));
    std::string_view rest = trimmed(plain);
    const double sign = takeSign(rest);
    const auto number = takeDecimal(rest);
    if (number && rest.empty() && number->digits.find('.') == std::string::npos) {
        const double value = sign * number->value();
        if (value == std::floor(value) && value >= static_cast<double>(lowest) &&
            value <= static_cast<double>(highest))
            return static_cast<long long>(value);
    }
    throw InputError(
        phrase("%1 %2 must be a whole number from %3 to %4").arg(name, inQuotes(text), lowest, highest));
}

std::optional<int> energyUnitExponent(std::string_view unit) {
    for (const std::string_view suffix : {"/c", "/c2", "/c^2", "/c²", "/c**2"}) {
        if (unit.ends_with(suffix))
            unit.remove_suffix(suffix.size());
    }
    int exponent = -9;
    for (const std::string_view name : {"ev", "kev", "mev", "gev", "tev"}) {
        if (unit == name)
            return exponent;
        exponent += 3;
    }
    return std::nullopt;
}

// Dividing first makes 90° and 180° exactly the doubles π/2 and π.
double radiansFromDegrees(double degrees) {
    return degrees / 180 * std::numbers::pi;
}

double degreesFromRadians(double radians) {
    return radians / std::numbers::pi * 180;
}

} // namespace invmass
