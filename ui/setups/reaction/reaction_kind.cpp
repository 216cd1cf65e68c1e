#include "core/kinematics/conservation.h"
#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/scene/parameters.h"
#include "ui/setups/reaction/reaction_setup.h"

namespace invmass {
namespace {

struct CommonReaction {
    const char* label;
    const char* members;
    double beam;       ///< kinetic energy, GeV
    double target = 0; ///< likewise
};

/// The energies are low enough for the products' speeds to be told apart.
constexpr auto commonReactions = std::to_array<CommonReaction>({
    {QT_TR_NOOP("Compton scattering"), "photon electron photon electron", 0.000662},
    {"e⁺e⁻ → μ⁺μ⁻", "positron electron antimuon muon", 0.15, 0.15},
    {QT_TR_NOOP("elastic pp"), "proton proton proton proton", 1},
    {"pp → ppπ⁰", "proton proton proton proton pi0", 0.8},
    {"pp → pppp̄", "proton proton proton proton proton antiproton", 10},
    {"π⁻p → K⁰Λ", "pi- proton K0 Lambda", 1.5},
    {"γp → pπ⁰", "photon proton proton pi0", 0.34},
    {"d + t → α + n", "deuteron triton alpha neutron", 0.001},
});

std::vector<SetupKind::Example> reactionExamples() {
    std::vector<SetupKind::Example> examples;
    examples.reserve(commonReactions.size());
    for (const CommonReaction& common : commonReactions)
        examples.push_back({common.label, membersNamed(common.members)});
    return examples;
}

/// By its kinetic energy, which for a massless particle is simply its energy.
ParticleSpec incomingWith(double mass, double kinetic, double eta) {
    return {mass, mass > 0 ? Given::Kinetic : Given::Energy, kinetic, eta};
}

/// A common one has its own energies. Any other keeps those of the last, if they are enough.
QString chooseReaction(Scene& scene, const std::vector<NamedMass>& members) {
    const Physics& physics = scene.physics;
    const Reaction* last = reactionIn(physics.frame ? *physics.frame->laboratory : *physics.setup());
    const double beam = members[0].mass;
    const double target = members[1].mass;
    const double energy = last != nullptr && last->beam.kineticEnergy() > 0 ? last->beam.kineticEnergy() : 1;
    Reaction reaction{incomingWith(beam, energy, HUGE_VAL),
                      incomingWith(target, target > 0 ? 0 : energy, -HUGE_VAL),
                      massesOf(std::span(members).subspan(2)), std::numbers::pi / 3};
    const auto* const common = std::ranges::find(
        commonReactions, members, [](const CommonReaction& one) { return membersNamed(one.members); });
    if (common != commonReactions.end()) {
        reaction.beam.value = common->beam;
        reaction.target.value = common->target;
    } else {
        if (last != nullptr && last->target.mass == target)
            reaction.target = last->target;
        reaction.check();
        if (reaction.isBelowThreshold())
            reaction.beam.value = std::min(roundedToDigits(2 * reaction.threshold(), 2), limits::energy / 2);
    }
    startSetup(scene, reactionSetup(reaction), members);
    return collisionView;
}

Reaction elasticReaction(const Particle& beam, double targetMass) {
    const double energy = beam.atRest() ? 2 * beam.energy : beam.energy;
    return {.beam = {beam.mass, Given::Energy, std::min(energy, limits::energy), HUGE_VAL},
            .masses = {beam.mass, targetMass}};
}

std::vector<Number> reactionNumbers() {
    std::vector<Number> numbers;
    const auto add = [&](const NumberFacts& facts, const std::function<double(const Reaction&)>& value,
                         bool needsProducts) {
        numbers.push_back(Number::of(facts, Number::Group::Reaction, ofScene([value](const Scene& scene) {
                                         const Reaction* reaction = reactionIn(*scene.physics.setup());
                                         return reaction != nullptr ? value(*reaction) : NAN;
                                     })));
        numbers.back().needsProducts = needsProducts;
    };
    using enum Quantity;
    add({"s", "s", SquaredEnergy, translatable("Square of the energy in the centre of mass")}, &Reaction::s,
        false);
    add(
        {"t", "t", SquaredEnergy, translatable("Squared momentum transfer to product 1")},
        [](const Reaction& reaction) { return reaction.transferTo(0); }, true);
    add(
        {"u", "u", SquaredEnergy, translatable("Squared momentum transfer to product 2")},
        [](const Reaction& reaction) { return reaction.transferTo(1); }, true);
    add({"q_value", "Q", Energy, translatable("Mass that comes in, less that of the products")},
        &Reaction::qValue, false);
    add({"threshold", translatable("threshold"), Energy, translatable("Least kinetic energy of the beam")},
        &Reaction::threshold, false);
    return numbers;
}

} // namespace

std::vector<Message> reactionRemarks(const Physics& physics) {
    std::vector<const SpeciesName*> names;
    std::ranges::transform(membersOf(physics), std::back_inserter(names), &NamedMass::name);
    std::vector<Message> remarks;
    if (const Message broken = conservationRemark(std::span(names).first(2), std::span(names).subspan(2));
        !broken.empty())
        remarks.push_back(broken);
    // At the threshold there is only one way.
    const Reaction* reaction = reactionIn(*physics.setup());
    const bool isAtThreshold =
        reaction != nullptr &&
        std::abs(reaction->beam.kineticEnergy() - reaction->threshold()) < 1e-4 * reaction->threshold();
    if (physics.count() > 3 && !isAtThreshold)
        remarks.push_back(phrase("This is one of many ways in which the products can share the energy."));
    return remarks;
}

void makeFixedTarget(Scene& scene) {
    const Physics& physics = scene.physics;
    std::vector<NamedMass> members = membersOf(physics);
    const Reaction* last = reactionIn(*physics.setup());
    const auto withMass = [](const NamedMass& target) {
        return target.mass > 0 ? target : NamedMass::named("proton");
    };
    Reaction reaction;
    if (last != nullptr) {
        members[1] = withMass(members[1]);
        reaction = *last;
    } else {
        const std::span particles = std::span(members).last(physics.count());
        const NamedMass beam = particles[0];
        const NamedMass target = withMass(particles[particles.size() > 1 ? 1 : 0]);
        members = {beam, target, beam, target};
        reaction = elasticReaction(physics.system()[0], target.mass);
    }
    reaction.beam.eta = HUGE_VAL;
    reaction.target = incomingWith(members[1].mass, 0, -HUGE_VAL);
    startSetup(scene, reactionSetup(reaction), members);
    // A product's own slider would set the particles free.
    if (GraphSettings graph = scene.view.graph; controlNamed(physics, graph.along).particle) {
        graph.along = reactionKind().mainSliders.first();
        scene.view.setGraph(graph);
    }
}

const SetupKind& reactionKind() {
    static const SetupKind kind{
        .key = "reaction",
        .label = QT_TR_NOOP("Reaction"),
        .menuLabel = QT_TR_NOOP("Reacti&on…"),
        .shortcut = "Ctrl+Shift+D",
        .tip = QT_TR_NOOP("Make the particles the products of a beam that hits a target"),
        .plots = {collisionView, centredCollisionView},
        .sliders = reactionSliders(),
        .incomingSliders = 2,
        .mainSliders = {"beam"},
        .numbers = reactionNumbers(),
        .remarks = reactionRemarks,
        .members = {{"beam", QT_TR_NOOP("&Beam")},
                    {"target", QT_TR_NOOP("&Target")},
                    {"product1", QT_TR_NOOP("Product &1")},
                    {"product2", QT_TR_NOOP("Product &2")},
                    {.name = "product3", .label = QT_TR_NOOP("Product &3"), .isOptional = true},
                    {.name = "product4", .label = QT_TR_NOOP("Product &4"), .isOptional = true},
                    {.name = "product5", .label = QT_TR_NOOP("Product &5"), .isOptional = true},
                    {.name = "product6", .label = QT_TR_NOOP("Product &6"), .isOptional = true}},
        .examples = reactionExamples(),
        .usualMembers = {"proton", "proton", "proton", "proton", "pi0"},
        .choose = chooseReaction,
        .read = readReaction,
        .options = reactionOptions(),
        .applyOptions = applyReactionOptions,
        .checkOptions = checkReactionOptions};
    return kind;
}

} // namespace invmass
