#pragma once

#include "ui/math/board.h"

namespace invmass {

/// What is uncovered, in ASCII. It needs only amsmath, and fits the text of an A4 article at 10 to 12 pt.
QString latexOf(const Board& board);

} // namespace invmass
