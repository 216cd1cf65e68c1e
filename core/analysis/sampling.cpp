#include "core/analysis/sampling.h"

#include <algorithm>

namespace invmass {
namespace {

/// A sample with its place in the plot's unit square.
struct PlacedSample {
    Sample sample;
    double x;
    CurveValues y;
};

struct Refiner {
    const CurveFamily& curves;
    std::size_t count;
    Scale xScale;
    Scale yScale;
    double tolerance;
    std::vector<Sample> result{};

    [[nodiscard]] PlacedSample placed(const Sample& sample) const {
        constexpr double farOutside = 1e6;
        PlacedSample point{sample, xScale.toUnit(sample.x), {}};
        for (std::size_t i = 0; i < count; ++i)
            point.y[i] = std::clamp(yScale.toUnit(sample.y[i]), -farOutside, farOutside);
        return point;
    }

    [[nodiscard]] bool bends(const PlacedSample& left, const PlacedSample& middle, const PlacedSample& right,
                             std::size_t curve) const {
        const double a = left.y[curve];
        const double m = middle.y[curve];
        const double b = right.y[curve];
        if (std::isnan(a) || std::isnan(m) || std::isnan(b))
            return !(std::isnan(a) && std::isnan(b));
        if (std::max({a, m, b}) < 0)
            return false;
        // On a log axis a change of sign hides a plunge to zero, however high both ends are.
        if (yScale.log && (left.sample.y[curve] < 0) != (right.sample.y[curve] < 0))
            return true;
        if (std::min({a, m, b}) > 1)
            return false;
        // A steep line may miss by more in y and still be close, but only by so much: the midpoint
        // alone says little about a curve that leaves the plot.
        constexpr double steepest = 8;
        const double slope = std::min(std::abs(b - a) / (right.x - left.x), steepest);
        return std::abs(m - (a + b) / 2) > tolerance * std::max(1.0, slope);
    }

    /// Appends the samples after `left`, up to and with `right`.
    void refine(const PlacedSample& left, const PlacedSample& right) {
        // Bounds the work where rounding noise, magnified by a deep zoom, never looks straight.
        constexpr std::size_t mostSamples = 6000;
        const double x = xScale.fromUnit((left.x + right.x) / 2);
        if (right.x - left.x > tolerance / 8 && x > left.sample.x && x < right.sample.x &&
            result.size() < mostSamples) {
            const PlacedSample middle = placed({x, curves(x)});
            for (std::size_t curve = 0; curve < count; ++curve) {
                if (bends(left, middle, right, curve)) {
                    refine(left, middle);
                    refine(middle, right);
                    return;
                }
            }
            result.push_back(middle.sample);
        }
        result.push_back(right.sample);
    }
};

} // namespace

std::vector<Sample> coarseSamples(const CurveFamily& curves, const Scale& x,
                                  std::span<const double> landmarks) {
    constexpr int gridPoints = 41;
    std::vector<double> places(gridPoints);
    for (int i = 0; i < gridPoints; ++i)
        places[i] = x.step(i, gridPoints);
    std::copy_if(landmarks.begin(), landmarks.end(), std::back_inserter(places),
                 [&](double place) { return x.contains(place); });
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());
    std::vector<Sample> samples;
    samples.reserve(places.size());
    for (const double place : places)
        samples.push_back({place, curves(place)});
    return samples;
}

std::vector<Sample> refinedSamples(const CurveFamily& curves, std::size_t count,
                                   const std::vector<Sample>& coarse, const Scale& x, const Scale& y,
                                   double tolerance) {
    Refiner refiner{curves, count, x, y, tolerance};
    refiner.result.push_back(coarse.front());
    PlacedSample left = refiner.placed(coarse.front());
    for (std::size_t i = 1; i < coarse.size(); ++i) {
        const PlacedSample right = refiner.placed(coarse[i]);
        refiner.refine(left, right);
        left = right;
    }
    return std::move(refiner.result);
}

std::vector<Range> rangesWhere(const std::function<bool(double)>& holds, const Scale& x) {
    constexpr int steps = 100;
    constexpr double precision = 1e-5; // of the side
    bool inside = holds(x.low);
    std::vector<Range> ranges;
    if (inside)
        ranges.push_back({x.low, x.high});
    for (int step = 1; step <= steps; ++step) {
        double before = (step - 1.0) / steps;
        double after = static_cast<double>(step) / steps;
        if (holds(x.fromUnit(after)) == inside)
            continue;
        while (after - before > precision) {
            const double middle = (before + after) / 2;
            (holds(x.fromUnit(middle)) == inside ? before : after) = middle;
        }
        inside = !inside;
        if (inside)
            ranges.push_back({x.fromUnit(after), x.high});
        else
            ranges.back().high = x.fromUnit(after);
    }
    return ranges;
}

} // namespace invmass
