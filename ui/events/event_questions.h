#pragma once

#include "ui/model/event_source.h"

namespace invmass {

/// One dialog for the particles, their species and the unit. OK opens the file with the answers.
void askAboutEvents(EventSource& source, QWidget* window, const EventQuestion& question);

/// Makes the window report a file that is refused, and ask for what a file leaves open.
void answerFor(EventSource& source, QWidget* window);

} // namespace invmass
