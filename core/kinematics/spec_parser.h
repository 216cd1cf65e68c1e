#pragma once

#include "core/kinematics/particle_spec.h"

namespace invmass {

/// Reads a particle such as `muon,pt=45,theta=30deg` or `E=20,px=3,py=4,pz=10`.
/// The result is within the limits. Throws InputError.
ParticleSpec parseParticleSpec(std::string_view text);

} // namespace invmass
