#pragma once

#include "core/analysis/scale.h"

namespace invmass {

/// How a value lies along a slider. What comes out is rounded, so that it reads well in a field.
struct Track {
    Scale scale;
    double step = 0.01;       ///< of one key press: in decades if logarithmic, else in the shown unit
    bool reachesZero = false; ///< a logarithmic track with a stop at 0 before its start
    bool degrees = false;     ///< values are radians but shown in degrees; `scale` is in degrees

    /// Within 0…1, even for a value off the track.
    [[nodiscard]] double position(double value) const;
    [[nodiscard]] double valueAt(double position) const;
    /// A value off the track can step back towards it, but no further away.
    [[nodiscard]] double stepped(double value, double steps) const;
};

} // namespace invmass
