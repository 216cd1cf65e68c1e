#pragma once

#include "core/series/expansion.h"

namespace invmass {

/// The series with the (m/E)⁴ term as the paper prints it, equation (26). For more than two
/// particles it is the paper's method carried on. All of these can be negative. They and the sources are NaN
/// where they do not exist: for a massive particle on the beam axis, if another moves too.
struct PublishedSeries {
    double term2 = 0;     ///< GeV²
    double msq = 0;       ///< terms 0 and 1 and this one, GeV²
    double mass = 0;      ///< GeV; −√|M²| where M² is negative
    double rest = 0;      ///< exact M² less `msq`, GeV²
    double shortfall = 0; ///< exact mass less `mass`, GeV
};

PublishedSeries publishedSeries(SystemView system, const Expansion& expansion);

/// The two parts of the (m/E)² term, GeV².
struct Sources {
    double surd = 0;     ///< from √(pT² + m²) ≈ pT
    double rapidity = 0; ///< from y ≈ η; of either sign
};

Sources leadingTermSources(SystemView system);

} // namespace invmass
