#include "core/errors.h"
#include "core/events/particles/species_inference.h"
#include "core/events/particles/widening.h"
#include "core/text/strings.h"

#include <algorithm>
#include <set>

namespace invmass {
namespace {

int columnNamed(const Header& header, std::string_view names) {
    for (const std::string_view name : split(names, ' ')) {
        const auto found = std::ranges::find(header.names, name, &ColumnName::compact);
        if (found != header.names.end())
            return static_cast<int>(found - header.names.begin());
    }
    return noColumn;
}

/// The columns that say which event a row belongs to.
struct EventKey {
    int event;
    int run;
    int place; ///< of the row in its event, from 0

    explicit EventKey(const Header& header)
        : event(columnNamed(header, "entry event eventnumber eventnum eventno eventnr eventid eventindex evt "
                                    "evtnumber evtnum evtno evtid ievent ievt")),
          run(columnNamed(header, "run runnumber runnum runno runid")),
          place(columnNamed(header, "subentry instance")) {
        if (event == noColumn && place != noColumn)
            event = columnNamed(header, "row");
    }

    static std::string_view cell(const Cells& cells, int column) {
        return column == noColumn ? std::string_view() : trimmed(cells[column]);
    }

    /// A spreadsheet leaves a repeated number out, so an empty one carries the event on.
    [[nodiscard]] bool continues(const Cells& first, const Cells& row) const {
        const auto agrees = [&](int column) {
            return cell(row, column).empty() || cell(row, column) == cell(first, column);
        };
        return cell(row, place) != "0" && agrees(event) && agrees(run);
    }
};

class GroupedLayout : public EventLayout {
public:
    GroupedLayout(Header& header, EventKey key, std::size_t longest, std::span<const std::string> chosen)
        : EventLayout(header), m_key(key),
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

/// 1.00791E+09, as a spreadsheet shows and then saves a long number.
bool lostItsLastDigits(std::string_view number) {
    const auto mark = number.find_first_of("eE");
    const auto exponent =
        mark == std::string_view::npos ? std::nullopt : cellNumber(number.substr(mark + 1), '.');
    constexpr double spreadsheetDigits = 6;
    return exponent && *exponent >= spreadsheetDigits &&
           static_cast<double>(std::ranges::count_if(number.substr(0, mark), isDigit)) <= *exponent;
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

/// A column M may repeat the event's mass in each of its rows.
bool holdsEventMass(const std::vector<RowGroup>& groups, int column) {
    std::vector<double> values;
    for (const RowGroup& group : groups) {
        const auto differs = [&](const Cells& row) {
            return !trimmed(row[column]).empty() && row[column] != group.front()[column];
        };
        if (std::ranges::any_of(group, differs))
            return false;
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
    return std::make_shared<const GroupedLayout>(header, key, longest, chosen);
}

} // namespace invmass
