#pragma once

#include "core/decay/reaction.h"
#include "ui/setups/decay/decay_setup.h"

// A beam and a target that turn into the scene's particles. These throw InputError for what cannot be.
namespace invmass {

const SetupKind& reactionKind();

/// Each product is given in the way of the particle at its place in `ways`, or else by its momentum.
SetupPtr reactionSetup(const Reaction& reaction, const ParticleSpecs& ways = {});
/// Null for another kind of set-up.
const Reaction* reactionIn(const Setup& setup);
/// With the angles of a changed chain(), and its pair's mass if that is another.
Reaction turnedAs(Reaction reaction, const DecayChain& changed);

/// Brings a reaction's target to rest. Of other particles, 1 becomes a beam that bounces off 2.
void makeFixedTarget(Scene& scene);

// The parts of reactionKind().
std::vector<const Control*> reactionSliders();
std::vector<Message> reactionRemarks(const Physics& physics);
void readReaction(const JsonFields& parentFields, Physics& physics);
std::vector<SetupKind::Option> reactionOptions();
void applyReactionOptions(const GivenOptions& line, Physics& physics);
void checkReactionOptions(const GivenOptions& line);

} // namespace invmass
