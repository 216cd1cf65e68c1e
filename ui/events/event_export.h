#pragma once

#include "core/events/study/event_histograms.h"
#include "ui/model/workspace.h"

#include <QWidget>

namespace invmass {

/// Asks what the table is to hold besides the masses, and where it is to go. Then writes a CSV row for each
/// event that is kept, with progress and Cancel, and tells `saved` the path.
void exportEventTable(QWidget* window, Workspace& workspace, const std::shared_ptr<EventHistograms>& events,
                      const std::function<void(const QString&)>& saved);

} // namespace invmass
