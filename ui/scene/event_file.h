#pragma once

#include "core/events/event_histograms.h"
#include "ui/scene/scene.h"

// From what a scene says of an event file to its events. These may take long, and run on any thread.
namespace invmass {

/// `progress` is as in ReadOptions. Throws as readEventFile() does.
std::shared_ptr<const EventTable> readTableOf(const EventFile& file,
                                              const std::function<bool(double)>& progress = {});

/// Null if a species is neither chosen nor told by the table. Throws InputError if the two do not match.
std::shared_ptr<EventHistograms> studyTable(const std::shared_ptr<const EventTable>& table,
                                            const EventFile& file);

} // namespace invmass
