#pragma once

#include "core/events/particles/event_table.h"

#include <filesystem>

// Makes one table of those of several files.
namespace invmass {

/// As UTF-8, for messages and tables.
std::string pathText(const std::filesystem::path& path);

/// The files' names in UTF-8, each with as many of its folders as tell it from the others.
std::vector<std::string> distinctNames(std::span<const std::filesystem::path> paths);

/// Adds the events of `next`, which was read from the file at this place in `all.files`. Throws an InputError
/// that names the file if it has other columns, units or species than the first.
void joinTable(EventTable& all, EventTable next, std::size_t file);

} // namespace invmass
