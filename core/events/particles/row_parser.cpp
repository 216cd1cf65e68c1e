#include "core/events/particles/row_parser.h"

#include "core/events/cells/cell_words.h"
#include "core/events/cells/line_chunks.h"
#include "core/events/particles/particle_names.h"
#include "core/events/particles/widening.h"
#include "core/limits.h"
#include "core/text/power_of_ten.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

/// Why a row cannot be used. Millions may be skipped, and only the first few are put into words.
struct RowFault {
    const char* literal; ///< takes the column's name and the cell, or else the particle
    int column = noColumn;
    std::string_view particle;
};

Message faultMessage(const RowFault& fault, const TableFormat& format, const Cells& cells) {
    if (fault.column == noColumn)
        return phrase(fault.literal).arg(inQuotes(fault.particle));
    const std::string name = inQuotes(format.header.names[fault.column].shown);
    const std::string_view cell = trimmed(cells[fault.column]);
    if (cell.empty())
        return phrase("%1 is empty").arg(name);
    const bool isUnevenList = cell.data() == unevenListCell.data();
    return phrase(fault.literal)
        .arg(name, isUnevenList ? "\"" + phrase(cell) + "\"" : verbatim(inQuotes(cell)));
}

bool givesMass(Field field) {
    return field == Field::Pid || field == Field::Mass || field == Field::Energy;
}

/// ±99, ±999.9, −9999 and so on, or −1000, −10⁶ and so on.
bool isPlaceholder(double value) {
    const double size = std::abs(value);
    if (!(size >= 99))
        return false;
    const double gap = powerOfTen(std::round(std::log10(size))) - size;
    return gap == 0 ? value <= -1000 : gap > 0 && gap <= 1;
}

ThreeVector polarVector(Field kind, double size, double theta, double phi) {
    const ThreeVector direction(std::sin(theta) * std::cos(phi), std::sin(theta) * std::sin(phi),
                                std::cos(theta));
    return (kind == Field::Pt ? size / std::abs(std::sin(theta)) : size) * direction;
}

std::optional<RowFault> parseMomentum(const TableFormat& format, const Cells& cells,
                                      const ParticleColumns& particle, const std::array<Field, 3>& fields,
                                      ThreeVector& momentum) {
    for (int i = 0; i < 3; ++i) {
        momentum[i] = format.value(cells, particle.column(fields[i]));
        if (!std::isfinite(momentum[i]))
            return RowFault{translatable("%1 is %2, not a finite number"), particle.column(fields[i])};
    }
    if (fields.front() != Field::Px) {
        const bool isPolar = fields[1] == Field::Theta;
        if (momentum[0] < 0)
            return RowFault{translatable("%1 is %2, which is negative"), particle.column(fields[0])};
        if (constexpr double roundedPi = 3.15; isPolar && std::abs(momentum[1]) > roundedPi)
            return RowFault{translatable("%1 is %2, which is no angle"), particle.column(Field::Theta)};
        if (!isPolar && std::abs(momentum[1]) > limits::eta)
            return RowFault{translatable("%1 is %2, outside the limit of -20 to 20"),
                            particle.column(Field::Eta)};
        if (isPlaceholder(momentum[2]))
            return RowFault{translatable("%1 is %2, which is no angle"), particle.column(Field::Phi)};
        momentum = isPolar ? polarVector(fields[0], momentum[0], momentum[1], momentum[2])
                           : momentumVector(momentum[0], momentum[1], momentum[2]);
    }
    if (!(momentum.squaredNorm() <= limits::energy * limits::energy))
        return RowFault{translatable("the momentum of particle %1 is above the limit of 1e12 GeV"), noColumn,
                        particle.label};
    return std::nullopt;
}

class ChunkParser {
public:
    explicit ChunkParser(const TableFormat& format)
        : m_format(format), m_particles(format.header.particles), m_momenta(m_particles.size()),
          m_masses(m_particles.size()), m_readsMasses(std::ranges::any_of(format.rowByRow, givesMass)) {
        m_result.squaredMasses.resize(format.candidates.size());
        m_result.block.kept.resize(format.keptColumns.size());
        m_result.block.keptTexts.resize(format.keptColumns.size());
        for (std::size_t i = 0; i < m_particles.size(); ++i) {
            m_momentumFields.push_back(m_particles[i].momentumFields());
            m_readsCharges = m_readsCharges || m_particles[i].has(chargeSource(i));
        }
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
        for (std::vector<std::string>& texts : m_result.block.keptTexts)
            texts.resize(texts.empty() ? 0 : m_result.block.size());
        m_result.lines = rows.linesTaken();
        return std::move(m_result);
    }

private:
    [[nodiscard]] double value(const ParticleColumns& particle, Field field) const {
        return m_format.value(m_event.cells, particle.column(field));
    }

    void reserve(std::size_t events) {
        EventBlock& block = m_result.block;
        block.momenta.reserve(events * m_momenta.size());
        block.ownMasses.reserve(m_readsMasses ? events * m_momenta.size() : 0);
        block.fileMasses.reserve(events);
        block.lines.reserve(events);
        block.charges.reserve(events);
        block.ownCharges.reserve(m_readsCharges ? events * m_momenta.size() : 0);
        m_result.keys.reserve(m_format.key.event != noColumn ? events : 0);
    }

    void readEvent() {
        const bool isUnsound = !m_event.fault.empty();
        if (const auto fault = isUnsound ? std::nullopt : readParticles(); fault || isUnsound) {
            if (m_result.skipped.count++ < SkippedRows::reported) {
                m_result.skipped.first.push_back({m_event.line});
                m_result.skipped.first.back().setReason(fault ? faultMessage(*fault, m_format, m_event.cells)
                                                              : m_event.faultMessage());
            }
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
        block.charges.push_back(m_readsCharges ? keepCharges() : ChargeSum::Unknown);
        for (std::size_t i = 0; i < block.kept.size(); ++i)
            keepCell(i);
        if (m_format.key.event != noColumn)
            m_result.keys.push_back(m_format.key.of(m_event.cells));
        if (ptContradicts())
            ++m_result.contradictions;
        keepSquaredMasses();
    }

    void keepCell(std::size_t kept) {
        EventBlock& block = m_result.block;
        const std::string_view cell = trimmed(m_event.cells[m_format.keptColumns[kept]]);
        const auto number = cellNumber(cell, m_format.decimalMark);
        block.kept[kept].push_back(number.value_or(NAN));
        std::string text;
        // A double would lose the last digits of a long label, and the zeros of 007.
        if (!number)
            text = replaced(asUtf8(cell), "\"\"", "\"");
        else if (std::abs(*number) >= longWholeNumber)
            text = wholeDigits(asUtf8(cell));
        else if (cell.size() > 1 && cell.front() == '0' && std::ranges::all_of(cell, isDigit))
            text = cell;
        if (text.empty())
            return;
        std::ranges::replace(text, breakInCell, '\n');
        block.keptTexts[kept].resize(block.size());
        block.keptTexts[kept].back() = std::move(text);
    }

    std::optional<RowFault> readParticles() {
        for (std::size_t i = 0; i < m_momenta.size(); ++i) {
            const ParticleColumns& particle = m_particles[i];
            std::optional<RowFault> fault =
                parseMomentum(m_format, m_event.cells, particle, m_momentumFields[i], m_momenta[i]);
            // Every placeholder fails to read or has px = py, which spares other rows the full test.
            const bool isSuspect = fault || m_momenta[i].x() == m_momenta[i].y();
            if (isSuspect && isAbsent(m_format, m_event.cells, particle)) {
                ++m_result.skipped.absent;
                return RowFault{translatable("particle %1 is absent"), noColumn, particle.name};
            }
            if (!fault && givesMass(m_format.rowByRow[i]))
                fault = readMass(i);
            if (fault)
                return fault;
        }
        return std::nullopt;
    }

    std::optional<RowFault> readMass(std::size_t index) {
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
                return std::nullopt;
            }
            if (!particle.has(source) || (source == Field::Energy && !(id && chargeInThirds(*id))))
                return RowFault{translatable("%1 is %2, which is no known particle"),
                                particle.column(Field::Pid)};
        }
        mass = value(particle, source);
        if (!(mass >= 0 && mass <= limits::energy))
            return RowFault{source == Field::Mass ? translatable("%1 is %2, which is no mass")
                                                  : translatable("%1 is %2, which is no energy"),
                            particle.column(source)};
        if (source == Field::Mass)
            return std::nullopt;
        // Rounding can leave a light particle's energy a little below its momentum.
        constexpr double threeDigitRounding = 1e-2;
        const double energy = mass;
        const double momentum = m_momenta[index].norm();
        mass = std::sqrt(std::max(0.0, (energy - momentum) * (energy + momentum)));
        if (energy < (1 - threeDigitRounding) * momentum)
            return RowFault{translatable("%1 is %2, which is less than the momentum"),
                            particle.column(Field::Energy)};
        return std::nullopt;
    }

    void keepSquaredMasses() {
        for (std::size_t i = 0; i < m_format.candidates.size(); ++i) {
            const double energy = m_format.candidates[i].empty() ? NAN : value(m_particles[i], Field::Energy);
            if (energy >= 0 && energy <= limits::energy)
                m_result.squaredMasses[i].push_back(
                    static_cast<float>(energy * energy - m_momenta[i].squaredNorm()));
        }
    }

    [[nodiscard]] Field chargeSource(std::size_t index) const {
        return m_format.chargeSources.empty() ? Field::Charge : m_format.chargeSources[index];
    }

    /// NaN if the row does not tell.
    [[nodiscard]] double chargeOf(std::size_t index) const {
        const ParticleColumns& particle = m_particles[index];
        const Field source = chargeSource(index);
        if (!particle.has(source))
            return NAN;
        const std::string_view cell = m_event.cells[particle.column(source)];
        if (source == Field::Pid) {
            const auto id = pdgIdIn(cell, m_format.decimalMark);
            const auto thirds = id ? chargeInThirds(*id) : std::nullopt;
            return thirds ? *thirds / 3.0 : NAN;
        }
        // Most charges are 1 or a bare sign, and need no parsing.
        const bool isNegative = cell.starts_with('-');
        const std::string_view size = cell.substr(isNegative || cell.starts_with('+') ? 1 : 0);
        if (!cell.empty() && size.size() <= 1 && (size.empty() || size.front() == '1'))
            return isNegative ? -1 : 1;
        return value(particle, Field::Charge);
    }

    ChargeSum keepCharges() {
        double sum = 0;
        for (std::size_t i = 0; i < m_particles.size(); ++i) {
            const double charge = chargeOf(i);
            m_result.block.ownCharges.push_back(static_cast<float>(std::clamp(charge, -1e9, 1e9)));
            sum += charge;
        }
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
    std::vector<std::array<Field, 3>> m_momentumFields;
    std::vector<ThreeVector> m_momenta;
    std::vector<double> m_masses;
    bool m_readsMasses;
    bool m_readsCharges = false;
    EventCells m_event;
    ParsedChunk m_result;
};

} // namespace

double TableFormat::value(const Cells& cells, int column) const {
    return column == noColumn ? NAN : cellNumberOrNan(cells[column], decimalMark) * toStandardUnit[column];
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
        return particle.has(field) ? cellNumberOrNan(cells[particle.column(field)], format.decimalMark) : NAN;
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
    return isNegativeFlag || (fields[1] == Field::Eta && isPlaceholder(values[1]));
}

std::string readMomentum(const TableFormat& format, const Cells& cells, const ParticleColumns& particle,
                         ThreeVector& momentum) {
    const auto fault = parseMomentum(format, cells, particle, particle.momentumFields(), momentum);
    return fault ? faultMessage(*fault, format, cells).english() : std::string();
}

ParsedChunk parseChunk(const TableFormat& format, std::string_view chunk) {
    return ChunkParser(format).parse(chunk);
}

} // namespace invmass
