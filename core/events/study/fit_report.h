#pragma once

#include "core/events/study/event_histograms.h"
#include "core/events/study/event_report.h"

namespace invmass {

/// With the error to two digits, and the value to the same place: "1.01659 ± 0.00059".
std::string measuredText(double value, double error);

/// Why a fit has no peak; empty if it has one.
std::string fitProblemText(const PeakFit& fit);

/// Says that the curve does not describe the events; empty if it does.
std::string poorFitText(const PeakFit& fit);

/// A line on the fit, one for each kind of mass, and how far the massless formula moves the peak.
std::vector<ReportLine> fitSummary(EventHistograms& events, const FitRequest& request);

} // namespace invmass
