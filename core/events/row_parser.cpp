#include "core/events/row_parser.h"

#include "core/events/line_chunks.h"
#include "core/kinematics/species.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

std::string cellFault(const TableFormat& format, const Cells& cells, int column, const char* fault) {
    const std::string name = inQuotes(format.header.names[column].shown);
    const std::string_view cell = trimmed(cells[column]);
    return cell.empty() ? name + " is empty" : name + " is " + inQuotes(cell) + ", " + fault;
}

std::string countFault(const TableFormat& format, const Cells& cells) {
    const std::size_t expected = format.header.names.size();
    const bool commasClash = cells.size() > expected && format.header.separator == ',';
    return "it has " + std::to_string(cells.size()) + " cells and the header has " +
           std::to_string(expected) +
           (commasClash ? " (decimal commas need quotes, or semicolons between cells)" : "");
}

/// A spreadsheet's last row may hold the sums or means of its columns, which would pass for an event.
bool isSummaryLabel(std::string_view cell) {
    if (cell.size() < 3 || cell.front() < 'A')
        return false;
    constexpr auto labels = std::to_array<std::string_view>(
        {"total", "totals", "grand total", "sum", "summe", "mean", "average", "median"});
    const std::string word = lowered(trimmed(cell.substr(0, cell.find(':'))));
    return std::find(labels.begin(), labels.end(), word) != labels.end();
}

class ChunkParser {
public:
    explicit ChunkParser(const TableFormat& format)
        : m_format(format), m_momenta(format.header.particles.size()), m_masses(m_momenta.size()),
          m_readsMasses(std::any_of(format.rowByRow.begin(), format.rowByRow.end(),
                                    [](Field field) { return field != Field::Px; })) {}

    ParsedChunk parse(std::string_view chunk) {
        const bool hasBreaksInCells = chunk.find(breakInCell) != std::string_view::npos;
        const std::size_t chunkSize = chunk.size();
        while (!chunk.empty()) {
            const std::string_view line = takeLine(chunk);
            ++m_result.lines;
            if (!isEmptyRow(line))
                readRow(line);
            if (hasBreaksInCells)
                m_result.lines += std::count(line.begin(), line.end(), breakInCell);
            constexpr std::size_t typicalAfter = 16;
            if (m_result.lines == typicalAfter)
                reserve(m_result.block.size() * chunkSize / (chunkSize - chunk.size()) * 21 / 20);
        }
        return std::move(m_result);
    }

private:
    void reserve(std::size_t events) {
        EventBlock& block = m_result.block;
        block.momenta.reserve(events * m_momenta.size());
        block.ownMasses.reserve(m_readsMasses ? events * m_momenta.size() : 0);
        block.fileMasses.reserve(events);
        block.lines.reserve(events);
        block.charges.reserve(events);
    }

    void readRow(std::string_view line) {
        splitCells(line, m_format.header.separator, m_cells);
        if (std::string fault = readParticles(); !fault.empty()) {
            if (m_result.skipped.count++ < SkippedRows::reported)
                m_result.skipped.first.push_back({m_result.lines, std::move(fault)});
            return;
        }
        EventBlock& block = m_result.block;
        for (const ThreeVector& momentum : m_momenta)
            block.momenta.push_back(momentum);
        if (m_readsMasses)
            block.ownMasses.insert(block.ownMasses.end(), m_masses.begin(), m_masses.end());
        const double fileMass = m_format.value(m_cells, m_format.massColumn);
        block.fileMasses.push_back(std::isfinite(fileMass) ? fileMass : NAN);
        block.lines.push_back(m_result.lines);
        block.charges.push_back(chargeSum());
        if (ptContradicts())
            ++m_result.contradictions;
    }

    std::string readParticles() {
        if (isSummaryLabel(m_cells.front()))
            return "it is a row of " + inQuotes(m_cells.front()) + ", not an event";
        if (!m_format.fits(m_cells))
            return countFault(m_format, m_cells);
        for (std::size_t i = 0; i < m_momenta.size(); ++i) {
            const ParticleColumns& particle = m_format.header.particles[i];
            if (std::string fault = readMomentum(m_format, m_cells, particle, m_momenta[i]); !fault.empty())
                return fault;
            const Field source = m_format.rowByRow[i];
            if (source == Field::Px)
                continue;
            const int column = particle.column(source);
            m_masses[i] = source == Field::Pid
                              ? massForPid(m_cells[column], m_format.decimalMark).value_or(NAN)
                              : m_format.value(m_cells, column);
            if (!(m_masses[i] >= 0 && m_masses[i] <= limits::energy))
                return cellFault(m_format, m_cells, column,
                                 source == Field::Pid ? "which is no known particle" : "which is no mass");
        }
        return {};
    }

    [[nodiscard]] ChargeSum chargeSum() const {
        double sum = 0;
        for (const ParticleColumns& particle : m_format.header.particles) {
            const int column = particle.column(Field::Charge);
            if (column == noColumn)
                return ChargeSum::Unknown;
            const std::string_view cell = m_cells[column];
            if (cell == "1" || cell == "+")
                sum += 1;
            else if (cell == "-1" || cell == "-")
                sum -= 1;
            else
                sum += m_format.value(m_cells, column);
        }
        if (std::isnan(sum))
            return ChargeSum::Unknown;
        return sum == 0 ? ChargeSum::Zero : ChargeSum::NotZero;
    }

    [[nodiscard]] bool ptContradicts() const {
        for (std::size_t i = 0; i < m_momenta.size(); ++i) {
            const ParticleColumns& particle = m_format.header.particles[i];
            if (!particle.isCartesian())
                continue;
            // More than rounding to three digits or to two decimals of a GeV could explain.
            const double pt = m_momenta[i].head<2>().norm();
            if (std::abs(m_format.value(m_cells, particle.column(Field::Pt)) - pt) >
                std::max(0.01 * pt, 0.015))
                return true;
        }
        return false;
    }

    const TableFormat& m_format;
    std::vector<ThreeVector> m_momenta;
    std::vector<double> m_masses;
    bool m_readsMasses;
    Cells m_cells;
    ParsedChunk m_result;
};

} // namespace

double TableFormat::value(const Cells& cells, int column) const {
    return column == noColumn ? NAN
                              : cellNumber(cells[column], decimalMark).value_or(NAN) * toStandardUnit[column];
}

bool TableFormat::fits(const Cells& cells) const {
    const auto& names = header.names;
    const auto common = static_cast<std::ptrdiff_t>(std::min(cells.size(), names.size()));
    return std::all_of(cells.begin() + common, cells.end(),
                       [](std::string_view cell) { return trimmed(cell).empty(); }) &&
           std::all_of(names.begin() + common, names.end(),
                       [](const ColumnName& name) { return name.shown.empty(); });
}

std::optional<double> massForPid(std::string_view cell, char decimalMark) {
    const auto id = cellNumber(cell, decimalMark);
    if (id && (*id != std::floor(*id) || std::abs(*id) > 1e9))
        return std::nullopt;
    const Species* species = id ? speciesWithPdgId(static_cast<int>(*id)) : findSpecies(cell);
    return species != nullptr ? std::optional(species->mass) : std::nullopt;
}

std::string readMomentum(const TableFormat& format, const Cells& cells, const ParticleColumns& particle,
                         ThreeVector& momentum) {
    const auto fields = particle.momentumFields();
    for (int i = 0; i < 3; ++i) {
        momentum[i] = format.value(cells, particle.column(fields[i]));
        if (!std::isfinite(momentum[i]))
            return cellFault(format, cells, particle.column(fields[i]), "not a finite number");
    }
    if (fields.front() == Field::Pt) {
        if (momentum[0] < 0)
            return cellFault(format, cells, particle.column(Field::Pt), "which is negative");
        if (std::abs(momentum[1]) > limits::eta)
            return cellFault(format, cells, particle.column(Field::Eta), "outside the limit of -20 to 20");
        momentum = momentumVector(momentum[0], momentum[1], momentum[2]);
    }
    if (!(momentum.squaredNorm() <= limits::energy * limits::energy))
        return "the momentum of particle " + inQuotes(particle.label) + " is above the limit of 1e12 GeV";
    return {};
}

ParsedChunk parseChunk(const TableFormat& format, std::string_view chunk) {
    return ChunkParser(format).parse(chunk);
}

} // namespace invmass
