#include "core/events/particles/header.h"

#include "core/errors.h"
#include "core/events/cells/file_kind.h"
#include "core/events/cells/line_chunks.h"
#include "core/events/cells/list_cells.h"
#include "core/events/particles/column_groups.h"
#include "core/events/particles/particle_names.h"
#include "core/events/particles/read_options.h"
#include "core/text/strings.h"

#include <algorithm>
#include <set>

namespace invmass {
namespace {

constexpr std::array separators{',', ';', '\t', '|', ' '};
constexpr int mostTitleLines = 100;

/// pandas saves a repeated name as px, px.1, px.2, which are read as px1, px2, px3.
std::string withRepeatNumbered(const std::string& text, const std::set<std::string>& all) {
    const std::string stem = text.substr(0, text.find('.'));
    const std::string repeat = text.substr(std::min(text.size(), stem.size() + 1));
    if (std::any_of(stem.begin(), stem.end(), isDigit) || !all.contains(stem) || !all.contains(stem + ".1") ||
        repeat.size() > 2 || !std::all_of(repeat.begin(), repeat.end(), isDigit))
        return text;
    return stem + std::to_string(std::stoi('0' + repeat) + 1);
}

std::vector<ColumnName> namesIn(std::string_view line, char separator) {
    Cells cells;
    splitCells(line, separator, cells);
    std::vector<std::string> texts;
    for (const std::string_view cell : cells) {
        // Between spaces, "px1 (GeV)" is still one column.
        if (separator == ' ' && !texts.empty() && (cell.starts_with('(') || cell.starts_with('[')))
            texts.back() += cell;
        else
            texts.emplace_back(cell);
    }
    std::vector<ColumnName> names;
    const std::set<std::string> all(texts.begin(), texts.end());
    for (const std::string& text : texts) {
        const std::string numbered = withRepeatNumbered(text, all);
        names.push_back(readColumnName(numbered));
        if (numbered != text)
            names.back().heading = names.back().shown = readColumnName(text).shown;
    }
    return names;
}

std::pair<std::size_t, std::size_t> scoreOf(const Header& header) {
    return {header.particles.size(), header.names.size()};
}

Header readAsHeader(std::string_view line) {
    if (line.starts_with('#'))
        line.remove_prefix(1);
    Header best;
    for (const char separator : separators) {
        Header header{separator, namesIn(line, separator)};
        groupColumns(header);
        const bool spacesAddNothing =
            separator == ' ' && header.particles.size() <= best.particles.size() && best.names.size() > 1;
        if (scoreOf(header) > scoreOf(best) && !spacesAddNothing)
            best = std::move(header);
    }
    return best;
}

void checkAndOrder(std::vector<ParticleColumns>& particles) {
    for (const ParticleColumns& particle : particles) {
        if (particle.doubled)
            throw ColumnsNeeded(
                phrase("two columns give %1; number the particles, as in px1 and px2, and keep "
                       "one column of each")
                    .arg(std::string(fieldName(*particle.doubled)) + particle.label));
    }
    const auto isSibling = [&](const ParticleColumns& particle) {
        return areSiblings(particle.label, particles.front().label);
    };
    if (std::all_of(particles.begin(), particles.end(), isSibling)) {
        std::sort(particles.begin(), particles.end(), [](const ParticleColumns& a, const ParticleColumns& b) {
            return std::pair(a.label.size(), a.label) < std::pair(b.label.size(), b.label);
        });
    }
}

/// A title can name px, py and pz too, but has no row of as many values right below it.
bool headsARow(const Header& header, std::string_view below) {
    std::string_view line;
    while (!below.empty() && isEmptyRow(line))
        line = takeLine(below);
    Cells cells;
    splitCells(line, header.separator, cells);
    return cells.size() == header.names.size() && readAsHeader(line).particles.empty();
}

bool holdsValue(std::string_view cell) {
    return cellNumber(cell, '.') || cellNumber(cell, ',') ||
           (isListCell(trimmed(cell)) && std::ranges::any_of(cell, isDigit) && !unitIn(cell));
}

/// A row of units right below the names, as laboratory software writes it.
void takeUnitRow(std::string_view& chunk, Header& header) {
    std::string_view rest = chunk;
    Cells cells;
    splitCells(takeLine(rest), header.separator, cells);
    const auto isUnit = [](std::string_view cell) {
        return unitIn(cell) || (!holdsValue(cell) && !bracketedEnd(trimmed(cell)).empty());
    };
    // A ratio such as η may have the unit 1.
    const auto isMeasured = [](std::string_view cell) { return holdsValue(cell) && trimmed(cell) != "1"; };
    if (cells.size() != header.names.size() || std::ranges::none_of(cells, isUnit) ||
        std::ranges::any_of(cells, isMeasured))
        return;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::string cell(trimmed(withPlainSigns(asUtf8(cells[i]))));
        const std::string inside = bracketedEnd(cell);
        if (const std::string unit = inside.empty() ? lowered(cell) : inside; !unit.empty() && unit != "-")
            header.names[i].unit = unitIn(cell).value_or(unit);
    }
    ++header.lines;
    chunk = rest;
}

/// Calls `visit` with each of the first lines that is not blank, the count of lines up to and with it, and
/// what is below it, for as long as that returns true.
template <typename Visit>
void visitFirstLines(std::string_view rest, Visit visit) {
    std::uint32_t lines = 0;
    for (int tried = 0; tried < mostTitleLines && !rest.empty();) {
        const std::string_view line = takeLine(rest);
        lines += 1 + std::count(line.begin(), line.end(), breakInCell);
        if (trimmed(line).empty())
            continue;
        ++tried;
        if (!visit(line, lines, rest))
            return;
    }
}

/// A line that may be the header.
struct HeaderLine {
    Header header;
    std::string_view line;
    std::string_view below;
};

/// The line whose names give the most particles, or else the first.
HeaderLine lineThatNamesParticles(std::string_view chunk) {
    HeaderLine best;
    visitFirstLines(chunk, [&](std::string_view line, std::uint32_t lines, std::string_view below) {
        Header header = readAsHeader(line);
        header.lines = lines;
        const std::size_t count = header.particles.size();
        if (best.line.empty() || count > best.header.particles.size() ||
            (count == 1 && !headsARow(best.header, best.below)))
            best = {std::move(header), line, below};
        return best.header.particles.size() < 2;
    });
    return best;
}

/// The separator that splits a row into the most values, if those are three or more.
std::optional<char> separatorOfValues(std::string_view line, Cells& cells) {
    std::optional<char> best;
    std::ptrdiff_t most = 2;
    // Decimal commas split a row into pieces that are numbers too, so a comma comes last.
    for (const char separator : {';', '\t', '|', ' ', ','}) {
        splitCells(line, separator, cells);
        const auto values = std::ranges::count_if(cells, holdsValue);
        const bool isEnough =
            separator != ' ' || (2 * values > std::ssize(cells) && line.find(", ") == std::string_view::npos);
        if (values > most && isEnough && (separator != ',' || !best)) {
            most = values;
            best = separator;
        }
    }
    if (best)
        splitCells(line, *best, cells);
    return best;
}

/// Whatever its names: the line above the first row of values that has as many cells, and is no row of units.
std::optional<HeaderLine> lineAboveValues(std::string_view chunk) {
    std::optional<HeaderLine> found;
    std::vector<HeaderLine> above;
    visitFirstLines(chunk, [&](std::string_view line, std::uint32_t lines, std::string_view below) {
        Cells cells;
        const auto separator = isEmptyRow(line) ? std::nullopt : separatorOfValues(line, cells);
        if (!separator) {
            above.push_back({{.lines = lines}, line, below});
            return true;
        }
        for (HeaderLine& one : above) {
            one.header.separator = *separator;
            one.header.names = namesIn(one.line.substr(one.line.starts_with('#') ? 1 : 0), *separator);
            const auto isUnit = [](const ColumnName& name) { return unitIn(name.shown).has_value(); };
            if (one.header.names.size() == cells.size() && std::ranges::none_of(one.header.names, isUnit))
                found = one;
        }
        if (found)
            return false;
        found = {
            {.separator = *separator, .lines = lines - 1}, line, chunk.substr(line.data() - chunk.data())};
        for (std::size_t column = 1; column <= cells.size(); ++column)
            found->header.names.push_back(readColumnName('#' + std::to_string(column)));
        return false;
    });
    return found;
}

std::vector<std::string> remarksAround(std::string_view chunk, const HeaderLine& found) {
    std::vector<std::string> remarks;
    visitFirstLines(chunk, [&](std::string_view line, std::uint32_t /*lines*/, std::string_view /*below*/) {
        const bool isRemark =
            line.data() < found.line.data() || (line.data() > found.line.data() && isEmptyRow(line));
        if (isRemark)
            remarks.push_back(asUtf8(line));
        return isRemark || line.data() == found.line.data();
    });
    return remarks;
}

} // namespace

std::optional<Field> ParticleColumns::lackingField() const {
    for (const auto& fields :
         {std::array{Field::Px, Field::Py, Field::Pz}, std::array{Field::Pt, Field::Eta, Field::Phi},
          std::array{Field::Momentum, Field::Theta, Field::Phi}}) {
        const auto lacks = [this](Field field) { return !has(field); };
        if (std::count_if(fields.begin(), fields.end(), lacks) == 1)
            return *std::find_if(fields.begin(), fields.end(), lacks);
    }
    return std::nullopt;
}

int Header::eventMassRankOf(int column) const {
    const auto owns = [column](const ParticleColumns& particle) {
        return particle.column(Field::Mass) == column;
    };
    return std::ranges::any_of(particles, owns) ? 0 : eventMassRank(names[column]);
}

Message lackMessage(const ParticleColumns& particle, Field field) {
    return phrase("particle %1 has no %2 column; each particle needs px, py, pz or pt, eta, phi")
        .arg(inQuotes(particle.name), fieldName(field));
}

std::string lackOf(const ParticleColumns& particle, Field field) {
    return lackMessage(particle, field).english();
}

std::optional<Header> takeHeadings(std::string_view& chunk, std::span<const ColumnRename> renames) {
    HeaderLine found = lineThatNamesParticles(chunk);
    const std::size_t particles = found.header.particles.size();
    if (particles == 0 || (particles == 1 && !renames.empty() && !headsARow(found.header, found.below))) {
        if (auto plain = lineAboveValues(chunk))
            found = std::move(*plain);
        else if (particles == 0)
            return std::nullopt;
    }
    found.header.remarks = remarksAround(chunk, found);
    chunk = found.below;
    takeUnitRow(chunk, found.header);
    renameColumns(found.header.names, renames);
    groupColumns(found.header);
    return std::move(found.header);
}

Header takeHeader(std::string_view& chunk, std::span<const ColumnRename> renames) {
    const std::string_view whole = chunk;
    std::optional<Header> header = takeHeadings(chunk, renames);
    if (header && !header->particles.empty()) {
        checkAndOrder(header->particles);
        return std::move(*header);
    }
    const HeaderLine first = lineThatNamesParticles(whole);
    if (first.line.empty())
        refuseFile(phrase("the file is empty"));
    for (const ParticleColumns& group : (header ? *header : first.header).incomplete) {
        if (const auto field = group.lackingField(); field && !group.label.empty())
            throw ColumnsNeeded(lackMessage(group, *field));
    }
    const Message problem = refusalMessage(
        phrase("the file has no header with particle momenta; it begins %1").arg(inQuotes(first.line)));
    if (header)
        throw ColumnsNeeded(problem);
    throw InputError(problem);
}

} // namespace invmass
