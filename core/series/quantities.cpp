#include "core/series/quantities.h"

#include "core/series/published.h"

namespace invmass {

std::array<double, quantityNames.size()> quantityValues(SystemView system) {
    return quantityValues(system, expand(system));
}

std::array<double, quantityNames.size()> quantityValues(SystemView system, const Expansion& expansion) {
    const Expansion& e = expansion;
    const Sources sources = leadingTermSources(system);
    return {e.mExact,     e.order[0],      e.order[1], e.order[2],
            e.msqExact,   e.term[0],       e.term[1],  e.term[2],
            e.rest[0],    e.rest[1],       e.rest[2],  publishedSeries(system, e).term2,
            sources.surd, sources.rapidity};
}

} // namespace invmass
