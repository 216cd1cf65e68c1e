#pragma once

#include "core/events/particles/event_table.h"
#include "core/events/particles/read_options.h"
#include "core/kinematics/particle_spec.h"
#include "core/kinematics/species.h"

namespace invmass {

/// The name of a species, a mass, or "row by row".
Message hypothesisMessage(const MassHypothesis& hypothesis);
/// The same in English.
std::string hypothesisName(const MassHypothesis& hypothesis);

/// An energy given in GeV, in the unit that suits it: "23.6 MeV".
std::string energyText(double energy);

/// `own` with the species that the user chose: none, one for all, or one each, where null keeps the
/// particle's own. Throws InputError for another count.
std::vector<MassHypothesis> withSpecies(std::vector<MassHypothesis> own,
                                        std::span<const Species* const> chosen);

/// Sets `species` and `fromEnergy` from names as the user gives them; an empty one leaves the particle to
/// the file. Throws InputError for an unknown name.
void setSpecies(ReadOptions& options, std::span<const std::string> names);

/// An event's particles with the masses of the fixed hypotheses, at unchanged momenta.
std::vector<ParticleSpec> withMasses(std::vector<ParticleSpec> particles,
                                     std::span<const MassHypothesis> hypotheses);

} // namespace invmass
