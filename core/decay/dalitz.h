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

using DalitzSide = std::vector<DalitzPlace>;

/// The decays on the edge of the allowed region, with the parent, θ* and both φ of this one: along the upper
/// side, back along the lower, and up the axis if the pair can have no mass. The exact sides meet. The
/// massless ones need not, since the decays at a corner are turned differently in the laboratory.
std::vector<DalitzSide> dalitzBoundary(const DecayChain& decay, int steps);

/// The decay with the pair's mass and angle of a point. One outside the region goes to its edge.
DecayChain movedTo(const DecayChain& decay, DalitzPoint point);

} // namespace invmass
