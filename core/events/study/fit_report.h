#pragma once

#include "core/analysis/fit_pulls.h"
#include "core/events/study/event_histograms.h"
#include "core/events/study/event_report.h"
#include "core/events/study/mass_fits.h"

namespace invmass {

/// With the error to two digits, and the value to the same place: "1.01659 ± 0.00059".
std::string measuredText(double value, double error);

/// Why a fit has no peak; empty if it has one.
Message fitProblemMessage(const PeakFit& fit);

/// Says that the curve does not describe the events; empty if it does.
Message poorFitMessage(const PeakFit& fit);

/// The fit's χ² with its degrees of freedom; empty if it has no peak.
Message fitQualityMessage(const PeakFit& fit);
/// Beside a histogram: that of the bins that are `drawn`, if those are enough.
Message fitQualityMessage(const PeakFit& fit, const std::optional<BinnedQuality>& drawn);

/// The events of the signal and of the background in the window; empty if the fit has no peak.
Message fitCountsMessage(const PeakFit& fit);

/// Says that the window was narrowed to the masses that the data covers; empty if it was not.
Message narrowedFitMessage(const PeakFit& fit);

/// What must be said beside a fit of the exact masses: that it is poor, or has no peak where others have.
std::vector<Message> fitWarnings(const MassFits& fits);

/// A line on the fit, one for each kind of mass fitted, and how far the massless formula moves the peak.
std::vector<SummaryLine> fitLines(const FitRequest& request, const MassFits& fits);
std::vector<SummaryLine> fitLines(const FitRequest& request, const MassFits& fits,
                                  const std::optional<BinnedQuality>& drawn);

/// fitProblemMessage(), poorFitMessage() and fitLines() in English.
std::string fitProblemText(const PeakFit& fit);
std::string poorFitText(const PeakFit& fit);
std::vector<ReportLine> fitSummary(EventHistograms& events, const FitRequest& request);

} // namespace invmass
