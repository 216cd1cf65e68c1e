#pragma once

#include "ui/model/event_source.h"

namespace invmass {

/// A dialog in which the user says what a file's columns are, and sees the first masses that come of it. OK
/// opens the file so. `reason` is why the reader gave up, if it did.
void askAboutColumns(EventSource& source, QWidget* window, const EventFile& file, const QString& reason = {});

} // namespace invmass
