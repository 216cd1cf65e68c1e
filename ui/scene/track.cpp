#include "ui/scene/track.h"

#include "core/kinematics/energy_parser.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"

#include <algorithm>

namespace invmass {
namespace {

/// The least of 1, 2 and 5 times a power of ten that is not below `least`.
double roundStep(double least) {
    const double power = powerOfTen(std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= 0.999 * least)
            return factor * power;
    }
    return 10 * power;
}

/// One key press: in decades on a logarithmic track, and else in the shown unit.
double keyStep(const SliderTrack& track) {
    const Scale& range = track.range;
    if (range.log)
        return roundStep(logOfRatio(range.high, range.low) / std::numbers::ln10 / 150);
    const double step = roundStep(shownValue(range.high - range.low, track.quantity) / 100);
    return track.quantity == Quantity::Angle ? std::min(step, 1.0) : step;
}

/// To a whole number of `share`s of a key press, or on a logarithmic track to as many digits.
double roundedOn(const SliderTrack& track, double value, double share) {
    const double shown = shownValue(value, track.quantity);
    const double step = share * keyStep(track);
    const double rounded =
        track.range.log
            ? roundedToDigits(shown, std::clamp(1 + static_cast<int>(std::ceil(-std::log10(step))), 3, 15))
            : roundedToDigits(std::round(shown / step) * step, 12);
    return std::clamp(heldValue(rounded, track.quantity), track.range.low, track.range.high);
}

} // namespace

double shownValue(double value, Quantity quantity) {
    if (quantity == Quantity::Angle)
        return degreesFromRadians(value);
    return quantity == Quantity::Fraction ? 100 * value : value;
}

double heldValue(double shown, Quantity quantity) {
    if (quantity == Quantity::Angle)
        return radiansFromDegrees(shown);
    return quantity == Quantity::Fraction ? roundedToDigits(shown / 100, 15) : shown;
}

QString quantityText(double value, Quantity quantity, int digits) {
    // The zeros of an electron's mass would push its unit out of a field.
    if (quantity == Quantity::Energy && value >= 1e-6 && value < 0.01)
        return quantityText(1000 * value, Quantity::Plain, digits) + " MeV";
    constexpr std::array units{"", " GeV", "°", "%"};
    return qString(roundedText(shownValue(value, quantity), digits))
               .replace("inf", "∞")
               .replace("e-0", "e-")
               .replace("e+0", "e")
               .replace("e+", "e")
               .replace('-', u'−') +
           units.at(static_cast<std::size_t>(quantity));
}

double parseQuantity(const QString& text, Quantity quantity) {
    if (quantity == Quantity::Fraction) {
        const QString number = text.trimmed();
        return heldValue(parseNumber((number.endsWith('%') ? number.chopped(1) : number).toStdString()),
                         quantity);
    }
    if (const QString plain = text.trimmed().replace(u'−', '-');
        quantity == Quantity::Plain && QStringList{"∞", "+∞", "-∞", "inf", "-inf"}.contains(plain))
        return plain.startsWith('-') ? -HUGE_VAL : HUGE_VAL;
    constexpr std::array dimensions{Dimension::Plain, Dimension::Energy, Dimension::Degrees};
    return parseValue(text.toStdString(), dimensions.at(static_cast<std::size_t>(quantity)));
}

bool isUsable(const Scale& scale) {
    const double span = scale.high - scale.low;
    return std::isfinite(span) && span > 1e-150 &&
           span > 1e-10 * std::max(std::abs(scale.low), std::abs(scale.high)) &&
           (!scale.log || scale.low > 0);
}

Scale rapidityRange(double value) {
    const double reach = std::isfinite(value) ? std::max(4.0, std::ceil(std::abs(value))) : 4;
    return {{-reach, reach}};
}

double SliderTrack::position(double value) const {
    return range.toUnit(std::clamp(value, range.low, range.high));
}

double SliderTrack::valueAt(double position) const {
    if (position <= 0 || position >= 1)
        return position <= 0 ? range.low : range.high;
    return roundedOn(*this, range.fromUnit(position), 0.1);
}

double SliderTrack::stepped(double value, double steps) const {
    if (!range.contains(value))
        return (value < range.low) == (steps > 0) ? std::clamp(value, range.low, range.high) : value;
    const double step = steps * keyStep(*this);
    return range.log ? roundedOn(*this, value * std::pow(10.0, step), 0.1)
                     : roundedOn(*this, value + heldValue(step, quantity), 1e-4);
}

Scale SliderTrack::movedOn(double value, Range limits) const {
    const bool atTop = value >= range.high && range.high < limits.high;
    if (!atTop && !(value <= range.low && range.low > limits.low))
        return range;
    Scale moved = range;
    if (range.log) {
        // The track keeps its length, so that a pixel keeps its meaning.
        const double shift = atTop ? std::min(std::sqrt(range.high / range.low), limits.high / range.high)
                                   : std::max(std::sqrt(range.low / range.high), limits.low / range.low);
        const auto shifted = [&](double end) {
            const double place = shift * end;
            return std::abs(place / limits.low - 1) < 1e-9 ? limits.low : roundedToDigits(place, 3);
        };
        moved = {{shifted(range.low), shifted(range.high)}, true};
        if (!std::isnormal(moved.low))
            return range;
    } else {
        double& end = atTop ? moved.high : moved.low;
        end += std::copysign(std::max(std::abs(end), (range.high - range.low) / 2), atTop ? 1 : -1);
    }
    return {{std::max(moved.low, limits.low), std::min(moved.high, limits.high)}, moved.log};
}

} // namespace invmass
