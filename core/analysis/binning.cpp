#include "core/analysis/binning.h"

#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"

#include <algorithm>
#include <array>

namespace invmass {
namespace {

bool isAllNines(double value) {
    const double decades = std::log10(std::abs(value) + 1);
    return decades >= 2 && decades <= 12 && powerOfTen(std::round(decades)) == std::abs(value) + 1;
}

/// Of sorted values: from the lowest tenth to the highest.
Range decilesOf(const std::vector<double>& sorted) {
    return {sorted[sorted.size() / 10], sorted[sorted.size() - 1 - sorted.size() / 10]};
}

} // namespace

std::vector<double> Bins::roundEdges() const {
    const auto decadeOf = [](double value) { return std::floor(std::log10(std::abs(value))); };
    std::vector<double> edges;
    for (int i = 0; i <= count; ++i) {
        const double edge = scale.step(i, count + 1);
        const double digits = 15 + decadeOf(edge) - decadeOf(std::max(-scale.low, scale.high));
        edges.push_back(digits < 1 ? 0 : roundedToDigits(edge, static_cast<int>(digits)));
    }
    return edges;
}

Bins BinGrid::over(Range range) const {
    constexpr double slack = 1e-6; // of a bin, by which an end may miss its edge
    const double first = std::floor((range.low - origin) / width + slack);
    const double end = std::max(first + 1, std::ceil((range.high - origin) / width - slack));
    const auto edge = [this](double place) { return roundedToDigits(origin + place * width, 15); };
    return {{{edge(first), edge(end)}}, static_cast<int>(end - first)};
}

int suitableBinCount(std::size_t values) {
    // 15 bins for 100 values, and 42 for 1,000: a little more than Rice's rule, since a spectrum has narrow
    // parts.
    return static_cast<int>(std::clamp(2 * std::pow(values, 0.44), 10.0, 100.0));
}

double roundBinWidth(double width) {
    const double power = powerOfTen(std::floor(std::log10(width)));
    return power * std::ranges::min(std::array{1.0, 2.0, 2.5, 5.0, 10.0}, {}, [&](double factor) {
               return std::abs(std::log(factor * power / width));
           });
}

int roundBinCount(Range range, int wanted, int most) {
    // A width with more digits counts as much as a number of bins that is further off.
    const auto cost = [&](int count) {
        const double width = (range.high - range.low) / count;
        const auto isNear = [&](double round) { return std::abs(round / width - 1) < 1e-9; };
        const double distance = std::abs(std::log(1.0 * count / wanted));
        if (isNear(roundBinWidth(width)) || isNear(roundedToDigits(width, 1)))
            return distance;
        return distance + (isNear(roundedToDigits(width, 2)) ? 0.3 : 0.5);
    };
    int best = std::min(wanted, most);
    for (int count = 2; count <= std::min(2 * wanted, most); ++count)
        best = cost(count) < cost(best) ? count : best;
    return best;
}

Range bulkRange(std::vector<double> values) {
    std::ranges::sort(values);
    std::vector<double> usual = values;
    if (!std::ranges::all_of(usual, isAllNines))
        std::erase_if(usual, isAllNines);
    const Range deciles = decilesOf(usual);
    double spread = deciles.high - deciles.low;
    // Where nearly all are the same, the others tell how far the values reach.
    if (spread == 0 && std::erase(usual, deciles.low) > 0 && usual.size() >= 5)
        spread = std::abs(usual[usual.size() / 2] - deciles.low) * 3;
    const auto isWhole = [](double value) { return value == std::floor(value); };
    // The middle 80% of the values, and whatever lies within twice their spread on either side.
    const double reach = std::max(2 * spread, std::ranges::all_of(values, isWhole) ? 10.0 : 0.0);
    return {*std::ranges::lower_bound(values, deciles.low - reach),
            *(std::ranges::upper_bound(values, deciles.high + reach) - 1)};
}

} // namespace invmass
