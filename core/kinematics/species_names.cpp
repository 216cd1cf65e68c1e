#include "core/kinematics/species_names.h"

#include "core/errors.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {
namespace {

using TextPair = std::pair<std::string_view, std::string_view>;

/// A charge after the name of a charged species, and "anti" or "bar" with any name, need no entry.
constexpr auto furtherSpellings = std::to_array<TextPair>({
    {"photon", "gamma"},
    {"gluon", "g"},
    {"neutrino", "nu nu_e nue"},
    {"nu_mu", "numu"},
    {"nu_tau", "nutau"},
    {"electron", "e e-"},
    {"muon", "mu mu-"},
    {"pion", "pi pi+ pi-"},
    {"kaon", "K K+ K-"},
    {"K0S", "KS KS0 Kshort"},
    {"K0L", "KL KL0 Klong"},
    {"rho", "rho0 rho+ rho-"},
    {"proton", "p p+"},
    {"neutron", "n"},
    {"Lambda", "Lambda0"},
    {"Xi-", "Xi+"},
    {"Omega-", "Omega+"},
    {"D+", "D-"},
    {"B+", "B-"},
    {"Jpsi", "J/psi"},
    {"psi2S", "psi(2S) psi'"},
    {"alpha", "He4"},
    {"He3", "helion"},
    {"D*+", "D*-"},
    {"Z", "Z0"},
    {"Higgs", "H H0"},
});

struct Antiparticle {
    std::string_view name;
    std::string_view label;
    std::string_view of;
    std::string_view spellings;
};

constexpr auto antiparticles = std::to_array<Antiparticle>({
    {"antineutrino", translatable("antineutrino"), "neutrino", "nubar"},
    {"positron", translatable("positron"), "electron", "e+"},
    {"antimuon", translatable("antimuon"), "muon", "mu+"},
    {"antiproton", translatable("antiproton"), "proton", "pbar p-"},
    {"antineutron", translatable("antineutron"), "neutron", "nbar"},
});

/// In lower-case ASCII: "π⁺" is "pi+".
std::string plainSpelling(std::string_view text) {
    constexpr auto signs = std::to_array<TextPair>(
        {{"⁰", "0"},     {"⁺", "+"},     {"⁻", "-"},     {"γ", "gamma"},   {"ν", "nu"},      {"μ", "mu"},
         {"µ", "mu"},    {"τ", "tau"},   {"π", "pi"},    {"η", "eta"},     {"ρ", "rho"},     {"ω", "omega"},
         {"φ", "phi"},   {"ψ", "psi"},   {"α", "alpha"}, {"Λ", "lambda"},  {"Σ", "sigma"},   {"Ξ", "xi"},
         {"Ω", "omega"}, {"Δ", "delta"}, {"³", "3"},     {"Υ", "upsilon"}, {"\u0304", "bar"}});
    std::string plain = lowered(trimmed(withPlainSigns(text)));
    for (const auto& [sign, letters] : signs)
        plain = replaced(std::move(plain), sign, letters);
    return plain;
}

using Spelled = std::pair<std::string, const SpeciesName*>;

const std::vector<Spelled>& everySpelling() {
    static const std::vector<Spelled> all = [] {
        std::vector<Spelled> spelled;
        for (const SpeciesName& entry : speciesNames()) {
            spelled.emplace_back(lowered(entry.name), &entry);
            spelled.emplace_back(plainSpelling(entry.label), &entry);
            for (const std::string_view spelling : split(entry.spellings, ' ')) {
                if (!spelling.empty())
                    spelled.emplace_back(lowered(spelling), &entry);
            }
        }
        return spelled;
    }();
    return all;
}

const SpeciesName* spelledAs(std::string_view plain) {
    const auto found = std::ranges::find(everySpelling(), plain, &Spelled::first);
    return found != everySpelling().end() ? found->second : nullptr;
}

const SpeciesName* antiparticleOf(const SpeciesName* entry) {
    if (entry == nullptr)
        return nullptr;
    const auto* const named = std::ranges::find(antiparticles, entry->name, &Antiparticle::of);
    return spelledAs(lowered(named != antiparticles.end() ? named->name : entry->species->name));
}

const SpeciesName* withCharge(std::string_view plain) {
    if (const SpeciesName* entry = spelledAs(plain))
        return entry;
    if (!plain.ends_with('+') && !plain.ends_with('-'))
        return nullptr;
    const SpeciesName* entry = spelledAs(plain.substr(0, plain.size() - 1));
    if (entry == nullptr || !entry->species->charged || entry->name != entry->species->name)
        return nullptr;
    return (chargeInThirds(entry->species->pdgId) > 0) == plain.ends_with('+') ? entry
                                                                               : antiparticleOf(entry);
}

/// The rest of a plain spelling that says "anti" or "bar"; else empty.
std::string_view withoutAnti(std::string_view plain) {
    for (const std::string_view prefix : {"anti-", "anti_", "anti"}) {
        if (plain.starts_with(prefix))
            return plain.substr(prefix.size());
    }
    for (const std::string_view suffix : {"_bar", "bar", "~"}) {
        if (plain.ends_with(suffix))
            return plain.substr(0, plain.size() - suffix.size());
    }
    return {};
}

void addOnce(std::vector<const SpeciesName*>& entries, const SpeciesName* entry) {
    if (std::ranges::count(entries, entry) == 0)
        entries.push_back(entry);
}

} // namespace

std::span<const SpeciesName> speciesNames() {
    static const std::vector<SpeciesName> all = [] {
        std::vector<SpeciesName> entries;
        for (const std::span<const Species> table : {allSpecies(), furtherSpecies()}) {
            for (const Species& species : table) {
                const auto* const more = std::ranges::find(furtherSpellings, species.name, &TextPair::first);
                entries.push_back({species.name, species.label, &species,
                                   more != furtherSpellings.end() ? more->second : std::string_view()});
                if (const auto* const anti =
                        std::ranges::find(antiparticles, species.name, &Antiparticle::of);
                    anti != antiparticles.end())
                    entries.push_back({anti->name, anti->label, &species, anti->spellings});
            }
        }
        std::ranges::stable_sort(entries, {}, [](const SpeciesName& entry) { return entry.species->mass; });
        return entries;
    }();
    return all;
}

const SpeciesName* findSpeciesName(std::string_view text) {
    // With a capital this is the baryon to a physicist, and would be the meson here.
    if (trimmed(text) == "Omega" || trimmed(text) == "Ω")
        return nullptr;
    const std::string plain = plainSpelling(text);
    const SpeciesName* entry = withCharge(plain);
    return entry != nullptr ? entry : antiparticleOf(withCharge(withoutAnti(plain)));
}

std::span<const SpeciesName> signedNames() {
    static const std::array all{
        SpeciesName{"mu-", "μ⁻", findSpecies("muon")}, SpeciesName{"pi+", "π⁺", findSpecies("pion")},
        SpeciesName{"pi-", "π⁻", findSpecies("pion")}, SpeciesName{"K+", "K⁺", findSpecies("kaon")},
        SpeciesName{"K-", "K⁻", findSpecies("kaon")}};
    return all;
}

const SpeciesName* findSignedName(std::string_view text) {
    const SpeciesName* entry = findSpeciesName(text);
    const std::string plain = plainSpelling(text);
    if (entry == nullptr || entry->name != entry->species->name || !withoutAnti(plain).empty())
        return entry;
    const auto found = std::ranges::find_if(signedNames(), [&](const SpeciesName& one) {
        return one.species == entry->species && plain.ends_with(one.name.back());
    });
    return found != signedNames().end() ? &*found : entry;
}

std::string_view symbolOf(const SpeciesName& entry) {
    constexpr auto symbols = std::to_array<TextPair>(
        {{"photon", "γ"},     {"electron", "e"}, {"positron", "e⁺"},   {"muon", "μ"},
         {"antimuon", "μ⁺"},  {"pion", "π"},     {"kaon", "K"},        {"proton", "p"},
         {"antiproton", "p̄"}, {"neutron", "n"},  {"antineutron", "n̄"}, {"tau", "τ"},
         {"phi", "φ"},        {"eta", "η"},      {"neutrino", "ν"},    {"antineutrino", "ν̄"},
         {"nu_mu", "ν"},      {"nu_tau", "ν"},   {"gluon", "g"},       {"up", "u"},
         {"down", "d"},       {"strange", "s"},  {"charm", "c"},       {"bottom", "b"},
         {"top", "t"},        {"Higgs", "H"},    {"deuteron", "d"},    {"triton", "t"},
         {"alpha", "α"}});
    const auto* const found = std::ranges::find(symbols, entry.name, &TextPair::first);
    return found != symbols.end() ? found->second : entry.label;
}

Message speciesWarning(std::string_view text) {
    const std::string plain = plainSpelling(text);
    std::string name(withoutAnti(plain));
    const SpeciesName* taken = withCharge(name);
    if (taken == nullptr || (!name.ends_with('+') && !name.ends_with('-')))
        return {};
    name.back() = name.back() == '+' ? '-' : '+';
    const SpeciesName* other = withCharge(name);
    if (other == nullptr || other->species == taken->species)
        return {};
    return phrase(
               "%1 is ambiguous. It is taken as the antiparticle of %2, but some programs mean that of %3, "
               "which has another mass. To be sure, write %2 or %3.")
        .arg(inQuotes(trimmed(text)), taken->name, other->name);
}

const SpeciesName& knownSpeciesName(std::string_view text) {
    if (const SpeciesName* found = findSpeciesName(text))
        return *found;
    std::vector<std::string> nearest;
    for (const SpeciesName* entry : nearestSpecies(text))
        nearest.emplace_back(entry->name);
    std::vector<std::string> usual;
    for (const Species& species : allSpecies())
        usual.emplace_back(species.name);
    const Message refusal =
        nearest.empty()
            ? phrase("%1 is not a known particle").arg(inQuotes(text))
            : phrase("%1 is not a known particle (nearest: %2)").arg(inQuotes(text), joined(nearest));
    throw InputError(phrase("%1; `invmass species` lists them all, and the usual ones are %2")
                         .arg(refusal, joined(usual)));
}

const SpeciesName* usualNameOfMass(double mass) {
    const auto found =
        std::ranges::find(speciesNames(), mass, [](const SpeciesName& entry) { return entry.species->mass; });
    return found != speciesNames().end() ? &*found : nullptr;
}

std::vector<const SpeciesName*> searchSpecies(std::string_view text) {
    std::vector<const SpeciesName*> found;
    if (const SpeciesName* entry = findSpeciesName(text))
        found.push_back(entry);
    const std::string plain = plainSpelling(text);
    for (const auto& [spelling, entry] : everySpelling()) {
        if (spelling.find(plain) != std::string::npos)
            addOnce(found, entry);
    }
    return found.empty() ? nearestSpecies(text) : found;
}

std::vector<const SpeciesName*> nearestSpecies(std::string_view text) {
    constexpr std::size_t most = 4;
    constexpr std::size_t longest = 40;
    const std::string plain = plainSpelling(text.substr(0, longest));
    std::vector<const SpeciesName*> found;
    for (std::size_t slips = 0; found.empty() && slips <= 1 + plain.size() / 4; ++slips) {
        for (const auto& [spelling, entry] : everySpelling()) {
            const bool isStart = plain.size() > 2 && spelling.starts_with(plain);
            if (isStart || (slips < spelling.size() && slipsBetween(plain, spelling) == slips))
                addOnce(found, entry);
        }
    }
    found.resize(std::min(found.size(), most));
    return found;
}

} // namespace invmass
