#include "core/events/study/fit_report.h"

#include "core/text/number_format.h"
#include "core/text/power_of_ten.h"

#include <algorithm>

namespace invmass {

std::string measuredText(double value, double error) {
    const auto decade = [](double number) {
        return static_cast<int>(std::floor(std::log10(std::abs(number))));
    };
    if (!(error > 0) || value == 0)
        return printedText(value, 6) + " ± " + printedText(error, 2);
    // Whole numbers are written out, as 1520 ± 130.
    const int lastPlace = std::min(0, decade(roundedToDigits(error, 2)) - 1);
    const auto text = [&](double number) {
        const double rounded = std::round(number / powerOfTen(lastPlace)) * powerOfTen(lastPlace);
        return rounded == 0
                   ? "0"
                   : printedText(rounded, std::clamp(decade(rounded * (1 + 1e-15)) - lastPlace + 1, 1, 15),
                                 TrailingZeros::Keep);
    };
    return text(value) + " ± " + text(error);
}

Message fitProblemMessage(const PeakFit& fit) {
    switch (fit.problem) {
    case PeakFit::Problem::TooFewEvents:
        return phrase("too few events: the window has %1, and a fit needs %2")
            .arg(fit.events, PeakFit::fewestEvents);
    case PeakFit::Problem::NoPeak:
        return phrase("no peak stands out from the background");
    case PeakFit::Problem::NoWidth:
        return phrase("no peak with a width: its events all have one mass");
    case PeakFit::Problem::PastTheWindow:
        return phrase("no peak lies wholly within the window");
    case PeakFit::Problem::CutInTheWindow:
        return phrase("a cut on M reaches into the window, and its edge would pass for a peak");
    case PeakFit::Problem::Hump:
        return phrase("no peak: a smooth hump or a threshold describes these masses as well");
    case PeakFit::Problem::None:
        break;
    }
    return {};
}

Message poorFitMessage(const PeakFit& fit) {
    return fit.isPoor() ? phrase("poor fit: χ²/dof = %1").arg(printedText(fit.misfit, 3)) : Message();
}

Message fitQualityMessage(const PeakFit& fit) {
    return fitQualityMessage(fit, std::nullopt);
}

Message fitQualityMessage(const PeakFit& fit, const std::optional<BinnedQuality>& drawn) {
    if (!fit.peak)
        return {};
    const double chiSquared = drawn ? drawn->chiSquared : fit.chiSquared();
    const Message quality = phrase("χ² = %1 for %2 degrees of freedom")
                                .arg(chiSquaredText(chiSquared), drawn ? drawn->degrees : fit.degrees);
    return drawn ? phrase("%1, in %2 bins").arg(quality, drawn->bins) : quality;
}

Message fitCountsMessage(const PeakFit& fit) {
    if (!fit.peak)
        return {};
    return phrase("signal %1, background %2 events")
        .arg(measuredText(fit.peak->signal, fit.peak->signalError), std::llround(fit.backgroundEvents()));
}

Message narrowedFitMessage(const PeakFit& fit) {
    if (!fit.askedWindow)
        return {};
    return phrase("The events end abruptly inside the window, so the fit runs from %1 to %2 GeV only.")
        .arg(printedText(fit.request.window.low, 6), printedText(fit.request.window.high, 6));
}

std::vector<Message> fitWarnings(const MassFits& fits) {
    const std::optional<PeakFit>& exact = fits.front();
    if (exact && exact->isPoor())
        return {phrase("This is a poor fit (χ²/dof = %1 in its own bins): the curve does not describe the "
                       "events, so do not trust its mass, width or errors. The pulls show where it misses.")
                    .arg(printedText(exact->misfit, 3))};
    if (exact && exact->isDoubtful())
        return {phrase("This may be no peak: it is broad, and with so few events a smooth hump or a slice of "
                       "a flat spectrum can look the same.")};
    const auto hasPeak = [](const std::optional<PeakFit>& fit) { return fit && fit->peak; };
    if (exact && !exact->peak && std::ranges::any_of(fits, hasPeak))
        return {phrase("The fit of the exact masses gives no result: %1.").arg(fitProblemMessage(*exact))};
    return {};
}

std::vector<SummaryLine> fitLines(const FitRequest& request, const MassFits& fits) {
    return fitLines(request, fits, std::nullopt);
}

std::vector<SummaryLine> fitLines(const FitRequest& request, const MassFits& fits,
                                  const std::optional<BinnedQuality>& drawn) {
    constexpr auto kind = ReportLine::Kind::Fit;
    const bool isGauss = request.shape == PeakShape::Gauss;
    const std::optional<PeakFit>& first = fits.front();
    const Range window = first ? first->request.window : request.window;
    const int digits = window == request.window ? 9 : 6;
    const Message model = request.background == Background::Line
                              ? phrase("%1 on a straight line, from %2 to %3 GeV; statistical errors")
                              : phrase("%1 on an exponential, from %2 to %3 GeV; statistical errors");
    std::vector<SummaryLine> lines{
        {phrase("Fit"),
         model.arg(isGauss ? phrase("Gaussian") : verbatim("Breit–Wigner"), printedText(window.low, digits),
                   printedText(window.high, digits)),
         kind}};
    if (first && first->askedWindow)
        lines.push_back({phrase("Note"), narrowedFitMessage(*first), ReportLine::Kind::Note});
    for (const Message& warning : fitWarnings(fits))
        lines.push_back({phrase("Warning"), warning, ReportLine::Kind::Warning});
    const std::array<Message, massKinds> names{phrase("Exact"), phrase("Massless"), phrase("To (m/E)²"),
                                               phrase("To (m/E)⁴")};
    std::array<std::optional<Peak>, massKinds> peaks;
    for (int i = 0; i < massKinds; ++i) {
        const std::optional<PeakFit>& fit = fits.at(i);
        if (!fit)
            continue;
        lines.push_back({names.at(i), fitProblemMessage(*fit), kind});
        if (const auto& peak = peaks.at(i) = fit->peak)
            lines.back().text = phrase("M = %1 GeV, %2 = %3 GeV, signal %4")
                                    .arg(measuredText(peak->mass, peak->massError), isGauss ? "σ" : "Γ",
                                         measuredText(peak->width, peak->widthError),
                                         measuredText(peak->signal, peak->signalError));
        if (fit->isPoor())
            lines.back().text += " (" + poorFitMessage(*fit) + ")";
    }
    if (first && first->peak)
        lines.push_back(
            {phrase("Exact fit"), fitQualityMessage(*first, drawn) + "; " + fitCountsMessage(*first), kind});
    const auto& exact = peaks[0];
    const auto& massless = peaks[1];
    if (exact && massless) {
        const double shift = massless->mass - exact->mass;
        lines.push_back({phrase("Peak shift"),
                         phrase("massless %1, which is %2 times the error")
                             .arg(energyText(shift), printedText(std::abs(shift) / exact->massError, 3)),
                         kind});
    }
    return lines;
}

std::string fitProblemText(const PeakFit& fit) {
    return fitProblemMessage(fit).english();
}

std::string poorFitText(const PeakFit& fit) {
    return poorFitMessage(fit).english();
}

std::vector<ReportLine> fitSummary(EventHistograms& events, const FitRequest& request) {
    return inEnglish(fitLines(request, fitMasses(events, request)));
}

} // namespace invmass
