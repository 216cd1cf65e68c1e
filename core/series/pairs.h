#pragma once

#include "core/series/expansion.h"

namespace invmass {

struct PairMass {
    int first;  ///< index into the system
    int second; ///< above `first`
    Expansion expansion;
};

std::vector<PairMass> pairMasses(SystemView system);

/// The (m/E)² term in the paper's pairwise form, equations (21), (23) and (24), for any N. GeV².
struct PairwiseCorrection {
    double sumOverPairs = 0;
    double overcount = 0; ///< (N − 2) Σ p² (m/E)²

    [[nodiscard]] double total() const { return sumOverPairs - overcount; }
};

PairwiseCorrection pairwiseCorrection(SystemView system);

} // namespace invmass
