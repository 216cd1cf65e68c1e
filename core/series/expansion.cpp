#include "core/series/expansion.h"

#include "core/kinematics/particle_spec.h"
#include "core/limits.h"
#include "core/series/opening.h"

namespace invmass {
namespace {

template <std::size_t Capacity>
Expansion expandUpTo(SystemView system) {
    std::array<Direction, Capacity> directions;
    EnergySums sums;
    double masslessTerm = 0;
    for (std::size_t i = 0; i < system.size(); ++i) {
        directions[i] = Direction::of(system[i]);
        sums.add(system[i]);
        double withEarlier = 0;
        for (std::size_t j = 0; j < i; ++j)
            withEarlier += system[j].momentum * openingFactor(directions[i], directions[j]);
        masslessTerm += system[i].momentum * withEarlier;
    }
    return sums.expansion(masslessTerm);
}

} // namespace

Expansion expand(SystemView system) {
    // Pairs are the common case, and gain from loops of known length.
    if (system.size() == 2)
        return expandUpTo<2>(system);
    checkParticleCount(system.size());
    Expansion result = expandUpTo<limits::particles>(system);
    if (system.size() == 1)
        result.mExact = system.front().mass;
    return result;
}

} // namespace invmass
