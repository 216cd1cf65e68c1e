#pragma once

#include "core/events/study/event_histograms.h"
#include "ui/scene/scene.h"

// From what a scene says of an event file to its events. These may take long, and run on any thread.
namespace invmass {

/// `progress` is as in ReadOptions. Throws as readEventFile() does.
std::shared_ptr<const EventTable> readTableOf(const EventFile& file,
                                              const std::function<bool(double)>& progress = {});

/// Whether readTableOf() gives the same for both. Most changes of species need no second reading.
bool shareATable(const EventFile& first, const EventFile& second);

/// The table's hypotheses, with the species that a scene names. Throws InputError if the two do not match.
std::vector<MassHypothesis> hypothesesFor(const EventTable& table, const QStringList& species);

/// Null if a species is neither chosen nor told by the table. `goesOn` is as for EventStudy.
std::shared_ptr<EventHistograms> studyTable(const std::shared_ptr<const EventTable>& table,
                                            const EventFile& file, const std::function<bool()>& goesOn = {});

} // namespace invmass
