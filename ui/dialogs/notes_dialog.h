#pragma once

#include "ui/model/document.h"

namespace invmass {

/// Opens a dialog for the scene's title, notes, task and question, and the controls that it shows as a
/// lesson.
void editNotes(QWidget* parent, Document& document);

} // namespace invmass
