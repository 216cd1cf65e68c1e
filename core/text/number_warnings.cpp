#include "core/text/number_warnings.h"

#include "core/text/strings.h"

#include <algorithm>

namespace invmass {

Message milliWarning(std::string_view text) {
    const std::string plain = withPlainSigns(text);
    for (auto unit = plain.find("meV"); unit != std::string::npos; unit = plain.find("meV", unit + 1)) {
        const std::string_view before = trimmed(std::string_view(plain).substr(0, unit));
        // Else it is part of a name. The last byte of a superscript digit is no ASCII.
        if (!before.empty() &&
            (isDigit(before.back()) || before.back() == '.' || (before.back() & 0x80) != 0))
            return phrase("“meV” is taken as MeV, a million eV. For a thousandth of an eV, write 0.001 eV.");
    }
    return {};
}

Message commaWarning(std::string_view number) {
    const std::string plain = withPlainSigns(number);
    const std::size_t start = std::min(plain.find_first_not_of(" +-"), plain.size());
    const std::string digits = plain.substr(start, plain.find_first_not_of("0123456789,", start) - start);
    const auto groups = split(digits, ',');
    if (groups.size() != 2 || groups[0].empty() || groups[0].size() > 3 || groups[0].front() == '0' ||
        groups[1].size() != 3)
        return {};
    return phrase("%1 is taken as %2, since a comma is a decimal sign. If you meant %3, leave the comma out.")
        .arg(digits, replaced(digits, ",", "."), replaced(digits, ",", ""));
}

} // namespace invmass
