#include "ui/scene/frame_edits.h"

#include "core/errors.h"
#include "core/kinematics/momentum_sum.h"
#include "ui/common/text.h"

namespace invmass {
namespace {

/// The digits that giving a particle in another way may cost.
constexpr double frameRounding = 1e-13;

bool isCentred(const MovingFrame& frame) {
    return frame.motion == MovingFrame::Motion(centreOfMass);
}

RestFrame viewFrom(const MovingFrame& frame) {
    const Setup& laboratory = *frame.laboratory;
    // Rounding in the daughters' angles must not set their parent moving.
    if (const SetupPtr resting = isCentred(frame) ? laboratory.atRest() : nullptr)
        return {restFrame(systemOf(laboratory.incoming()), centreOfMass).rapidity,
                systemOf(resting->particles())};
    const System system = systemOf(laboratory.particles());
    if (const auto* rapidity = std::get_if<ThreeVector>(&frame.motion))
        return {*rapidity, seenFrom(system, *rapidity)};
    return restFrame(system, std::get<int>(frame.motion));
}

/// Given in the way of `spec`, unless that would lose digits.
ParticleSpec specInFrame(ParticleSpec spec, const Particle& particle) {
    if (particle == spec.particle())
        return spec;
    if (spec.given == Given::Energy && !particle.atRest() && particle.momentum < 0.03 * particle.mass)
        spec.given = Given::Momentum;
    spec = spec.describing(particle);
    try {
        spec.check();
    } catch (const InputError& error) {
        throw InputError(phrase("in that frame a particle would pass a limit: %1").arg(error.message()));
    }
    return spec;
}

bool isUnmoved(const Particle& now, const Particle& before) {
    return now.mass == before.mass &&
           (fourVector(now) - fourVector(before)).stableNorm() <= frameRounding * before.energy;
}

} // namespace

void showFrom(Physics& physics, std::optional<int> restOf) {
    Physics changed = physics;
    returnToLaboratory(changed);
    if (restOf)
        enterFrame(changed, *restOf);
    physics = std::move(changed);
}

void enterFrame(Physics& physics, const MovingFrame::Motion& motion) {
    const MovingFrame frame{motion, physics.setup(), physics.boost};
    if (std::holds_alternative<int>(motion) && !isCentred(frame))
        frame.laboratory->refuseBelowThreshold();
    const System seen = viewFrom(frame).system;
    // The daughters of a very fast parent lie closer together than their laboratory angles can tell.
    if (const double mass = expand(frame.laboratory->aligned()).mExact;
        std::abs(expand(seen).mExact - mass) > 1e-9 * mass)
        throw InputError(phrase("that frame is too close to the speed of light to be worked out"));
    ParticleSpecs specs = physics.particles();
    std::ranges::transform(specs, seen, specs.begin(), specInFrame);
    // A set-up's own numbers could not hold one particle exactly at rest, so in its frame they are all free.
    SetupPtr entered = std::make_shared<Setup>(specs);
    if (const SetupPtr resting = isCentred(frame) ? frame.laboratory->atRest() : nullptr)
        entered = resting->givenAs(specs);
    else if (std::holds_alternative<ThreeVector>(motion))
        entered = frame.laboratory->boostedTo(specs);
    physics.frame = frame;
    physics.boost = 0;
    physics.setSetup(entered);
}

void returnToLaboratory(Physics& physics) {
    if (!physics.frame)
        return;
    const MovingFrame frame = *physics.frame;
    Physics arrival(frame.laboratory);
    enterFrame(arrival, frame.motion);

    // The boost slider moves the observer too, so it is no edit to take back to the laboratory.
    const ThreeVector boost(0, 0, physics.boost);
    const System before = seenFrom(arrival.system(), -boost);
    const System now = physics.system();
    SetupPtr returned = frame.laboratory;
    if (!std::ranges::equal(now, before, isUnmoved)) {
        const System back = seenFrom(seenFrom(now, boost), -viewFrom(frame).rapidity);
        ParticleSpecs specs = returned->particles();
        specs.resize(now.size());
        for (std::size_t i = 0; i < now.size(); ++i) {
            if (i >= before.size() || !isUnmoved(now[i], before[i]))
                specs[i] = specInFrame(physics.particles()[i], back[i]);
        }
        const SetupPtr moving = isCentred(frame) ? physics.setup()->movingAs(*frame.laboratory) : nullptr;
        returned = moving ? moving->givenAs(specs) : physics.setup()->boostedTo(specs);
    }
    physics.frame.reset();
    physics.boost = frame.boost;
    physics.setSetup(returned);
}

void renumberFrame(Physics& physics, const Physics& before) {
    if (!before.frame)
        return;
    const ParticleSpecs& old = before.frame->laboratory->particles();
    ParticleSpecs specs;
    bool anyMoved = false;
    // A new particle takes its neighbour's values. If they are not its own, the return boosts it back.
    for (int index = 0, source = 0; index < physics.count(); ++index) {
        const std::optional<int> was = before.indexOf(physics, index);
        anyMoved = anyMoved || was.value_or(index) != index;
        source = was.value_or(source);
        specs.push_back(old[std::min<std::size_t>(source, old.size() - 1)]);
    }
    if (!anyMoved)
        return;
    const int* restOf = std::get_if<int>(&before.frame->motion);
    const std::optional<int> resting = restOf != nullptr ? physics.indexOf(before, *restOf) : std::nullopt;
    Physics laboratory(specs);
    laboratory.boost = before.frame->boost;
    try {
        enterFrame(laboratory, resting ? MovingFrame::Motion(*resting) : frameRapidity(before));
        physics.frame = laboratory.frame;
    } catch (const InputError&) {
        return; // the frame as it was still leads back, with some rounding
    }
}

ThreeVector frameRapidity(const Physics& physics) {
    return physics.frame ? viewFrom(*physics.frame).rapidity : ThreeVector::Zero();
}

std::optional<int> restingInFrame(const Physics& physics) {
    const int* restOf = physics.frame ? std::get_if<int>(&physics.frame->motion) : nullptr;
    if (restOf == nullptr || *restOf >= physics.count())
        return std::nullopt;
    const System system = physics.system();
    const MomentumSum sum(*restOf == centreOfMass ? SystemView(system)
                                                  : SystemView(system).subspan(*restOf, 1));
    return sum.total() <= 1e3 * frameRounding * sum.energy() ? std::optional(*restOf) : std::nullopt;
}

QString frameName(std::optional<int> restOf) {
    if (!restOf)
        return tr("laboratory");
    return *restOf == centreOfMass ? tr("centre of mass") : tr("particle %1").arg(*restOf + 1);
}

QString frameNote(const Physics& physics) {
    if (!physics.frame)
        return {};
    const auto restOf = restingInFrame(physics);
    if (!restOf)
        return tr("seen from a moving frame");
    return *restOf == centreOfMass ? tr("seen from the centre of mass")
                                   : tr("seen from particle %1").arg(*restOf + 1);
}

} // namespace invmass
