#include "core/analysis/peak_fit.h"

#include "core/analysis/peak_checks.h"
#include "core/analysis/peak_edges.h"
#include "core/analysis/peak_search.h"
#include "core/errors.h"
#include "core/limits.h"
#include "core/text/number_format.h"

#include <algorithm>
#include <numeric>

namespace invmass {
namespace {

/// −ln L of the masses that lie in the window but outside the part that is covered, if spread evenly there.
double costOfStrays(std::span<const double> masses, Range window, Range covered) {
    const auto costIn = [&](Range gap) {
        const auto count = static_cast<double>(std::ranges::count_if(
            masses, [&](double mass) { return gap.contains(mass) && !covered.contains(mass); }));
        return count > 0 ? count * (1 - std::log(count / (gap.high - gap.low))) : 0;
    };
    return costIn({window.low, covered.low}) + costIn({covered.high, window.high});
}

/// For few events an abrupt end may be chance, so the fit that ends there has to be likelier. Masses that all
/// lie within a tenth of each other are more often a resonance than a cut, and need more evidence.
bool isLikelier(const PeakSearch& part, const PeakSearch& whole, std::span<const double> masses) {
    const Range covered = part.fit.request.window;
    // If both find the peak and the whole window fits well, the ends are most likely its tails.
    const bool areTails = whole.fit.problem == PeakFit::Problem::None && !whole.fit.isPoor() && part.fit.peak;
    const double neededGain = areTails ? 16 : covered.high < 1.1 * covered.low ? 10 : 4; // in ln L
    return part.cost + costOfStrays(masses, whole.fit.request.window, covered) < whole.cost - neededGain;
}

PeakFit searchWithinData(std::span<const double> masses, const FitRequest& request) {
    PeakSearch best = searchForPeak(masses, request);
    const auto searchIn = [&](Range covered) {
        PeakSearch part = searchForPeak(masses, {request.shape, covered, request.background});
        part.fit.askedWindow = request.window;
        return part;
    };
    if (const Range covered = coveredPart(masses, request.window); covered != request.window) {
        if (const PeakSearch part = searchIn(covered); isLikelier(part, best, masses))
            best = part;
    }
    // A thin background shows its edge only by the events that the curve expects beyond it.
    const Range window = best.fit.request.window;
    if (const Range spanned = best.fit.isPoor() ? spannedPart(masses, window) : window; spanned != window) {
        if (const PeakSearch part = searchIn(spanned);
            part.fit.peak && !part.fit.isPoor() && isLikelier(part, best, masses))
            best = part;
    }
    return best.fit;
}

/// The top of a true peak is a smooth hump too, but in a wider window it stands out.
PeakFit withHumpSettled(PeakFit fit, std::span<const double> masses) {
    if (fit.problem != PeakFit::Problem::Hump || !fit.peak)
        return fit;
    FitRequest wider = fit.request;
    wider.window = surroundingsOf(fit.request.window);
    const PeakFit around = searchWithinData(masses, wider);
    const auto isTheSame = [&](const Peak& peak) {
        const double widthOverMass = around.fullWidth() / peak.mass;
        // Any hump looks like a peak from afar, so it has to be as narrow as a resonance.
        return std::abs(peak.mass - fit.peak->mass) < std::min(peak.width, fit.peak->width) &&
               peak.width < 2 * fit.peak->width && widthOverMass < (around.isPoor() ? 0.1 : 0.2);
    };
    if (around.problem == PeakFit::Problem::None && around.peak && isTheSame(*around.peak))
        fit.problem = PeakFit::Problem::None;
    else
        fit = {.request = fit.request,
               .events = fit.events,
               .problem = fit.problem,
               .askedWindow = fit.askedWindow};
    return fit;
}

} // namespace

void FitRequest::check() const {
    if (!(window.low >= 0 && window.high <= limits::energy && window.high > window.low * (1 + 1e-9) &&
          window.high > 1e-100))
        throw InputError(
            phrase("the fit's window, %1 to %2, is no range of masses; it must rise, within 0 to 1e12 GeV")
                .arg(exactText(window.low), exactText(window.high)));
}

bool PeakFit::isPoor() const {
    return misfit > 2.5 || isBeyondChance({misfit, degrees});
}

bool PeakFit::isDoubtful() const {
    constexpr double fewEvents = 100;
    constexpr double broad = 0.09; // full width at half maximum over the mass; a measured Z is narrower
    return peak && peak->signal < fewEvents && fullWidth() > broad * peak->mass;
}

double PeakFit::fullWidth() const {
    return peak ? 2 * halfWidthOf(request.shape, peak->width / scalesPerWidth(request.shape)) : 0;
}

double PeakFit::backgroundEvents() const {
    return peak ? std::max(0.0, eventsIn(request.window) - peak->signal) : 0;
}

double PeakFit::backgroundAt(double mass) const {
    if (!peak)
        return 0;
    const auto [first, last] = peak->background;
    const double place = Scale{request.window}.toUnit(mass);
    return request.background == Background::Line ? std::lerp(first, last, place)
                                                  : std::pow(first, 1 - place) * std::pow(last, place);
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
    double meanBackground = backgroundAt(std::midpoint(masses.low, masses.high));
    if (request.background == Background::Exponential && meanBackground > 0) {
        const double half = std::log(backgroundAt(masses.high) / meanBackground);
        meanBackground *= half == 0 ? 1 : std::sinh(half) / half;
    }
    return meanBackground * (masses.high - masses.low) +
           peak->signal * areaOf(masses) / areaOf(request.window);
}

Range surroundingsOf(Range window) {
    const double margin = 1.5 * (window.high - window.low);
    return {std::max(0.0, window.low - margin), window.high + margin};
}

PeakFit fitPeak(std::span<const double> masses, const FitRequest& request) {
    request.check();
    return withHumpSettled(searchForPeak(masses, request).fit, masses);
}

PeakFit fitPeakWithinData(std::span<const double> masses, const FitRequest& request) {
    request.check();
    return withHumpSettled(searchWithinData(masses, request), masses);
}

} // namespace invmass
