#pragma once

#include "core/decay/decay_chain.h"

// The Dalitz plot of a decay with three daughters.
namespace invmass {

/// GeV².
struct DalitzPoint {
    double msq12 = 0;
    double msq23 = 0;
};

/// Where one decay lies, and where the massless formula puts it.
struct DalitzPlace {
    DalitzPoint exact;
    DalitzPoint massless;
};

DalitzPlace dalitzPlace(const DecayChain& decay);

/// The decays on the edge of the allowed region, once around it, with the parent, θ* and both φ of this one.
/// `steps` is the number along its upper side.
std::vector<DalitzPlace> dalitzBoundary(const DecayChain& decay, int steps);

/// The decay with the pair's mass and angle of a point. One outside the region goes to its edge.
DecayChain movedTo(const DecayChain& decay, DalitzPoint point);

} // namespace invmass
