#pragma once

#include "core/events/study/mass_fits.h"

#include <QJsonObject>

// What `invmass events --json` prints. It is for programs, and so English in every language.
namespace invmass {

QJsonObject summaryJson(const EventStudy& study);
QJsonObject fitJson(const MassFits& fits);

} // namespace invmass
