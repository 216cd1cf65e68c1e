#pragma once

#include "ui/figures/figure.h"
#include "ui/model/document.h"

namespace invmass {

/// Opens a dialog in which the ends of a plot's axes can be typed.
void askForRanges(QWidget* parent, Document& document, const QString& plot, const Axis& x, const Axis& y);

} // namespace invmass
