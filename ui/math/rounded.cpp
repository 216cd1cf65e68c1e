#include "ui/math/rounded.h"

#include "core/text/power_of_ten.h"
#include "ui/common/text.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace invmass {
namespace {

int leadingPlace(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-13));
}

/// In two steps, since 10 to the power of more than 308 is no double.
double timesPowerOfTen(double value, int exponent) {
    const int half = std::abs(exponent) > 300 ? exponent / 2 : 0;
    const double rest = powerOfTen(std::abs(exponent - half));
    return (exponent < 0 ? value / rest : value * rest) * powerOfTen(half);
}

double sumOfValues(std::span<const Rounded> terms) {
    return std::accumulate(terms.begin(), terms.end(), 0.0,
                           [](double sum, const Rounded& term) { return sum + term.value; });
}

} // namespace

double Rounded::lastPlace() const {
    return powerOfTen(-decimals);
}

QString Rounded::text() const {
    if (!std::isfinite(value) || (value == 0 && !keepsPoint))
        return printed(value, 1);
    if (keepsPoint && decimals >= 0)
        return QString::number(value, 'f', decimals).replace('-', u'−');
    const int digits = std::max(1, leadingPlace(value) + 1 + decimals);
    // The 0 of 3220 would pass for a digit that was worked out.
    return decimals < 0 ? qString(scientificText(value, digits, TrailingZeros::Keep))
                        : printed(value, digits, TrailingZeros::Keep);
}

Rounded::operator Math() const {
    const QString shown = text();
    const qsizetype times = shown.indexOf(u'×');
    if (times < 0)
        return {Math::Kind::Number, shown};
    const Math power{Math::Kind::Number, QString::number(leadingPlace(value)).replace('-', u'−')};
    // The sign is a mere symbol, so that no line ends there.
    return mathRow({{Math::Kind::Number, shown.first(times)},
                    {Math::Kind::Symbol, "×"},
                    {.kind = Math::Kind::Scripts, .parts = {{Math::Kind::Number, "10"}, {}, power}}});
}

Rounded toDecimals(double value, int decimals) {
    // A decimal half may have become a little less in binary.
    const double units = std::round(timesPowerOfTen(value, decimals) * (1 + 1e-14));
    return {timesPowerOfTen(units, -decimals) + 0.0, decimals};
}

Rounded toDigits(double value, int digits) {
    if (value == 0 || !std::isfinite(value))
        return {value + 0.0, std::numeric_limits<double>::max_exponent10, false};
    const double rounded = toDecimals(value, digits - 1 - leadingPlace(value)).value;
    return {rounded, digits - 1 - leadingPlace(rounded), false};
}

Rounded roundedSum(std::span<const Rounded> terms) {
    const Rounded coarsest = std::ranges::min(terms, {}, &Rounded::decimals);
    return {toDecimals(sumOfValues(terms), coarsest.decimals).value, coarsest.decimals, coarsest.keepsPoint};
}

Rounded sumToDigits(std::span<const Rounded> terms, int digits) {
    return toDigits(sumOfValues(terms), digits);
}

std::vector<Rounded> eachToDigits(const std::vector<double>& values, int digits) {
    std::vector<Rounded> rounded(values.size());
    std::ranges::transform(values, rounded.begin(),
                           [digits](double value) { return toDigits(value, digits); });
    return rounded;
}

} // namespace invmass
