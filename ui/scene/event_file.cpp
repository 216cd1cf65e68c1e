#include "ui/scene/event_file.h"

#include "core/events/particles/hypotheses.h"
#include "core/events/study/fit_window.h"
#include "ui/common/files.h"
#include "ui/scene/names.h"
#include "ui/scene/quantity_edits.h"

namespace invmass {
namespace {

std::vector<std::string> stdStrings(const QStringList& texts) {
    std::vector<std::string> result;
    for (const QString& text : texts)
        result.push_back(text.toStdString());
    return result;
}

ReadOptions readOptionsOf(const EventFile& file) {
    ReadOptions options{.unit = file.unit,
                        .particles = stdStrings(file.particles),
                        .columns = file.columns,
                        .onePerEvent = file.onePerEvent};
    setSpecies(options, stdStrings(file.species));
    // The table keeps the file's own species, so that the user can go back to them.
    options.species.clear();
    if (std::ranges::count(options.fromEnergy, true) == 0)
        options.fromEnergy.clear();
    return options;
}

std::vector<const Species*> speciesCalled(const QStringList& names) {
    ReadOptions options;
    setSpecies(options, stdStrings(names));
    return options.species;
}

} // namespace

EventRequest requestOf(const EventFile& file) {
    return {.source = nativePaths(file.paths),
            .reading = readOptionsOf(file),
            .triedSpecies = speciesCalled(file.species),
            .neutralOnly = file.oppositeCharges};
}

bool shareATable(const EventFile& first, const EventFile& second) {
    return first.hasParticlesOf(second) && first.onePerEvent == second.onePerEvent &&
           readOptionsOf(first).fromEnergy == readOptionsOf(second).fromEnergy;
}

bool lacksColumns(const EventTable& table, std::span<const std::string> names) {
    return std::ranges::any_of(names, [&](const std::string& name) {
        const TableColumn* column = findColumn(table.columns, name);
        return column != nullptr && !column->variesWithinEvents && !column->kept;
    });
}

std::vector<MassHypothesis> hypothesesFor(const EventTable& table, const QStringList& species) {
    return withSpecies(hypothesesOf(table), speciesCalled(species));
}

std::shared_ptr<EventHistograms> SimulatedEvents::of(const EventSettings& settings) {
    if (!m_events || m_simulation != settings.simulation || m_species != settings.simulatedAs) {
        const auto table = std::make_shared<const EventTable>(m_simulator.run(settings.simulation));
        m_events =
            prepareEvents({.source = table, .triedSpecies = speciesCalled(settings.simulatedAs)}).events;
        m_simulation = settings.simulation;
        m_species = settings.simulatedAs;
    }
    return m_events;
}

void setSimulatedDecay(Scene& scene, const std::string& decay) {
    scene.events.simulation.decay = decay;
    scene.events.simulatedAs.clear();
    setEventFile(scene, std::nullopt);
}

void setEventFile(Scene& scene, const std::optional<EventFile>& file) {
    std::optional<EventFile> before = std::exchange(scene.events.file, file);
    // Files that are joined to those that were open hold more of the same events.
    if (file && before && file->paths.mid(0, before->paths.size()) == before->paths)
        before->paths = file->paths;
    if (file && before && file->hasParticlesOf(*before))
        return;
    // Other particles of the same file have other masses and numbers, but much the same pT and η.
    const bool isSameFile = file && before && file->paths == before->paths;
    std::erase_if(scene.events.cuts, [&](const Cut& cut) {
        return !isSameFile || cut.particle || cut.quantity == Cut::Quantity::Mass || !cut.formula.empty();
    });
    if (!isSameFile) {
        // These were chosen for other events.
        for (const char* slider : {"pt_cut", "eta_cut"}) {
            scene.view.sliderRanges.erase(slider);
            if (scene.figure.sweep && scene.figure.sweep->slider == slider)
                scene.figure.sweep.reset();
        }
    }
    scene.events.fit.reset();
    scene.events.histogram.clear();
    for (const char* name : {eventMassesPlot, eventErrorsPlot})
        scene.view.resetAxes(name);
}

void startFit(Scene& scene, EventHistograms& events) {
    scene.events.fit = narrowedToPeak(
        events, suggestedFit(events, scene.view.plot(eventMassesPlot).x.range.value_or(events.massRange())));
    scene.events.pulls = true;
    showQuantity(scene, {});
}

} // namespace invmass
