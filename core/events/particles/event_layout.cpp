#include "core/events/particles/event_layout.h"

#include "core/events/particles/widening.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

/// A spreadsheet's last row may hold the sums or means of its columns, which would pass for an event.
bool isSummaryLabel(std::string_view cell) {
    if (cell.size() < 3 || cell.front() < 'A')
        return false;
    constexpr auto labels = std::to_array<std::string_view>(
        {"total", "totals", "grand total", "sum", "summe", "mean", "average", "median"});
    const std::string word = lowered(trimmed(cell.substr(0, cell.find(':'))));
    return std::find(labels.begin(), labels.end(), word) != labels.end();
}

} // namespace

EventLayout::EventLayout(const Header& header)
    : m_separator(header.separator), m_columns(header.names.size()), m_namedColumns(m_columns) {
    while (m_namedColumns > 0 && header.names[m_namedColumns - 1].shown.empty())
        --m_namedColumns;
}

bool EventLayout::take(Rows& rows, EventCells& event) const {
    const auto row = rows.next();
    if (!row)
        return false;
    event.line = rows.line();
    event.fault.clear();
    if (const auto fault = splitAndCheck(*row, event.cells))
        event.setFault(*fault);
    return true;
}

std::optional<Message> EventLayout::splitAndCheck(std::string_view row, Cells& cells) const {
    splitCells(row, m_separator, cells);
    const std::size_t count = cells.size();
    while (cells.size() > m_columns && trimmed(cells.back()).empty())
        cells.pop_back();
    const bool isTooLong = cells.size() > m_columns;
    cells.resize(m_columns);
    if (isSummaryLabel(cells.front()))
        return phrase("it is a row of %1, not an event").arg(inQuotes(cells.front()));
    if (!isTooLong && count >= m_namedColumns)
        return std::nullopt;
    const Message fault =
        plural("it has %n cells and the header has %1", "it has %n cells and the header has %1", count)
            .arg(m_columns);
    if (isTooLong && m_separator == ',')
        return phrase("%1 (lists and decimal commas need quotes, or semicolons between cells)").arg(fault);
    return fault;
}

std::string EventLayout::splitRow(std::string_view row, Cells& cells) const {
    return splitAndCheck(row, cells).value_or(Message()).english();
}

std::shared_ptr<const EventLayout> findLayout(Header& header, std::string_view rows,
                                              std::span<const std::string> chosen) {
    if (auto lists = listLayout(header, rows, chosen))
        return lists;
    if (auto groups = groupedLayout(header, rows, chosen))
        return groups;
    return std::make_shared<const EventLayout>(header);
}

} // namespace invmass
