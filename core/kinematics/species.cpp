#include "core/kinematics/species.h"

#include "core/errors.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {
namespace {

constexpr auto speciesTable = std::to_array<Species>({
    {"photon", "photon", 22, 0, false},
    {"electron", "electron", 11, 0.00051099895069, true},
    {"muon", "muon", 13, 0.1056583755, true},
    {"pi0", "π⁰", 111, 0.1349768, false},
    {"pion", "pion", 211, 0.13957039, true},
    {"kaon", "kaon", 321, 0.493677, true},
    {"K0S", "K⁰S", 310, 0.497611, false},
    {"proton", "proton", 2212, 0.93827208943, true},
    {"neutron", "neutron", 2112, 0.9395654219, false},
    {"phi", "φ meson", 333, 1.019460, false},
    {"Lambda", "Λ", 3122, 1.115683, false},
    {"tau", "tau", 15, 1.77693, true},
    {"D0", "D⁰", 421, 1.86484, false},
    {"Jpsi", "J/ψ", 443, 3.096900, false},
    {"bottom", "bottom", 5, 4.186, true},
    {"Upsilon", "Υ", 553, 9.46040, false},
    {"W", "W", 24, 80.362, true},
    {"Z", "Z", 23, 91.1879, false},
    {"Higgs", "Higgs", 25, 125.13, false},
    {"top", "top", 6, 172.60, true},
});

template <typename Predicate>
const Species* firstSpecies(Predicate matches) {
    for (const Species& species : speciesTable) {
        if (matches(species))
            return &species;
    }
    return nullptr;
}

} // namespace

std::span<const Species> allSpecies() {
    return speciesTable;
}

const Species* findSpecies(std::string_view name) {
    const std::string wanted = lowered(trimmed(name));
    return firstSpecies([&](const Species& species) { return lowered(species.name) == wanted; });
}

const Species* speciesWithPdgId(int id) {
    return firstSpecies([id](const Species& species) { return species.pdgId == id || -species.pdgId == id; });
}

const Species* speciesWithMass(double mass) {
    return firstSpecies([mass](const Species& species) { return species.mass == mass; });
}

const Species& speciesNamed(std::string_view name) {
    if (const Species* species = findSpecies(name))
        return *species;
    std::vector<std::string> names;
    names.reserve(speciesTable.size());
    for (const Species& species : speciesTable)
        names.emplace_back(species.name);
    throw InputError(inQuotes(name) + " is not a known particle; the names are " + joined(names));
}

} // namespace invmass
