#pragma once

#include "core/events/particles/table_sample.h"

namespace invmass {

/// Where one particle's mass comes from, by its own columns and its name.
struct MassSource {
    Field column = Field::None;
    const Species* named = nullptr; ///< by the label, for when no column gives a mass
    bool massIsNoise = false;       ///< so its mass column is not to be used
    double massFactor = 1;          ///< mends a mass column that is not in the momenta's unit
};

MassSource findMassSource(const TableSample& sample, const ParticleColumns& particle);

/// Throws InputError if a mass column may be in MeV beside momenta in GeV, and nothing can settle it.
void checkMassUnit(const TableSample& sample, const ParticleColumns& particle);

/// 1000 or 0.001 if that factor, and not 1, makes a mass column with no unit of its own hold the masses
/// of known particles; else 1.
double massColumnFactor(const TableSample& sample, const ParticleColumns& particle);

/// Charge or Pid for each particle; empty if the file does not give every charge.
std::vector<Field> findChargeSources(const TableSample& sample, std::span<const ParticleColumns> particles);

/// The species that the names of its columns tell, if any.
const Species* speciesInName(const ParticleColumns& particle);

} // namespace invmass
