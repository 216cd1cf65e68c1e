#pragma once

#include "ui/model/workspace.h"

namespace invmass {

/// Opens a dialog for the scene's title, notes, task and question, and the controls that it shows as a
/// lesson.
void editNotes(QWidget* parent, Workspace& workspace);

} // namespace invmass
