#include "core/events/particles/row_parser.h"

#include "core/events/particles/particle_names.h"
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

/// ±99, ±999.9, −9999 and so on, or −1000, −10⁶ and so on.
bool isPlaceholder(double value) {
    const double size = std::abs(value);
    if (!(size >= 99))
        return false;
    const double gap = std::pow(10.0, std::round(std::log10(size))) - size;
    return gap == 0 ? value <= -1000 : gap > 0 && gap <= 1;
}

bool holdsNothing(std::string_view cell) {
    constexpr auto words =
        std::to_array<std::string_view>({"", "nan", "na", "n/a", "#n/a", "<na>", "none", "null", "-", "--"});
    return std::ranges::count(words, lowered(trimmed(cell))) > 0;
}

class ChunkParser {
public:
    explicit ChunkParser(const TableFormat& format)
        : m_format(format), m_particles(format.header.particles), m_momenta(m_particles.size()),
          m_masses(m_particles.size()),
          m_readsMasses(
              std::ranges::any_of(format.rowByRow, [](Field field) { return field != noMassSource; })) {
        m_result.squaredMasses.resize(format.candidates.size());
    }

    ParsedChunk parse(std::string_view chunk) {
        const EventLayout wide(m_format.header);
        const EventLayout& layout = m_format.layout ? *m_format.layout : wide;
        Rows rows(chunk);
        for (std::size_t taken = 1; layout.take(rows, m_event); ++taken) {
            readEvent();
            constexpr std::size_t typicalAfter = 64;
            if (taken == typicalAfter)
                reserve(m_result.block.size() * chunk.size() / (chunk.size() - rows.bytesLeft()) * 21 / 20);
        }
        m_result.lines = rows.linesTaken();
        return std::move(m_result);
    }

private:
    [[nodiscard]] double value(const ParticleColumns& particle, Field field) const {
        return m_format.value(m_event.cells, particle.column(field));
    }
    [[nodiscard]] std::string faultIn(const ParticleColumns& particle, Field field, const char* fault) const {
        return cellFault(m_format, m_event.cells, particle.column(field), fault);
    }

    void reserve(std::size_t events) {
        EventBlock& block = m_result.block;
        block.momenta.reserve(events * m_momenta.size());
        block.ownMasses.reserve(m_readsMasses ? events * m_momenta.size() : 0);
        block.fileMasses.reserve(events);
        block.lines.reserve(events);
        block.charges.reserve(events);
    }

    void readEvent() {
        if (std::string fault = m_event.fault.empty() ? readParticles() : m_event.fault; !fault.empty()) {
            if (m_result.skipped.count++ < SkippedRows::reported)
                m_result.skipped.first.push_back({m_event.line, std::move(fault)});
            return;
        }
        EventBlock& block = m_result.block;
        for (const ThreeVector& momentum : m_momenta)
            block.momenta.push_back(momentum);
        if (m_readsMasses)
            block.ownMasses.insert(block.ownMasses.end(), m_masses.begin(), m_masses.end());
        const double fileMass = m_format.value(m_event.cells, m_format.massColumn);
        block.fileMasses.push_back(std::isfinite(fileMass) && fileMass >= 0 ? fileMass : NAN);
        block.lines.push_back(m_event.line);
        block.charges.push_back(chargeSum());
        if (ptContradicts())
            ++m_result.contradictions;
        keepSquaredMasses();
    }

    std::string readParticles() {
        for (std::size_t i = 0; i < m_momenta.size(); ++i) {
            const ParticleColumns& particle = m_particles[i];
            std::string fault = readMomentum(m_format, m_event.cells, particle, m_momenta[i]);
            // Every placeholder fails to read or has px = py, which spares other rows the full test.
            const bool isSuspect = !fault.empty() || m_momenta[i].x() == m_momenta[i].y();
            if (isSuspect && isAbsent(m_format, m_event.cells, particle)) {
                ++m_result.skipped.absent;
                return "particle " + inQuotes(particle.name) + " is absent";
            }
            if (fault.empty() && m_format.rowByRow[i] != noMassSource)
                fault = readMass(i);
            if (!fault.empty())
                return fault;
        }
        return {};
    }

    std::string readMass(std::size_t index) {
        const ParticleColumns& particle = m_particles[index];
        double& mass = m_masses[index];
        Field source = m_format.rowByRow[index];
        if (source == Field::Pid) {
            const auto id = pdgIdIn(m_event.cells[particle.column(Field::Pid)], m_format.decimalMark);
            const Species* species = id ? speciesWithPdgId(*id) : nullptr;
            source = particle.has(Field::Mass) ? Field::Mass : Field::Energy;
            // A tau's column holds the mass of what was seen of it, which goes with the momentum given.
            const bool isSeenTau =
                species != nullptr && species->name == "tau" && value(particle, Field::Mass) > 0;
            if (species != nullptr && !isSeenTau && (hasFixedMass(*species) || !particle.has(source))) {
                mass = species->mass;
                return {};
            }
            if (!particle.has(source) || (source == Field::Energy && !(id && chargeInThirds(*id))))
                return faultIn(particle, Field::Pid, "which is no known particle");
        }
        mass = value(particle, source);
        if (!(mass >= 0 && mass <= limits::energy))
            return faultIn(particle, source,
                           source == Field::Mass ? "which is no mass" : "which is no energy");
        if (source == Field::Mass)
            return {};
        // Rounding can leave a light particle's energy a little below its momentum.
        constexpr double threeDigitRounding = 1e-2;
        const double energy = mass;
        const double momentum = m_momenta[index].norm();
        mass = std::sqrt(std::max(0.0, (energy - momentum) * (energy + momentum)));
        return energy < (1 - threeDigitRounding) * momentum
                   ? faultIn(particle, Field::Energy, "which is less than the momentum")
                   : std::string();
    }

    void keepSquaredMasses() {
        for (std::size_t i = 0; i < m_format.candidates.size(); ++i) {
            const double energy = m_format.candidates[i].empty() ? NAN : value(m_particles[i], Field::Energy);
            if (energy >= 0 && energy <= limits::energy)
                m_result.squaredMasses[i].push_back(
                    static_cast<float>(energy * energy - m_momenta[i].squaredNorm()));
        }
    }

    /// NaN if the row does not tell.
    [[nodiscard]] double chargeOf(std::size_t index) const {
        const ParticleColumns& particle = m_particles[index];
        const Field source = m_format.chargeSources.empty() ? Field::Charge : m_format.chargeSources[index];
        if (!particle.has(source))
            return NAN;
        const std::string_view cell = m_event.cells[particle.column(source)];
        if (source == Field::Pid) {
            const auto id = pdgIdIn(cell, m_format.decimalMark);
            const auto thirds = id ? chargeInThirds(*id) : std::nullopt;
            return thirds ? *thirds / 3.0 : NAN;
        }
        if (cell == "1" || cell == "+")
            return 1;
        return cell == "-1" || cell == "-" ? -1 : value(particle, Field::Charge);
    }

    [[nodiscard]] ChargeSum chargeSum() const {
        double sum = 0;
        for (std::size_t i = 0; i < m_particles.size(); ++i)
            sum += chargeOf(i);
        if (std::isnan(sum))
            return ChargeSum::Unknown;
        // Quarks' thirds are rounded.
        return std::abs(sum) < 0.1 ? ChargeSum::Zero : ChargeSum::NotZero;
    }

    [[nodiscard]] bool ptContradicts() const {
        for (std::size_t i = 0; i < m_momenta.size(); ++i) {
            if (!m_particles[i].isCartesian())
                continue;
            // More than rounding to three digits or to two decimals of a GeV could explain.
            const double pt = m_momenta[i].head<2>().norm();
            if (std::abs(value(m_particles[i], Field::Pt) - pt) > std::max(0.01 * pt, 0.015))
                return true;
        }
        return false;
    }

    const TableFormat& m_format;
    const std::vector<ParticleColumns>& m_particles;
    std::vector<ThreeVector> m_momenta;
    std::vector<double> m_masses;
    bool m_readsMasses;
    EventCells m_event;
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

std::optional<int> pdgIdIn(std::string_view cell, char decimalMark) {
    if (const auto id = cellNumber(cell, decimalMark)) {
        constexpr double largestId = 1.1e9; // of a nucleus
        return *id == std::floor(*id) && std::abs(*id) < largestId ? std::optional(static_cast<int>(*id))
                                                                   : std::nullopt;
    }
    const Species* species = findSpecies(cell);
    // One letter is more often a grade, such as CMS's E and G, than a particle.
    if (const std::string name = lowered(trimmed(cell));
        species == nullptr && (name.size() > 1 || cell == "e"))
        species = speciesInLabel(name);
    return species != nullptr ? std::optional(species->pdgId) : std::nullopt;
}

std::optional<double> massForPid(std::string_view cell, char decimalMark) {
    const auto id = pdgIdIn(cell, decimalMark);
    const Species* species = id ? speciesWithPdgId(*id) : nullptr;
    return species != nullptr ? std::optional(species->mass) : std::nullopt;
}

bool isAbsent(const TableFormat& format, const Cells& cells, const ParticleColumns& particle) {
    const auto written = [&](Field field) {
        return particle.has(field)
                   ? cellNumber(cells[particle.column(field)], format.decimalMark).value_or(NAN)
                   : NAN;
    };
    const auto fields = particle.momentumFields();
    if (std::ranges::all_of(fields, [&](Field field) { return holdsNothing(cells[particle.column(field)]); }))
        return true;
    const ThreeVector values(written(fields[0]), written(fields[1]), written(fields[2]));
    if (particle.isCartesian() ? (values.array() == 0).all() : values[0] == 0) {
        // A mass, an energy or a species makes it a particle at rest.
        const bool hasSpecies =
            particle.has(Field::Pid) &&
            massForPid(cells[particle.column(Field::Pid)], format.decimalMark).has_value();
        return !(format.hasFixedTarget || hasSpecies || written(Field::Pid) > 0 || written(Field::Mass) > 0 ||
                 written(Field::Energy) > 0);
    }
    if (particle.isCartesian()) {
        const bool isFlag =
            format.hasMeasuredValues && values[0] == values[2] && values[0] == std::floor(values[0]);
        return values[0] == values[1] && (isFlag || isPlaceholder(values[0]) || written(Field::Energy) < 0);
    }
    const bool isNegativeFlag =
        values[0] < 0 && (values[0] == std::floor(values[0]) || isPlaceholder(values[0]));
    return isNegativeFlag || isPlaceholder(values[1]);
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
        if (isPlaceholder(momentum[2]))
            return cellFault(format, cells, particle.column(Field::Phi), "which is no angle");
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
