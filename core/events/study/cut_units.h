#pragma once

#include "core/events/particles/event_table.h"
#include "core/expressions/tokens.h"

// The units in one comparison of a cut. Its two sides must be sound arithmetic.
namespace invmass {

/// Throws InputError if a unit that was typed is of the wrong kind, as in pt>30deg.
void checkUnits(Tokens left, Tokens right, const EventTable& table);

/// Whether columns have to be taken in GeV and radians, since they meet another unit. Else they stay as the
/// file writes them, as in MET>30000, and in MET/1000>pt1, which converts by hand.
bool needsStandardUnits(Tokens comparison, const EventTable& table);

/// Of the values that expressionValues() gives, such as "GeV²". Empty if there is none, or it is not certain.
std::string unitOfExpression(Tokens tokens, const EventTable& table);

/// To GeV or radians; 1 if the column's unit is neither, or is not known.
double standardFactor(const TableColumn& column);

} // namespace invmass
