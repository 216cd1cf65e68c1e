#include "core/kinematics/species.h"

#include "core/kinematics/species_names.h"
#include "core/text/message.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {
namespace {

constexpr auto speciesTable = std::to_array<Species>({
    {"photon", translatable("photon"), 22, 0, false},
    {"electron", translatable("electron"), 11, 0.00051099895069, true},
    {"muon", translatable("muon"), 13, 0.1056583755, true},
    {"pi0", "π⁰", 111, 0.1349768, false},
    {"pion", translatable("pion"), 211, 0.13957039, true},
    {"kaon", translatable("kaon"), 321, 0.493677, true},
    {"K0S", "K⁰S", 310, 0.497611, false},
    {"proton", translatable("proton"), 2212, 0.93827208943, true},
    {"neutron", translatable("neutron"), 2112, 0.9395654219, false},
    {"phi", translatable("φ meson"), 333, 1.019460, false},
    {"Lambda", "Λ", 3122, 1.115683, false},
    {"tau", translatable("tau"), 15, 1.77693, true},
    {"D0", "D⁰", 421, 1.86484, false},
    {"Jpsi", "J/ψ", 443, 3.096900, false},
    {"bottom", translatable("bottom"), 5, 4.186, true},
    {"Upsilon", "Υ", 553, 9.46040, false},
    {"W", "W", 24, 80.362, true},
    {"Z", "Z", 23, 91.1879, false},
    {"Higgs", "Higgs", 25, 125.13, false},
    {"top", translatable("top"), 6, 172.60, true},
});

constexpr auto furtherTable = std::to_array<Species>({
    {"gluon", translatable("gluon"), 21, 0, false},
    {"neutrino", translatable("neutrino"), 12, 0, false},
    {"nu_mu", translatable("muon neutrino"), 14, 0, false},
    {"nu_tau", translatable("tau neutrino"), 16, 0, false},
    {"up", "up", 2, 0.00216, true},
    {"down", "down", 1, 0.00470, true},
    {"strange", "strange", 3, 0.0929, true},
    {"K0L", "K⁰L", 130, 0.497611, false},
    {"K0", "K⁰", 311, 0.497611, false},
    {"Sigma+", "Σ⁺", 3222, 1.18937, true},
    {"Sigma-", "Σ⁻", 3112, 1.197449, true},
    {"charm", "charm", 4, 1.273, true},
    {"Xi0", "Ξ⁰", 3322, 1.31486, false},
    {"Xi-", "Ξ⁻", 3312, 1.32171, true},
    {"Omega-", "Ω⁻", 3334, 1.67245, true},
    {"D+", "D⁺", 411, 1.86966, true},
    {"deuteron", translatable("deuteron"), 1000010020, 1.875612945, true},
    {"Ds", "Ds", 431, 1.96835, true},
    {"Lambda_c", "Λc", 4122, 2.28646, true},
    {"B+", "B⁺", 521, 5.27941, true},
    {"B0", "B⁰", 511, 5.27972, false},
    {"Bs", "Bs", 531, 5.36693, false},
    {"Lambda_b", "Λb", 5122, 5.61957, false},
    {"eta", translatable("η meson"), 221, 0.547862, false},
    {"rho", "ρ", 113, 0.77526, false},
    {"omega", "ω", 223, 0.78266, false},
    {"psi2S", "ψ(2S)", 100443, 3.686097, false},
    {"alpha", translatable("α particle"), 1000020040, 3.7273794118, true},
    {"triton", translatable("triton"), 1000010030, 2.80892113668, true},
    {"He3", "³He", 1000020030, 2.80839161112, true},
    {"Delta++", "Δ⁺⁺", 2224, 1.232, true},
    {"Delta+", "Δ⁺", 2214, 1.232, true},
    {"D*+", "D*⁺", 413, 2.01026, true},
    {"K*0", "K*⁰", 313, 0.89555, false},
});

template <typename Predicate>
const Species* firstSpecies(Predicate matches) {
    for (const std::span<const Species> table : {allSpecies(), furtherSpecies()}) {
        if (const auto found = std::find_if(table.begin(), table.end(), matches); found != table.end())
            return &*found;
    }
    return nullptr;
}

/// Of a quark, a lepton or a boson, by the last two digits of its number.
std::optional<int> elementaryThirds(long long code) {
    if (code >= 1 && code <= 8)
        return code % 2 == 0 ? 2 : -1;
    if (code >= 11 && code <= 18)
        return code % 2 == 0 ? 0 : -3;
    if (code == 24 || code == 34 || code == 37)
        return 3;
    return (code >= 21 && code <= 25) || (code >= 32 && code <= 39) ? std::optional(0) : std::nullopt;
}

/// A hadron's number ends in its quarks and 2J + 1; a nucleus is 10LZZZAAAI.
std::optional<int> unsignedThirds(long long code) {
    if (code >= 1'000'000'000)
        return code < 1'100'000'000 ? std::optional(static_cast<int>(3 * (code / 10'000 % 1000)))
                                    : std::nullopt;
    if (code % 10'000 < 100)
        return code < 100 || code > 1'000'000 ? elementaryThirds(code % 100) : std::nullopt;
    if (code == 130 || code == 310)
        return 0;
    const auto first = elementaryThirds(code / 1000 % 10);
    const auto second = elementaryThirds(code / 100 % 10);
    const auto third = elementaryThirds(code / 10 % 10);
    const bool isBoson = code % 2 == 1;
    if (!second || code % 10 == 0 || code / 1000 % 10 == 9 || isBoson == (first && third))
        return std::nullopt;
    if (first)
        return *first + *second + third.value_or(0);
    if (!third)
        return std::nullopt;
    // A meson's number is positive if its heavier quark, or antiquark, has a positive charge.
    return *second > 0 ? *second - *third : *third - *second;
}

} // namespace

std::span<const Species> allSpecies() {
    return speciesTable;
}

std::span<const Species> furtherSpecies() {
    return furtherTable;
}

const Species* findSpecies(std::string_view name) {
    const SpeciesName* found = findSpeciesName(name);
    // In a table one letter is more often a grade, such as CMS's E and G, than short for a particle.
    const bool isAbbreviated = found != nullptr && trimmed(name).size() == 1 && found->name.size() > 1;
    return found != nullptr && !isAbbreviated ? found->species : nullptr;
}

const Species* speciesWithPdgId(int id) {
    return firstSpecies([id](const Species& species) { return species.pdgId == id || -species.pdgId == id; });
}

const Species* speciesWithMass(double mass) {
    const auto found = std::ranges::find(speciesTable, mass, &Species::mass);
    return found != speciesTable.end() ? &*found : nullptr;
}

bool hasFixedMass(const Species& species) {
    const int id = species.pdgId;
    constexpr std::array resonances{23, 24, 25, 113, 221, 223, 313, 413, 2214, 2224, 100443};
    return id > 6 && id != 21 && std::ranges::count(resonances, id) == 0;
}

std::optional<int> chargeInThirds(int id) {
    const auto thirds = unsignedThirds(std::abs(static_cast<long long>(id)));
    return thirds && id < 0 ? -*thirds : thirds;
}

const Species& speciesNamed(std::string_view name) {
    return *knownSpeciesName(name).species;
}

} // namespace invmass
