#include "ui/setups/reaction/reaction_setup.h"

#include "ui/common/text.h"

#include <numeric>

namespace invmass {
namespace {

/// One at rest keeps the direction in which its slider would start it.
Reaction withUsualDirections(Reaction reaction) {
    if (reaction.beam.particle().atRest())
        reaction.beam.eta = HUGE_VAL;
    if (reaction.target.particle().atRest())
        reaction.target.eta = -HUGE_VAL;
    return reaction;
}

ParticleSpecs productsOf(const Reaction& reaction, const ParticleSpecs& ways) {
    reaction.check();
    return specsOf(reaction.products(), ways);
}

class ReactionSetup : public DecayingSetup {
public:
    ReactionSetup(const Reaction& own, const ParticleSpecs& ways)
        : DecayingSetup(productsOf(own, ways)), reaction(own), m_isBelowThreshold(own.isBelowThreshold()) {}

    [[nodiscard]] const SetupKind* kind() const override { return &reactionKind(); }
    [[nodiscard]] ParticleSpecs incoming() const override {
        ParticleSpecs both{reaction.beam, reaction.target};
        for (ParticleSpec& spec : both)
            spec.eta = spec.particle().atRest() ? 0 : spec.eta;
        return both;
    }
    [[nodiscard]] const char* roleOf(int place) const override {
        return place == 0 ? QT_TR_NOOP("beam") : QT_TR_NOOP("target");
    }
    /// Only the motion along its own direction counts.
    [[nodiscard]] SetupPtr withIncoming(int place, const ParticleSpec& spec) const override {
        Reaction changed = reaction;
        ParticleSpec& own = place == 0 ? changed.beam : changed.target;
        const double along = std::max(0.0, spec.particle().pz() * std::copysign(1.0, own.eta));
        own.given = spec.given;
        own.value = spec.value;
        if (spec.eta != own.eta)
            own = own.describing(Particle::fromMomentum(own.mass, roundedToDigits(along, 3), own.eta, 0));
        return reactionSetup(changed, particles());
    }

    [[nodiscard]] bool isBelowThreshold() const override { return m_isBelowThreshold; }
    [[nodiscard]] Message missingEnergy(int digits) const override {
        const double threshold = reaction.threshold();
        // With a moving target, as in the centre of mass, the beam's threshold depends on the target's
        // energy.
        if (!reaction.target.particle().atRest()) {
            const double masses = std::accumulate(reaction.masses.begin(), reaction.masses.end(), 0.0);
            return phrase("These products are not made: the invariant mass is %1 GeV too small. With this "
                          "target, the threshold is a kinetic energy of %2 GeV for the beam")
                .arg(roundedText(std::max(0.0, masses - std::sqrt(reaction.s())), digits),
                     roundedText(threshold, digits));
        }
        const double missing = threshold - reaction.beam.kineticEnergy();
        return phrase("These products are not made: the beam is %1 GeV short of the threshold, a kinetic "
                      "energy of %2 GeV")
            .arg(roundedText(std::max(0.0, missing), digits), roundedText(threshold, digits));
    }

    [[nodiscard]] System aligned() const override { return reaction.aligned(); }
    [[nodiscard]] std::vector<PairMass> pairs() const override { return pairMasses(aligned()); }
    [[nodiscard]] DecayChain chain() const override { return reaction.chain(); }
    [[nodiscard]] bool isTrueDecay() const override {
        return particles().size() <= 3 && !reaction.movesBackwards();
    }
    [[nodiscard]] SetupPtr withAnglesOf(const DecayChain& changed) const override {
        return reactionSetup(turnedAs(reaction, changed), particles());
    }
    [[nodiscard]] double restMomentum() const override { return reaction.atRest().aligned().back().momentum; }

    [[nodiscard]] SetupPtr givenAs(const ParticleSpecs& specs) const override {
        return reactionSetup(reaction, specs);
    }
    [[nodiscard]] SetupPtr atRest() const override { return reactionSetup(reaction.atRest()); }

    /// Only a boost along the beam keeps the two on the axis.
    [[nodiscard]] SetupPtr boostedTo(const ParticleSpecs& specs) const override {
        const auto rapidityOf = [mass = chain().parent.mass](const ParticleSpecs& some) {
            return std::asinh(totalFourVector(systemOf(some))[3] / mass);
        };
        const double rapidity = rapidityOf(specs) - rapidityOf(particles());
        Reaction moved = reaction;
        moved.beam = boostedSpec(reaction.beam, rapidity);
        moved.target = boostedSpec(reaction.target, rapidity);
        try {
            SetupPtr after = reactionSetup(moved, specs);
            if (agreeWithListed(systemOf(after->particles()), systemOf(specs)))
                return after;
        } catch (const InputError&) { // NOLINT(bugprone-empty-catch): past a limit that the products keep
        }
        refuseBelowThreshold();
        return Setup::boostedTo(specs);
    }

    [[nodiscard]] SetupPtr movingAs(const Setup& laboratory) const override {
        const Reaction* moving = reactionIn(laboratory);
        if (moving == nullptr || incoming() != laboratory.atRest()->incoming())
            return nullptr;
        Reaction moved = reaction;
        moved.beam = moving->beam;
        moved.target = moving->target;
        return reactionSetup(moved);
    }

    [[nodiscard]] QJsonObject toJson(const QJsonArray& both, JsonUse use) const override {
        QJsonObject json = anglesJson(chain());
        json["beam"] = both[0];
        json["target"] = both[1];
        if (use == JsonUse::Report) {
            json["s"] = reaction.s();
            json["t"] = reaction.transferTo(0);
            json["u"] = reaction.transferTo(1);
            json["q_value"] = reaction.qValue();
            json["threshold"] = reaction.threshold();
            json["rest_momentum"] = restMomentum();
            return json;
        }
        json["products"] = QJsonArray::fromVariantList({reaction.masses.begin(), reaction.masses.end()});
        json.remove("pair_mass");
        if (reaction.pairMass)
            json["pair_mass"] = *reaction.pairMass;
        return json;
    }

    [[nodiscard]] std::vector<std::pair<QString, double>> results() const override {
        return {{"s (GeV^2)", reaction.s()},
                {"t (GeV^2)", reaction.transferTo(0)},
                {"u (GeV^2)", reaction.transferTo(1)},
                {tr("Q value"), reaction.qValue()},
                {tr("threshold"), reaction.threshold()},
                {tr("momentum in the rest frame"), restMomentum()}};
    }

    [[nodiscard]] bool equals(const Setup& other) const override {
        return Setup::equals(other) && reaction == *reactionIn(other);
    }

    const Reaction reaction;

private:
    bool m_isBelowThreshold;
};

} // namespace

SetupPtr reactionSetup(const Reaction& reaction, const ParticleSpecs& ways) {
    return std::make_shared<ReactionSetup>(withUsualDirections(reaction), ways);
}

const Reaction* reactionIn(const Setup& setup) {
    const auto* own = dynamic_cast<const ReactionSetup*>(&setup);
    return own != nullptr ? &own->reaction : nullptr;
}

Reaction turnedAs(Reaction reaction, const DecayChain& changed) {
    if (changed.pairMass != reaction.chain().pairMass) {
        if (!reaction.isBelowThreshold())
            changed.checkAtRest();
        reaction.pairMass = changed.pairMass;
    }
    reaction.setAngles(changed);
    return reaction;
}

} // namespace invmass
