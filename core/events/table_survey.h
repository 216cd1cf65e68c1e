#pragma once

#include "core/events/read_options.h"
#include "core/events/row_parser.h"

namespace invmass {

/// Works out from a header and the rows below it how the file writes numbers, its units, its mass
/// column and its species. Describes all that in `table`. Throws InputError where it is ambiguous.
TableFormat surveyTable(Header header, std::string_view rows, const ReadOptions& options, EventTable& table);

} // namespace invmass
