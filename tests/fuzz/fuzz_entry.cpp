#include "tests/fuzz/fuzz_target.h"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        invmass::fuzz::readInput({data, size});
    } catch (const invmass::InputError& error) {
        invmass::fuzz::require(error.what()[0] != '\0');
    }
    return 0;
}
