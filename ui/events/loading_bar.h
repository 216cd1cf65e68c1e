#pragma once

#include "ui/model/event_source.h"

#include <QWidget>

namespace invmass {

/// A progress bar with Cancel, which shows itself while events are being read.
QWidget* makeLoadingBar(EventSource& source);

} // namespace invmass
