#pragma once

#include "core/text/message.h"

#include <string_view>

namespace invmass {

/// Throws an InputError that says what the file is, if its first bytes show it to be no text table.
void refuseForeignFile(std::string_view start);

/// Throws an InputError that gives the `problem`, and then what an event table needs.
[[noreturn]] void refuseFile(const Message& problem);

/// The message of refuseFile().
Message refusalMessage(const Message& problem);

/// refuseFile() in English only, for the problem "the file `what`".
[[noreturn]] void refuseAsTable(std::string_view what);

} // namespace invmass
