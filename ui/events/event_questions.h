#pragma once

#include "ui/model/event_source.h"

namespace invmass {

/// Makes the window report a file that is refused, and ask for what a file leaves open.
void answerFor(EventSource& source, QWidget* window);

} // namespace invmass
