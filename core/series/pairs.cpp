#include "core/series/pairs.h"

namespace invmass {

std::vector<PairMass> pairMasses(SystemView system) {
    std::vector<PairMass> pairs;
    const int count = static_cast<int>(system.size());
    for (int i = 0; i < count; ++i) {
        for (int j = i + 1; j < count; ++j)
            pairs.push_back({i, j, expand(std::array{system[i], system[j]})});
    }
    return pairs;
}

PairwiseCorrection pairwiseCorrection(SystemView system) {
    PairwiseCorrection correction;
    for (const PairMass& pair : pairMasses(system))
        correction.sumOverPairs += pair.expansion.term[1];
    for (const Particle& particle : system)
        correction.overcount +=
            (static_cast<double>(system.size()) - 2) * std::pow(particle.momentum * particle.massRatio(), 2);
    return correction;
}

} // namespace invmass
