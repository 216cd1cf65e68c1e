#pragma once

#include "core/errors.h"

#include <cstdint>
#include <cstdlib>
#include <string_view>

namespace invmass::fuzz {

/// Each target defines this. Refusing the input with an InputError is fine; anything else that is
/// thrown, and a failed require(), is a finding.
void readInput(std::string_view input);

inline void require(bool holds) {
    if (!holds)
        std::abort();
}

} // namespace invmass::fuzz

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size);
