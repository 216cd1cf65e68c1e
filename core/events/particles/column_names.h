#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace invmass {

enum class Field { Px, Py, Pz, Pt, Eta, Phi, Energy, Mass, Pid, Charge, Momentum, Theta, None };
/// Without Field::None, which no column holds.
constexpr std::size_t fieldCount = 12;

std::string_view fieldName(Field field);

/// One way to understand a column's name: `K_PX` is the px of a particle labelled "k".
struct ColumnReading {
    Field field;
    std::string label;
    bool isLoose = false; ///< `id` or `type`, which may hold something other than a PDG number
};

struct ColumnName {
    std::string shown;   ///< as in the file or as renamed, in UTF-8
    std::string compact; ///< lower case, with no unit, spaces or punctuation
    std::string unit;    ///< lower case; empty if none is given
    std::vector<ColumnReading> readings;
    std::string heading;    ///< the file's own, whatever the user has renamed it to
    bool isRenamed = false; ///< and left out, if `shown` is empty
    int source = -1;        ///< the file's column, if this one holds an item of its lists
};

/// The user's word on what a column is.
struct ColumnRename {
    std::string from; ///< a heading, or "#3" for the third column
    std::string to;   ///< may carry a unit; empty to leave the column out

    bool operator==(const ColumnRename&) const = default;
};

/// Reads OLD=NEW. Throws InputError.
ColumnRename parseRename(std::string_view text);

/// The factor from a lower-case unit of angle to radians, if it is one.
std::optional<double> angleFactor(std::string_view unit);

ColumnName readColumnName(std::string_view cell);

/// A cell such as "[MeV]" or "rad" as a lower-case unit, if it is one.
std::optional<std::string> unitIn(std::string_view cell);

/// What stands in brackets at the end of a heading, in lower case; empty if nothing does.
std::string bracketedEnd(std::string_view heading);

/// How surely the name is that of the whole event's mass: 0 for not at all, and higher is surer.
int eventMassRank(const ColumnName& name);

} // namespace invmass
