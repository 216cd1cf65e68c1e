#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// `change` edits a copy of the decay, which is taken if it can be.
template <typename Change>
auto decaySetter(Change change) {
    return [change](Scene& scene, double value, Entry entry) {
        try {
            DecayChain decay = asDecay(scene.physics);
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

Parameter parentMomentumParameter(const Scene& scene, int /*particle*/) {
    const Particle parent = asDecay(scene.physics).parent.particle();
    const auto end = [](double value) {
        return std::clamp(roundedToDigits(value, 2), 1e-300, limits::energy);
    };
    const Range moving{std::min(end(parent.mass / 10), parent.momentum),
                       std::max(end(100 * parent.mass), parent.momentum)};
    return {
        .value = parent.momentum,
        .fitted = parent.atRest() ? Scale{{0, end(3 * parent.mass)}} : Scale{moving, true},
        .limits = {0, limits::energy},
        .set = decaySetter([](DecayChain& decay, double momentum) { decay = decay.withMomentum(momentum); })};
}

Parameter parentPolarParameter(const Scene& scene, int /*particle*/) {
    const double eta = asDecay(scene.physics).parent.eta;
    return {.value = eta,
            .fitted = rapidityRange(eta),
            .limits = {-limits::eta, limits::eta},
            .set = decaySetter([](DecayChain& decay, double value) {
                decay = decay.withMomentum(decay.parent.particle().momentum);
                decay.parent.eta = value;
            })};
}

Parameter parentAzimuthParameter(const Scene& scene, int /*particle*/) {
    return angleParameter(asDecay(scene.physics).parent.phi, fullCircle,
                          decaySetter([](DecayChain& decay, double value) { decay.parent.phi = value; }));
}

template <double DecayChain::*angle, const Range& range>
Parameter decayAngleParameter(const Scene& scene, int /*particle*/) {
    return angleParameter(asDecay(scene.physics).*angle, range,
                          decaySetter([](DecayChain& decay, double value) { decay.*angle = value; }));
}

Parameter pairMassParameter(const Scene& scene, int /*particle*/) {
    const DecayChain decay = asDecay(scene.physics);
    Range slid = slidPairMasses(decay);
    // At its threshold a decay has one pair mass only, and a track needs a length.
    if (slid.low >= slid.high)
        slid = {0, decay.parent.mass};
    return {.value = decay.pairMass,
            .fitted = {slid},
            .limits = {std::min(slid.low, decay.pairMassRange().low),
                       std::max(slid.high, decay.pairMassRange().high)},
            .set = decaySetter([](DecayChain& changed, double value) { changed.pairMass = value; })};
}

template <int fewestDaughters>
constexpr Control decaySlider(const char* key, const char* label, const char* symbol, Quantity quantity,
                              Parameter (*describe)(const Scene&, int)) {
    return {.key = key,
            .label = label,
            .symbol = symbol,
            .kind = Control::Slider{describe, quantity},
            .prominence = Control::Prominence::Presented,
            .lessonView = fewestDaughters == 3                         ? "dalitz"
                          : std::string_view(key).starts_with("decay") ? "decay-turning"
                                                                       : "decay-in-flight",
            .applies = [](const Scene& scene) {
                return decayIn(*scene.physics.setup()) != nullptr && scene.physics.count() >= fewestDaughters;
            }};
}

} // namespace

std::span<const Control> decaySliders() {
    static constexpr std::array sliders{
        decaySlider<2>("parent_momentum", QT_TR_NOOP("Momentum of the parent"), "p", Quantity::Energy,
                       parentMomentumParameter),
        decaySlider<3>("pair_mass", QT_TR_NOOP("Mass of the pair"), "m₁₂", Quantity::Energy,
                       pairMassParameter),
        decaySlider<3>("pair_angle", QT_TR_NOOP("Pair angle"), "α", Quantity::Angle,
                       decayAngleParameter<&DecayChain::pairAngle, halfCircle>),
        decaySlider<2>("decay_angle", QT_TR_NOOP("Decay angle"), "θ*", Quantity::Angle,
                       decayAngleParameter<&DecayChain::angle, halfCircle>),
        decaySlider<2>("parent_eta", QT_TR_NOOP("Pseudorapidity of the parent"), "η", Quantity::Plain,
                       parentPolarParameter),
        decaySlider<2>("parent_phi", QT_TR_NOOP("Azimuth of the parent"), "φ", Quantity::Angle,
                       parentAzimuthParameter),
        decaySlider<2>("decay_phi", QT_TR_NOOP("Azimuth of the decay"), "φ*", Quantity::Angle,
                       decayAngleParameter<&DecayChain::turn, fullCircle>),
        decaySlider<3>("pair_phi", QT_TR_NOOP("Azimuth of the pair's decay"), "ψ", Quantity::Angle,
                       decayAngleParameter<&DecayChain::pairTurn, fullCircle>)};
    return sliders;
}

Range slidPairMasses(const DecayChain& decay) {
    const auto [low, high] = decay.pairMassRange();
    const double sliver = 1e-3 * (high - low);
    return {decay.masses[0] > 0 && decay.masses[1] > 0 ? low : low + sliver,
            std::max(low, decay.masses[2] > 0 ? high : high - sliver)};
}

} // namespace invmass
