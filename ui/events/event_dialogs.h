#pragma once

#include "core/events/study/event_histograms.h"
#include "ui/model/event_source.h"
#include "ui/model/workspace.h"

#include <QWidget>

// The dialogs about a file of events.
namespace invmass {

/// A dialog in which the user says what a file's columns are, and sees the first masses that come of it. OK
/// opens the file so. `reason` is why the reader gave up, if it did.
void askAboutColumns(EventSource& source, QWidget* window, const EventFile& file, const QString& reason = {});

/// One dialog for the particles, their species and the unit. OK opens the file with the answers.
void askAboutEvents(EventSource& source, QWidget* window, const EventQuestion& question);

/// Makes the window report a file that is refused, and ask for what a file leaves open.
void answerFor(EventSource& source, QWidget* window);

/// Asks what the table is to hold besides the masses, and where it is to go. Then writes a CSV row for each
/// event that is kept, with progress and Cancel, and tells `saved` the path.
void exportEventTable(QWidget* window, Workspace& workspace, const std::shared_ptr<EventHistograms>& events,
                      const std::function<void(const QString&)>& saved);

} // namespace invmass
