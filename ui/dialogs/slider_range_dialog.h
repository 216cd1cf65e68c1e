#pragma once

#include "ui/model/document.h"
#include "ui/scene/control.h"

class QWidget;

namespace invmass {

/// Lets the user set a slider's range, starting from the one that it shows, or leave it to the program again.
void askForSliderRange(QWidget* parent, Document& document, const ControlRef& slider, const Scale& shown);

} // namespace invmass
