#include "core/analysis/peak_search.h"

#include "core/analysis/peak_checks.h"

#include <algorithm>
#include <numeric>

namespace invmass {
namespace {

constexpr int coarseCells = 256;
constexpr int middleCells = 4096;
constexpr int fineCells = 16'384;
constexpr double narrowestPeak = 1e-7; // of the window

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

/// The events below each edge of `cells` even cells.
std::vector<double> runningCounts(const WeightedPlaces& data, int cells) {
    std::vector<double> below(cells + 1);
    for (std::size_t i = 0; i < data.places.size(); ++i)
        below[1 + std::min(cells - 1, static_cast<int>(data.places[i] * cells))] +=
            data.weights.empty() ? 1 : data.weights[i];
    std::partial_sum(below.begin(), below.end(), below.begin());
    return below;
}

struct Excess {
    double significance = -HUGE_VAL;
    double centre = 0;
    double scale = 0;
    double events = 0;
};

/// Where a stretch of `width` cells stands out most from the `side` cells on either side of it.
Excess largestExcess(const std::vector<double>& below, int width, int side) {
    const int cells = static_cast<int>(below.size()) - 1;
    Excess best;
    for (int first = 0; first + width <= cells; ++first) {
        const int from = std::max(0, first - side);
        const int to = std::min(cells, first + width + side);
        const double inside = below[first + width] - below[first];
        const double expected = (below[to] - below[from] - inside) * width / (to - from - width);
        // At an end of the window, any slope would stand out from its one neighbour.
        const double significance =
            (inside - expected) / std::sqrt(inside + expected + 1) * (to - from - width) / (2.0 * side);
        if (significance > best.significance)
            best = {significance, (first + width / 2.0) / cells, width / 3.0 / cells,
                    std::clamp(inside - expected, 1.0, 0.9 * below.back())};
    }
    return best;
}

/// The search runs on cells, and only its last steps on the events themselves.
class PeakSearcher {
public:
    PeakSearcher(WeightedPlaces all, const FitRequest& request)
        : m_request(request), m_all(std::move(all)), m_events(static_cast<double>(m_all.places.size())),
          m_areMany(m_events > 2 * fineCells),
          m_fine(m_areMany ? merged(m_all, fineCells) : WeightedPlaces()),
          m_coarse(merged(m_areMany ? m_fine : m_all, coarseCells)),
          m_plain(optimised(
              m_coarse, {0.5, 1, 0, isLine() ? m_events / 2 : m_events, isLine() ? m_events / 2 : 0}, 1)) {}

    [[nodiscard]] PeakSearch run() const {
        std::optional<PeakSearch> likeliest;
        // A broad curve may only make up for the background's shape, and so hide a true peak.
        for (const PeakOptimum& candidate : candidates()) {
            if (likeliest && 2 * (m_plain.cost - candidate.cost) < significantGain / 2)
                break;
            const PeakSearch found = judged(refined(candidate));
            if (!likeliest)
                likeliest = found;
            if (found.fit.problem == PeakFit::Problem::None)
                return {found.fit, likeliest->cost};
        }
        return likeliest.value_or(PeakSearch{{m_request, m_all.places.size(), PeakFit::Problem::NoPeak}});
    }

private:
    [[nodiscard]] bool isLine() const { return m_request.background == Background::Line; }
    [[nodiscard]] double size() const { return m_request.window.high - m_request.window.low; }

    [[nodiscard]] PeakOptimum optimised(const WeightedPlaces& data, const PeakParameters& start,
                                        double narrowest) const {
        return optimisePeak(m_request.shape, data, start, narrowest, m_request.background);
    }

    /// A background that has been fitted away to nothing could give a point of finer data no likelihood at
    /// all.
    [[nodiscard]] PeakParameters withSomeBackground(PeakParameters parameters) const {
        parameters[FallingEvents] = std::max(parameters[FallingEvents], 0.1);
        if (isLine())
            parameters[RisingEvents] = std::max(parameters[RisingEvents], 0.1);
        return parameters;
    }

    [[nodiscard]] PeakParameters startAt(const Excess& excess) const {
        const double rest = m_events - excess.events;
        return {excess.centre, excess.scale, excess.events, isLine() ? rest / 2 : rest,
                isLine() ? rest / 2 : m_plain.parameters[ExponentialRate]};
    }

    /// The different optima that excesses of several widths lead to, the likeliest first.
    [[nodiscard]] std::vector<PeakOptimum> candidates() const {
        std::vector<PeakOptimum> found;
        const std::vector<double> below = runningCounts(m_coarse, coarseCells);
        for (const int width : {2, 6, 16, 40, 100})
            found.push_back(
                optimised(m_coarse, startAt(largestExcess(below, width, width)), 0.5 / coarseCells));
        // A peak much narrower than a coarse cell is diluted in it.
        const WeightedPlaces& data = m_areMany ? m_fine : m_all;
        const std::vector<double> finer = runningCounts(data, middleCells);
        const Excess spike = std::ranges::max(largestExcess(finer, 2, 16), largestExcess(finer, 8, 32), {},
                                              &Excess::significance);
        const auto isAtSpike = [&](const PeakOptimum& one) {
            return std::abs(one.parameters[PeakCentre] - spike.centre) < 2.0 / coarseCells;
        };
        if (constexpr double worthATry = 3;
            spike.significance > worthATry && std::ranges::none_of(found, isAtSpike))
            found.push_back(optimised(merged(data, middleCells), startAt(spike), 0.5 / middleCells));

        std::erase_if(found, [](const PeakOptimum& one) { return !std::isfinite(one.cost); });
        std::ranges::stable_sort(found, {}, &PeakOptimum::cost);
        const auto repeats =
            std::unique(found.begin(), found.end(), [](const PeakOptimum& a, const PeakOptimum& b) {
                return std::abs(b.cost - a.cost) < 0.01;
            });
        found.erase(repeats, found.end());
        return found;
    }

    /// Cells of a fiftieth of the scale narrow a peak by 2e-5, far below the error of 20 million events.
    [[nodiscard]] const WeightedPlaces& dataFor(const PeakOptimum& optimum) const {
        return m_areMany && optimum.parameters[PeakScale] > 50.0 / fineCells ? m_fine : m_all;
    }

    [[nodiscard]] PeakOptimum refined(PeakOptimum optimum) const {
        if (m_areMany)
            optimum = optimised(m_fine, withSomeBackground(optimum.parameters), 0.5 / fineCells);
        if (&dataFor(optimum) == &m_all)
            optimum = optimised(m_all, withSomeBackground(optimum.parameters), narrowestPeak);
        return optimum;
    }

    /// Of the background alone, on the same data as the optimum's.
    [[nodiscard]] double plainCost(const PeakOptimum& optimum) const {
        return peakCost(m_request.shape, dataFor(optimum), withSomeBackground(m_plain.parameters),
                        m_request.background);
    }

    [[nodiscard]] PeakFit::Problem problemOf(const PeakOptimum& optimum) const {
        using Problem = PeakFit::Problem;
        const double scale = optimum.parameters[PeakScale];
        const double centre = optimum.parameters[PeakCentre];
        if (!(2 * (plainCost(optimum) - optimum.cost) >= significantGain))
            return Problem::NoPeak;
        // The likelihood has no maximum where a peak can shrink onto one mass; by chance that is a few
        // events.
        constexpr double fewestInAPeak = 5;
        if (optimum.parameters[PeakEvents] < fewestInAPeak)
            return Problem::NoPeak;
        if (scale <= 10 * narrowestPeak)
            return Problem::NoWidth;
        const double halfWidth = halfWidthOf(m_request.shape, scale);
        if (centre - halfWidth < 0 || centre + halfWidth > 1)
            return Problem::PastTheWindow;
        return optimum.errors ? Problem::None : Problem::NoPeak;
    }

    [[nodiscard]] Peak peakOf(const PeakParameters& value, const PeakParameters& error) const {
        const auto backgroundAt = [&](double end) {
            return (isLine() ? 2 * value[end == 0 ? FallingEvents : RisingEvents]
                             : value[ExponentialEvents] * exponentialDensity(value[ExponentialRate], end)) /
                   size();
        };
        return {.mass = Scale{m_request.window}.fromUnit(value[PeakCentre]),
                .massError = size() * error[PeakCentre],
                .width = size() * scalesPerWidth(m_request.shape) * value[PeakScale],
                .widthError = size() * scalesPerWidth(m_request.shape) * error[PeakScale],
                .signal = value[PeakEvents],
                .signalError = error[PeakEvents],
                .background = {backgroundAt(0), backgroundAt(1)}};
    }

    [[nodiscard]] PeakSearch judged(const PeakOptimum& optimum) const {
        PeakSearch result{{m_request, m_all.places.size(), problemOf(optimum)},
                          optimum.cost + m_events * std::log(size())};
        PeakFit& fit = result.fit;
        if (fit.problem == PeakFit::Problem::NoPeak)
            result.cost = plainCost(optimum) + m_events * std::log(size());
        if (fit.problem != PeakFit::Problem::None || !optimum.errors)
            return result;
        fit.peak = peakOf(optimum.parameters, *optimum.errors);
        const PeakBins bins(fit, optimum.parameters, dataFor(optimum));
        const Misfit misfit = bins.misfit();
        fit.misfit = misfit.perDegree;
        fit.degrees = misfit.degrees;
        // Wider than any resonance or any useful resolution: ρ's full width is a fifth of its mass.
        constexpr double broadest = 0.37;
        const bool isTooBroad = 2 * size() * halfWidthOf(m_request.shape, optimum.parameters[PeakScale]) >
                                broadest * fit.peak->mass;
        if (isTooBroad || !bins.standsOutFromSmoothCurves())
            fit.problem = PeakFit::Problem::Hump;
        return result;
    }

    FitRequest m_request;
    WeightedPlaces m_all;
    double m_events;
    bool m_areMany;
    WeightedPlaces m_fine; ///< empty unless there are many events
    WeightedPlaces m_coarse;
    PeakOptimum m_plain; ///< the background alone
};

} // namespace

PeakSearch searchForPeak(std::span<const double> masses, const FitRequest& request) {
    const Scale window{request.window};
    WeightedPlaces all;
    all.places.reserve(masses.size());
    for (const double mass : masses) {
        if (window.contains(mass))
            all.places.push_back(window.toUnit(mass));
    }
    if (all.places.size() < PeakFit::fewestEvents)
        return {{request, all.places.size(), PeakFit::Problem::TooFewEvents}};
    return PeakSearcher(std::move(all), request).run();
}

} // namespace invmass
