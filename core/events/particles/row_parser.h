#pragma once

#include "core/events/particles/event_key.h"
#include "core/events/particles/event_layout.h"
#include "core/events/particles/event_table.h"
#include "core/kinematics/species.h"

namespace invmass {

/// Another name for Field::None, in TableFormat::rowByRow.
constexpr Field noMassSource = Field::None;

/// All that is needed to turn a row into an event.
struct TableFormat {
    Header header; ///< once surveyed, with the chosen particles only
    char decimalMark = '.';
    std::vector<double> toStandardUnit; ///< for each column, the factor to GeV or radians
    int massColumn = noColumn;
    std::vector<Field> rowByRow;               ///< for each particle: Pid, Mass, Energy or None
    std::shared_ptr<const EventLayout> layout; ///< null for a wide table
    /// For each particle whose species is to be told from E² − p² in all rows, those that it could be.
    std::vector<std::vector<const Species*>> candidates;
    std::vector<Field> chargeSources; ///< for each particle, Charge or Pid; empty to use Charge
    bool hasFixedTarget = false;      ///< so a momentum of zero is no placeholder
    bool hasMeasuredValues = false;   ///< so (−1, −1, −1) is one, as it is not in an exercise
    EventKey key;                     ///< with no columns if repeated events cannot be told
    std::vector<int> keptColumns;

    /// The cell in GeV or radians; NaN if there is no such column or it holds no number.
    [[nodiscard]] double value(const Cells& cells, int column) const;

    /// Whether a row has the header's number of cells, not counting empty ones at the end.
    [[nodiscard]] bool fits(const Cells& cells) const;
};

/// The PDG number in a cell, or that of the species that it names.
std::optional<int> pdgIdIn(std::string_view cell, char decimalMark);

/// The mass, GeV, for a PDG number or a species' name.
std::optional<double> massForPid(std::string_view cell, char decimalMark);

/// Whether the cells only hold the particle's place: they are empty, all zero, or −999 and its like.
bool isAbsent(const TableFormat& format, const Cells& cells, const ParticleColumns& particle);

/// Reads one particle's momentum, GeV. Returns why it cannot, in English, or nothing.
std::string readMomentum(const TableFormat& format, const Cells& cells, const ParticleColumns& particle,
                         ThreeVector& momentum);

/// Line numbers here count from the start of the chunk.
struct ParsedChunk {
    EventBlock block;
    SkippedRows skipped;
    std::uint32_t lines = 0;
    std::size_t contradictions = 0; ///< rows whose pt is not that of their px and py
    /// E² − p², GeV², for each particle that has TableFormat::candidates.
    std::vector<std::vector<float>> squaredMasses;
    std::vector<std::uint64_t> keys; ///< one for each event, if the format has a key
};

ParsedChunk parseChunk(const TableFormat& format, std::string_view chunk);

} // namespace invmass
