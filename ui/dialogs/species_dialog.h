#pragma once

#include "ui/model/document.h"

class QWidget;

namespace invmass {

/// Lists every species, with a field that searches them, and gives the chosen one to the particle at `index`.
void askForSpecies(QWidget* parent, Document& document, int index);

} // namespace invmass
