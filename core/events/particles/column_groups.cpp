#include "core/events/particles/column_groups.h"

#include "core/events/particles/particle_names.h"
#include "core/events/particles/read_options.h"
#include "core/text/strings.h"

#include <algorithm>
#include <map>

namespace invmass {
namespace {

/// Every label that some column suggests, in the order of the columns.
std::vector<ParticleColumns> groupByLabel(const std::vector<ColumnName>& names) {
    std::vector<ParticleColumns> groups;
    std::map<std::string, std::size_t> groupOfLabel;
    for (const bool areThetas : {false, true}) {
        for (int column = 0; column < std::ssize(names); ++column) {
            for (const ColumnReading& reading : names[column].readings) {
                // An angle alone must not change the order of the particles.
                if ((reading.field == Field::Theta) != areThetas)
                    continue;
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
    }
    return groups;
}

/// The size that goes with the angles is named as they are: p1 with theta1, or E_mu with theta_mu.
void findSize(ParticleColumns& group, const std::vector<ColumnName>& names) {
    const Field angle = group.has(Field::Theta) ? Field::Theta : Field::Phi;
    if (group.isCartesian() || group.hasColliderFields() || !group.has(angle))
        return;
    const auto columnFor = [&](std::string_view size) {
        const std::string wanted = replaced(names[group.column(angle)].compact, fieldName(angle), size);
        const auto found = std::ranges::find(names, wanted, &ColumnName::compact);
        return found != names.end() ? static_cast<int>(found - names.begin()) : noColumn;
    };
    int& size = group.columns[static_cast<std::size_t>(Field::Momentum)];
    size = columnFor("p");
    if (angle != Field::Theta)
        return;
    int& energy = group.columns[static_cast<std::size_t>(Field::Energy)];
    energy = columnFor("e") != noColumn ? columnFor("e") : columnFor("energy");
    group.sizeIsEnergy = size == noColumn && !group.has(Field::Pt) && energy != noColumn;
    if (group.sizeIsEnergy)
        std::swap(size, energy);
}

std::size_t columnToRename(const std::vector<ColumnName>& names, const std::string& from) {
    const std::string wanted = readColumnName(from).heading;
    for (const bool anyCase : {false, true}) {
        const auto matches = [&](const ColumnName& name) {
            return anyCase ? lowered(name.heading) == lowered(wanted) : name.heading == wanted;
        };
        const auto count = std::ranges::count_if(names, matches);
        const auto first = static_cast<std::size_t>(std::ranges::find_if(names, matches) - names.begin());
        if (count > 1)
            throw ColumnsNeeded(phrase("several columns are called %1; name one by its place, such as #%2")
                                    .arg(inQuotes(from), first + 1));
        if (count == 1)
            return first;
    }
    std::vector<std::string> headings;
    for (std::size_t column = 0; column < names.size(); ++column) {
        if (wanted == '#' + std::to_string(column + 1))
            return column;
        if (constexpr std::size_t mostListed = 40; column <= mostListed)
            headings.push_back(column < mostListed ? inQuotes(names[column].heading) : "…");
    }
    throw ColumnsNeeded(
        phrase("there is no column %1; the columns are %2").arg(inQuotes(from), joined(headings)));
}

} // namespace

void groupColumns(Header& header) {
    std::vector<ParticleColumns> groups = groupByLabel(header.names);
    for (ParticleColumns& group : groups)
        findSize(group, header.names);
    // Beside particles of another kind, loose angles are those of a decay, and no particle that lacks a
    // column.
    const bool anglesCount = std::ranges::any_of(groups, &ParticleColumns::isPolar) ||
                             std::ranges::none_of(groups, &ParticleColumns::isComplete);
    header.particles.clear();
    header.incomplete.clear();
    for (ParticleColumns& group : groups) {
        if (!group.isPolar() && (group.isComplete() || !anglesCount)) {
            group.forget(Field::Theta);
            group.forget(Field::Momentum);
        }
        (group.isComplete() ? header.particles : header.incomplete).push_back(std::move(group));
    }
}

void renameColumns(std::vector<ColumnName>& names, std::span<const ColumnRename> renames) {
    for (const ColumnRename& rename : renames) {
        ColumnName& name = names[columnToRename(names, rename.from)];
        if (name.isRenamed)
            throw ColumnsNeeded(phrase("column %1 is given two meanings").arg(inQuotes(rename.from)));
        ColumnName renamed = readColumnName(rename.to);
        // The old heading's unit holds unless the new one has its own. Brackets may only hold an index, but
        // an angle's are more likely a unit, which is then refused.
        const bool isAngle = std::ranges::any_of(renamed.readings, [](const ColumnReading& reading) {
            return reading.field == Field::Phi || reading.field == Field::Theta;
        });
        const std::string bracketed = name.unit.empty() ? bracketedEnd(name.heading) : name.unit;
        if (renamed.unit.empty() &&
            (unitIn(name.unit) || (isAngle && !std::ranges::all_of(bracketed, isDigit))))
            renamed.unit = bracketed;
        renamed.heading = name.heading;
        renamed.isRenamed = true;
        name = std::move(renamed);
    }
}

} // namespace invmass
