#include "core/errors.h"
#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/options.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

constexpr Range halfCircle{0, std::numbers::pi};

/// `change` edits a copy of the decay, which is taken if it can be.
template <typename Change>
auto decaySetter(Change change) {
    return [change](Scene& scene, double value, Entry entry) {
        try {
            DecayChain decay = scene.physics.asDecay();
            change(decay, value);
            applyDecay(scene.physics, decay);
        } catch (const InputError& error) {
            if (entry == Entry::Typed)
                throw;
            return translated(messageOf(error));
        }
        return QString();
    };
}

} // namespace

Parameter parentMomentumParameter(const Scene& scene, int /*particle*/) {
    const Particle parent = scene.physics.asDecay().parent.particle();
    const auto end = [](double value) {
        return std::clamp(roundedToDigits(value, 2), 1e-300, limits::energy);
    };
    Scale fitted{{end(parent.mass / 10), end(100 * parent.mass)}, true};
    if (parent.atRest())
        fitted = {{0, end(3 * parent.mass)}};
    else
        fitted = {{std::min(fitted.low, parent.momentum), std::max(fitted.high, parent.momentum)}, true};
    return {
        .name = tr(options::parentMomentum.label),
        .symbol = "p",
        .quantity = Quantity::Energy,
        .value = parent.momentum,
        .fitted = fitted,
        .limits = {0, limits::energy},
        .set = decaySetter([](DecayChain& decay, double momentum) { decay = decay.withMomentum(momentum); })};
}

Parameter parentPolarParameter(const Scene& scene, int /*particle*/) {
    const double eta = scene.physics.asDecay().parent.eta;
    return {.name = tr(options::parentPolar.label),
            .symbol = "η",
            .value = eta,
            .fitted = rapidityRange(eta),
            .limits = {-limits::eta, limits::eta},
            .set = decaySetter([](DecayChain& decay, double value) {
                decay = decay.withMomentum(decay.parent.particle().momentum);
                decay.parent.eta = value;
            })};
}

Parameter parentAzimuthParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr(options::parentAzimuth.label),
            .symbol = "φ",
            .quantity = Quantity::Angle,
            .value = wrappedAngle(scene.physics.asDecay().parent.phi),
            .fitted = {fullCircle},
            .limits = fullCircle,
            .set = decaySetter([](DecayChain& decay, double value) { decay.parent.phi = value; })};
}

Parameter decayAngleParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr(options::decayAngle.label),
            .symbol = "θ*",
            .quantity = Quantity::Angle,
            .value = scene.physics.asDecay().angle,
            .fitted = {halfCircle},
            .limits = halfCircle,
            .set = decaySetter([](DecayChain& decay, double value) { decay.angle = value; })};
}

Parameter decayTurnParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr(options::decayTurn.label),
            .symbol = "φ*",
            .quantity = Quantity::Angle,
            .value = wrappedAngle(scene.physics.asDecay().turn),
            .fitted = {fullCircle},
            .limits = fullCircle,
            .set = decaySetter([](DecayChain& decay, double value) { decay.turn = value; })};
}

Parameter pairMassParameter(const Scene& scene, int /*particle*/) {
    const DecayChain decay = scene.physics.asDecay();
    Range slid = slidPairMasses(decay);
    // At its threshold a decay has one pair mass only, and a track needs a length.
    if (slid.low >= slid.high)
        slid = {0, decay.parent.mass};
    return {.name = tr(options::pairMass.label),
            .symbol = "m₁₂",
            .quantity = Quantity::Energy,
            .value = decay.pairMass,
            .fitted = {slid},
            .limits = {std::min(slid.low, decay.pairMassRange().low),
                       std::max(slid.high, decay.pairMassRange().high)},
            .set = decaySetter([](DecayChain& changed, double value) { changed.pairMass = value; })};
}

Parameter pairAngleParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr(options::pairAngle.label),
            .symbol = "α",
            .quantity = Quantity::Angle,
            .value = scene.physics.asDecay().pairAngle,
            .fitted = {halfCircle},
            .limits = halfCircle,
            .set = decaySetter([](DecayChain& decay, double value) { decay.pairAngle = value; })};
}

Parameter pairTurnParameter(const Scene& scene, int /*particle*/) {
    return {.name = tr(options::pairTurn.label),
            .symbol = "ψ",
            .quantity = Quantity::Angle,
            .value = wrappedAngle(scene.physics.asDecay().pairTurn),
            .fitted = {fullCircle},
            .limits = fullCircle,
            .set = decaySetter([](DecayChain& decay, double value) { decay.pairTurn = value; })};
}

} // namespace invmass
