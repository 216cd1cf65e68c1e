#pragma once

#include "core/events/study/event_histograms.h"

#include <QJsonObject>

// What `invmass events --json` prints.
namespace invmass {

QJsonObject summaryJson(const EventStudy& study);
QJsonObject fitJson(EventHistograms& events, const FitRequest& request);

} // namespace invmass
