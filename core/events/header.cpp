#include "core/events/header.h"

#include "core/errors.h"
#include "core/events/file_kind.h"
#include "core/events/line_chunks.h"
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
                groups.back().columns.fill(noColumn);
            }
            ParticleColumns& group = groups[entry->second];
            int& place = group.columns[static_cast<std::size_t>(reading.field)];
            if (place == noColumn)
                place = column;
            else if (place != column && reading.field <= Field::Phi)
                group.doubled = reading.field;
        }
    }
    return groups;
}

std::string withoutDigits(std::string label) {
    std::erase_if(label, isDigit);
    return label;
}

/// Refuses a particle that lacks a column rather than leave it out of the mass unnoticed.
void refuseIncomplete(const ParticleColumns& group, const std::vector<ParticleColumns>& complete) {
    const auto isSibling = [&](const ParticleColumns& other) {
        return withoutDigits(other.label) == withoutDigits(group.label);
    };
    const bool isNumbered =
        !group.label.empty() &&
        (withoutDigits(group.label).empty() || std::any_of(complete.begin(), complete.end(), isSibling));
    for (const auto& fields :
         {std::array{Field::Px, Field::Py, Field::Pz}, std::array{Field::Pt, Field::Eta, Field::Phi}}) {
        const auto lacks = [&](Field field) { return !group.has(field); };
        // Missing energy has px and py, or pt and phi, and is no particle.
        const bool isLongitudinal = group.has(Field::Pz) || group.has(Field::Eta);
        if (std::count_if(fields.begin(), fields.end(), lacks) == 1 &&
            (isNumbered || (isLongitudinal && !group.label.empty())))
            throw InputError("particle " + inQuotes(group.label) + " has no " +
                             std::string(fieldName(*std::find_if(fields.begin(), fields.end(), lacks))) +
                             " column; each particle needs px, py, pz or pt, eta, phi");
    }
}

struct HeaderCandidate {
    Header header;
    std::vector<ParticleColumns> incomplete;

    [[nodiscard]] std::pair<std::size_t, std::size_t> score() const {
        return {header.particles.size(), header.names.size()};
    }
};

HeaderCandidate readAsHeader(std::string_view line) {
    if (line.starts_with('#'))
        line.remove_prefix(1);
    HeaderCandidate best;
    for (const char separator : {',', ';', '\t', '|', ' '}) {
        HeaderCandidate candidate;
        candidate.header.separator = separator;
        candidate.header.names = namesIn(line, separator);
        for (ParticleColumns& group : groupByLabel(candidate.header.names))
            (group.isComplete() ? candidate.header.particles : candidate.incomplete)
                .push_back(std::move(group));
        const bool spacesAddNothing =
            separator == ' ' && candidate.score().first <= best.score().first && best.score().second > 1;
        if (candidate.score() > best.score() && !spacesAddNothing)
            best = std::move(candidate);
    }
    return best;
}

void checkAndOrder(HeaderCandidate& candidate) {
    auto& particles = candidate.header.particles;
    for (const ParticleColumns& group : candidate.incomplete)
        refuseIncomplete(group, particles);
    for (const ParticleColumns& particle : particles) {
        if (particle.doubled)
            throw InputError("two columns give " + std::string(fieldName(*particle.doubled)) +
                             particle.label +
                             "; number the particles, as in px1 and px2, and keep one column of each");
    }
    const auto isSibling = [&](const ParticleColumns& particle) {
        return withoutDigits(particle.label) == withoutDigits(particles.front().label);
    };
    if (std::all_of(particles.begin(), particles.end(), isSibling)) {
        std::sort(particles.begin(), particles.end(), [](const ParticleColumns& a, const ParticleColumns& b) {
            return std::pair(a.label.size(), a.label) < std::pair(b.label.size(), b.label);
        });
    }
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

Header takeHeader(std::string_view& chunk) {
    constexpr int mostTitleLines = 100;
    std::uint32_t lines = 0;
    std::string_view firstLine;
    HeaderCandidate nearest;
    for (int tried = 0; tried < mostTitleLines && !chunk.empty();) {
        const std::string_view line = takeLine(chunk);
        lines += 1 + std::count(line.begin(), line.end(), breakInCell);
        if (trimmed(line).empty())
            continue;
        if (tried++ == 0)
            firstLine = line;
        HeaderCandidate candidate = readAsHeader(line);
        if (candidate.header.particles.size() >= 2) {
            checkAndOrder(candidate);
            candidate.header.lines = lines;
            takeUnitRow(chunk, candidate.header);
            return std::move(candidate.header);
        }
        if (candidate.score() > nearest.score() && (tried == 1 || !candidate.header.particles.empty()))
            nearest = std::move(candidate);
    }
    if (firstLine.empty())
        refuseAsTable("is empty");
    checkAndOrder(nearest);
    if (!nearest.header.particles.empty())
        refuseAsTable("has one particle a row, and one particle has no pair mass");
    refuseAsTable("has no header with particle momenta; it begins " + inQuotes(firstLine));
}

} // namespace invmass
