#include "core/events/particles/header.h"

#include "core/errors.h"
#include "core/events/cells/file_kind.h"
#include "core/events/cells/line_chunks.h"
#include "core/events/particles/particle_names.h"
#include "core/text/strings.h"

#include <algorithm>
#include <map>
#include <set>

namespace invmass {
namespace {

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
            names.back().shown = readColumnName(text).shown;
    }
    return names;
}

/// Every label that some column suggests, in the order of the columns.
std::vector<ParticleColumns> groupByLabel(const std::vector<ColumnName>& names) {
    std::vector<ParticleColumns> groups;
    std::map<std::string, std::size_t> groupOfLabel;
    for (int column = 0; column < std::ssize(names); ++column) {
        for (const ColumnReading& reading : names[column].readings) {
            const auto [entry, isNew] = groupOfLabel.emplace(reading.label, groups.size());
            if (isNew) {
                groups.emplace_back().label = reading.label;
                groups.back().name = spelledAsIn(names[column].shown, reading.label);
                groups.back().columns.fill(noColumn);
            }
            ParticleColumns& group = groups[entry->second];
            int& place = group.columns[static_cast<std::size_t>(reading.field)];
            if (reading.field == Field::Pid &&
                (place == noColumn || (group.hasLoosePid && !reading.isLoose))) {
                place = column;
                group.hasLoosePid = reading.isLoose;
            } else if (place == noColumn) {
                place = column;
            } else if (place != column && reading.field <= Field::Phi) {
                group.doubled = reading.field;
            }
        }
    }
    return groups;
}

std::pair<std::size_t, std::size_t> scoreOf(const Header& header) {
    return {header.particles.size(), header.names.size()};
}

Header readAsHeader(std::string_view line) {
    if (line.starts_with('#'))
        line.remove_prefix(1);
    Header best;
    for (const char separator : {',', ';', '\t', '|', ' '}) {
        Header header{separator, namesIn(line, separator)};
        for (ParticleColumns& group : groupByLabel(header.names))
            (group.isComplete() ? header.particles : header.incomplete).push_back(std::move(group));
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
            throw InputError(phrase("two columns give %1; number the particles, as in px1 and px2, and keep "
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

/// A row of units right below the names, as laboratory software writes it.
void takeUnitRow(std::string_view& chunk, Header& header) {
    std::string_view rest = chunk;
    Cells cells;
    splitCells(takeLine(rest), header.separator, cells);
    const int first = header.particles.front().column(header.particles.front().momentumFields().front());
    if (cells.size() != header.names.size() || !unitIn(cells[first]))
        return;
    for (std::size_t i = 0; i < cells.size(); ++i)
        header.names[i].unit = unitIn(cells[i]).value_or(header.names[i].unit);
    ++header.lines;
    chunk = rest;
}

} // namespace

std::optional<Field> ParticleColumns::lackingField() const {
    for (const auto& fields :
         {std::array{Field::Px, Field::Py, Field::Pz}, std::array{Field::Pt, Field::Eta, Field::Phi}}) {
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

Header takeHeader(std::string_view& chunk) {
    constexpr int mostTitleLines = 100;
    std::uint32_t lines = 0;
    std::string_view firstLine;
    Header best;
    std::string_view rest = chunk;
    for (int tried = 0; tried < mostTitleLines && !rest.empty() && best.particles.size() < 2;) {
        const std::string_view line = takeLine(rest);
        lines += 1 + std::count(line.begin(), line.end(), breakInCell);
        if (trimmed(line).empty())
            continue;
        if (tried++ == 0)
            firstLine = line;
        Header header = readAsHeader(line);
        const std::size_t count = header.particles.size();
        if (tried == 1 || count > best.particles.size() || (count == 1 && !headsARow(best, chunk))) {
            best = std::move(header);
            best.lines = lines;
            chunk = rest;
        }
    }
    if (firstLine.empty())
        refuseFile(phrase("the file is empty"));
    if (best.particles.empty()) {
        for (const ParticleColumns& group : best.incomplete) {
            if (const auto field = group.lackingField(); field && !group.label.empty())
                throw InputError(lackMessage(group, *field));
        }
        refuseFile(
            phrase("the file has no header with particle momenta; it begins %1").arg(inQuotes(firstLine)));
    }
    checkAndOrder(best.particles);
    takeUnitRow(chunk, best);
    return best;
}

} // namespace invmass
