#pragma once

#include "ui/model/document.h"

namespace invmass {

/// Opens a dialog for the scene's title, notes and task, and the controls that its presentation shows.
void editNotes(QWidget* parent, Document& document);

} // namespace invmass
