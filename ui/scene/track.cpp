#include "ui/scene/track.h"

#include "core/text/number_format.h"
#include "core/text/number_parser.h"

#include <algorithm>

namespace invmass {
namespace {

constexpr double zeroStop = 0.04; // of the track's length

double roundedToStep(double value, double step) {
    return roundedToDigits(std::round(value / step) * step, 12);
}

} // namespace

double Track::position(double value) const {
    if (scale.log && value <= 0)
        return 0;
    const double along = std::clamp(scale.toUnit(degrees ? degreesFromRadians(value) : value), 0.0, 1.0);
    return reachesZero ? std::lerp(zeroStop, 1.0, along) : along;
}

double Track::valueAt(double position) const {
    if (reachesZero && position < zeroStop / 2)
        return 0;
    const double value =
        scale.fromUnit(std::clamp(reachesZero ? (position - zeroStop) / (1 - zeroStop) : position, 0.0, 1.0));
    const double rounded = scale.log ? roundedToDigits(value, 4) : roundedToStep(value, step / 10);
    return degrees ? radiansFromDegrees(rounded) : rounded;
}

double Track::stepped(double value, double steps) const {
    const double shown = degrees ? degreesFromRadians(value) : value;
    if (scale.log && shown == 0)
        return steps > 0 ? scale.low : 0;
    if (reachesZero && steps < 0 && shown <= scale.low)
        return 0;
    const double next = scale.log ? roundedToDigits(shown * std::pow(10.0, steps * step), 4)
                                  : roundedToStep(shown + steps * step, step / 1e4);
    const double within = std::clamp(next, std::min(scale.low, shown), std::max(scale.high, shown));
    if (within == shown)
        return value;
    return degrees ? radiansFromDegrees(within) : within;
}

} // namespace invmass
