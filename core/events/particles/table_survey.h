#pragma once

#include "core/events/particles/read_options.h"
#include "core/events/particles/row_parser.h"

namespace invmass {

/// Works out from a header and the rows below it how the file writes numbers, its layout, its
/// particles, units, mass column and species. Describes all that in `table`. Throws AnswerNeeded for what
/// the user can settle in the options, and InputError for what is ambiguous otherwise.
TableFormat surveyTable(Header header, std::string_view rows, const ReadOptions& options, EventTable& table);

} // namespace invmass
