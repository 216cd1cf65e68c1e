#include "core/events/particles/table_sample.h"

#include "core/analysis/histogram.h"

namespace invmass {

TableSample::TableSample(const TableFormat& format, std::string_view rows) : m_format(format) {
    constexpr std::size_t sampleEvents = 300;
    Rows rest(rows);
    for (EventCells event; m_rows.size() < sampleEvents && format.layout->take(rest, event);) {
        if (event.fault.empty())
            m_rows.push_back(event.cells);
    }
}

std::optional<ThreeVector> TableSample::momentum(const Cells& row, const ParticleColumns& particle) const {
    ThreeVector result;
    if (isAbsent(m_format, row, particle) || !readMomentum(m_format, row, particle, result).empty())
        return std::nullopt;
    return result;
}

Cells TableSample::cells(const ParticleColumns& particle, Field field) const {
    Cells result;
    for (const Cells& row : m_rows) {
        if (particle.has(field) && !isAbsent(m_format, row, particle))
            result.push_back(row[particle.column(field)]);
    }
    return result;
}

std::vector<double> TableSample::values(const ParticleColumns& particle, Field field) const {
    std::vector<double> result;
    for (const Cells& row : m_rows) {
        if (particle.has(field) && !isAbsent(m_format, row, particle))
            result.push_back(m_format.value(row, particle.column(field)));
    }
    return result;
}

std::pair<double, double> TableSample::typicalMomentum(const ParticleColumns& particle) const {
    std::vector<double> transverse;
    std::vector<double> whole;
    for (const Cells& row : m_rows) {
        if (const auto vector = momentum(row, particle)) {
            transverse.push_back(vector->head<2>().norm());
            whole.push_back(vector->norm());
        }
    }
    return whole.empty() ? std::pair(0.0, 0.0) : std::pair(medianOf(transverse), medianOf(whole));
}

std::vector<SampleEvent> TableSample::events(std::span<const ParticleColumns> particles) const {
    std::vector<SampleEvent> result;
    for (const Cells& row : m_rows) {
        const double fileMass = m_format.value(row, m_format.massColumn);
        SampleEvent event{{}, {}, {}, fileMass > 0 ? fileMass : NAN};
        for (const ParticleColumns& particle : particles) {
            if (const auto vector = momentum(row, particle))
                event.momenta.push_back(*vector);
            event.energies.push_back(m_format.value(row, particle.column(Field::Energy)));
            event.charges.push_back(m_format.value(row, particle.column(Field::Charge)));
        }
        if (event.momenta.size() == particles.size())
            result.push_back(std::move(event));
    }
    return result;
}

} // namespace invmass
