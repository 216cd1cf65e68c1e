#include "core/kinematics/spec_parser.h"
#include "core/series/quantities.h"
#include "core/text/strings.h"
#include "tests/fuzz/fuzz_target.h"

void invmass::fuzz::readInput(std::string_view input) {
    std::vector<ParticleSpec> specs;
    for (const std::string_view line : split(trimmed(input), '\n'))
        specs.push_back(parseParticleSpec(line));
    const System system = systemOf(specs);
    for (const double value : quantityValues(system))
        require(std::isfinite(value));
    for (const Particle& particle : system)
        require(std::isfinite(particle.rapidity()) && particle.massRatio() <= 1);
}
