#pragma once

#include "core/events/particles/event_layout.h"

// The layouts that widen their events, and what they share. Their arguments are those of findLayout().
namespace invmass {

/// A list of values in each cell, one for each particle. Null if the rows have no lists.
std::shared_ptr<const EventLayout> listLayout(Header& header, std::string_view rows,
                                              std::span<const std::string> chosen);

/// One particle a row, and an event's rows together under its number. Null if they are not so.
std::shared_ptr<const EventLayout> groupedLayout(Header& header, std::string_view rows,
                                                 std::span<const std::string> chosen);

/// Fills the cells of a list that is not as long as the particle's others. Its address tells it from a
/// file's text.
extern const std::string_view unevenListCell;

/// The rows that a layout looks at to tell how many particles an event can have.
constexpr std::size_t rowsToWidenBy = 2000;

/// A column of the file whose values are spread over further columns, one for each particle.
struct SpreadColumn {
    int source;
    int first;
    int count;
    std::size_t list; ///< counts the header's particles before it was widened
    bool isMomentum;
};

/// Replaces each particle whose entry in `longest` is above 0 by that many numbered ones, and adds their
/// columns to the header.
std::vector<SpreadColumn> widen(Header& header, std::span<const std::size_t> longest,
                                std::span<const std::string> chosen);

} // namespace invmass
