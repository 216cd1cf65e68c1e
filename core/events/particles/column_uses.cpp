#include "core/events/particles/column_uses.h"

#include "core/events/cells/cell_words.h"
#include "core/events/cells/list_cells.h"
#include "core/events/particles/stated_units.h"
#include "core/text/strings.h"

namespace invmass {
namespace {

using Role = TableColumn::Role;

Message useOfField(const ParticleColumns& particle, Field field, std::span<const FoundParticle> found,
                   bool isGuess) {
    const auto entry = std::ranges::find(found, particle.name, &FoundParticle::name);
    const Message what = phrase("%1 of particle %2")
                             .arg(field == Field::Momentum && particle.sizeIsEnergy ? "E" : fieldName(field),
                                  inQuotes(particle.name));
    if (entry != found.end() && !entry->remark.empty())
        return phrase("not used: %1, which is left out").arg(what);
    const bool isSpare = field <= Field::Phi && std::ranges::count(particle.momentumFields(), field) == 0;
    if (isSpare && particle.isComplete())
        return phrase("not used: %1, whose momentum other columns give").arg(what);
    return isGuess ? phrase("not used: it looks like %1, but does not hold that").arg(what) : what;
}

bool namesWeight(const TableColumn& column) {
    const std::string name = readColumnName(column.name).compact;
    return std::ranges::any_of(split("weight wgt gewicht peso", ' '),
                               [&](std::string_view word) { return name.find(word) != std::string::npos; });
}

void noticeWeights(const TableSample& sample, EventTable& table) {
    std::vector<std::string> names;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const TableColumn& column = table.columns[i];
        const auto weighs = [&](const Cells& row) {
            return cellNumber(row[i], sample.format().decimalMark).value_or(1) != 1;
        };
        if (column.role == Role::None && namesWeight(column) && std::ranges::any_of(sample.rows(), weighs))
            names.push_back(inQuotes(column.name));
    }
    if (constexpr std::size_t mostListed = 3; names.size() > mostListed) {
        names.resize(mostListed);
        names.emplace_back("…");
    }
    if (!names.empty())
        table.addWarning(phrase("The weights in %1 are not used: every row counts once.").arg(joined(names)));
}

/// The format has the factors of the chosen particles only, and the others are taken to be alike.
void noteUnits(const TableFormat& format, EventTable& table) {
    const ParticleColumns& first = format.header.particles.front();
    table.toGeV = format.toStandardUnit[first.column(first.momentumFields().front())];
    for (int i = 0; i < std::ssize(table.columns); ++i) {
        TableColumn& column = table.columns[i];
        const auto isIts = [&](const ParticleColumns& particle) {
            return particle.column(column.field) == i;
        };
        if (column.role == Role::EventMass)
            column.toGeV = format.toStandardUnit[i];
        else if (std::ranges::count(energyLikeFields, column.field) > 0)
            column.toGeV =
                std::ranges::any_of(format.header.particles, isIts) ? format.toStandardUnit[i] : table.toGeV;
    }
}

void chooseKey(TableFormat& format, const TableSample& sample, bool isNeeded) {
    // Rows that are grouped into events repeat their numbers by design.
    if (format.layout->spansRows())
        return;
    const EventKey key = EventKey::ofCollisions(format.header);
    const auto cutShort = std::ranges::find_if(
        sample.rows(), [&](const Cells& row) { return lostItsLastDigits(EventKey::cell(row, key.event)); });
    if (cutShort == sample.rows().end())
        format.key = key;
    else if (isNeeded)
        throw InputError(phrase("the event number %1 has lost its last digits, so the rows cannot be "
                                "grouped; save column %2 as whole numbers")
                             .arg(inQuotes((*cutShort)[key.event]), inQuotes(sample.name(key.event).shown)));
    if (isNeeded && key.event == noColumn)
        throw ColumnsNeeded(
            phrase("one row per event needs a column of event numbers, and none is called Event"));
}

} // namespace

std::vector<TableColumn> describeColumns(const TableFormat& format,
                                         std::span<const ParticleColumns> particles,
                                         std::span<const FoundParticle> found) {
    const Header& header = format.header;
    std::vector<TableColumn> columns;
    for (const ColumnName& name : header.names) {
        if (name.source == noColumn)
            columns.push_back({.heading = name.heading,
                               .name = name.shown,
                               .unit = name.unit,
                               .use = name.isRenamed && name.shown.empty() ? phrase("not used: left out")
                                                                           : phrase("not used")});
    }
    const auto assign = [&](int column, Role role, const Message& use) -> TableColumn* {
        if (column == noColumn)
            return nullptr;
        const int source = header.names[column].source;
        TableColumn& entry = columns[source == noColumn ? column : source];
        if (entry.role != Role::None)
            return nullptr;
        entry.role = role;
        entry.use = use;
        return &entry;
    };
    assign(format.massColumn, Role::EventMass, phrase("the event's mass, to compare with"));
    // The header holds the chosen particles, less the columns that proved useless, and so comes first.
    std::vector<ParticleColumns> owners = header.particles;
    owners.insert(owners.end(), particles.begin(), particles.end());
    std::ranges::copy_if(header.incomplete, std::back_inserter(owners),
                         [](const ParticleColumns& group) { return group.lackingField().has_value(); });
    for (std::size_t owner = 0; owner < owners.size(); ++owner) {
        const ParticleColumns& particle = owners[owner];
        const bool isSecondLook =
            owner >= header.particles.size() &&
            std::ranges::count(header.particles, particle.label, &ParticleColumns::label) > 0;
        for (std::size_t i = 0; i < fieldCount; ++i) {
            const auto field = static_cast<Field>(i);
            const auto isRead = [&](const std::vector<Field>& sources) {
                return owner < sources.size() && sources[owner] == field;
            };
            const bool isIdle = field == Field::Pid && particle.hasLoosePid && !format.rowByRow.empty() &&
                                !isRead(format.rowByRow) && !isRead(format.chargeSources);
            if (TableColumn* column = assign(particle.column(field), Role::OfParticle,
                                             useOfField(particle, field, found, isSecondLook || isIdle))) {
                column->field = field == Field::Momentum && particle.sizeIsEnergy ? Field::Energy : field;
                column->particle = particle.place > 0 ? particle.list : particle.name;
                if (particle.place > 0 &&
                    column->use ==
                        phrase("%1 of particle %2").arg(fieldName(column->field), inQuotes(particle.name)))
                    column->use = phrase("%1 of particle %2 and the others of its list")
                                      .arg(fieldName(column->field), inQuotes(particle.name));
            }
        }
    }
    const EventKey key =
        format.layout && format.layout->spansRows() ? EventKey(header) : EventKey::ofCollisions(header);
    assign(key.event, Role::Event, phrase("the event's number"));
    assign(key.run, Role::Run, phrase("the run's number"));
    return columns;
}

void accountForColumns(TableFormat& format, std::span<const ParticleColumns> particles, std::string_view rows,
                       const ReadOptions& options, EventTable& table) {
    const TableSample sample(format, rows);
    table.columns = describeColumns(format, particles, table.found);
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const auto isNumber = [&](const Cells& row) {
            return cellNumber(row[i], format.decimalMark).has_value();
        };
        const auto isText = [&](const Cells& row) { return !trimmed(row[i]).empty() && !isNumber(row); };
        // Among lists, (0.76) is a list of one and no negative number.
        const auto isList = [&](const Cells& row) {
            return isListCell(row[i]) && isText(row) && std::ranges::any_of(row[i], isDigit);
        };
        TableColumn& column = table.columns[i];
        column.variesWithinEvents = format.layout->variesWithinEvents(i);
        column.holdsNumbers = !column.variesWithinEvents && std::ranges::any_of(sample.rows(), isNumber) &&
                              std::ranges::none_of(sample.rows(), isList);
        column.holdsText = !column.variesWithinEvents && std::ranges::any_of(sample.rows(), isText);
        const auto isFlag = [&](const Cells& row) { return flagIn(asUtf8(row[i])).has_value(); };
        column.holdsFlags = !column.variesWithinEvents && std::ranges::any_of(sample.rows(), isFlag) &&
                            std::ranges::all_of(sample.rows(), [&](const Cells& row) {
                                return isFlag(row) || holdsNothing(row[i]);
                            });
    }
    noteUnits(format, table);
    for (const std::string& name : options.keptColumns) {
        const TableColumn* column = findColumn(table.columns, name);
        if (column == nullptr || column->kept || column->variesWithinEvents)
            continue;
        const auto place = column - table.columns.data();
        table.columns[place].kept = format.keptColumns.size();
        format.keptColumns.push_back(static_cast<int>(place));
        if (column->role == Role::None)
            table.columns[place].use = phrase("for a cut");
    }
    noticeWeights(sample, table);
    chooseKey(format, sample, options.onePerEvent);
    table.onePerEvent = options.onePerEvent;
}

} // namespace invmass
