#include "core/kinematics/conservation.h"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

namespace invmass {
namespace {

/// Three times the charge, and three times the baryon number.
using Charges = std::pair<int, int>;

int baryonThirds(int id) {
    if (id >= 1'000'000'000)
        return 3 * (id / 10 % 1000);
    if (id <= 6)
        return 1;
    return id / 1000 % 10 != 0 ? 3 : 0;
}

std::set<Charges> possibleCharges(const SpeciesName& entry) {
    const int id = entry.species->pdgId;
    const Charges own{chargeInThirds(id).value_or(0), baryonThirds(id)};
    const Charges opposite{-own.first, -own.second};
    if (entry.name == "rho") // it has all three charges
        return {{-3, 0}, own, {3, 0}};
    if (std::ranges::count(signedNames(), entry.name, &SpeciesName::name) > 0)
        return {entry.name.ends_with('+') == (own.first > 0) ? own : opposite};
    if (entry.name != entry.species->name)
        return {opposite};
    // Their antiparticles go by other names. Books write "muon" for either.
    constexpr std::array<std::string_view, 3> definite{"electron", "proton", "neutron"};
    return std::ranges::count(definite, entry.name) > 0 ? std::set{own} : std::set{own, opposite};
}

} // namespace

Message conservationRemark(std::span<const SpeciesName* const> before,
                           std::span<const SpeciesName* const> after) {
    std::set<Charges> changes{{0, 0}};
    for (const auto& [side, sign] : {std::pair{before, -1}, {after, 1}}) {
        for (const SpeciesName* entry : side) {
            if (entry == nullptr)
                return {};
            for (const Charges& sum : std::exchange(changes, {})) {
                for (const auto& [charge, baryons] : possibleCharges(*entry))
                    changes.insert({sum.first + sign * charge, sum.second + sign * baryons});
            }
        }
    }
    if (changes.contains({0, 0}))
        return {};
    const bool keepsCharge = std::ranges::count(changes, 0, &Charges::first) > 0;
    const bool keepsBaryons = std::ranges::count(changes, 0, &Charges::second) > 0;
    if (keepsCharge == keepsBaryons)
        return phrase("This cannot happen in nature: it does not conserve both charge and baryon number.");
    return keepsCharge ? phrase("This cannot happen in nature: it does not conserve baryon number.")
                       : phrase("This cannot happen in nature: it does not conserve charge.");
}

} // namespace invmass
