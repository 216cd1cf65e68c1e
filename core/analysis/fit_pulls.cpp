#include "core/analysis/fit_pulls.h"

#include "core/analysis/binning.h"
#include "core/analysis/peak_likelihood.h"
#include "core/text/number_format.h"

#include <algorithm>

namespace invmass {

double fittedCount(const PeakFit& fit, Range bin) {
    // A bin's edge may miss that of the window by a rounding error.
    const double slack = 1e-6 * (bin.high - bin.low);
    const Range window = fit.request.window;
    return fit.peak && window.contains(bin.low + slack) && window.contains(bin.high - slack)
               ? fit.eventsIn(bin)
               : NAN;
}

std::vector<BinPull> binPulls(const Histogram& histogram, const PeakFit& fit) {
    const std::vector<double> edges = histogram.edges();
    std::vector<BinPull> pulls;
    for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
        const Range bin{edges[i], edges[i + 1]};
        if (const double expected = fittedCount(fit, bin); !std::isnan(expected))
            pulls.push_back({bin, histogram.counts()[i], expected});
    }
    return pulls;
}

std::optional<BinnedQuality> qualityOf(std::span<const BinPull> pulls) {
    const int bins = static_cast<int>(pulls.size());
    BinnedQuality quality{0, bins, bins - PeakParameters::SizeAtCompileTime};
    for (const BinPull& one : pulls)
        quality.chiSquared += one.pull() * one.pull();
    return quality.degrees > 0 ? std::optional(quality) : std::nullopt;
}

std::string chiSquaredText(double chiSquared) {
    return chiSquared < 100 ? printedText(chiSquared, 3) : std::to_string(std::llround(chiSquared));
}

int suitableBinCount(const PeakFit& fit) {
    const int forEvents = suitableBinCount(fit.events);
    if (!fit.peak)
        return forEvents;
    constexpr double binsInPeak = 2.5; // across its full width at half maximum
    const double forPeak = binsInPeak * (fit.request.window.high - fit.request.window.low) / fit.fullWidth();
    return static_cast<int>(std::clamp<double>(forPeak, forEvents, std::min(2 * forEvents, 100)));
}

} // namespace invmass
