#pragma once

#include "core/events/particles/row_parser.h"
#include "core/events/particles/species_inference.h"

#include <algorithm>

namespace invmass {

/// A file's first events, from which the rest of its format is worked out. Values are in the units
/// that the format has at the time.
class TableSample {
public:
    /// The format must have its layout.
    TableSample(const TableFormat& format, std::string_view rows);

    [[nodiscard]] const TableFormat& format() const { return m_format; }
    [[nodiscard]] const std::vector<Cells>& rows() const { return m_rows; }
    [[nodiscard]] const ColumnName& name(int column) const { return m_format.header.names[column]; }

    /// Nothing if the particle is absent or its cells are unsound.
    [[nodiscard]] std::optional<ThreeVector> momentum(const Cells& row,
                                                      const ParticleColumns& particle) const;
    /// A column's cells in the events that have the particle; none if it has no such column.
    [[nodiscard]] Cells cells(const ParticleColumns& particle, Field field) const;
    /// As cells(), with NaN for what is no number.
    [[nodiscard]] std::vector<double> values(const ParticleColumns& particle, Field field) const;
    /// The medians of pT and of p; 0 if no event has the particle.
    [[nodiscard]] std::pair<double, double> typicalMomentum(const ParticleColumns& particle) const;
    /// Those that have all of these particles.
    [[nodiscard]] std::vector<SampleEvent> events(std::span<const ParticleColumns> particles) const;

private:
    const TableFormat& m_format;
    std::vector<Cells> m_rows;
};

/// Whether a test holds for more than half of the items.
template <typename Items, typename Test>
bool holdsForMost(const Items& items, Test test) {
    return 2 * std::count_if(items.begin(), items.end(), test) > std::ssize(items);
}

} // namespace invmass
