#pragma once

#include "ui/model/document.h"

class QWidget;

namespace invmass {

/// Asks for a parent and two or three daughters, by species or by mass, and makes the scene their decay.
void askForDecay(QWidget* parent, Document& document);

} // namespace invmass
