#pragma once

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

/// A line on the fit, one for each kind of mass fitted, and how far the massless formula moves the peak.
std::vector<SummaryLine> fitLines(const FitRequest& request, const MassFits& fits);

/// The three above, in English.
std::string fitProblemText(const PeakFit& fit);
std::string poorFitText(const PeakFit& fit);
std::vector<ReportLine> fitSummary(EventHistograms& events, const FitRequest& request);

} // namespace invmass
