#include "core/events/particles/hypotheses.h"

#include "core/errors.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

namespace invmass {

std::string energyText(double energy) {
    if (energy == 0 || std::abs(energy) >= 1)
        return printedText(energy, 3) + " GeV";
    return printedText(1000 * energy, 3) + " MeV";
}

std::string hypothesisName(const MassHypothesis& hypothesis) {
    if (hypothesis.kind == MassHypothesis::Kind::RowByRow)
        return "row by row";
    for (const auto table : {allSpecies(), furtherSpecies()}) {
        if (const auto found = std::ranges::find(table, hypothesis.mass, &Species::mass);
            found != table.end())
            return std::string(found->name);
    }
    return energyText(hypothesis.mass);
}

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

void setSpecies(ReadOptions& options, std::span<const std::string> names) {
    options.species.clear();
    options.fromEnergy.clear();
    for (const std::string& name : names) {
        options.fromEnergy.push_back(lowered(trimmed(name)) == fromEnergyName);
        try {
            const Species* species = findSpecies(name);
            const bool isUnknown = species == nullptr && !name.empty() && !options.fromEnergy.back();
            options.species.push_back(isUnknown ? &speciesNamed(name) : species);
        } catch (const InputError& problem) {
            throw InputError(problem.what() + std::string("; or ") + std::string(fromEnergyName) +
                             ", as for jets");
        }
    }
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
