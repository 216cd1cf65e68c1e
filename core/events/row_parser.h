#pragma once

#include "core/events/event_table.h"
#include "core/events/header.h"

namespace invmass {

/// All that is needed to turn a row into an event.
struct TableFormat {
    Header header;
    char decimalMark = '.';
    std::vector<double> toStandardUnit; ///< for each column, the factor to GeV or radians
    int massColumn = noColumn;
    std::vector<Field>
        rowByRow; ///< for each particle: Pid or Mass if its mass is read from each row, else Px

    /// The cell in GeV or radians; NaN if there is no such column or it holds no number.
    [[nodiscard]] double value(const Cells& cells, int column) const;

    /// Whether a row has the header's number of cells, not counting empty ones at the end.
    [[nodiscard]] bool fits(const Cells& cells) const;
};

/// The mass, GeV, for a PDG number or a species' name.
std::optional<double> massForPid(std::string_view cell, char decimalMark);

/// Reads one particle's momentum, GeV. Returns why it cannot, or nothing.
std::string readMomentum(const TableFormat& format, const Cells& cells, const ParticleColumns& particle,
                         ThreeVector& momentum);

/// Line numbers here count from the start of the chunk.
struct ParsedChunk {
    EventBlock block;
    SkippedRows skipped;
    std::uint32_t lines = 0;
    std::size_t contradictions = 0; ///< rows whose pt is not that of their px and py
};

ParsedChunk parseChunk(const TableFormat& format, std::string_view chunk);

} // namespace invmass
