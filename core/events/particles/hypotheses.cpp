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

Message hypothesisMessage(const MassHypothesis& hypothesis) {
    if (hypothesis.kind == MassHypothesis::Kind::RowByRow)
        return phrase("row by row");
    for (const auto table : {allSpecies(), furtherSpecies()}) {
        if (const auto found = std::ranges::find(table, hypothesis.mass, &Species::mass);
            found != table.end())
            return phrase(found->name);
    }
    return verbatim(energyText(hypothesis.mass));
}

std::string hypothesisName(const MassHypothesis& hypothesis) {
    return hypothesisMessage(hypothesis).english();
}

std::vector<MassHypothesis> withSpecies(std::vector<MassHypothesis> own,
                                        std::span<const Species* const> chosen) {
    if (chosen.size() > 1 && chosen.size() != own.size())
        throw InputError(
            phrase("%1 species were given for %2 particles an event; give one for all, or one for each")
                .arg(chosen.size(), own.size()));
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
            throw InputError(phrase("%1; or %2, as for jets").arg(problem.message(), fromEnergyName));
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
