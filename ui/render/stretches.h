#pragma once

#include "ui/render/layout.h"

namespace invmass {

/// An unbroken, visible piece of a curve, in logical pixels.
struct Stretch {
    QPolygonF points;
    bool negative = false; ///< on a logarithmic axis, which shows its size
};

/// Clipped here, since QSvgGenerator ignores a painter's clipping.
std::vector<Stretch> visibleStretches(const QPolygonF& curve, const Projection& projection);

} // namespace invmass
