#pragma once

#include "core/kinematics/species.h"

#include <string>

// What a particle's label says about it. A label is in lower case, with no punctuation: "electron1".
namespace invmass {

/// The label with the capitals and underscores that it has in a column's name.
std::string spelledAsIn(std::string_view columnName, std::string_view label);

/// Whether two labels differ only in their numbers.
bool areSiblings(std::string_view first, std::string_view second);

/// The species in "muplus", "leadingphoton" or "k2"; null if there is none.
const Species* speciesInLabel(std::string_view label);

bool namesJet(std::string_view label);
bool namesMissingEnergy(std::string_view label);

/// "dimuon" or "total", which are made of other particles.
bool namesSum(std::string_view label);

/// "muptrue" or "genmu1", which may be another version of a measured particle.
bool namesVersion(std::string_view label);

} // namespace invmass
