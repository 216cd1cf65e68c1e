#include "core/events/study/fit_report.h"

#include "core/text/number_format.h"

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
        const double rounded = std::round(number / std::pow(10.0, lastPlace)) * std::pow(10.0, lastPlace);
        return rounded == 0
                   ? "0"
                   : printedText(rounded, std::clamp(decade(rounded * (1 + 1e-15)) - lastPlace + 1, 1, 15),
                                 TrailingZeros::Keep);
    };
    return text(value) + " ± " + text(error);
}

std::string fitProblemText(const PeakFit& fit) {
    switch (fit.problem) {
    case PeakFit::Problem::TooFewEvents:
        return "too few events: the window has " + std::to_string(fit.events) + ", and a fit needs " +
               std::to_string(PeakFit::fewestEvents);
    case PeakFit::Problem::NoPeak:
        return "no peak stands out from the background";
    case PeakFit::Problem::NoWidth:
        return "no peak with a width: its events all have one mass";
    case PeakFit::Problem::PastTheWindow:
        return "no peak lies wholly within the window";
    case PeakFit::Problem::CutInTheWindow:
        return "a cut on M reaches into the window, and its edge would pass for a peak";
    case PeakFit::Problem::None:
        break;
    }
    return {};
}

std::string poorFitText(const PeakFit& fit) {
    return fit.isPoor() ? "poor fit: χ²/dof = " + printedText(fit.misfit, 3) : std::string();
}

std::vector<ReportLine> fitSummary(EventHistograms& events, const FitRequest& request) {
    constexpr auto kind = ReportLine::Kind::Fit;
    const bool isGauss = request.shape == PeakShape::Gauss;
    std::vector<ReportLine> lines{{"Fit",
                                   std::string(isGauss ? "Gaussian" : "Breit–Wigner") +
                                       " on a straight line, from " + printedText(request.window.low, 9) +
                                       " to " + printedText(request.window.high, 9) +
                                       " GeV; statistical errors",
                                   kind}};
    constexpr std::array<const char*, massKinds> names{"Exact", "Massless", "To (m/E)²", "To (m/E)⁴"};
    for (int i = 0; i < massKinds; ++i) {
        const PeakFit& fit = events.fit(i, request);
        lines.push_back({names.at(i), fitProblemText(fit), kind});
        if (const auto& peak = fit.peak)
            lines.back().text = "M = " + measuredText(peak->mass, peak->massError) + " GeV, " +
                                (isGauss ? "σ = " : "Γ = ") + measuredText(peak->width, peak->widthError) +
                                " GeV, signal " + measuredText(peak->signal, peak->signalError);
        if (fit.isPoor())
            lines.back().text += " (" + poorFitText(fit) + ')';
    }
    const auto& exact = events.fit(0, request).peak;
    const auto& massless = events.fit(1, request).peak;
    if (exact && massless) {
        const double shift = massless->mass - exact->mass;
        lines.push_back({"Peak shift",
                         "massless " + energyText(shift) + ", which is " +
                             printedText(std::abs(shift) / exact->massError, 3) + " times the error",
                         kind});
    }
    return lines;
}

} // namespace invmass
