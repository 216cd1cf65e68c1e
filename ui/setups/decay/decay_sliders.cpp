#include "core/limits.h"
#include "ui/common/text.h"
#include "ui/setups/decay/decay_setup.h"

namespace invmass {
namespace {

/// `change` edits a copy of the decay, which is taken if it can be.
template <typename Change>
auto decaySetter(Change change) {
    return setupSetter([change](Physics& physics, double value, Entry) {
        DecayChain decay = anglesIn(physics);
        change(decay, value);
        applyDecay(physics, decay);
    });
}

Parameter parentMomentumParameter(const Scene& scene, int /*particle*/) {
    const Particle parent = anglesIn(scene.physics).parent.particle();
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

Parameter parentMassParameter(const Scene& scene, int /*particle*/) {
    const DecayChain decay = anglesIn(scene.physics);
    const double mass = decay.parent.mass;
    const double least =
        decay.hasPair() ? decay.pairMass + decay.masses[2] : decay.masses[0] + decay.masses[1];
    return {.value = mass,
            .fitted = {{std::min(mass, std::max(least + (mass - least) / 100, mass / 10)),
                        std::min(3 * mass, limits::energy)}},
            .limits = {0, limits::energy},
            .set = decaySetter([](DecayChain& changed, double value) {
                changed = changed.withMomentum(changed.parent.particle().momentum);
                changed.parent.mass = value;
            })};
}

Parameter parentPolarParameter(const Scene& scene, int /*particle*/) {
    const double eta = anglesIn(scene.physics).parent.eta;
    return {.value = eta,
            .fitted = rapidityRange(eta),
            .limits = {-limits::eta, limits::eta},
            .set = decaySetter([](DecayChain& decay, double value) {
                decay = decay.withMomentum(decay.parent.particle().momentum);
                decay.parent.eta = value;
            })};
}

Parameter parentAzimuthParameter(const Scene& scene, int /*particle*/) {
    return angleParameter(anglesIn(scene.physics).parent.phi, fullCircle,
                          decaySetter([](DecayChain& decay, double value) { decay.parent.phi = value; }));
}

template <double DecayChain::*angle, const Range& range>
Parameter decayAngleParameter(const Scene& scene, int /*particle*/) {
    return angleParameter(anglesIn(scene.physics).*angle, range,
                          decaySetter([](DecayChain& decay, double value) { decay.*angle = value; }));
}

Parameter pairMassParameter(const Scene& scene, int /*particle*/) {
    const DecayChain decay = anglesIn(scene.physics);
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

bool hasParent(const Scene& scene) {
    return decayIn(*scene.physics.setup()) != nullptr;
}

Parameter leavingAngleParameter(const Scene& scene, int particle) {
    Parameter angle = decayAngleParameter<&DecayChain::angle, halfCircle>(scene, particle);
    if (scene.physics.setup()->incoming().size() > 1)
        angle.name = tr("Scattering angle");
    return angle;
}

bool hasDecayAngles(const Scene& scene) {
    return decayingIn(scene.physics) != nullptr;
}

bool hasPairAngles(const Scene& scene) {
    return hasDecayAngles(scene) && scene.physics.count() == 3;
}

bool hasPairMass(const Scene& scene) {
    return hasPairAngles(scene) && !scene.physics.setup()->isBelowThreshold();
}

constexpr Control decaySlider(const char* key, const char* label, const char* symbol, Control::Slider kind,
                              bool (*applies)(const Scene&), const char* lessonView,
                              Control::Prominence prominence = Control::Prominence::Presented) {
    return {.key = key,
            .label = label,
            .symbol = symbol,
            .kind = kind,
            .prominence = prominence,
            .lessonView = lessonView,
            .applies = applies};
}

constexpr const char* flyingParentView = "collision-and-momentum";
constexpr Control parentMomentumSlider =
    decaySlider("parent_momentum", QT_TR_NOOP("Momentum of the parent"), "p",
                {parentMomentumParameter, Quantity::Energy}, hasParent, flyingParentView);
constexpr Control parentMassSlider =
    decaySlider("parent_mass", QT_TR_NOOP("Mass of the parent"), "M", {parentMassParameter, Quantity::Energy},
                hasParent, flyingParentView, Control::Prominence::Folded);
constexpr Control parentPolarSlider = decaySlider("parent_eta", QT_TR_NOOP("Pseudorapidity of the parent"),
                                                  "η", {parentPolarParameter}, hasParent, flyingParentView);
constexpr Control parentAzimuthSlider =
    decaySlider("parent_phi", QT_TR_NOOP("Azimuth of the parent"), "φ",
                {parentAzimuthParameter, Quantity::Angle}, hasParent, flyingParentView);
constexpr Control decayAngleSlider =
    decaySlider("decay_angle", QT_TR_NOOP("Decay angle"), "θ*", {leavingAngleParameter, Quantity::Angle},
                hasDecayAngles, "decay-turning");
constexpr Control decayTurnSlider = decaySlider(
    "decay_phi", QT_TR_NOOP("Azimuth of the decay"), "φ*",
    {decayAngleParameter<&DecayChain::turn, fullCircle>, Quantity::Angle}, hasDecayAngles, "decay-turning");
constexpr Control pairMassSlider = decaySlider("pair_mass", QT_TR_NOOP("Mass of the pair"), "m₁₂",
                                               {pairMassParameter, Quantity::Energy}, hasPairMass, "dalitz");
constexpr Control pairAngleSlider = decaySlider(
    "pair_angle", QT_TR_NOOP("Pair angle"), "α",
    {decayAngleParameter<&DecayChain::pairAngle, halfCircle>, Quantity::Angle}, hasPairAngles, "dalitz");
constexpr Control pairTurnSlider = decaySlider(
    "pair_phi", QT_TR_NOOP("Azimuth of the pair's decay"), "ψ",
    {decayAngleParameter<&DecayChain::pairTurn, fullCircle>, Quantity::Angle}, hasPairAngles, "dalitz");

} // namespace

std::vector<const Control*> decaySliders() {
    return {&parentMomentumSlider, &pairMassSlider,  &pairAngleSlider, &decayAngleSlider, &parentPolarSlider,
            &parentAzimuthSlider,  &decayTurnSlider, &pairTurnSlider,  &parentMassSlider};
}

std::vector<const Control*> angleSliders() {
    // The pair's mass is last, since it goes away below a reaction's threshold.
    return {&decayAngleSlider, &decayTurnSlider, &pairAngleSlider, &pairTurnSlider, &pairMassSlider};
}

Range slidPairMasses(const DecayChain& decay) {
    const auto [low, high] = decay.pairMassRange();
    const double sliver = 1e-3 * (high - low);
    return {decay.masses[0] > 0 && decay.masses[1] > 0 ? low : low + sliver,
            std::max(low, decay.masses[2] > 0 ? high : high - sliver)};
}

} // namespace invmass
