#pragma once

#include <span>
#include <string_view>

namespace invmass {

struct Species {
    std::string_view name;  ///< as typed in commands and files
    std::string_view label; ///< as shown in the window
    int pdgId;
    double mass; ///< GeV
    bool charged;
};

/// Particle Data Group, 2026; lightest first.
std::span<const Species> allSpecies();

/// These return null where there is no such species. Names ignore case, and ids ignore sign.
const Species* findSpecies(std::string_view name);
const Species* speciesWithPdgId(int id);
const Species* speciesWithMass(double mass);

/// Throws an InputError that lists the names.
const Species& speciesNamed(std::string_view name);

} // namespace invmass
