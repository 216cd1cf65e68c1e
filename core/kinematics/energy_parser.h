#pragma once

#include "core/text/number_parser.h"

namespace invmass {

/// A mass or an energy in GeV: a number as parseNumber() takes it, or a sum of such numbers and of species,
/// such as `2 proton + pi0`. A plus needs spaces around it, since names such as `K+` end in one. Throws
/// InputError.
double parseEnergy(std::string_view text);

/// As parseNumber(), but an energy as parseEnergy().
double parseValue(std::string_view text, Dimension dimension);

/// Whether it is a species, some of one, or a sum that begins so.
bool namesSpecies(std::string_view text);

/// Where a species is expected: what namesSpecies() accepts. Throws InputError.
double parseSpeciesMass(std::string_view text);

} // namespace invmass
