#pragma once

#include "ui/model/workspace.h"

namespace invmass {

/// Opens a dialog for the scene's texts, question, picture and controls, beside a preview of the slide.
void editSlide(QWidget* parent, Workspace& workspace);

} // namespace invmass
