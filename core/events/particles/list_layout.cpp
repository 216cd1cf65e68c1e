#include "core/events/cells/list_cells.h"
#include "core/events/particles/widening.h"
#include "core/text/strings.h"

#include <algorithm>
#include <utility>

namespace invmass {

const std::string_view unevenListCell = translatable("a list of another length");

namespace {

class ListLayout : public EventLayout {
public:
    ListLayout(Header& header, std::span<const std::size_t> longest, std::span<const std::string> chosen)
        : EventLayout(header), m_spread(widen(header, longest, chosen)), m_width(header.names.size()) {}

    bool take(Rows& rows, EventCells& event) const override {
        if (!EventLayout::take(rows, event))
            return false;
        event.cells.resize(m_width);
        std::size_t list = SIZE_MAX;
        std::size_t length = 0; // of that list's first momentum column
        for (const SpreadColumn& column : m_spread) {
            Cells& items = event.scratch;
            // A broken list is left whole in each place, where it fails as a number only if it is needed.
            if (!splitList(event.cells[column.source], items))
                items.assign(column.count, event.cells[column.source]);
            else if (column.isMomentum && std::exchange(list, column.list) != column.list)
                length = items.size();
            else if (column.isMomentum && items.size() != length)
                items.assign(column.count, unevenListCell);
            std::copy_n(items.begin(), std::min<std::size_t>(items.size(), column.count),
                        event.cells.begin() + column.first);
        }
        return true;
    }

private:
    std::vector<SpreadColumn> m_spread;
    std::size_t m_width;
};

/// Whether a cell may be a spreadsheet's negative number, (0.76), as well as a list.
bool isNumberInBrackets(std::string_view cell, char separator) {
    const bool isWholePair = separator == ',' && cell.find(',') != std::string_view::npos &&
                             cell.find('.') == std::string_view::npos;
    return cell.starts_with('(') && !isWholePair && (cellNumber(cell, '.') || cellNumber(cell, ','));
}

/// Only a cell that cannot be a number, such as (1.5, 2) or (-3), shows that round brackets make lists.
bool hasRoundLists(const Header& header, std::string_view text) {
    const EventLayout plain(header);
    Rows rows(text);
    EventCells row;
    const auto showsList = [&](const ParticleColumns& particle) {
        return std::ranges::any_of(particle.momentumFields(), [&](Field field) {
            const std::string_view cell =
                particle.has(field) ? trimmed(row.cells[particle.column(field)]) : "";
            return cell.starts_with('(') && std::ranges::any_of(cell, isDigit) &&
                   !isNumberInBrackets(cell, header.separator);
        });
    };
    for (std::size_t seen = 0; seen < rowsToWidenBy && plain.take(rows, row); ++seen) {
        if (row.fault.empty() && std::ranges::any_of(header.particles, showsList))
            return true;
    }
    return false;
}

/// For each column the most items in a list, but at least 1; 0 if most of its cells are no lists.
std::vector<std::size_t> longestLists(const Header& header, std::string_view text) {
    std::vector<std::size_t> longest(header.names.size(), 1);
    std::vector<int> listsLessOthers(longest.size());
    const bool roundAreLists = hasRoundLists(header, text);
    const EventLayout plain(header);
    Rows rows(text);
    EventCells row;
    for (std::size_t seen = 0; seen < rowsToWidenBy && plain.take(rows, row); ++seen) {
        for (std::size_t column = 0; column < longest.size() && row.fault.empty(); ++column) {
            const std::string_view cell = trimmed(row.cells[column]);
            if (isListCell(cell) && (roundAreLists || !cell.starts_with('(')) &&
                splitList(cell, row.scratch)) {
                longest[column] = std::max(longest[column], row.scratch.size());
                ++listsLessOthers[column];
            } else if (!cell.empty()) {
                --listsLessOthers[column];
            }
        }
    }
    for (std::size_t column = 0; column < longest.size(); ++column) {
        if (listsLessOthers[column] <= 0)
            longest[column] = 0;
    }
    return longest;
}

} // namespace

std::shared_ptr<const EventLayout> listLayout(Header& header, std::string_view rows,
                                              std::span<const std::string> chosen) {
    const std::vector<std::size_t> ofColumn = longestLists(header, rows);
    std::vector<std::size_t> longest;
    for (ParticleColumns& particle : header.particles) {
        longest.push_back(ofColumn[particle.column(particle.momentumFields().front())]);
        // A single value beside the lists is the event's, as M is beside px, py and pz.
        for (const Field field : {Field::Energy, Field::Mass, Field::Pid, Field::Charge}) {
            if (longest.back() > 0 && particle.has(field) && ofColumn[particle.column(field)] == 0)
                particle.forget(field);
        }
    }
    if (std::ranges::max(longest) == 0)
        return nullptr;
    return std::make_shared<const ListLayout>(header, longest, chosen);
}

} // namespace invmass
