#include "core/analysis/solver.h"

#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <span>

namespace invmass {
namespace {

using Solved = std::function<double(double)>;
using Survey = std::map<double, double>; ///< values by their places

/// Values closer than this, relative to their size, differ only by rounding.
constexpr double valueNoise = 1e-13;
/// The same over all of a range, whose far ends cost some digits.
constexpr double constantNoise = 1e-9;

struct Surveyed {
    double place;
    double value;
};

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

/// By golden sections, down to neighbouring doubles. Brent's method stops at half the digits, which is enough
/// for a smooth bottom but not for a kink. The middle place is the lowest of the three.
double lowestPlace(const Solved& height, double left, double middle, double right) {
    constexpr double golden = 0.3819660112501051;
    double lowest = height(middle);
    for (int step = 0; step < 100; ++step) {
        const double tried = std::lerp(middle, right - middle > middle - left ? right : left, golden);
        if (tried == middle)
            break;
        if (const double value = height(tried); value < lowest) {
            (tried > middle ? left : right) = middle;
            middle = tried;
            lowest = value;
        } else {
            (tried > middle ? right : left) = tried;
        }
    }
    return middle;
}

/// Adds the tops and bottoms, so that two solutions close together have a place between them.
void addTurningPoints(Survey& survey, const Solved& function) {
    const std::vector<std::pair<double, double>> points(survey.begin(), survey.end());
    for (std::size_t i = 1; i + 1 < points.size(); ++i) {
        const auto [left, before] = points[i - 1];
        const auto [middle, here] = points[i];
        const auto [right, after] = points[i + 1];
        if (!((here - before) * (here - after) >= 0) || !(differ(here, before) || differ(here, after)))
            continue;
        const double sign = here <= before && here <= after ? 1 : -1;
        const double place = lowestPlace([&](double x) { return sign * function(x); }, left, middle, right);
        survey[place] = function(place);
    }
}

/// Whether the function turns or ends here, and misses the wanted value by less than the place's last digits
/// change it. That is how a kink reaches 0, next to which no value is small in relative terms.
bool touches(const Solved& function, double wanted, const Surveyed& point, const Search& search) {
    const double miss = point.value - wanted;
    const auto riseAt = [&](double step) {
        return search.limits.contains(point.place + step)
                   ? (function(point.place + step) - point.value) / miss
                   : NAN;
    };
    const double step = valueNoise * std::max(std::abs(point.place), search.usual.high - search.usual.low);
    if (riseAt(-step) >= 1 && riseAt(step) >= 1)
        return true;
    // An end at 0 may be one that is only approached, as a photon's energy is, and so has no digits to spare.
    const double ownStep = valueNoise * std::abs(point.place);
    return (std::isnan(riseAt(-ownStep)) && riseAt(ownStep) >= 1) ||
           (std::isnan(riseAt(ownStep)) && riseAt(-ownStep) >= 1);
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

/// The one solution among places in a row that all have the wanted value but for rounding.
std::optional<double> bestOf(std::span<const Surveyed> row, double wanted, const Search& search) {
    const Range stretch{row.front().place, row.back().place};
    if (stretch.contains(search.start))
        return search.start;
    // A value that is only approached, as the speed of light is, rounds to the wanted one up to a limit.
    const double size =
        std::max({std::abs(stretch.low), std::abs(stretch.high), search.usual.high - search.usual.low});
    if ((stretch.low == search.limits.low || stretch.high == search.limits.high) &&
        stretch.high - stretch.low > size / 100)
        return std::nullopt;
    return std::ranges::min(row, {},
                            [&](const Surveyed& point) {
                                return std::pair(std::abs(point.value - wanted),
                                                 std::abs(point.place - search.start));
                            })
        .place;
}

} // namespace

bool Solutions::isConstant() const {
    return reached && !differ(reached->low, reached->high, constantNoise);
}

Solutions solve(const Solved& function, double wanted, const Search& search) {
    Survey survey = surveyOf(function, search);
    addEdges(survey, function);
    addTurningPoints(survey, function);

    Solutions solutions;
    const auto hasValue = [&](const Surveyed& point) {
        return std::isfinite(point.value) && !differ(point.value, wanted);
    };
    std::vector<Surveyed> points;
    for (const auto& [place, value] : survey) {
        points.push_back({place, value});
        if (std::isfinite(value)) {
            const Range reached = solutions.reached.value_or(Range{value, value});
            solutions.reached = {std::min(reached.low, value), std::max(reached.high, value)};
        }
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double miss = std::abs(points[i].value - wanted);
        const auto isNearer = [&](std::size_t other) {
            return other < points.size() && std::abs(points[other].value - wanted) < miss;
        };
        if (miss > 0 && !isNearer(i - 1) && !isNearer(i + 1) && touches(function, wanted, points[i], search))
            points[i].value = wanted;
    }
    for (auto left = points.begin(); left != points.end();) {
        const auto right = hasValue(*left) ? std::find_if_not(left, points.end(), hasValue) : left + 1;
        std::optional<double> found;
        if (hasValue(*left))
            found = bestOf({left, right}, wanted, search);
        else if (right != points.end() && !hasValue(*right) && std::isfinite(left->value + right->value) &&
                 (left->value < wanted) != (right->value < wanted))
            found = crossing(function, wanted, {left->place, right->place}, {left->value, right->value});
        if (found)
            solutions.places.push_back(*found);
        left = right;
    }
    std::ranges::stable_sort(solutions.places, {},
                             [&](double place) { return std::abs(place - search.start); });
    if (solutions.isConstant() && !differ(solutions.reached.value_or(Range()).low, wanted, constantNoise))
        solutions.places = {search.start};
    return solutions;
}

} // namespace invmass
