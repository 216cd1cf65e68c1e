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

/// E/(pT cosh η), which is E/p: equation (15). Infinite for a particle at rest.
SingleSeries energyRatio(const Particle& particle);

/// pz/(pT sinh η), equation (16). It is 1, except as published.
SingleSeries pzRatio(const Particle& particle);

/// The series (12) and (14) converge only while this, (m/E) |sinh η|, is below 1.
double convergenceParameter(const Particle& particle);

} // namespace invmass
