#pragma once

#include "core/events/study/mass_fits.h"

#include <QJsonObject>

// What `invmass events --json` prints. It is for programs, and so English in every language.
namespace invmass {

QJsonObject summaryJson(const EventStudy& study);
/// Adds `fit` to a summary, and what is to be said of it to the warnings and notes.
void addFitJson(QJsonObject& summary, const MassFits& fits);

} // namespace invmass
