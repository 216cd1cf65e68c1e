#include "core/events/particles/stated_units.h"
#include "core/events/particles/survey_stages.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <utility>

// The stages of the survey that find what the columns hold.
namespace invmass {
namespace {

char decimalMarkOf(const TableSample& sample) {
    Cells numbers;
    for (const ParticleColumns& particle : sample.format().header.particles) {
        for (const int column : particle.columns) {
            for (std::size_t row = 0; column != noColumn && row < sample.rows().size(); ++row)
                numbers.push_back(sample.rows()[row][column]);
        }
    }
    return detectDecimalMark(numbers);
}

/// Where one of two particles is zero in every row, the other is a beam that hits it.
bool isFixedTarget(const TableSample& sample, const ParticleColumns& particle) {
    const TableFormat& format = sample.format();
    const auto isZero = [&](const Cells& row) {
        ThreeVector momentum;
        return readMomentum(format, row, particle, momentum).empty() && momentum.isZero(0) &&
               isAbsent(format, row, particle);
    };
    return format.header.particles.size() == 2 && particle.isCartesian() && !sample.rows().empty() &&
           std::ranges::all_of(sample.rows(), isZero);
}

bool holdsMeasuredValues(const TableSample& sample) {
    const TableFormat& format = sample.format();
    const auto isMeasured = [&](const Cells& row) {
        return std::ranges::any_of(format.header.particles, [&](const ParticleColumns& particle) {
            const auto px = particle.isCartesian()
                                ? cellNumber(row[particle.column(Field::Px)], format.decimalMark)
                                : std::nullopt;
            // An exercise's numbers are whole, or have one decimal.
            return px && std::abs(std::remainder(*px, 0.1)) > 1e-6;
        });
    };
    return holdsForMost(sample.rows(), isMeasured);
}

/// Those whose names are most surely that of the event's mass.
std::vector<int> likeliestMassColumns(const Header& header) {
    int bestRank = 1;
    std::vector<int> columns;
    for (int column = 0; column < std::ssize(header.names); ++column) {
        const int rank = header.eventMassRankOf(column);
        if (rank < bestRank)
            continue;
        if (rank > std::exchange(bestRank, rank))
            columns.clear();
        columns.push_back(column);
    }
    return columns;
}

Message rivalMassesNote(const Header& header, std::span<const int> columns) {
    std::vector<std::string> names;
    for (const int column : columns)
        names.push_back(inQuotes(header.names[column].shown));
    return phrase("Several columns could be the event's mass (%1), so none is used; name the right one M.")
        .arg(joined(names));
}

/// Rows of one particle each may all repeat the event's mass, under a name that could be the particle's.
bool repeatsEventMass(const PickedTable& table) {
    const auto couldRepeatIt = [](const ParticleColumns& one) {
        return one.place > 0 && one.list.empty() && one.has(Field::Mass);
    };
    if (table.chosen.size() < 2 || !std::ranges::all_of(table.chosen, couldRepeatIt))
        return false;
    TableFormat trial = table.format;
    trial.massColumn = table.chosen.front().column(Field::Mass);
    const auto isTheEvents = [](const SampleEvent& event) {
        ThreeVector total = ThreeVector::Zero();
        double energy = 0;
        for (const ThreeVector& momentum : event.momenta) {
            total += momentum;
            energy += momentum.norm();
        }
        const double squared = event.fileMass * event.fileMass;
        return std::abs(energy * energy - total.squaredNorm() - squared) < 0.02 * squared;
    };
    return holdsForMost(TableSample(trial, table.rows).events(table.chosen), isTheEvents);
}

} // namespace

LaidOutTable layOut(Header header, std::string_view rows, const ReadOptions& options) {
    auto layout = findLayout(header, rows, options.particles);
    nameUnlabelledParticle(header);
    LaidOutTable table{{.header = std::move(header), .layout = std::move(layout)}, rows};
    TableFormat& format = table.format;
    const TableSample sample = table.sample();
    format.decimalMark = decimalMarkOf(sample);
    setUnit(format, unitInHeader(format.header).value_or(gevExponent));
    for (const ParticleColumns& particle : format.header.particles) {
        if (!isFixedTarget(sample, particle))
            continue;
        format.hasFixedTarget = true;
        table.warnings.push_back(
            phrase("Particle %1 has no momentum in the first rows, and is taken to be at rest.")
                .arg(particle.name));
    }
    format.hasMeasuredValues = holdsMeasuredValues(sample);
    return table;
}

PickedTable pickParticles(LaidOutTable laidOut, const ReadOptions& options) {
    PickedTable table{std::move(laidOut)};
    Header& header = table.format.header;
    table.choice = chooseParticles(table.sample(), options.particles, options.species.size());
    for (const std::string& warning : table.choice.warnings)
        table.warnings.push_back(table.choice.originals.of(warning));
    for (std::size_t i = 0; i < std::min<std::size_t>(table.choice.chosen.size(), limits::particles); ++i)
        table.chosen.push_back(header.particles[table.choice.chosen[i]]);

    const std::vector<int> massColumns = table.choice.massColumn != noColumn
                                             ? std::vector{table.choice.massColumn}
                                             : likeliestMassColumns(header);
    table.format.massColumn = massColumns.size() == 1 ? massColumns.front() : noColumn;
    if (massColumns.size() > 1)
        table.notes.push_back(rivalMassesNote(header, massColumns));
    if (repeatsEventMass(table)) {
        table.format.massColumn = table.chosen.front().column(Field::Mass);
        for (auto* list : {&table.chosen, &header.particles}) {
            for (ParticleColumns& particle : *list)
                particle.forget(Field::Mass);
        }
    }
    return table;
}

ScaledTable settleUnit(PickedTable picked, const ReadOptions& options) {
    ScaledTable table{std::move(picked)};
    const TableSample sample = table.sample();
    if (table.choice.doubt.empty())
        settleColumnUnits(table.format, sample, table.chosen);
    table.unit = chooseUnit(table.format, sample, table.chosen, options.unit, !options.species.empty());
    if (!table.unit.warning.empty())
        table.warnings.push_back(table.unit.warning);
    if (table.unit.fileMassFactor != 1)
        table.notes.push_back(
            otherUnitMessage(sample.name(table.format.massColumn), table.unit.fileMassFactor));
    return table;
}

Message otherUnitMessage(const ColumnName& column, double factor) {
    return (factor < 1 ? phrase("Column %1 is taken to be in MeV, beside momenta in GeV.")
                       : phrase("Column %1 is taken to be in GeV, beside momenta in MeV."))
        .arg(inQuotes(column.shown));
}

} // namespace invmass
