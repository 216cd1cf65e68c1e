#pragma once

#include "core/analysis/fit_pulls.h"
#include "core/events/study/cut_effects.h"
#include "core/events/study/cut_flow.h"
#include "core/events/study/mass_fits.h"

#include <QJsonObject>

// What `invmass events --json` prints. It is for programs, and so English in every language.
namespace invmass {

QJsonObject summaryJson(const EventStudy& study, const std::vector<CutStep>& flow);
/// Adds `fit`, `fit_as_drawn` and `cut_effects` to a summary, and what is to be said of it to the warnings
/// and notes.
void addFitJson(QJsonObject& summary, const MassFits& fits, const std::optional<BinnedQuality>& drawn,
                std::span<const CutEffect> effects);
QJsonObject histogramJson(const QuantityValues& values, const Bins& bins, const QuantityCounts& before,
                          const QuantityCounts& after);

} // namespace invmass
