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

void showFrom(Setup& setup, std::optional<int> restOf) {
    Setup changed = setup;
    returnToLaboratory(changed);
    if (restOf)
        enterFrame(changed, *restOf);
    setup = std::move(changed);
}

void enterFrame(Setup& setup, const MovingFrame::Motion& motion) {
    const MovingFrame frame{motion, setup.particles, setup.decay, setup.boost};
    const System seen = viewFrom(frame).system;
    // The daughters of a very fast parent lie closer together than their laboratory angles can tell.
    if (const double mass = setup.expansion().mExact; std::abs(expand(seen).mExact - mass) > 1e-9 * mass)
        throw InputError(phrase("that frame is too close to the speed of light to be worked out"));
    Setup entered = setup;
    std::ranges::transform(frame.particles, seen, entered.particles.begin(), specInFrame);
    entered.frame = frame;
    entered.boost = 0;
    entered.decay.reset();
    // A decay's own numbers could not hold a daughter exactly at rest, so in a daughter's frame it waits.
    if (frame.decay && isCentred(frame))
        applyDecay(entered, frame.decay->withMomentum(0));
    else if (frame.decay && std::holds_alternative<ThreeVector>(motion))
        refitDecay(entered, *frame.decay);
    setup = std::move(entered);
}

void returnToLaboratory(Setup& setup) {
    if (!setup.frame)
        return;
    const MovingFrame frame = *setup.frame;
    Setup returned = setup;
    returned.frame.reset();
    returned.particles = frame.particles;
    returned.decay = frame.decay;
    returned.boost = frame.boost;
    Setup arrival = returned;
    enterFrame(arrival, frame.motion);

    // The boost slider moves the observer too, so it is no edit to take back to the laboratory.
    const ThreeVector boost(0, 0, setup.boost);
    const System before = seenFrom(arrival.system(), -boost);
    const System now = setup.system();
    if (!std::ranges::equal(now, before, isUnmoved)) {
        const System back = seenFrom(seenFrom(now, boost), -viewFrom(frame).rapidity);
        returned.particles.resize(now.size());
        for (std::size_t i = 0; i < now.size(); ++i) {
            if (i >= before.size() || !isUnmoved(now[i], before[i]))
                returned.particles[i] = specInFrame(setup.particles[i], back[i]);
        }
        returned.decay.reset();
        if (setup.decay && frame.decay && isCentred(frame) &&
            setup.decay->parent == frame.decay->withMomentum(0).parent) {
            DecayChain decay = *setup.decay;
            decay.parent = frame.decay->parent;
            applyDecay(returned, decay);
        } else if (setup.decay) {
            refitDecay(returned, *setup.decay);
        }
    }
    setup = std::move(returned);
}

ThreeVector frameRapidity(const Setup& setup) {
    return setup.frame ? viewFrom(*setup.frame).rapidity : ThreeVector::Zero();
}

std::optional<int> restingInFrame(const Setup& setup) {
    const int* restOf = setup.frame ? std::get_if<int>(&setup.frame->motion) : nullptr;
    if (restOf == nullptr || *restOf >= std::ssize(setup.particles))
        return std::nullopt;
    const System system = setup.system();
    const MomentumSum sum(*restOf == centreOfMass ? SystemView(system)
                                                  : SystemView(system).subspan(*restOf, 1));
    return sum.total() <= 1e3 * frameRounding * sum.energy() ? std::optional(*restOf) : std::nullopt;
}

QString frameName(std::optional<int> restOf) {
    if (!restOf)
        return tr("laboratory");
    return *restOf == centreOfMass ? tr("centre of mass") : tr("particle %1").arg(*restOf + 1);
}

QString frameNote(const Setup& setup) {
    if (!setup.frame)
        return {};
    const auto restOf = restingInFrame(setup);
    if (!restOf)
        return tr("seen from a moving frame");
    return *restOf == centreOfMass ? tr("seen from the centre of mass")
                                   : tr("seen from particle %1").arg(*restOf + 1);
}

} // namespace invmass
