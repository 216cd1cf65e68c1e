#pragma once

#include "ui/math/board.h"
#include "ui/render/lettering.h"

namespace invmass {

struct PlacedBoard {
    int size = 0; ///< of its type, in logical pixels
    std::vector<PlacedText> sentences;
    std::vector<PlacedMath> lines;
    std::vector<std::pair<QString, QRect>> boxes; ///< of what belongs to a curve or a particle, by its key
};

/// Sets whichever of the boards allows the largest type in `room`, in as many columns as suit it. If
/// `mayScroll`, one that is being uncovered keeps a readable type, and scrolls to its last step.
PlacedBoard placeBestBoard(const std::vector<Board>& boards, const QRectF& room, bool serif, bool mayScroll);

} // namespace invmass
