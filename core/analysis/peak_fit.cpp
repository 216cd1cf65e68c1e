#include "core/analysis/peak_fit.h"

#include "core/analysis/peak_likelihood.h"
#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"

#include <algorithm>
#include <numeric>

namespace invmass {
namespace {

constexpr int coarseCells = 256;
constexpr int fineCells = 16'384;
constexpr double narrowestPeak = 1e-7; // of the window

/// Twice the gain in ln L that a peak must bring. That is five standard deviations at one place;
/// somewhere in a window with no peak, chance brings as much about one time in a thousand.
constexpr double significantGain = 25;

/// Each of `cells` even cells that is not empty, as one point at the mean of its places.
WeightedPlaces merged(const WeightedPlaces& data, int cells) {
    std::vector<std::pair<double, double>> sums(cells);
    for (std::size_t i = 0; i < data.places.size(); ++i) {
        const double weight = data.weights.empty() ? 1 : data.weights[i];
        auto& [count, moment] = sums[std::min(cells - 1, static_cast<int>(data.places[i] * cells))];
        count += weight;
        moment += weight * data.places[i];
    }
    WeightedPlaces result;
    for (const auto& [count, moment] : sums) {
        if (count > 0) {
            result.places.push_back(std::min(1.0, moment / count));
            result.weights.push_back(count);
        }
    }
    return result;
}

/// For each of several widths, where a stretch of cells stands out most from its two neighbours.
std::vector<PeakParameters> startingPoints(const WeightedPlaces& coarse) {
    std::vector<double> below(coarseCells + 1);
    for (std::size_t i = 0; i < coarse.places.size(); ++i)
        below[1 + std::min(coarseCells - 1, static_cast<int>(coarse.places[i] * coarseCells))] +=
            coarse.weights[i];
    std::partial_sum(below.begin(), below.end(), below.begin());
    const double total = below.back();
    std::vector<PeakParameters> starts;
    for (const int width : {2, 6, 16, 40, 100}) {
        double best = -HUGE_VAL;
        PeakParameters& start = starts.emplace_back();
        for (int first = 0; first + width <= coarseCells; ++first) {
            const int from = std::max(0, first - width);
            const int to = std::min(coarseCells, first + 2 * width);
            const double inside = below[first + width] - below[first];
            const double expected = (below[to] - below[from] - inside) * width / (to - from - width);
            // At an end of the window, any slope would stand out from its one neighbour.
            const double significance =
                (inside - expected) / std::sqrt(inside + expected + 1) * (to - from - width) / (2.0 * width);
            if (significance > best) {
                best = significance;
                const double signal = std::clamp(inside - expected, 1.0, 0.9 * total);
                start << (first + width / 2.0) / coarseCells, width / 3.0 / coarseCells, signal,
                    (total - signal) / 2, (total - signal) / 2;
            }
        }
    }
    return starts;
}

/// A line that has been fitted away to nothing could give a point of finer data no likelihood at all.
PeakParameters withSomeBackground(PeakParameters parameters) {
    parameters.tail<2>() = parameters.tail<2>().cwiseMax(0.1);
    return parameters;
}

double scalesPerWidth(PeakShape shape) {
    return shape == PeakShape::Gauss ? 1 : 2;
}

PeakFit::Problem problemOf(const PeakOptimum& optimum, double lineCost, PeakShape shape) {
    using Problem = PeakFit::Problem;
    const double scale = optimum.parameters[PeakScale];
    const double centre = optimum.parameters[PeakCentre];
    if (!(2 * (lineCost - optimum.cost) >= significantGain))
        return Problem::NoPeak;
    // The likelihood has no maximum where a peak can shrink onto one mass; by chance that is a few events.
    constexpr double fewestInAPeak = 5;
    if (optimum.parameters[PeakEvents] < fewestInAPeak)
        return Problem::NoPeak;
    if (scale <= 10 * narrowestPeak)
        return Problem::NoWidth;
    const double halfWidth = scale * (shape == PeakShape::Gauss ? std::sqrt(std::log(4.0)) : 1);
    if (centre - halfWidth < 0 || centre + halfWidth > 1)
        return Problem::PastTheWindow;
    return optimum.errors ? Problem::None : Problem::NoPeak;
}

double misfitOf(const PeakFit& fit, const WeightedPlaces& coarse) {
    constexpr int bins = 32; // each a whole number of coarse cells
    std::array<double, bins> counts{};
    for (std::size_t i = 0; i < coarse.places.size(); ++i)
        counts.at(std::min(bins - 1, static_cast<int>(coarse.places[i] * bins))) += coarse.weights[i];
    const Scale window{fit.request.window};
    double deviance = 0;
    for (int bin = 0; bin < bins; ++bin) {
        const double seen = counts.at(bin);
        const double expected =
            std::max(1e-9, fit.eventsIn({window.step(bin, bins + 1), window.step(bin + 1, bins + 1)}));
        deviance += 2 * (expected - seen + (seen > 0 ? seen * std::log(seen / expected) : 0));
    }
    return deviance / (bins - PeakParameters::SizeAtCompileTime);
}

} // namespace

void FitRequest::check() const {
    if (!(window.low >= 0 && window.high <= limits::energy && window.high > window.low * (1 + 1e-9) &&
          window.high > 1e-100))
        throw InputError(
            phrase("the fit's window, %1 to %2, is no range of masses; it must rise, within 0 to 1e12 GeV")
                .arg(exactText(window.low), exactText(window.high)));
}

double PeakFit::backgroundAt(double mass) const {
    return peak ? std::lerp(peak->background[0], peak->background[1], Scale{request.window}.toUnit(mass)) : 0;
}

double PeakFit::densityAt(double mass) const {
    if (!peak)
        return 0;
    const Scale window{request.window};
    const double size = window.high - window.low;
    const double scale = peak->width / scalesPerWidth(request.shape) / size;
    return backgroundAt(mass) +
           peak->signal / size *
               peakDensity(request.shape, window.toUnit(peak->mass), scale, window.toUnit(mass));
}

double PeakFit::eventsIn(Range masses) const {
    if (!peak)
        return 0;
    const auto areaOf = [&, scale = peak->width / scalesPerWidth(request.shape),
                         centre = peak->mass](Range part) {
        return peakPrimitive(request.shape, (part.high - centre) / scale) -
               peakPrimitive(request.shape, (part.low - centre) / scale);
    };
    return backgroundAt(std::midpoint(masses.low, masses.high)) * (masses.high - masses.low) +
           peak->signal * areaOf(masses) / areaOf(request.window);
}

PeakFit fitPeak(std::span<const double> masses, const FitRequest& request) {
    request.check();
    const PeakShape shape = request.shape;
    const Scale window{request.window};
    WeightedPlaces all;
    all.places.reserve(masses.size());
    for (const double mass : masses) {
        if (window.contains(mass))
            all.places.push_back(window.toUnit(mass));
    }
    PeakFit fit{request, all.places.size(), PeakFit::Problem::TooFewEvents};
    if (fit.events < PeakFit::fewestEvents)
        return fit;

    // The search runs on cells, and only its last steps on the events themselves.
    const bool areMany = fit.events > std::size_t{2} * fineCells;
    const WeightedPlaces fine = areMany ? merged(all, fineCells) : WeightedPlaces();
    const WeightedPlaces coarse = merged(areMany ? fine : all, coarseCells);
    PeakOptimum best;
    for (const PeakParameters& start : startingPoints(coarse)) {
        if (const PeakOptimum found = optimisePeak(shape, coarse, start, 0.5 / coarseCells);
            !(found.cost >= best.cost))
            best = found;
    }
    if (areMany)
        best = optimisePeak(shape, fine, withSomeBackground(best.parameters), 0.5 / fineCells);
    // Cells of a fiftieth of the scale narrow a peak by 2e-5, far below the error of 20 million events.
    const bool cellsSuffice = areMany && best.parameters[PeakScale] > 50.0 / fineCells;
    if (!cellsSuffice)
        best = optimisePeak(shape, all, withSomeBackground(best.parameters), narrowestPeak);

    const double half = static_cast<double>(fit.events) / 2;
    const PeakOptimum line = optimisePeak(shape, coarse, {0.5, 1, 0, half, half}, 1);
    fit.problem = problemOf(
        best, peakCost(shape, cellsSuffice ? fine : all, withSomeBackground(line.parameters)), shape);
    if (fit.problem != PeakFit::Problem::None || !best.errors)
        return fit;
    const double size = window.high - window.low;
    const PeakParameters& value = best.parameters;
    const PeakParameters& error = *best.errors;
    fit.peak = Peak{.mass = window.fromUnit(value[PeakCentre]),
                    .massError = size * error[PeakCentre],
                    .width = size * scalesPerWidth(shape) * value[PeakScale],
                    .widthError = size * scalesPerWidth(shape) * error[PeakScale],
                    .signal = value[PeakEvents],
                    .signalError = error[PeakEvents],
                    .background = {2 * value[FallingEvents] / size, 2 * value[RisingEvents] / size}};
    fit.misfit = misfitOf(fit, coarse);
    return fit;
}

} // namespace invmass
