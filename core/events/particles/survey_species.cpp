#include "core/events/particles/hypotheses.h"
#include "core/events/particles/particle_codes.h"
#include "core/events/particles/survey_stages.h"
#include "core/text/strings.h"

// The stages of the survey that give each particle its mass.
namespace invmass {
namespace {

SpeciesGuess guessOf(const ParticleColumns& columns, const MassSource& source, MassHypothesis hypothesis,
                     const Message& reason) {
    SpeciesGuess guess{source, {columns.name, hypothesis}};
    guess.particle.setReason(reason);
    return guess;
}

/// The columns come first, then the species `fitting` the column `evidence`, then the particle's name.
SpeciesGuess guessFrom(const TableSample& sample, const ParticleColumns& columns, const MassSource& source,
                       const Species* fitting = nullptr, int evidence = noColumn) {
    using Kind = MassHypothesis::Kind;
    if (source.column != Field::None)
        return guessOf(columns, source, {Kind::RowByRow},
                       phrase("from column %1").arg(sample.name(columns.column(source.column)).shown));
    // A column worked out with the massless formula fits photons, whatever the particles are.
    if (fitting != nullptr && (fitting->mass > 0 || source.named == nullptr))
        return guessOf(columns, source, {Kind::Fixed, fitting->mass},
                       phrase("the only species that fits column %1").arg(sample.name(evidence).shown));
    if (source.named != nullptr)
        return guessOf(columns, source, {Kind::Fixed, source.named->mass},
                       phrase("from the names of its columns"));
    return guessOf(columns, source, {}, phrase("the file does not show this clearly"));
}

void askIfInDoubt(const ParticleChoice& choice, const UnitChoice& unit) {
    const OpenQuestions questions{choice.found, !choice.doubt.empty(), !unit.doubt.empty()};
    const Message ofParticles =
        phrase("it is not clear which particles to combine: %1").arg(choice.originals.of(choice.doubt));
    const Message ofUnit = unit.originals.of(unit.doubt);
    if (questions.unit)
        throw UnitNeeded(questions.particles ? phrase("%1; also, %2").arg(ofParticles, ofUnit) : ofUnit,
                         questions);
    if (questions.particles)
        throw AnswerNeeded(ofParticles, questions);
}

/// What the user says of the particle at a `place` in the choice; `given` is its entry of withSpecies().
std::optional<SpeciesGuess> answerAt(std::size_t place, const TableSample& sample,
                                     const ParticleColumns& columns, const MassHypothesis& given,
                                     const ReadOptions& options) {
    if (!options.fromEnergy.empty() && options.fromEnergy[place % options.fromEnergy.size()]) {
        if (!columns.has(Field::Energy))
            throw InputError(
                phrase("particle %1 has no energy column to take its mass from").arg(inQuotes(columns.name)));
        return guessFrom(sample, columns, {Field::Energy});
    }
    if (given.kind == MassHypothesis::Kind::Unknown)
        return std::nullopt;
    // Species are named by their mass, which a neutrino shares with the photon.
    const std::string_view name = options.species[place % options.species.size()]->name;
    return guessOf(columns, {}, given,
                   name == hypothesisName(given) ? phrase("as given")
                                                 : phrase("the mass of the %1, as given").arg(phrase(name)));
}

void addOnce(std::vector<Message>& messages, const Message& message) {
    if (std::ranges::count(messages, message) == 0)
        messages.push_back(message);
}

void mendMassColumn(LaidOutTable& table, ParticleColumns& columns, const MassSource& source) {
    const int column = columns.column(Field::Mass);
    const std::vector<ColumnName>& names = table.format.header.names;
    if (source.massIsNoise) {
        addOnce(table.notes, phrase("Column %1 does not hold the particle's mass, and is not used.")
                                 .arg(inQuotes(names[column].shown)));
        columns.forget(Field::Mass);
    } else if (source.massFactor != 1) {
        table.format.toStandardUnit[column] *= source.massFactor;
        if (source.column == Field::Mass)
            addOnce(table.warnings, otherUnitMessage(names[column], source.massFactor));
    }
}

} // namespace

GuessedTable guessSpecies(ScaledTable scaled) {
    GuessedTable table{std::move(scaled)};
    const TableSample sample = table.sample();
    for (const ParticleColumns& particle : table.chosen) {
        if (table.unusedCodes.empty() && table.unit.doubt.empty() &&
            findMassSource(sample, particle).column == Field::Pid)
            table.unusedCodes = codesAgainstEnergies(sample, particle);
    }
    // A file has one scheme of codes for all its particles.
    for (auto* list : {&table.chosen, &table.format.header.particles}) {
        for (ParticleColumns& particle : *list) {
            if (!table.unusedCodes.empty())
                particle.forget(Field::Pid);
        }
    }
    const SpeciesEvidence evidence = evidenceFor(sample, table.chosen);
    const std::vector<std::size_t>& chosen = table.choice.chosen;
    for (std::size_t i = 0; i < table.format.header.particles.size(); ++i) {
        const ParticleColumns& columns = table.format.header.particles[i];
        const auto place = static_cast<std::size_t>(std::ranges::find(chosen, i) - chosen.begin());
        const Species* fitting =
            place < table.chosen.size() && table.unit.doubt.empty() ? evidence.species[place] : nullptr;
        table.guesses.push_back(
            guessFrom(sample, columns, findMassSource(sample, columns), fitting,
                      evidence.fromMassColumn ? table.format.massColumn : columns.column(Field::Energy)));
        if (EventParticle& particle = table.guesses.back().particle;
            particle.hypothesis.kind == MassHypothesis::Kind::Unknown && !table.unusedCodes.empty())
            particle.setReason(table.unusedCodes);
        table.choice.found[i].hypothesis = table.guesses.back().particle.hypothesis;
    }
    return table;
}

TableSurvey concludeSurvey(GuessedTable guessed, const ReadOptions& options) {
    askIfInDoubt(guessed.choice, guessed.unit);
    TableFormat& format = guessed.format;
    const TableSample sample = guessed.sample();
    const auto given = withSpecies(std::vector<MassHypothesis>(guessed.chosen.size()), options.species);
    const auto events = sample.events(guessed.chosen);
    std::vector<EventParticle> particles;
    bool hasHardHadrons = false;
    for (std::size_t i = 0; i < guessed.chosen.size(); ++i) {
        ParticleColumns& columns = guessed.chosen[i];
        const auto [source, particle] = answerAt(i, sample, columns, given[i], options)
                                            .value_or(guessed.guesses[guessed.choice.chosen[i]]);
        mendMassColumn(guessed, columns, source);
        if (source.column == Field::Mass)
            checkMassUnit(sample, columns);
        const bool isWeighed =
            particle.hypothesis.kind == MassHypothesis::Kind::Unknown && columns.has(Field::Energy);
        format.candidates.push_back(isWeighed ? candidatesFor(events, i) : std::vector<const Species*>());
        format.rowByRow.push_back(source.column);
        hasHardHadrons = hasHardHadrons || isTooHardInGeV(sample, columns, particle.hypothesis.mass);
        particles.push_back(particle);
        particles.back().sizeIsEnergy = columns.sizeIsEnergy;
    }
    if (!guessed.unusedCodes.empty())
        (options.species.empty() ? guessed.warnings : guessed.notes).push_back(guessed.unusedCodes);
    if (hasHardHadrons && guessed.unit.isAssumed)
        guessed.warnings.push_back(phrase("A pT above 100 GeV is rare for these hadrons. If the momenta are "
                                          "in MeV, add (MeV) to the names of their columns."));
    format.chargeSources = findChargeSources(sample, guessed.chosen);
    format.header.particles = std::move(guessed.chosen);
    return {.format = std::move(format),
            .particles = std::move(particles),
            .found = std::move(guessed.choice.found),
            .units = guessed.unit.originals.of(guessed.unit.text),
            .notes = std::move(guessed.notes),
            .warnings = std::move(guessed.warnings)};
}

} // namespace invmass
