#pragma once

#include "core/analysis/fit_pulls.h"
#include "core/events/study/event_histograms.h"

#include <QStringList>

// What a journal's histogram of masses says in a block of its own.
namespace invmass {

/// The channel, such as μ⁺μ⁻, and the cuts.
QStringList selectionLines(const EventHistograms& events);

/// The mass, the width, the signal and χ², which is that of the bins `drawn`.
QStringList resultLines(const PeakFit& fit, const std::optional<BinnedQuality>& drawn);

} // namespace invmass
