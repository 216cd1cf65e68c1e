#include "core/events/study/fit_window.h"

#include "core/limits.h"
#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"

#include <algorithm>

namespace invmass {
namespace {

Range withRoundEnds(Range masses) {
    const double span = std::max({masses.high - masses.low, 1e-6 * masses.high, 1e-12});
    const double step = powerOfTen(std::floor(std::log10(span / 3)) - 1);
    const double low = std::clamp(step * std::floor(masses.low / step), 0.0, limits::energy / 2);
    const double high = std::max(step * std::ceil(masses.high / step), low + span);
    return {roundedToDigits(low, 12), std::min(roundedToDigits(high, 12), limits::energy)};
}

int meritOf(const PeakFit& fit) {
    return !fit.peak ? 0 : fit.isPoor() ? 1 : 2;
}

} // namespace

FitRequest suggestedFit(EventHistograms& events, Range shown) {
    const Scale whole{withRoundEnds(shown)};
    FitRequest best{PeakShape::Gauss, {whole.low, whole.high}};
    if (constexpr std::size_t tooManyToTry = 1'000'000; events.kept().size() > tooManyToTry)
        return best;
    constexpr int bins = 50;
    const std::vector<double> counts = events.masses(whole, bins).front().counts();
    const double top =
        whole.fromUnit((static_cast<double>(std::ranges::max_element(counts) - counts.begin()) + 0.5) / bins);
    int mostMerit = 0;
    for (const double share : {1.0, 0.75, 0.55, 0.35, 0.2, 0.1}) {
        const Range window =
            withRoundEnds({std::lerp(top, whole.low, share), std::lerp(top, whole.high, share)});
        for (const PeakShape shape : {PeakShape::Gauss, PeakShape::BreitWigner}) {
            const FitRequest request{shape, window};
            const PeakFit& exact = events.fit(0, request);
            const PeakFit& massless = events.fit(1, request);
            const int merit = exact.peak ? 2 * meritOf(exact) + meritOf(massless) : 0;
            if (merit > mostMerit) {
                mostMerit = merit;
                best = request;
            }
        }
    }
    return best;
}

FitRequest narrowedToPeak(EventHistograms& events, const FitRequest& request) {
    const PeakFit wide = events.fit(0, request);
    if (!wide.peak)
        return request;
    // With no background to measure, sidebands would only be empty bins.
    const bool isBare =
        request.shape == PeakShape::Gauss && wide.backgroundEvents() < 0.02 * wide.peak->signal;
    const double reach = (isBare ? 1.7 : 4.5) * wide.fullWidth();
    Range window{wide.peak->mass - reach, wide.peak->mass + reach};
    // The massless peak is fitted in the same window, if it is near.
    if (const auto massless = events.fit(1, request).peak; massless && window.contains(massless->mass))
        window.low = std::min(window.low, massless->mass - reach);
    // Round ends give the bins a round width.
    const BinGrid grid{0, roundBinWidth(reach / 5)};
    const Range room = wide.request.window;
    const double inwards = 0.999 * grid.width;
    FitRequest narrow = request;
    narrow.window =
        grid.over({std::max(window.low, room.low + inwards), std::min(window.high, room.high - inwards)})
            .scale;
    return meritOf(events.fit(0, narrow)) >= meritOf(wide) ? narrow : request;
}

} // namespace invmass
