#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "tests/fuzz/fuzz_target.h"

#include <cmath>

void invmass::fuzz::readInput(std::string_view input) {
    if (input.empty())
        return;
    const int kind = static_cast<unsigned char>(input.front()) % 5;
    input.remove_prefix(1);
    if (kind == 4) {
        require(std::abs(parseWholeNumber(input, "count", -1000, 1000)) <= 1000);
        return;
    }
    const double value = parseNumber(input, static_cast<Dimension>(kind));
    require(std::isfinite(value));
    require(parseNumber(exactText(value)) == value);
    require(parseNumber(printedText(value, 17)) == value);
}
