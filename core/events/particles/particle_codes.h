#pragma once

#include "core/events/particles/table_sample.h"

namespace invmass {

/// Says so if a particle's codes, read as PDG numbers, give masses that its energies rule out, as GEANT3's
/// codes do. Empty otherwise.
Message codesAgainstEnergies(const TableSample& sample, const ParticleColumns& particle);

} // namespace invmass
