#pragma once

#include "core/kinematics/particle.h"

namespace invmass {

/// A quantity of one particle beside its series in m/E.
struct SingleSeries {
    double exact;
    double toSecond;  ///< to (m/E)²
    double toFourth;  ///< to (m/E)⁴
    double published; ///< to (m/E)⁴ as the paper prints it
};

/// y − η, equation (12).
SingleSeries rapidityShift(const Particle& particle);

/// mT/pT, equation (14), which is right as printed. Infinite for a particle at rest.
SingleSeries transverseMassRatio(const Particle& particle);

/// Both series converge only while this, (m/E) |sinh η|, is below 1.
double convergenceParameter(const Particle& particle);

} // namespace invmass
