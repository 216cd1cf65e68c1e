#pragma once

#include "core/kinematics/particle_spec.h"
#include "core/text/message.h"

namespace invmass {

/// Reads a particle such as `muon,pt=45,theta=30deg` or `E=20,px=3,py=4,pz=10`.
/// The result is within the limits. Throws InputError.
ParticleSpec parseParticleSpec(std::string_view text);

/// The species that a particle's text names, as it is spelled there. Empty if it gives a mass.
std::string_view speciesInSpec(std::string_view text);

/// For an angle beyond 2π with no unit, which was most likely meant in degrees; else empty. `name` stands
/// right before the angle, as "phi=" does. The angle must be one that parseNumber() takes.
Message bareAngleWarning(std::string_view name, std::string_view angle);
/// The same for the angles in a text that parseParticleSpec() takes.
Message specWarning(std::string_view text);

} // namespace invmass
