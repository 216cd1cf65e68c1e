#pragma once

#include "core/events/study/event_study.h"

#include <QWidget>

namespace invmass {

/// Writes a CSV row for each event, with progress and Cancel. False if it failed or was cancelled.
bool exportEventTable(QWidget* window, const EventStudy& study, const QString& path);

} // namespace invmass
