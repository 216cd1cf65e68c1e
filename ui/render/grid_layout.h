#pragma once

#include "ui/figures/text_grid.h"
#include "ui/render/lettering.h"

namespace invmass {

struct PlacedGrid {
    std::vector<PlacedText> texts;
    std::vector<std::pair<QString, QRect>> boxes; ///< of the cells that belong to a curve, by its key
};

/// Sets whichever of the grids allows the largest type in `room`.
PlacedGrid placeBestGrid(const std::vector<TextGrid>& grids, const QRectF& room);

} // namespace invmass
