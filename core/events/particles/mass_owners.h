#pragma once

#include "core/events/particles/survey_stages.h"

namespace invmass {

/// The names of the particles whose mass the file's mass column holds, if those are others than the chosen
/// ones. Else none, also if the column fits no set of particles.
std::vector<std::string> otherOwnersOfMassColumn(const GuessedTable& table);

} // namespace invmass
