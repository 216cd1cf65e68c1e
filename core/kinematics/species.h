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

/// Particle Data Group, 2026; lightest first.
std::span<const Species> allSpecies();

/// What else an event file may hold: light quarks, the gluon, neutrinos and long-lived hadrons.
std::span<const Species> furtherSpecies();

/// These return null where there is no such species. Names ignore case, and ids ignore sign.
/// A mass is looked up among allSpecies() only.
const Species* findSpecies(std::string_view name);
const Species* speciesWithPdgId(int id);
const Species* speciesWithMass(double mass);

/// False for quarks, the gluon and the heavy bosons, whose mass differs from one event to the next.
bool hasFixedMass(const Species& species);

/// Three times the charge, from the digits of any PDG number; nothing if it is no such number.
std::optional<int> chargeInThirds(int id);

/// Among allSpecies(). Throws an InputError that lists their names.
const Species& speciesNamed(std::string_view name);

} // namespace invmass
