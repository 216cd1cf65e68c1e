#pragma once

#include "core/events/study/cut_flow.h"
#include "core/events/study/mass_fits.h"

#include <QJsonObject>

// What `invmass events --json` prints. It is for programs, and so English in every language.
namespace invmass {

QJsonObject summaryJson(const EventStudy& study, const std::vector<CutStep>& flow);
/// Adds `fit` to a summary, and what is to be said of it to the warnings and notes.
void addFitJson(QJsonObject& summary, const MassFits& fits);

} // namespace invmass
