#pragma once

#include <optional>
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

/// The usual species. Particle Data Group, 2026; lightest first.
std::span<const Species> allSpecies();

/// The rarer ones: light quarks, the gluon, neutrinos, further hadrons and light nuclei.
std::span<const Species> furtherSpecies();

/// These return null where there is no such species. A name is any spelling of species_names.h, and ids
/// ignore sign. A mass is looked up among allSpecies() only.
const Species* findSpecies(std::string_view name);
const Species* speciesWithPdgId(int id);
const Species* speciesWithMass(double mass);

/// False for quarks, the gluon, the heavy bosons and some resonances, whose mass may differ from one event to
/// the next.
bool hasFixedMass(const Species& species);

/// Three times the charge, from the digits of any PDG number; nothing if it is no such number.
std::optional<int> chargeInThirds(int id);

/// Throws an InputError that gives the nearest names.
const Species& speciesNamed(std::string_view name);

} // namespace invmass
