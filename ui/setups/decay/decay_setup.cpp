#include "ui/setups/decay/decay_setup.h"

#include "ui/common/text.h"

namespace invmass {
namespace {

ParticleSpecs daughtersOf(const DecayChain& decay, const ParticleSpecs& ways) {
    decay.check();
    return specsOf(decay.daughters(), ways);
}

class DecaySetup : public DecayingSetup {
public:
    DecaySetup(const DecayChain& own, const ParticleSpecs& ways)
        : DecayingSetup(daughtersOf(own, ways)), decay(own) {}

    [[nodiscard]] const SetupKind* kind() const override { return &decayKind(); }
    [[nodiscard]] ParticleSpecs incoming() const override { return {decay.parent}; }
    [[nodiscard]] const char* roleOf(int /*place*/) const override { return QT_TR_NOOP("parent"); }
    [[nodiscard]] SetupPtr withIncoming(int /*place*/, const ParticleSpec& spec) const override {
        DecayChain moved = decay;
        moved.parent = spec;
        return decaySetup(moved, particles());
    }
    [[nodiscard]] DecayChain chain() const override { return decay; }
    [[nodiscard]] SetupPtr withAnglesOf(const DecayChain& changed) const override {
        return decaySetup(changed, particles());
    }
    [[nodiscard]] System aligned() const override { return decay.aligned(); }
    [[nodiscard]] System turnedAboutBeam() const override {
        DecayChain turned = decay;
        turned.parent.phi = 0;
        return turned.daughters();
    }
    [[nodiscard]] std::vector<PairMass> pairs() const override { return decay.pairs(); }
    [[nodiscard]] SetupPtr givenAs(const ParticleSpecs& specs) const override {
        return decaySetup(decay, specs);
    }
    [[nodiscard]] SetupPtr atRest() const override { return decaySetup(decay.withMomentum(0)); }

    [[nodiscard]] SetupPtr boostedTo(const ParticleSpecs& specs) const override {
        try {
            DecayChain after = chainOf(systemOf(specs));
            after.parent.mass = decay.parent.mass;
            after.parent = decay.parent.describing(after.parent.particle());
            after.pairMass = decay.pairMass;
            return decaySetup(after, specs);
        } catch (const InputError&) {
            return Setup::boostedTo(specs); // the parent is past a limit that its daughters keep
        }
    }

    [[nodiscard]] SetupPtr movingAs(const Setup& laboratory) const override {
        const DecayChain* moving = decayIn(laboratory);
        if (moving == nullptr || decay.parent != moving->withMomentum(0).parent)
            return nullptr;
        DecayChain moved = decay;
        moved.parent = moving->parent;
        return decaySetup(moved);
    }

    [[nodiscard]] QJsonObject toJson(const QJsonArray& incoming, JsonUse use) const override {
        QJsonObject json = anglesJson(decay);
        json["parent"] = incoming[0];
        if (use == JsonUse::Report)
            json["rest_momentum"] = decay.restMomentum();
        else
            json["daughters"] = QJsonArray::fromVariantList({decay.masses.begin(), decay.masses.end()});
        return json;
    }

    [[nodiscard]] std::vector<std::pair<QString, double>> results() const override {
        return {{tr("momentum in the rest frame"), decay.restMomentum()}};
    }

    [[nodiscard]] bool equals(const Setup& other) const override {
        return Setup::equals(other) && decay == *decayIn(other);
    }

    const DecayChain decay;
};

} // namespace

ParticleSpecs specsOf(SystemView particles, ParticleSpecs ways) {
    ways.resize(particles.size(), {.given = Given::Momentum});
    std::ranges::transform(ways, particles, ways.begin(), &ParticleSpec::describing);
    return ways;
}

SetupPtr decaySetup(const DecayChain& decay, const ParticleSpecs& ways) {
    return std::make_shared<DecaySetup>(decay, ways);
}

const DecayChain* decayIn(const Setup& setup) {
    const auto* own = dynamic_cast<const DecaySetup*>(&setup);
    return own != nullptr ? &own->decay : nullptr;
}

DecayChain asDecay(const Physics& physics) {
    const DecayingSetup* own = decayingIn(physics);
    return own != nullptr && own->isTrueDecay() ? own->chain() : chainOf(physics.system());
}

DecayChain anglesIn(const Physics& physics) {
    const DecayingSetup* own = decayingIn(physics);
    return own != nullptr ? own->chain() : asDecay(physics);
}

void applyDecay(Physics& physics, const DecayChain& decay) {
    const DecayingSetup* own = decayingIn(physics);
    const bool onlyTurns = own != nullptr && own->chain().parent == decay.parent;
    physics.setSetup(onlyTurns ? own->withAnglesOf(decay) : decaySetup(decay, physics.particles()));
}

void moveDecay(Physics& physics, const std::function<DecayChain(const DecayChain&)>& change) {
    try {
        applyDecay(physics, change(asDecay(physics)));
    } catch (const InputError&) {
        return;
    }
}

} // namespace invmass
