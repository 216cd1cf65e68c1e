#pragma once

#include <string_view>

namespace invmass {

/// Throws an InputError that says what the file is, if its first bytes show it to be no text table.
void refuseForeignFile(std::string_view start);

/// Throws an InputError: the file is `what`, and this is what an event table needs.
[[noreturn]] void refuseAsTable(std::string_view what);

} // namespace invmass
