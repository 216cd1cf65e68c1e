#pragma once

#include "core/events/cells/rows.h"
#include "core/events/particles/header.h"
#include "core/events/particles/originals.h"

#include <memory>

namespace invmass {

/// One event as a wide row, with a cell for each value of each particle.
struct EventCells {
    Cells cells;
    std::uint32_t line = 0; ///< its first
    std::string fault;      ///< why the cells cannot be used; empty if they can
    Cells scratch;          ///< the layout's, kept for its memory
    Originals originals;

    void setFault(const Message& message) {
        originals = {};
        fault = originals.keep(message);
    }
    [[nodiscard]] Message faultMessage() const { return originals.of(fault); }
};

/// How a file lays out its events. This class reads wide tables, with one event a row and one value
/// a cell. The other layouts widen their events to that, so that nothing else need know of them.
/// A layout has no state, and serves several threads.
class EventLayout {
public:
    explicit EventLayout(const Header& header);
    virtual ~EventLayout() = default;

    /// False at the end of the rows.
    virtual bool take(Rows& rows, EventCells& event) const;

    [[nodiscard]] virtual bool spansRows() const { return false; }
    /// Whether the rows of one event differ in a column of the file.
    [[nodiscard]] virtual bool variesWithinEvents(std::size_t /*column*/) const { return false; }
    /// The length of the part of a chunk in which no event can go on into the next chunk.
    [[nodiscard]] virtual std::size_t wholeEvents(std::string_view chunk) const { return chunk.size(); }

protected:
    [[nodiscard]] char separator() const { return m_separator; }
    /// Leaves as many cells as the header has. Returns why the row is unsound, or nothing.
    std::optional<Message> splitAndCheck(std::string_view row, Cells& cells) const;
    /// The same in English.
    std::string splitRow(std::string_view row, Cells& cells) const;

private:
    char m_separator;
    std::size_t m_columns;
    std::size_t m_namedColumns; ///< up to the last that has a name
};

/// Tells the layout from the first rows, and widens the header to match: a list's particles are numbered
/// from 1, as far as the first rows or the `chosen` names go. Throws InputError.
std::shared_ptr<const EventLayout> findLayout(Header& header, std::string_view rows,
                                              std::span<const std::string> chosen);

} // namespace invmass
