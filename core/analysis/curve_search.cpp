#include "core/analysis/curve_search.h"

#include <algorithm>

namespace invmass {

std::vector<double> crossingsOf(const CurveFamily& errors, double tolerance, const Scale& scale) {
    constexpr int steps = 240;
    // Where there is no system, at less than its mass, the error counts as too large.
    const auto isGood = [&](double x) { return std::abs(errors(x)[0]) <= tolerance; };
    std::vector<double> crossings;
    bool wasGood = isGood(scale.low);
    for (int step = 1; step <= steps; ++step) {
        Range around{scale.step(step - 1, steps + 1), scale.step(step, steps + 1)};
        if (isGood(around.high) == wasGood)
            continue;
        for (int halving = 0; halving < 60; ++halving) {
            const double middle = (around.low + around.high) / 2;
            (isGood(middle) == wasGood ? around.low : around.high) = middle;
        }
        if (std::isfinite(errors(around.low)[0] + errors(around.high)[0]))
            crossings.push_back(around.high);
        wasGood = !wasGood;
    }
    return crossings;
}

double nearestPlace(const std::function<double(double)>& distance, const Scale& scale, double now) {
    constexpr int points = 101;
    constexpr double reluctance = 0.03; // the distance that is worth crossing the whole scale for
    double best = std::clamp(scale.toUnit(now), 0.0, 1.0);
    for (const double reach : {1.0, 0.03, 0.001}) {
        const double centre = best;
        const Scale within{{std::max(0.0, centre - reach), std::min(1.0, centre + reach)}};
        double least = HUGE_VAL;
        for (int step = 0; step < points; ++step) {
            const double place = within.step(step, points);
            const double cost =
                distance(scale.fromUnit(place)) + reluctance * reach * std::abs(place - centre);
            best = cost < least ? place : best;
            least = std::min(least, cost);
        }
    }
    return scale.fromUnit(best);
}

} // namespace invmass
