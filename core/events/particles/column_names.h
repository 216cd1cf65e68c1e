#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace invmass {

enum class Field { Px, Py, Pz, Pt, Eta, Phi, Energy, Mass, Pid, Charge, None };
/// Without Field::None, which no column holds.
constexpr std::size_t fieldCount = 10;

std::string_view fieldName(Field field);

/// One way to understand a column's name: `K_PX` is the px of a particle labelled "k".
struct ColumnReading {
    Field field;
    std::string label;
    bool isLoose = false; ///< `id` or `type`, which may hold something other than a PDG number
};

struct ColumnName {
    std::string shown;   ///< as in the file, in UTF-8
    std::string compact; ///< lower case, with no unit, spaces or punctuation
    std::string unit;    ///< lower case; empty if none is given
    std::vector<ColumnReading> readings;
};

ColumnName readColumnName(std::string_view cell);

/// A cell such as "[MeV]" or "rad" as a lower-case unit, if it is one.
std::optional<std::string> unitIn(std::string_view cell);

/// How surely the name is that of the whole event's mass: 0 for not at all, and higher is surer.
int eventMassRank(const ColumnName& name);

} // namespace invmass
