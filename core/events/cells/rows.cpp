#include "core/events/cells/rows.h"

#include "core/events/cells/cells.h"
#include "core/events/cells/line_chunks.h"

#include <algorithm>

namespace invmass {

Rows::Rows(std::string_view chunk)
    : m_rest(chunk), m_hasBreaksInCells(chunk.find(breakInCell) != std::string_view::npos) {}

std::optional<std::string_view> Rows::next() {
    while (!m_rest.empty()) {
        const std::string_view row = takeLine(m_rest);
        m_line = ++m_linesTaken;
        if (m_hasBreaksInCells)
            m_linesTaken += std::count(row.begin(), row.end(), breakInCell);
        if (!isEmptyRow(row))
            return row;
    }
    return std::nullopt;
}

} // namespace invmass
