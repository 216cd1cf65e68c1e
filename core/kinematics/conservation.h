#pragma once

#include "core/kinematics/species_names.h"

namespace invmass {

/// A sentence if these cannot turn into those without a change of charge or baryon number; else empty. A
/// name such as "pion" or "Lambda" may stand for the antiparticle too, and a null for anything.
Message conservationRemark(std::span<const SpeciesName* const> before,
                           std::span<const SpeciesName* const> after);

} // namespace invmass
