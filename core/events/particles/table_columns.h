#pragma once

#include "core/events/particles/column_names.h"
#include "core/text/message.h"

#include <span>

namespace invmass {

/// One of a file's columns, and what the reader makes of it.
struct TableColumn {
    enum class Role { None, OfParticle, EventMass, Run, Event };

    std::string heading;
    std::string name; ///< the heading, or what the user has renamed it to; empty if it is left out
    Role role = Role::None;
    Field field = Field::None;
    std::string particle; ///< whose field it is
    std::string unit;     ///< lower case; empty if none is given
    Message use;
    bool holdsNumbers = false;       ///< one for each event
    std::optional<std::size_t> kept; ///< its place in EventBlock::kept, if it was asked for
    bool holdsText = false;          ///< in some of its cells
    bool variesWithinEvents = false; ///< in a table with a row for each particle
    bool holdsFlags = false;         ///< such as True and False, or 1 and 0, and nothing else
    std::optional<double> toGeV;     ///< if the reader takes it for a momentum, an energy or a mass
};

/// By its name or heading: as written, else in any case, else without its unit and punctuation. Null unless
/// that finds just one.
const TableColumn* findColumn(std::span<const TableColumn> columns, std::string_view name);

} // namespace invmass
