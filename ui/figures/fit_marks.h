#pragma once

#include "core/analysis/histogram.h"
#include "core/analysis/peak_fit.h"
#include "ui/figures/figure.h"

// What a fit adds to a histogram, whose axes must be set.
namespace invmass {

/// Marks the window's edges, and lets a drag in the plot choose another.
void addFitWindow(Panel& panel, Range window);

/// ±√N on the bins within the window, in the ink of `data`.
void addErrorBars(Panel& panel, const Series& data, const Histogram& histogram, Range window);

/// As a journal prints data: a point with ±√N for each bin that has events.
void addDataPoints(Panel& panel, const Series& data, const Histogram& histogram);

/// The fitted curve and its background, as events per bin of the histogram. Nothing if the fit has no peak.
void addFitCurves(Panel& panel, const Series& data, const Histogram& histogram, const PeakFit& fit);

/// "M = … GeV" and the width likewise, or else that there is no peak.
QStringList fitResults(const PeakFit& fit);

/// The events that a fit expects in a bin; NaN with no peak, or unless the bin is within the window.
double fittedCount(const PeakFit& fit, Range bin);

/// How many standard deviations a bin lies above the fit. One is √expected, but at least one event.
double pullOf(double seen, double expected);

} // namespace invmass
