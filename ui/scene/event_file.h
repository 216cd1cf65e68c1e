#pragma once

#include "core/events/study/prepared_events.h"
#include "ui/scene/scene.h"

// From what a scene says of events to what prepareEvents() needs.
namespace invmass {

/// Without the scene's cuts and fit. Throws InputError for an unknown species.
EventRequest requestOf(const EventFile& file);

/// Whether both give the same table. Most changes of species need no second reading.
bool shareATable(const EventFile& first, const EventFile& second);

/// Whether the file has to be read again for the values of one of these columns.
bool lacksColumns(const EventTable& table, std::span<const std::string> names);

/// The table's hypotheses, with the species that a scene names. Throws InputError if the two do not match.
std::vector<MassHypothesis> hypothesesFor(const EventTable& table, const QStringList& species);

/// Keeps the last simulation, since a redraw mostly asks for it again. For one thread at a time.
class SimulatedEvents {
public:
    std::shared_ptr<EventHistograms> of(const EventSettings& settings);

private:
    Simulator m_simulator;
    Simulation m_simulation;
    QStringList m_species;
    std::shared_ptr<EventHistograms> m_events;
};

// These also forget the cuts, the fit, the quantity and the axes that no longer apply.
void setSimulatedDecay(Scene& scene, const std::string& decay);
void setEventFile(Scene& scene, const std::optional<EventFile>& file);

/// Gives the scene a first fit of the masses that it shows, with the pulls below.
void startFit(Scene& scene, EventHistograms& events);

} // namespace invmass
