#include "core/analysis/peak_edges.h"

#include "core/analysis/peak_fit.h"
#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace invmass {
namespace {

/// The lower edge, if the rising values `run` lie evenly, and far more than the `strays` below them are
/// missing down to `end`. Their mean is half way along an even run, and a third or less along a tail.
std::optional<double> edgeBelow(std::span<const double> run, std::size_t strays, double end,
                                double leastEvenness) {
    const auto count = static_cast<double>(run.size());
    const double length = run.back() - run.front();
    const double evenness = (run.back() - std::reduce(run.begin(), run.end()) / count) / length;
    const double spacing = length / count;
    const double missing = (run.front() - end) / spacing;
    if (!(evenness > leastEvenness && evenness < 0.55 + 1 / std::sqrt(count) &&
          missing > 6 + 3 * static_cast<double>(strays)))
        return std::nullopt;
    // A cut was most likely at a round number, if one is as near as the next event would be.
    const double step = powerOfTen(std::floor(std::log10(spacing)));
    for (const double round : {100 * step, 10 * step}) {
        if (const double edge = round * std::floor(run.front() / round); run.front() - edge < 3 * spacing)
            return roundedToDigits(edge, 14);
    }
    return roundedToDigits(step * std::floor((run.front() - spacing / 2) / step), 14);
}

/// Resolution blurs an edge, and the more events there are, the more of them lie in the blur. So ever longer
/// runs are tried, without their outermost tenth.
double lowerEdge(std::vector<double>& values, double end) {
    std::size_t sorted = 0;
    const auto lowest = [&](std::size_t count) {
        if (count > sorted) {
            const auto first = values.begin() + static_cast<std::ptrdiff_t>(sorted);
            sorted = std::min(values.size(), std::max<std::size_t>(8 * count, 400));
            const auto last = values.begin() + static_cast<std::ptrdiff_t>(sorted);
            std::nth_element(first, last - 1, values.end());
            std::sort(first, last);
        }
        return std::span<const double>(values).first(count);
    };
    constexpr std::size_t shortRun = 20;
    constexpr std::size_t usualRun = 50;
    constexpr std::size_t longestRun = 60'000;
    if (const auto edge = edgeBelow(lowest(std::min(usualRun, values.size() / 2)), 0, end, 0.38))
        return *edge;
    for (std::size_t count = usualRun; count <= std::min(longestRun, values.size() / 4); count *= 2) {
        const std::size_t strays = count / 10;
        const auto run = lowest(count).subspan(strays);
        if (const auto edge = edgeBelow(run, strays, end, 0.43))
            return *edge;
        // The values reach the window's end, and a longer run would only find the same.
        if (run.front() - end < (run.back() - run.front()) / 4)
            break;
    }
    return edgeBelow(lowest(shortRun), 0, end, 0.44).value_or(end);
}

double lowerEnd(std::vector<double>& values, double end) {
    constexpr int run = 10;
    std::ranges::partial_sort(values, values.begin() + run);
    return edgeBelow(std::span(values).first(run), 0, end, 0.2).value_or(end);
}

Range withinEdges(std::span<const double> masses, Range window,
                  double (*edgeOf)(std::vector<double>&, double)) {
    std::vector<double> values;
    std::ranges::copy_if(masses, std::back_inserter(values),
                         [&](double mass) { return window.contains(mass); });
    if (values.size() < PeakFit::fewestEvents)
        return window;
    const double low = edgeOf(values, window.low);
    std::ranges::transform(values, values.begin(), std::negate());
    const double high = -edgeOf(values, -window.high);
    return high > low * (1 + 1e-9) ? Range{low, high} : window;
}

} // namespace

Range coveredPart(std::span<const double> masses, Range window) {
    return withinEdges(masses, window, lowerEdge);
}

Range spannedPart(std::span<const double> masses, Range window) {
    return withinEdges(masses, window, lowerEnd);
}

} // namespace invmass
