#pragma once

#include "core/events/particles/event_table.h"
#include "core/events/particles/header.h"

namespace invmass {

/// The columns that say which event a row belongs to.
struct EventKey {
    int event = noColumn;
    int run = noColumn;
    int place = noColumn; ///< of the row in its event, from 0

    EventKey() = default;
    explicit EventKey(const Header& header);
    /// The key by which one collision is told from another, in a table with an event a row.
    static EventKey ofCollisions(const Header& header);

    static std::string_view cell(const Cells& cells, int column);

    /// A spreadsheet leaves a repeated number out, so an empty one carries the event on.
    [[nodiscard]] bool continues(const Cells& first, const Cells& row) const;

    /// A hash of a row's run and event number; 0 if it has no event number.
    [[nodiscard]] std::uint64_t of(const Cells& row) const;
};

/// 1.00791E+09, as a spreadsheet shows and then saves a long number.
bool lostItsLastDigits(std::string_view number);

/// The keys of the rows so far. std::unordered_set would take longer than the parsing of the rows.
class SeenEvents {
public:
    /// With a guess of how many keys will come, the table need not grow.
    explicit SeenEvents(std::size_t expected) : m_expected(expected) {}

    /// Adds the keys, and returns the places of those that were seen before. 0 is never a repeat.
    std::vector<std::size_t> add(std::span<const std::uint64_t> keys);

private:
    bool insert(std::uint64_t key);

    std::size_t m_expected;
    std::vector<std::uint64_t> m_slots;
    std::size_t m_count = 0;
};

/// Takes out of a block the events at these places, which rise.
void removeEvents(EventBlock& block, std::span<const std::size_t> places);

} // namespace invmass
