#include "core/events/particles/table_survey.h"

#include "core/events/particles/column_uses.h"
#include "core/events/particles/mass_owners.h"
#include "core/events/particles/survey_stages.h"
#include "core/text/strings.h"

namespace invmass {

TableFormat surveyTable(Header header, std::string_view rows, const ReadOptions& options, EventTable& table) {
    LaidOutTable laidOut = layOut(std::move(header), rows, options);
    PickedTable picked = pickParticles(std::move(laidOut), options);
    const std::vector<ParticleColumns> everyParticle = picked.format.header.particles;
    ScaledTable scaled = settleUnit(std::move(picked), options);
    GuessedTable guessed = guessSpecies(std::move(scaled));
    const std::vector<std::string> massOwners = otherOwnersOfMassColumn(guessed);
    TableSurvey survey = concludeSurvey(std::move(guessed), options);

    table.particles = std::move(survey.particles);
    table.found = std::move(survey.found);
    table.units = table.originals.keep(survey.units);
    table.hasCharges = !survey.format.chargeSources.empty();
    if (survey.format.massColumn != noColumn)
        table.massColumn = survey.format.header.names[survey.format.massColumn].shown;
    table.massColumnIsOfOthers = !massOwners.empty();
    if (table.massColumnIsOfOthers)
        table.addNote(
            phrase("Column %1 is the mass of particles %2, so these masses are not compared with it.")
                .arg(table.massColumn, joined(massOwners)));
    for (const Message& note : survey.notes)
        table.addNote(note);
    for (const Message& warning : survey.warnings)
        table.addWarning(warning);
    accountForColumns(survey.format, everyParticle, rows, options, table);
    return std::move(survey.format);
}

} // namespace invmass
