#pragma once

#include <string>
#include <string_view>
#include <vector>

// Helpers for UTF-8 text that do not depend on the locale.
namespace invmass {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

constexpr std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Only ASCII letters change.
std::string lowered(std::string_view text);
std::string replaced(std::string text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// Turns typographic minus signs and spaces into ASCII ones.
std::string withPlainSigns(std::string_view text);

/// Valid UTF-8 stays as it is; anything else is read as Windows-1252.
std::string asUtf8(std::string_view bytes);
void appendUtf8(std::string& text, char32_t codePoint);

/// The fewest letters to add, drop, change or swap.
std::size_t slipsBetween(std::string_view a, std::string_view b);

/// The user's text in quotes for a message: one line, cut short if long.
std::string inQuotes(std::string_view text);

} // namespace invmass
