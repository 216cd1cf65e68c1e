#include "core/events/study/table_preview.h"

#include "core/events/particles/column_uses.h"
#include "core/events/particles/event_reader.h"
#include "core/events/particles/survey_stages.h"
#include "core/text/strings.h"

#include <sstream>

namespace invmass {

TablePreview::TablePreview(const std::filesystem::path& path) : m_text(readFileStart(path)) {
    std::string_view below = m_text;
    std::optional<Header> found = takeHeadings(below, {});
    const Header header = found ? std::move(*found) : takeHeader(below); // which says what is wrong
    for (const ColumnName& name : header.names)
        m_headings.push_back(name.heading);
    Rows rows(below);
    Cells cells;
    constexpr std::size_t shownRows = 6;
    for (auto row = rows.next(); row && m_rows.size() < shownRows; row = rows.next()) {
        splitCells(*row, header.separator, cells);
        cells.resize(m_headings.size());
        std::ranges::transform(cells, std::back_inserter(m_rows.emplace_back()),
                               [](std::string_view cell) { return asUtf8(trimmed(cell)); });
    }
}

TablePreview::Reading TablePreview::read(const ReadOptions& options) const {
    Reading reading;
    try {
        std::istringstream input(m_text);
        reading.table = std::make_shared<const EventTable>(readEvents(input, m_text.size(), options));
        reading.columns = reading.table->columns;
        reading.found = reading.table->found;
        return reading;
    } catch (const AnswerNeeded& problem) {
        reading = {.found = problem.questions().found, .problem = problem.message(), .isQuestion = true};
    } catch (const InputError& problem) {
        reading.problem = problem.message();
    }
    try {
        std::string_view below = m_text;
        const Header header = takeHeadings(below, options.columns).value_or(Header());
        reading.columns = describeColumns({.header = header}, {}, {});
        below = m_text;
        const Header whole = takeHeader(below, options.columns);
        const PickedTable picked = pickParticles(layOut(whole, below, options), options);
        reading.columns = describeColumns(picked.format, {}, picked.choice.found);
    } catch (
        const InputError&) { // NOLINT(bugprone-empty-catch): it is the problem that the reading already has
    }
    return reading;
}

} // namespace invmass
