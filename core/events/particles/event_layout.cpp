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
    event.fault = splitRow(*row, event.cells);
    return true;
}

std::string EventLayout::splitRow(std::string_view row, Cells& cells) const {
    splitCells(row, m_separator, cells);
    const std::size_t count = cells.size();
    while (cells.size() > m_columns && trimmed(cells.back()).empty())
        cells.pop_back();
    const bool isTooLong = cells.size() > m_columns;
    cells.resize(m_columns);
    if (isSummaryLabel(cells.front()))
        return "it is a row of " + inQuotes(cells.front()) + ", not an event";
    if (!isTooLong && count >= m_namedColumns)
        return {};
    return "it has " + std::to_string(count) + " cells and the header has " + std::to_string(m_columns) +
           (isTooLong && m_separator == ','
                ? " (lists and decimal commas need quotes, or semicolons between cells)"
                : "");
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
