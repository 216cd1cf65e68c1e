#include "core/analysis/solver.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace invmass {
namespace {

using Solved = std::function<double(double)>;
using Survey = std::map<double, double>; ///< values by their places

/// Values closer than this, relative to their size, differ only by rounding.
constexpr double valueNoise = 1e-13;

bool differ(double a, double b, double noise = valueNoise) {
    return std::abs(a - b) > noise * std::max(std::abs(a), std::abs(b));
}

/// Evenly over the usual range and the limits, and in growing steps away from where detail is likely.
Survey surveyOf(const Solved& function, const Search& search) {
    constexpr int evenPoints = 257;
    constexpr int pointsInDecade = 6;
    constexpr int finestDecade = -14;
    Survey survey;
    const auto add = [&](double x) {
        if (search.limits.contains(x) && !survey.contains(x))
            survey[x] = function(x);
    };
    for (int i = 0; i < evenPoints; ++i) {
        add(search.usual.step(i, evenPoints));
        add(Scale{search.limits}.step(i, evenPoints));
    }
    const double size = std::max(std::abs(search.usual.low), std::abs(search.usual.high));
    const double span = search.limits.high - search.limits.low;
    for (const double centre : {search.start, search.limits.low, search.limits.high}) {
        add(centre);
        for (int i = finestDecade * pointsInDecade; i < 40 * pointsInDecade; ++i) {
            const double step = size * std::pow(10.0, static_cast<double>(i) / pointsInDecade);
            if (step > span)
                break;
            add(centre - step);
            add(centre + step);
        }
    }
    return survey;
}

/// Adds the last places at which the function still exists.
void addEdges(Survey& survey, const Solved& function) {
    Survey found;
    for (auto right = std::next(survey.begin()); right != survey.end(); ++right) {
        const auto left = std::prev(right);
        if (std::isfinite(left->second) == std::isfinite(right->second))
            continue;
        auto [inside, outside] = std::isfinite(left->second) ? std::pair(left->first, right->first)
                                                             : std::pair(right->first, left->first);
        for (int halving = 0; halving < 64; ++halving) {
            const double middle = std::midpoint(inside, outside);
            const double value = function(middle);
            (std::isfinite(value) ? inside : outside) = middle;
            if (std::isfinite(value))
                found[middle] = value;
        }
    }
    survey.merge(found);
}

/// Adds the tops and bottoms, so that two solutions close together have a place between them.
void addTurningPoints(Survey& survey, const Solved& function) {
    const std::vector<std::pair<double, double>> points(survey.begin(), survey.end());
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const auto [left, before] = points[i - 1];
        const auto [right, after] = points[i + 1];
        const double here = points[i].second;
        if (!((here - before) * (here - after) >= 0) || !(differ(here, before) || differ(here, after)))
            continue;
        const double sign = here <= before && here <= after ? 1 : -1;
        // Brent's tolerance goes by the size of the argument, which is therefore the share of the interval.
        const auto placeAt = [from = left, to = right](double share) { return std::lerp(from, to, share); };
        const auto height = [&](double share) {
            const double value = function(placeAt(share));
            return std::isfinite(value) ? sign * value : sign * here;
        };
        std::uintmax_t steps = 100;
        const double place =
            placeAt(boost::math::tools::brent_find_minima(height, 0.0, 1.0, 26, steps).first);
        survey[place] = function(place);
    }
}

std::optional<double> crossing(const Solved& function, double wanted, Range places, Range values) {
    bool isBroken = false;
    const auto miss = [&](double x) {
        const double value = function(x) - wanted;
        isBroken = isBroken || !std::isfinite(value);
        return isBroken ? 0 : value;
    };
    const auto areNeighbours = [](double a, double b) { return std::nextafter(a, b) == b; };
    std::uintmax_t steps = 200;
    const auto [low, high] = boost::math::tools::toms748_solve(
        miss, places.low, places.high, values.low - wanted, values.high - wanted, areNeighbours, steps);
    const double place = std::abs(miss(low)) <= std::abs(miss(high)) ? low : high;
    const double allowed = 1e-6 * std::max(std::abs(wanted), std::abs(values.high - values.low));
    return std::abs(miss(place)) <= allowed && !isBroken ? std::optional(place) : std::nullopt;
}

} // namespace

bool Solutions::isConstant() const {
    // The far ends of a range cost some digits.
    return reached && !differ(reached->low, reached->high, 1e-9);
}

Solutions solve(const Solved& function, double wanted, const Search& search) {
    Survey survey = surveyOf(function, search);
    addEdges(survey, function);
    addTurningPoints(survey, function);

    Solutions solutions;
    const auto isNearer = [&](double a, double b) {
        return std::abs(a - search.start) < std::abs(b - search.start);
    };
    // Of the places in a row that have the wanted value but for rounding, the one that has it best.
    std::optional<std::pair<double, double>> best;
    std::pair<double, double> last{NAN, NAN};
    for (const auto& [place, value] : survey) {
        if (std::isfinite(value)) {
            const Range reached = solutions.reached.value_or(Range{value, value});
            solutions.reached = {std::min(reached.low, value), std::max(reached.high, value)};
        }
        const double miss = std::abs(value - wanted);
        if (std::isfinite(value) && !differ(value, wanted)) {
            const bool holdsStart = best && best->first == search.start;
            if (!best || place == search.start ||
                (!holdsStart &&
                 (miss < best->second || (miss == best->second && isNearer(place, best->first)))))
                best = {place, miss};
        } else if (best) {
            solutions.places.push_back(best->first);
            best.reset();
        } else if (std::isfinite(value) && std::isfinite(last.second) &&
                   (value < wanted) != (last.second < wanted)) {
            if (const auto found = crossing(function, wanted, {last.first, place}, {last.second, value}))
                solutions.places.push_back(*found);
        }
        last = {place, value};
    }
    if (best)
        solutions.places.push_back(best->first);
    std::ranges::stable_sort(solutions.places, isNearer);
    if (solutions.isConstant() && !solutions.places.empty())
        solutions.places = {search.start};
    return solutions;
}

} // namespace invmass
