#pragma once

#include "core/events/particles/event_table.h"
#include "core/events/particles/read_options.h"

#include <filesystem>
#include <istream>

namespace invmass {

/// Reads an event table of `size` bytes (0 if unknown) on every core. The table has at least one
/// event, but its particles' masses may still be unknown. Throws InputError, among them AnswerNeeded;
/// FileError or Cancelled.
EventTable readEvents(std::istream& input, std::size_t size, const ReadOptions& options = {});

/// As above; messages begin with the file's name.
EventTable readEventFile(const std::filesystem::path& path, const ReadOptions& options = {});

/// As above, for 1 to limits::eventFiles files with the same columns in any order, whose events are joined.
EventTable readEventFiles(std::span<const std::filesystem::path> paths, const ReadOptions& options = {});

/// The first rows of a file, as LineChunks gives them. Throws as readEventFile() does.
std::string readFileStart(const std::filesystem::path& path);

/// The particles that a file names, and which of them would be combined. Reads only its first rows, and
/// needs neither unit nor species.
std::vector<FoundParticle> listParticles(const std::filesystem::path& path, const ReadOptions& options = {});

} // namespace invmass
