#include "core/events/hypotheses.h"

#include "core/errors.h"

namespace invmass {

std::vector<MassHypothesis> withSpecies(std::vector<MassHypothesis> own,
                                        std::span<const Species* const> chosen) {
    if (chosen.size() > 1 && chosen.size() != own.size())
        throw InputError(std::to_string(chosen.size()) + " species were given for " +
                         std::to_string(own.size()) +
                         " particles an event; give one for all, or one for each");
    for (std::size_t i = 0; i < own.size() && !chosen.empty(); ++i) {
        if (const Species* species = chosen[i % chosen.size()])
            own[i] = {MassHypothesis::Kind::Fixed, species->mass};
    }
    return own;
}

std::vector<ParticleSpec> withMasses(std::vector<ParticleSpec> particles,
                                     std::span<const MassHypothesis> hypotheses) {
    for (std::size_t i = 0; i < std::min(particles.size(), hypotheses.size()); ++i) {
        ParticleSpec& spec = particles[i];
        if (hypotheses[i].kind != MassHypothesis::Kind::Fixed || hypotheses[i].mass == spec.mass)
            continue;
        if (spec.given == Given::Energy)
            spec.value = std::hypot(spec.particle().momentum, hypotheses[i].mass);
        spec.mass = hypotheses[i].mass;
    }
    return particles;
}

} // namespace invmass
