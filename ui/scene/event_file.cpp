#include "ui/scene/event_file.h"

#include "core/events/particles/event_reader.h"
#include "core/events/particles/hypotheses.h"
#include "ui/common/files.h"

namespace invmass {
namespace {

std::vector<std::string> stdStrings(const QStringList& texts) {
    std::vector<std::string> result;
    for (const QString& text : texts)
        result.push_back(text.toStdString());
    return result;
}

ReadOptions readOptionsOf(const EventFile& file) {
    ReadOptions options{.unit = file.unit, .particles = stdStrings(file.particles)};
    setSpecies(options, stdStrings(file.species));
    // The table keeps the file's own species, so that the user can go back to them.
    options.species.clear();
    if (std::ranges::count(options.fromEnergy, true) == 0)
        options.fromEnergy.clear();
    return options;
}

} // namespace

std::shared_ptr<const EventTable> readTableOf(const EventFile& file,
                                              const std::function<bool(double)>& progress) {
    ReadOptions options = readOptionsOf(file);
    options.progress = progress;
    return std::make_shared<const EventTable>(readEventFile(nativePath(file.path), options));
}

bool shareATable(const EventFile& first, const EventFile& second) {
    return first.hasParticlesOf(second) &&
           readOptionsOf(first).fromEnergy == readOptionsOf(second).fromEnergy;
}

std::vector<MassHypothesis> hypothesesFor(const EventTable& table, const QStringList& species) {
    ReadOptions chosen;
    setSpecies(chosen, stdStrings(species));
    return withSpecies(hypothesesOf(table), chosen.species);
}

std::shared_ptr<EventHistograms> studyTable(const std::shared_ptr<const EventTable>& table,
                                            const EventFile& file, const std::function<bool()>& goesOn) {
    const std::vector<MassHypothesis> hypotheses = hypothesesFor(*table, file.species);
    return allKnown(hypotheses) ? std::make_shared<EventHistograms>(
                                      EventStudy(table, hypotheses, file.oppositeCharges, goesOn))
                                : nullptr;
}

} // namespace invmass
