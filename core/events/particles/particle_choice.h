#pragma once

#include "core/events/particles/table_sample.h"

namespace invmass {

/// Which of a file's particles are combined.
struct ParticleChoice {
    std::vector<FoundParticle> found; ///< the header's particles, then any that lack a column
    std::vector<std::size_t> chosen;  ///< among `found`; the candidates while there is a doubt
    std::string doubt;                ///< why the user has to choose; empty if there is no need
    int massColumn = noColumn;        ///< of the parent of those chosen
    std::vector<std::string> warnings;
    Originals originals; ///< of the doubt and the warnings
};

/// Labels a particle whose columns are plain px, py and pz, beside others that have labels.
void nameUnlabelledParticle(Header& header);

/// By `names`, or by default: parents, second versions and missing energy are left out, and a list gives
/// its first two. Throws InputError for a name that is not found, or a file with a single particle.
/// If `speciesGiven` counts one for each particle, photons among them raise no doubt.
ParticleChoice chooseParticles(const TableSample& sample, std::span<const std::string> names,
                               std::size_t speciesGiven = 0);

} // namespace invmass
