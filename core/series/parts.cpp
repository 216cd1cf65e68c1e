#include "core/series/parts.h"

#include "core/series/expansion.h"

namespace invmass {

double transverseMassOf(SystemView system) {
    System flattened;
    for (const Particle& particle : system) {
        // Nothing is left of a massless particle on the beam axis.
        if (particle.transverseMass() > 0)
            flattened.push_back(Particle::fromMomentum(particle.mass, particle.pt(), 0, particle.phi));
    }
    return flattened.empty() ? 0 : expand(flattened).mExact;
}

double massWithout(SystemView system, std::size_t index) {
    System others(system.begin(), system.end());
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(index));
    return others.empty() ? NAN : expand(others).mExact;
}

} // namespace invmass
