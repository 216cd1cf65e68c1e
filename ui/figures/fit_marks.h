#pragma once

#include "core/analysis/fit_pulls.h"
#include "core/analysis/histogram.h"
#include "core/analysis/peak_fit.h"
#include "ui/figures/figure.h"

// What a fit adds to a histogram, whose axes must be set.
namespace invmass {

/// Marks the window's edges, and lets a drag in the plot choose another.
void addFitWindow(Panel& panel, Range window);

/// ±√N on the bins within the window, in the ink of `data`.
void addErrorBars(Panel& panel, const Series& data, const Histogram& histogram, Range window);

/// As a journal prints data: a point with ±√N for each bin.
void addDataPoints(Panel& panel, const Series& data, const Histogram& histogram);

/// The fitted curve and its background, as events per bin of the histogram. Nothing if the fit has no peak.
/// They are pale if `data` is a ghost.
void addFitCurves(Panel& panel, const Series& data, const Histogram& histogram, const PeakFit& fit);

/// "M = … GeV", the width and the signal, or else that there is no peak.
QStringList fitResults(const PeakFit& fit);

} // namespace invmass
