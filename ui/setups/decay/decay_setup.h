#pragma once

#include "core/decay/decay_chain.h"
#include "ui/scene/setup_kind.h"

// A parent that decays to the scene's particles. These throw InputError for a decay that cannot be.
namespace invmass {

const SetupKind& decayKind();

/// Each daughter is given in the way of the particle at its place in `ways`, or else by its momentum.
SetupPtr decaySetup(const DecayChain& decay, const ParticleSpecs& ways = {});
/// Null for another kind of set-up.
const DecayChain* decayIn(const Setup& setup);
/// The decay, or else the one that would give these particles.
DecayChain asDecay(const Physics& physics);
/// For another momentum or angle: the daughters follow, and are still given in their own ways.
void applyDecay(Physics& physics, const DecayChain& decay);
/// For a drag, which makes any two or three particles a decay. Past a limit they stay where they are.
void moveDecay(Physics& physics, const std::function<DecayChain(const DecayChain&)>& change);
/// The pair's masses less the last sliver at an end where a massless daughter would have no energy.
Range slidPairMasses(const DecayChain& decay);

// The parts of decayKind().
std::span<const Control> decaySliders();
void readDecay(const JsonFields& parentFields, Physics& physics);
std::vector<SetupKind::Option> decayOptions();
void applyDecayOptions(const GivenOptions& line, Physics& physics);
void checkDecayOptions(const GivenOptions& line);

} // namespace invmass
