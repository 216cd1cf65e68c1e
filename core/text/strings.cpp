#include "core/text/strings.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace invmass {
namespace {

bool isContinuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

bool isUtf8(std::string_view bytes) {
    int pending = 0;
    for (const char byte : bytes) {
        if (isContinuation(byte) != (pending > 0))
            return false;
        const int leadingOnes = std::countl_one(static_cast<unsigned char>(byte));
        if (leadingOnes > 4)
            return false;
        pending = pending > 0 ? pending - 1 : std::max(0, leadingOnes - 1);
    }
    return pending == 0;
}

} // namespace

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
        text.replace(at, from.size(), to);
    return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data())
            text += separator;
        text += part;
    }
    return text;
}

std::string withPlainSigns(std::string_view text) {
    std::string result(text);
    for (const char* minus : {"\u2212", "\u2013", "\u2010", "\u2011"})
        result = replaced(std::move(result), minus, "-");
    for (const char* space : {"\u00A0", "\u202F", "\u2009", "\uFEFF", "\u200B"})
        result = replaced(std::move(result), space, " ");
    return result;
}

void appendUtf8(std::string& text, char32_t codePoint) {
    if (codePoint < 0x80) {
        text += static_cast<char>(codePoint);
        return;
    }
    const int trailing = 1 + int{codePoint >= 0x800} + int{codePoint >= 0x10000};
    text += static_cast<char>((0xFF80U >> trailing) | (codePoint >> (6 * trailing)));
    for (int i = trailing - 1; i >= 0; --i)
        text += static_cast<char>(0x80U | ((codePoint >> (6 * i)) & 0x3FU));
}

std::string asUtf8(std::string_view bytes) {
    if (isUtf8(bytes))
        return std::string(bytes);
    std::string text;
    for (const char byte : bytes) {
        // Of the places where Windows-1252 differs from Latin-1, only the dash can be part of a number.
        const auto code = static_cast<unsigned char>(byte);
        if (code == 0x96)
            appendUtf8(text, U'\u2013');
        else
            appendUtf8(text, code >= 0x80 && code < 0xA0 ? U'\uFFFD' : char32_t{code});
    }
    return text;
}

std::size_t slipsBetween(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    std::iota(cost[0].begin(), cost[0].end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        cost[i][0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                                   cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost.back().back();
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::string shown = asUtf8(text);
    if (shown.size() > longest) {
        std::size_t end = longest;
        while (isContinuation(shown[end]))
            --end;
        shown = shown.substr(0, end) + "…";
    }
    std::replace_if(
        shown.begin(), shown.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    return '"' + shown + '"';
}

} // namespace invmass
