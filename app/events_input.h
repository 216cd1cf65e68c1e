#pragma once

#include "app/command_line.h"
#include "core/events/particles/event_table.h"

// The events that the options of `invmass events` ask for. Both functions throw InputError and FileError.
namespace invmass {

/// From the file or the simulation, with every species known.
EventTable eventTableFor(const CommandLine& line);

/// What --list prints.
QString particleListFor(const CommandLine& line);

} // namespace invmass
