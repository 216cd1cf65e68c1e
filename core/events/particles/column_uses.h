#pragma once

#include "core/events/particles/read_options.h"
#include "core/events/particles/table_sample.h"

namespace invmass {

/// An account of each of the file's columns, as far as the survey has got. `particles` are all of the
/// header's, and `found` says which of them are combined, if that is known yet.
std::vector<TableColumn> describeColumns(const TableFormat& format,
                                         std::span<const ParticleColumns> particles,
                                         std::span<const FoundParticle> found);

/// Fills in the table's columns, warns of weights, and sets the columns that the format keeps or tells
/// repeated events by. Throws ColumnsNeeded if one row per event is asked for, and no column numbers the
/// events.
void accountForColumns(TableFormat& format, std::span<const ParticleColumns> particles, std::string_view rows,
                       const ReadOptions& options, EventTable& table);

} // namespace invmass
