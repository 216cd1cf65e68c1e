#pragma once

#include "core/events/study/cut_effects.h"
#include "core/events/study/cut_flow.h"
#include "core/events/study/event_report.h"

#include <QString>

// What `invmass events` prints for people.
namespace invmass {

QString reportText(const std::vector<SummaryLine>& lines);

/// Nothing if no step could take an event away.
std::vector<SummaryLine> cutFlowLines(const std::vector<CutStep>& flow);
std::vector<SummaryLine> cutEffectLines(const std::vector<CutEffect>& effects);
SummaryLine histogramLine(const QuantityValues& values, const Bins& bins, const QuantityCounts& counts);

} // namespace invmass
