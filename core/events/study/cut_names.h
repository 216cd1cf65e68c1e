#pragma once

#include "core/events/study/event_quantities.h"
#include "core/expressions/tokens.h"

// What a name in a cut stands for: one of the program's quantities, or a column of the file.
namespace invmass {

/// Whether a name is the program's whatever columns the file has. A bare `Q` or `phi` may be a column's.
bool outranksColumns(const EventQuantity& quantity);

/// Null if the table has no such column, or the name is the program's.
const TableColumn* columnFor(const Token& token, const EventTable& table);

/// Nothing if the program has no such quantity, or the name is a column's.
std::optional<EventQuantity> quantityFor(const Token& token, const EventTable& table);

/// As the file writes it, with 1 and 0 for a flag; NaN for what is no number. The column must be kept.
double cellValue(const EventStudy& study, Eigen::Index event, const TableColumn& column);

/// Throws InputError if the table lacks the column's values.
void checkColumnIsRead(const TableColumn& column);

} // namespace invmass
