#pragma once

#include "core/events/study/event_study.h"

// Cuts with arithmetic, logic, flags or text, such as `Q1*Q2<0 || Type==GG`. Each function throws an
// InputError that gives the reason alone, without the formula.
namespace invmass {

/// Checks its form, and with a table also its units, and that each name in it means something there.
void checkFormula(std::string_view formula, const EventTable* table = nullptr);

/// The names in it that may be those of a file's columns.
std::vector<std::string> columnsInFormula(std::string_view formula);

/// 1 for each of `count` events from `first` on that passes, and 0 for the others. Where a name such as `pt`
/// has no number, every particle must pass. An event in which one of the cells is missing fails, and so does
/// one for which the answer depends on an undefined value.
std::vector<double> formulaResults(std::string_view formula, const EventStudy& study, Eigen::Index first,
                                   Eigen::Index count);

/// How far from a number a value may be and still equal it. A file's pt of 20 comes back from px and py with
/// an error in the last digit. Whole numbers, such as those of events, always stay apart.
double roundingSlack(double number);

} // namespace invmass
