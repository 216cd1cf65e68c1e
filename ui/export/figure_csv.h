#pragma once

#include "ui/figures/figure.h"

namespace invmass {

/// The numbers behind a figure, at full precision. With several plots, the first column names the
/// plot, and a cell that is not part of it is empty. Throws InputError if there are no numbers.
QByteArray csvOf(const Figure& figure, QChar separator = ',', const QString& decimalSign = ".");

} // namespace invmass
