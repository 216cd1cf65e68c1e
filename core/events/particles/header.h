#pragma once

#include "core/events/cells/cells.h"
#include "core/events/particles/column_names.h"
#include "core/text/message.h"

#include <array>
#include <cstdint>

namespace invmass {

constexpr int noColumn = -1;

/// Where one particle's values stand in a row.
struct ParticleColumns {
    std::string label;
    std::array<int, fieldCount> columns{};
    std::optional<Field> doubled; ///< a field that two columns claim
    std::string name;             ///< the label as the file spells it
    bool hasLoosePid = false;     ///< see ColumnReading::isLoose
    std::string list;             ///< the label of the list that it is in
    int place = 0;                ///< in that list, from 1; 0 if it is in none
    bool sizeIsEnergy = false;    ///< its Field::Momentum is a column of energies

    [[nodiscard]] int column(Field field) const {
        return field == Field::None ? noColumn : columns[static_cast<std::size_t>(field)];
    }
    [[nodiscard]] bool has(Field field) const { return column(field) != noColumn; }
    [[nodiscard]] bool isCartesian() const { return has(Field::Px) && has(Field::Py) && has(Field::Pz); }
    [[nodiscard]] bool hasColliderFields() const {
        return has(Field::Pt) && has(Field::Eta) && has(Field::Phi);
    }
    /// Whether a size and the angles θ and φ are all that gives its momentum.
    [[nodiscard]] bool isPolar() const {
        return has(Field::Theta) && has(Field::Phi) && (has(Field::Momentum) || has(Field::Pt)) &&
               !isCartesian() && !hasColliderFields();
    }
    [[nodiscard]] bool isComplete() const { return isCartesian() || hasColliderFields() || isPolar(); }

    /// The three fields that give the momentum: px, py, pz where the file has them.
    [[nodiscard]] std::array<Field, 3> momentumFields() const {
        if (isPolar())
            return {has(Field::Momentum) ? Field::Momentum : Field::Pt, Field::Theta, Field::Phi};
        return isCartesian() ? std::array{Field::Px, Field::Py, Field::Pz}
                             : std::array{Field::Pt, Field::Eta, Field::Phi};
    }
    /// The column that would complete the momentum, if a single one would.
    [[nodiscard]] std::optional<Field> lackingField() const;
    void forget(Field field) {
        if (has(field))
            columns[static_cast<std::size_t>(field)] = noColumn;
    }
};

/// The message that a particle has no column for a field.
Message lackMessage(const ParticleColumns& particle, Field field);
/// The same in English.
std::string lackOf(const ParticleColumns& particle, Field field);

struct Header {
    char separator = ',';
    std::vector<ColumnName> names;
    std::vector<ParticleColumns> particles;  ///< at least one, which may stand for a list of them
    std::uint32_t lines = 0;                 ///< of the file, up to and with the header
    std::vector<ParticleColumns> incomplete; ///< labels whose columns give no whole momentum
    std::vector<std::string> remarks;        ///< the titles and comments around the header

    /// eventMassRank() of a column's name, or 0 if it holds a particle's own mass.
    [[nodiscard]] int eventMassRankOf(int column) const;
};

/// Finds the header below any title lines, and takes all of them off the first chunk of a file.
/// Throws an InputError that says what is missing.
Header takeHeader(std::string_view& chunk, std::span<const ColumnRename> renames = {});

/// As takeHeader(), but whether or not the headings name particles. Nothing if the chunk holds no table. A
/// table without a header gets the headings #1, #2 and so on.
std::optional<Header> takeHeadings(std::string_view& chunk, std::span<const ColumnRename> renames);

} // namespace invmass
