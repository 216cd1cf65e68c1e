#pragma once

#include "core/events/study/event_study.h"

// The table with a row for each event. It can carry more than the masses: each of `extras` names a quantity
// such as pt1, Q2 or M12, or a column of the file. A name in double quotes is always a column's.
namespace invmass {

/// All that a table offers, less the file's columns that only repeat a particle's quantity.
std::vector<std::string> extrasOffered(const EventTable& table);

/// For ReadOptions::keptColumns.
std::vector<std::string> columnsAmong(std::span<const std::string> extras);

/// Hands the CSV to `write` piece by piece. Before the first, throws InputError for an extra that there is
/// not.
void writeEventCsv(const EventStudy& study, std::span<const std::string> extras,
                   const std::function<void(std::string_view)>& write);

} // namespace invmass
