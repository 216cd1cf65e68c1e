#include "ui/scene/frame_edits.h"

#include "core/errors.h"
#include "core/kinematics/momentum_sum.h"
#include "ui/common/text.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

/// The digits that giving a particle in another way may cost.
constexpr double frameRounding = 1e-13;

bool isCentred(const MovingFrame& frame) {
    return frame.motion == MovingFrame::Motion(centreOfMass);
}

RestFrame viewFrom(const MovingFrame& frame) {
    const System system = systemOf(frame.particles);
    // Rounding in the daughters' angles must not set their parent moving.
    if (frame.decay && isCentred(frame)) {
        const Particle parent = frame.decay->parent.particle();
        const ThreeVector flight = fourVector(Particle{0, 1, 1, parent.eta, parent.phi}).tail<3>();
        return {std::asinh(parent.momentum / parent.mass) * flight, frame.decay->withMomentum(0).daughters()};
    }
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
    const MovingFrame frame{motion, physics.particles, physics.decay, physics.boost};
    const System seen = viewFrom(frame).system;
    // The daughters of a very fast parent lie closer together than their laboratory angles can tell.
    if (const double mass = physics.expansion().mExact; std::abs(expand(seen).mExact - mass) > 1e-9 * mass)
        throw InputError(phrase("that frame is too close to the speed of light to be worked out"));
    Physics entered = physics;
    std::ranges::transform(frame.particles, seen, entered.particles.begin(), specInFrame);
    entered.frame = frame;
    entered.boost = 0;
    entered.decay.reset();
    // A decay's own numbers could not hold a daughter exactly at rest, so in a daughter's frame it waits.
    if (frame.decay && isCentred(frame))
        applyDecay(entered, frame.decay->withMomentum(0));
    else if (frame.decay && std::holds_alternative<ThreeVector>(motion))
        refitDecay(entered, *frame.decay);
    physics = std::move(entered);
}

void returnToLaboratory(Physics& physics) {
    if (!physics.frame)
        return;
    const MovingFrame frame = *physics.frame;
    Physics returned = physics;
    returned.frame.reset();
    returned.particles = frame.particles;
    returned.decay = frame.decay;
    returned.boost = frame.boost;
    Physics arrival = returned;
    enterFrame(arrival, frame.motion);

    // The boost slider moves the observer too, so it is no edit to take back to the laboratory.
    const ThreeVector boost(0, 0, physics.boost);
    const System before = seenFrom(arrival.system(), -boost);
    const System now = physics.system();
    if (!std::ranges::equal(now, before, isUnmoved)) {
        const System back = seenFrom(seenFrom(now, boost), -viewFrom(frame).rapidity);
        returned.particles.resize(now.size());
        for (std::size_t i = 0; i < now.size(); ++i) {
            if (i >= before.size() || !isUnmoved(now[i], before[i]))
                returned.particles[i] = specInFrame(physics.particles[i], back[i]);
        }
        returned.decay.reset();
        if (physics.decay && frame.decay && isCentred(frame) &&
            physics.decay->parent == frame.decay->withMomentum(0).parent) {
            DecayChain decay = *physics.decay;
            decay.parent = frame.decay->parent;
            applyDecay(returned, decay);
        } else if (physics.decay) {
            refitDecay(returned, *physics.decay);
        }
    }
    physics = std::move(returned);
}

ThreeVector frameRapidity(const Physics& physics) {
    return physics.frame ? viewFrom(*physics.frame).rapidity : ThreeVector::Zero();
}

std::optional<int> restingInFrame(const Physics& physics) {
    const int* restOf = physics.frame ? std::get_if<int>(&physics.frame->motion) : nullptr;
    if (restOf == nullptr || *restOf >= std::ssize(physics.particles))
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
