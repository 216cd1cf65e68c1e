#pragma once

#include "ui/figures/figure.h"

namespace invmass {

/// What a plot shows now, for those who cannot see it.
QString sentenceOn(const Panel& panel);

} // namespace invmass
