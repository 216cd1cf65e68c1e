#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// Those that can be simulated, then further ones with two daughters, and then those with three.
std::vector<SetupKind::Example> commonDecays() {
    std::vector<SetupKind::Example> decays;
    for (const Decay& decay : allDecays()) {
        decays.push_back({qString(decay.label)});
        for (const std::string_view name : {decay.parent, decay.daughters[0], decay.daughters[1]})
            decays.back().members.push_back(NamedMass::of(knownSpeciesName(name)));
    }
    for (const auto& [label, names] : {std::pair{"π⁰ → γγ", "pi0 photon photon"},
                                       {"π → μν", "pion muon neutrino"},
                                       {"K → μν", "kaon muon neutrino"},
                                       {"K → πππ", "kaon pion pion pion"},
                                       {"D⁰ → K⁻π⁺π⁰", "D0 kaon pion pi0"},
                                       {"ω → π⁺π⁻π⁰", "omega pion pion pi0"},
                                       {"K → π⁰eν", "kaon pi0 electron neutrino"},
                                       {"μ → eνν", "muon electron antineutrino nu_mu"}})
        decays.push_back({label, membersNamed(names)});
    return decays;
}

/// θ*, φ* and the parent's speed stay as they were.
QString chooseDecay(Scene& scene, const std::vector<NamedMass>& members) {
    const Physics& physics = scene.physics;
    const DecayChain* last = decayIn(physics.frame ? *physics.frame->laboratory : *physics.setup());
    const DecayChain before =
        last != nullptr ? *last : DecayChain{{1, Given::Momentum, 3}, {}, std::numbers::pi / 3};
    const std::vector<double> masses = massesOf(std::span(members).subspan(1));
    ParticleSpec parent = before.parent;
    parent.mass = members[0].mass;
    const double momentum = before.parent.particle().momentum * parent.mass / before.parent.mass;
    DecayChain decay =
        DecayChain::of(parent, masses).withMomentum(roundedToDigits(momentum, 3)).withAngle(before.angle);
    decay.turn = before.turn;
    startSetup(scene, decaySetup(decay), members);
    return decay.hasPair() ? "dalitz" : "decay";
}

/// Any two or three particles have them, as the daughters that they could be.
std::vector<Number> decayNumbers() {
    return {
        Number::of({"decay_angle", "θ*", Quantity::Angle, translatable("Decay angle")}, Number::Group::Whole,
                   ofScene([](const Scene& scene) { return anglesIn(scene.physics).angle; })),
        Number::of({"rest_momentum", "p*", Quantity::Energy,
                    translatable("Momentum of the last daughter in the rest frame")},
                   Number::Group::Whole, ofScene([](const Scene& scene) {
                       const DecayingSetup* own = decayingIn(scene.physics);
                       return own != nullptr ? own->restMomentum() : asDecay(scene.physics).restMomentum();
                   }))};
}

} // namespace

const SetupKind& decayKind() {
    static const SetupKind kind{
        .key = "decay",
        .label = QT_TR_NOOP("Decay"),
        .menuLabel = QT_TR_NOOP("&Decay…"),
        .shortcut = "Ctrl+D",
        .tip = QT_TR_NOOP("Make the particles the daughters of a decay"),
        .plots = {"decay-momentum", "decay-angle", "decay-at-rest", "decay-in-lab", "dalitz", collisionView,
                  centredCollisionView},
        .sliders = decaySliders(),
        .mainSliders = {"pair_angle", "parent_momentum"},
        .numbers = decayNumbers(),
        .members = {{"parent", QT_TR_NOOP("&Parent")},
                    {"daughter1", QT_TR_NOOP("Daughter &1")},
                    {"daughter2", QT_TR_NOOP("Daughter &2")},
                    {.name = "daughter3", .label = QT_TR_NOOP("Daughter &3"), .isOptional = true}},
        .examples = commonDecays(),
        .usualMembers = {"D0", "kaon", "pion"},
        .choose = chooseDecay,
        .read = readDecay,
        .options = decayOptions(),
        .applyOptions = applyDecayOptions,
        .checkOptions = checkDecayOptions};
    return kind;
}

} // namespace invmass
