#pragma once

#include "app/command_line.h"
#include "core/events/study/prepared_events.h"

// The events that the options of `invmass events` ask for. All functions throw InputError and FileError.
namespace invmass {

/// Those between the commas of an option.
std::vector<std::string> namesGiven(const CommandLine& line, const QString& option);

/// From the file or the simulation, with every species known and at least one event left.
PreparedEvents eventsFor(const CommandLine& line, const std::vector<Cut>& cuts,
                         const std::optional<FitRequest>& fit);

/// What --columns prints.
QString columnListFor(const CommandLine& line, const std::vector<Cut>& cuts);

/// What --list prints.
QString particleListFor(const CommandLine& line);

} // namespace invmass
