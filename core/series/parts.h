#pragma once

#include "core/kinematics/particle.h"

// Masses of what is left when something is taken from a system. They are as accurate as expand().
namespace invmass {

/// √((Σ mT)² − |Σ pT|²): the mass with the motion along the beam taken away, GeV.
double transverseMassOf(SystemView system);

/// The mass of all the particles but one, GeV; NaN if there are no others.
double massWithout(SystemView system, std::size_t index);

} // namespace invmass
