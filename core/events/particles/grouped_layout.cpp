#include "core/errors.h"
#include "core/events/particles/event_key.h"
#include "core/events/particles/species_inference.h"
#include "core/events/particles/widening.h"
#include "core/text/strings.h"

#include <algorithm>
#include <set>

namespace invmass {
namespace {

class GroupedLayout : public EventLayout {
public:
    GroupedLayout(Header& header, EventKey key, std::size_t longest, std::span<const std::string> chosen,
                  std::vector<bool> varies)
        : EventLayout(header), m_key(key), m_varies(std::move(varies)),
          m_spread(widen(header, std::vector(header.particles.size(), longest), chosen)),
          m_width(header.names.size()) {}

    bool take(Rows& rows, EventCells& event) const override {
        if (!EventLayout::take(rows, event))
            return false;
        event.cells.resize(m_width);
        spreadOut(event.cells, 0, event.cells);
        Rows ahead = rows;
        for (int place = 1; const auto row = ahead.next(); ++place, rows = ahead) {
            const auto fault = splitAndCheck(*row, event.scratch);
            if (!m_key.continues(event.cells, event.scratch))
                break;
            // Without one of its rows, the event's later particles would take the wrong numbers.
            if (event.fault.empty() && fault)
                event.setFault(phrase("a later row of this event is unsound: %1").arg(*fault));
            spreadOut(event.scratch, place, event.cells);
        }
        return true;
    }

    [[nodiscard]] bool spansRows() const override { return true; }
    [[nodiscard]] bool variesWithinEvents(std::size_t column) const override { return m_varies[column]; }

    [[nodiscard]] std::size_t wholeEvents(std::string_view chunk) const override {
        Cells earlier;
        Cells later;
        std::size_t laterStart = 0;
        while (!chunk.empty()) {
            const std::size_t start = chunk.substr(0, chunk.size() - 1).rfind('\n') + 1;
            std::string_view rest = chunk.substr(start);
            const std::string_view row = takeLine(rest);
            chunk = chunk.substr(0, start);
            if (isEmptyRow(row))
                continue;
            splitAndCheck(row, earlier);
            // A row without its number tells nothing of the event that it is in.
            if (m_key.event != noColumn && EventKey::cell(earlier, m_key.event).empty())
                continue;
            if (!later.empty() && !m_key.continues(earlier, later))
                return laterStart;
            later.swap(earlier);
            laterStart = start;
        }
        return 0;
    }

private:
    void spreadOut(const Cells& row, int place, Cells& wide) const {
        for (const SpreadColumn& column : m_spread) {
            if (place < column.count)
                wide[column.first + place] = row[column.source];
        }
    }

    EventKey m_key;
    std::vector<bool> m_varies;
    std::vector<SpreadColumn> m_spread;
    std::size_t m_width;
};

using RowGroup = std::vector<Cells>;

std::vector<RowGroup> firstGroups(const Header& header, const EventKey& key, std::string_view text) {
    std::vector<RowGroup> groups;
    const EventLayout plain(header);
    Rows rows(text);
    EventCells row;
    for (std::size_t seen = 0; seen < rowsToWidenBy && plain.take(rows, row); ++seen) {
        if (!row.fault.empty())
            continue;
        if (groups.empty() || !key.continues(groups.back().front(), row.cells))
            groups.emplace_back();
        groups.back().push_back(row.cells);
    }
    return groups;
}

void checkEventNumbers(const std::vector<RowGroup>& groups, const EventKey& key, const std::string& column) {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    for (const RowGroup& group : groups) {
        const std::string_view number = EventKey::cell(group.front(), key.event);
        if (lostItsLastDigits(number))
            throw InputError(phrase("the event number %1 has lost its last digits, so the rows cannot be "
                                    "grouped; save column %2 as whole numbers")
                                 .arg(inQuotes(number), column));
        // Files that were joined count their entries anew, each from its place 0.
        const bool isNew = seen.emplace(EventKey::cell(group.front(), key.run), number).second;
        if (!isNew && EventKey::cell(group.front(), key.place) != "0")
            throw InputError(phrase("the file has one particle a row, but the rows of event %1 are not "
                                    "together; sort it by column %2")
                                 .arg(inQuotes(number), column));
    }
}

bool variesWithin(const std::vector<RowGroup>& groups, std::size_t column) {
    return std::ranges::any_of(groups, [&](const RowGroup& group) {
        return std::ranges::any_of(group, [&](const Cells& row) {
            return !trimmed(row[column]).empty() && row[column] != group.front()[column];
        });
    });
}

/// A column M may repeat the event's mass in each of its rows.
bool holdsEventMass(const std::vector<RowGroup>& groups, int column) {
    if (variesWithin(groups, column))
        return false;
    std::vector<double> values;
    for (const RowGroup& group : groups) {
        const std::string_view cell = group.front()[column];
        values.push_back(cellNumber(cell, cell.find(',') == std::string_view::npos ? '.' : ',').value_or(0));
    }
    const bool varies = std::ranges::min(values) != std::ranges::max(values);
    return varies && !areKnownMasses(values, 1) && !areKnownMasses(values, 1e-3);
}

} // namespace

std::shared_ptr<const EventLayout> groupedLayout(Header& header, std::string_view rows,
                                                 std::span<const std::string> chosen) {
    const EventKey key(header);
    // A wide table may repeat an event's number too, for each of its candidate pairs.
    if (key.place == noColumn && (key.event == noColumn || header.particles.size() > 1))
        return nullptr;
    const std::vector<RowGroup> groups = firstGroups(header, key, rows);
    if (key.event != noColumn)
        checkEventNumbers(groups, key, inQuotes(header.names[key.event].shown));
    std::size_t longest = 0;
    for (const RowGroup& group : groups)
        longest = std::max(longest, group.size());
    if (longest < 2)
        return nullptr;
    for (ParticleColumns& particle : header.particles) {
        if (particle.label.empty() && particle.has(Field::Mass) &&
            holdsEventMass(groups, particle.column(Field::Mass)))
            particle.forget(Field::Mass);
    }
    std::vector<bool> varies(header.names.size());
    for (std::size_t column = 0; column < varies.size(); ++column)
        varies[column] = variesWithin(groups, column);
    return std::make_shared<const GroupedLayout>(header, key, longest, chosen, std::move(varies));
}

} // namespace invmass
