#pragma once

#include "ui/figures/figure.h"
#include "ui/model/document.h"

namespace invmass {

/// Opens a dialog in which the ends of a plot's axes can be typed.
void askForRanges(QWidget* parent, Document& document, const Panel& panel);

} // namespace invmass
