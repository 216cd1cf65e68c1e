#include "core/events/particles/particle_names.h"

#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {
namespace {

std::string withoutDigits(std::string_view label) {
    std::string letters(label);
    std::erase_if(letters, isDigit);
    return letters;
}

bool isAmong(std::string_view label, std::string_view words) {
    return std::ranges::count(split(words, ' '), label) > 0;
}

bool containsOneOf(std::string_view label, std::string_view words) {
    return std::ranges::any_of(split(words, ' '),
                               [&](std::string_view word) { return label.find(word) != std::string::npos; });
}

/// Less the words that only tell like particles apart. Longer words come before their own parts.
std::string stemOf(std::string_view label) {
    std::string stem = withoutDigits(label);
    for (const std::string_view word :
         split("subleading sublead leading lead first second truth true reco gen good tag probe slow soft "
               "positive negative plus minus pos neg + -",
               ' ')) {
        if (stem.starts_with(word) && stem != "positron")
            stem.erase(0, word.size());
        else if (stem.ends_with(word))
            stem.resize(stem.size() - word.size());
    }
    return stem;
}

} // namespace

std::string spelledAsIn(std::string_view columnName, std::string_view label) {
    const std::string lower = lowered(columnName);
    std::string name;
    for (std::size_t at = 0; at < lower.size() && !label.empty(); ++at) {
        const bool isJoint = lower[at] == '_' && at > 0 && lower[at + 1] == label.front();
        if (lower[at] == label.front())
            label.remove_prefix(1);
        else if (!isJoint)
            break;
        name += columnName[at];
    }
    return name + std::string(label);
}

bool areSiblings(std::string_view first, std::string_view second) {
    return withoutDigits(first) == withoutDigits(second);
}

const Species* speciesInLabel(std::string_view label) {
    // A final p or m is the charge. A plain p is left out: p1 and p2 are any two particles.
    constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
        {"photon", "photon photons gamma pho ph"},
        {"electron", "electron electrons positron elec ele el e ep em"},
        {"muon", "muon muons antimuon mu mup mum"},
        {"tau", "tau taus taup taum"},
        {"pion", "pion pions pi pip pim pis"},
        {"kaon", "kaon kaons k kp km"},
        {"proton", "proton protons antiproton pbar"},
        {"neutron", "neutron neutrons"},
        {"neutrino", "neutrino neutrinos nu"},
    });
    // These could be neutral mesons, or the first of a series counted from 0.
    if (label.starts_with("pi0") || label.starts_with("k0"))
        return nullptr;
    if (isAmong(label, "pplus pminus p+ p-"))
        return findSpecies("proton");
    const std::string stem = stemOf(label);
    for (const auto& [species, words] : spellings) {
        if (isAmong(stem, words))
            return findSpecies(species);
    }
    return nullptr;
}

bool namesJet(std::string_view label) {
    return containsOneOf(label, "jet") || stemOf(label) == "j";
}

bool namesMissingEnergy(std::string_view label) {
    const std::string stem = stemOf(label);
    return containsOneOf(label, "miss") || stem.ends_with("met") || isAmong(stem, "mpt mht metet");
}

bool namesSum(std::string_view label) {
    return isAmong(withoutDigits(label),
                   "dimu dimuon dielectron dilep dilepton diphoton dijet ll llll mumu ee "
                   "gg jj pair tot total sum system parent mother");
}

bool namesVersion(std::string_view label) {
    return containsOneOf(label, "true truth gen mc dtf fit raw corr smear");
}

} // namespace invmass
