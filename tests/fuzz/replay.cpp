#include "tests/fuzz/fuzz_target.h"

#include <fstream>
#include <iostream>
#include <iterator>
#include <span>

/// Runs a target on each file named, as libFuzzer would.
int main(int argc, char** argv) {
    for (const char* path : std::span(argv, argc).subspan(1)) {
        std::cerr << path << '\n';
        std::ifstream file(path, std::ios::binary);
        const std::string input(std::istreambuf_iterator<char>(file), {});
        LLVMFuzzerTestOneInput(input.data(), input.size());
    }
    return argc > 1 ? 0 : 1;
}
