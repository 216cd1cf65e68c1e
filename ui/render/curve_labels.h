#pragma once

#include "ui/render/lettering.h"

namespace invmass {

/// Sets each of the panel's curve labels beside one of its places, where it covers least and is furthest from
/// the curves of other colours. `taken` holds the boxes of the text that is there already.
/// It works in pixels, since only there is it known what fits between two close curves.
std::vector<PlacedText> placeCurveLabels(const Panel& panel, const QCPAxisRect& rect, const TextStyle& style,
                                         std::vector<QRectF> taken);

} // namespace invmass
