#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/scene/parameters.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// Those that can be simulated, then further ones with two daughters, and then those with three.
std::vector<SetupKind::Example> commonDecays() {
    std::vector<SetupKind::Example> decays;
    const auto add = [&](std::string_view label, const std::vector<std::string_view>& names) {
        decays.push_back({qString(label)});
        for (const std::string_view name : names)
            decays.back().members.push_back(NamedMass::of(knownSpeciesName(name)));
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
}

/// θ*, φ* and the parent's speed stay as they were.
QString chooseDecay(Scene& scene, const std::vector<NamedMass>& members) {
    Physics& physics = scene.physics;
    const DecayChain* last = decayIn(physics.frame ? *physics.frame->laboratory : *physics.setup());
    const DecayChain before =
        last != nullptr ? *last : DecayChain{{1, Given::Momentum, 3}, {}, std::numbers::pi / 3};
    std::vector<double> masses;
    for (const NamedMass& daughter : std::span(members).subspan(1))
        masses.push_back(daughter.mass);
    ParticleSpec parent = before.parent;
    parent.mass = members[0].mass;
    const double momentum = before.parent.particle().momentum * parent.mass / before.parent.mass;
    DecayChain decay =
        DecayChain::of(parent, masses).withMomentum(roundedToDigits(momentum, 3)).withAngle(before.angle);
    decay.turn = before.turn;
    physics.replaceSetup(decaySetup(decay));
    for (int member = 0; member < std::ssize(members); ++member)
        physics.nameParticle(incomingIndex(0) + member, members[member].name);
    // Ranges chosen for other masses would not hold these.
    for (const ControlRef& one : controlsOf(physics)) {
        if (one.particle || one.name() == "parent_momentum" || one.name() == "pair_mass")
            scene.view.sliderRanges.erase(one.name());
    }
    for (const char* plot : {"decay-momentum", "decay-angle", "dalitz"})
        scene.view.resetAxes(plot);
    return decay.hasPair() ? "dalitz" : "decay";
}

/// Any two or three particles have them, as the daughters that they could be.
std::vector<Number> decayNumbers() {
    return {Number::of({"decay_angle", "θ*", Quantity::Angle, translatable("Decay angle")},
                       Number::Group::Whole,
                       ofScene([](const Scene& scene) { return asDecay(scene.physics).angle; })),
            Number::of({"rest_momentum", "p*", Quantity::Energy,
                        translatable("Momentum of the last daughter in the rest frame")},
                       Number::Group::Whole,
                       ofScene([](const Scene& scene) { return asDecay(scene.physics).restMomentum(); }))};
}

} // namespace

const SetupKind& decayKind() {
    static const SetupKind kind{
        .key = "decay",
        .label = QT_TR_NOOP("Decay"),
        .menuLabel = QT_TR_NOOP("&Decay…"),
        .shortcut = "Ctrl+D",
        .tip = QT_TR_NOOP("Make the particles the daughters of a decay"),
        .plots = {"decay-momentum", "decay-angle", "decay-at-rest", "decay-in-lab", "dalitz"},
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
