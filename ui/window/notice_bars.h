#pragma once

#include "ui/model/workspace.h"

#include <QWidget>

// Bars that show themselves while they have something to say.
namespace invmass {

/// A way into the lessons, for a scene with no text, until the user dismisses it for good.
QWidget* makeWelcomeBar(Workspace& workspace);
/// A progress bar with Cancel, while events are being read.
QWidget* makeLoadingBar(EventSource& source);
/// Says why the scene's file of events has not been read, and offers Locate.
QWidget* makeMissingDataBar(Workspace& workspace);

} // namespace invmass
