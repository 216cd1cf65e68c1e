#include "ui/render/ticks.h"

#include "core/text/power_of_ten.h"
#include "ui/common/text.h"

#include <qcustomplot.h>

namespace invmass {
namespace {

/// Steps of 1, 2 and 5 only: QCustomPlot's own 2.5 makes for long labels.
class RoundTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        double magnitude = 1;
        const double mantissa = getMantissa(range.size() / tickCount(), &magnitude);
        return pickClosest(mantissa, {1, 2, 5, 10}) * magnitude;
    }
};

bool isOnAxis(double place) {
    return place > -1e-9 && place < 1 + 1e-9;
}

struct TickValue {
    double value;
    int digits;
};

/// If one label needs a power of ten, all have one.
std::vector<Tick> labelled(const std::vector<TickValue>& values, TrailingZeros zeros) {
    const bool withPowers = std::any_of(values.begin(), values.end(), [](const TickValue& tick) {
        return needsPowerOfTen(tick.value, tick.digits);
    });
    std::vector<Tick> ticks;
    ticks.reserve(values.size());
    for (const auto& [value, digits] : values)
        ticks.push_back({value, qString((withPowers ? scientificText : printedText)(value, digits, zeros))});
    return ticks;
}

Ticks evenTicks(const Scale& scale, int count) {
    // In units near the axis's span, no range is too small or too large for QCustomPlot.
    const double unit = powerOfTen(std::floor(std::log10(scale.high - scale.low)));
    RoundTicker ticker;
    ticker.setTickCount(count);
    QVector<double> major;
    QVector<double> minor;
    constexpr double slack = 1e-9; // so that rounding does not lose a tick at either end
    ticker.generate(QCPRange(scale.low / unit - slack, scale.high / unit + slack), QLocale::c(), 'g', 6,
                    major, &minor, nullptr);
    // Every label has as many decimals as the step between them needs.
    const double step = major.size() > 1 ? major[1] - major[0] : 1;
    int decimals = 0;
    while (decimals < 3 && std::abs(std::remainder(step * powerOfTen(decimals), 1)) > 1e-3)
        ++decimals;
    const auto withDigits = [&](double value) -> TickValue {
        if (std::abs(value) < 1e-6)
            return {0, 1};
        const int digits = static_cast<int>(std::floor(std::log10(std::abs(value)) + 1e-12)) + 1 + decimals;
        return {value * unit, std::max(1, digits)};
    };
    std::vector<TickValue> values;
    for (const double value : major) {
        if (isOnAxis(scale.toUnit(value * unit)))
            values.push_back(withDigits(value));
    }
    Ticks ticks{.major = labelled(values, TrailingZeros::Keep)};
    for (const double value : minor) {
        if (isOnAxis(scale.toUnit(value * unit)))
            ticks.minor.push_back(value * unit);
    }
    return ticks;
}

Ticks decadeTicks(const Scale& scale, int count) {
    const double decades = std::log10(scale.high / scale.low);
    int stride = 1;
    for (const int round : {2, 3, 5, 10, 20, 50, 100}) {
        if (decades / stride > 1.3 * count + 1)
            stride = round;
    }
    const bool inFull = scale.low > 0.0011 && scale.high < 9000;
    const bool namesMultiples = decades < 0.4 * count && decades < 2.2;
    Ticks ticks;
    std::vector<TickValue> multiples;
    for (auto power = static_cast<int>(std::floor(std::log10(scale.low)));
         power <= std::log10(scale.high) + 1e-9; ++power) {
        for (int multiple = 1; multiple < (stride == 1 ? 10 : 2); ++multiple) {
            const double value = multiple * powerOfTen(power);
            if (!isOnAxis(scale.toUnit(value)))
                continue;
            if (namesMultiples && (multiple <= 2 || multiple == 5))
                multiples.push_back({value, 3});
            else if (multiple == 1 && power % stride == 0)
                ticks.major.push_back(
                    {value, inFull || power == 0 ? printed(value, 3) : "10" + qString(superscript(power))});
            else if (stride <= 10)
                ticks.minor.push_back(value);
        }
    }
    if (namesMultiples)
        ticks.major = labelled(multiples, TrailingZeros::Drop);
    return ticks;
}

} // namespace

Ticks ticksOf(const Axis& axis, int count) {
    if (!axis.categories.isEmpty()) {
        Ticks ticks;
        const auto last = axis.categories.size() - 1;
        const auto stride = 1 + last / (3 * static_cast<qsizetype>(count));
        for (qsizetype i = last % stride; i <= last; i += stride)
            ticks.major.push_back({static_cast<double>(i), axis.categories[i]});
        return ticks;
    }
    if (axis.scale.log && axis.scale.high > 6 * axis.scale.low) {
        Ticks ticks = decadeTicks(axis.scale, count);
        return ticks.major.size() >= 2 ? ticks : decadeTicks(axis.scale, 6);
    }
    Ticks ticks = evenTicks(axis.scale, count);
    return ticks.major.size() >= 2 ? ticks : evenTicks(axis.scale, 4);
}

} // namespace invmass
