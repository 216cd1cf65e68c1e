#include "core/events/cells/cell_words.h"

#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {

bool holdsNothing(std::string_view cell) {
    constexpr auto words =
        std::to_array<std::string_view>({"", "nan", "na", "n/a", "#n/a", "<na>", "none", "null", "-", "--"});
    return std::ranges::count(words, lowered(trimmed(cell))) > 0;
}

std::optional<bool> flagIn(std::string_view word) {
    constexpr auto set =
        std::to_array<std::string_view>({"1", "1.0", "1,0", "true", "t", "yes", "y", "on", "ktrue", ".true.",
                                         "wahr", "ja", "verdadero", "sí", "sÍ", "si", "vrai", "vero"});
    constexpr auto unset =
        std::to_array<std::string_view>({"0", "0.0", "0,0", "false", "f", "no", "n", "off", "kfalse",
                                         ".false.", "falsch", "nein", "falso", "faux"});
    const std::string plain = lowered(trimmed(word));
    if (std::ranges::find(set, plain) != set.end())
        return true;
    return std::ranges::find(unset, plain) != unset.end() ? std::optional(false) : std::nullopt;
}

std::string wholeDigits(std::string_view number) {
    std::string text = withPlainSigns(number);
    std::erase_if(text, [](char c) { return isSpace(c) || c == '\''; });
    if (text.starts_with('+'))
        text.erase(0, 1);
    const std::size_t start = text.starts_with('-') ? 1 : 0;
    const std::size_t end = std::min(text.find_first_not_of("0123456789", start), text.size());
    const bool hasOnlyZerosLeft =
        end == text.size() ||
        ((text[end] == '.' || text[end] == ',') && text.find_first_not_of('0', end + 1) == std::string::npos);
    return end > start && hasOnlyZerosLeft ? text.substr(0, end) : std::string();
}

} // namespace invmass
