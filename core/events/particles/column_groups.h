#pragma once

#include "core/events/particles/header.h"

namespace invmass {

/// Fills in a header's particles, whole and incomplete, from its names.
void groupColumns(Header& header);

/// Throws ColumnsNeeded for a rename that finds no column or several, or a column that two renames find.
void renameColumns(std::vector<ColumnName>& names, std::span<const ColumnRename> renames);

} // namespace invmass
