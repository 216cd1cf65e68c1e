#pragma once

#include "core/events/cells.h"
#include "core/events/column_names.h"

#include <array>
#include <cstdint>

namespace invmass {

constexpr int noColumn = -1;

/// Where one particle's values stand in a row.
struct ParticleColumns {
    std::string label;
    std::array<int, fieldCount> columns{};
    std::optional<Field> doubled; ///< a field that two columns claim

    [[nodiscard]] int column(Field field) const { return columns[static_cast<std::size_t>(field)]; }
    [[nodiscard]] bool has(Field field) const { return column(field) != noColumn; }
    [[nodiscard]] bool isCartesian() const { return has(Field::Px) && has(Field::Py) && has(Field::Pz); }
    [[nodiscard]] bool isComplete() const {
        return isCartesian() || (has(Field::Pt) && has(Field::Eta) && has(Field::Phi));
    }

    /// The three fields that give the momentum: px, py, pz where the file has them.
    [[nodiscard]] std::array<Field, 3> momentumFields() const {
        return isCartesian() ? std::array{Field::Px, Field::Py, Field::Pz}
                             : std::array{Field::Pt, Field::Eta, Field::Phi};
    }
    void forget(Field field) { columns[static_cast<std::size_t>(field)] = noColumn; }
};

struct Header {
    char separator = ',';
    std::vector<ColumnName> names;
    std::vector<ParticleColumns> particles; ///< at least two
    std::uint32_t lines = 0;                ///< of the file, up to and with the header
};

/// Finds the header below any title lines, and takes all of them off the first chunk of a file.
/// Throws an InputError that says what is missing.
Header takeHeader(std::string_view& chunk);

} // namespace invmass
