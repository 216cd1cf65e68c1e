#include "ui/scene/common_decays.h"

#include "core/text/strings.h"
#include "ui/common/text.h"

namespace invmass {

bool CommonDecay::isDecayOf(const Physics& physics) const {
    if (!physics.decay || members.size() != physics.particles.size() + 1)
        return false;
    int index = parentIndex;
    return std::ranges::all_of(members,
                               [&](const NamedMass& one) { return one.name == physics.speciesOf(index++); });
}

const std::vector<CommonDecay>& commonDecays() {
    static const std::vector<CommonDecay> all = [] {
        std::vector<CommonDecay> decays;
        const auto add = [&](std::string_view label, const std::vector<std::string_view>& names) {
            CommonDecay& decay = decays.emplace_back(CommonDecay{qString(label)});
            for (const std::string_view name : names)
                decay.members.push_back(NamedMass::of(knownSpeciesName(name)));
        };
        for (const Decay& decay : allDecays())
            add(decay.label, {decay.parent, decay.daughters[0], decay.daughters[1]});
        for (const auto& [label, names] : {std::pair{"π⁰ → γγ", "pi0 photon photon"},
                                           {"π → μν", "pion muon neutrino"},
                                           {"K → μν", "kaon muon neutrino"},
                                           {"K → πππ", "kaon pion pion pion"},
                                           {"D⁰ → K⁻π⁺π⁰", "D0 kaon pion pi0"},
                                           {"ω → π⁺π⁻π⁰", "omega pion pion pi0"},
                                           {"K → π⁰eν", "kaon pi0 electron neutrino"},
                                           {"μ → eνν", "muon electron antineutrino nu_mu"}})
            add(label, split(names, ' '));
        return decays;
    }();
    return all;
}

} // namespace invmass
