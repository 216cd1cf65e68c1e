#include "core/events/cells.h"

#include "core/errors.h"
#include "core/events/line_chunks.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

namespace invmass {
namespace {

constexpr auto notFound = std::string_view::npos;

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

/// A plain decimal of up to 15 digits is an exact integer over an exact power of ten, so one division
/// rounds it correctly. Most cells are such, and this takes half the time of from_chars.
std::optional<double> shortDecimal(std::string_view text, char decimalMark) {
    constexpr std::array<double, 16> powers{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = text.starts_with('-');
    text.remove_prefix(static_cast<std::size_t>(negative));
    if (text.empty() || text.size() >= powers.size() || !isDigit(text.front()))
        return std::nullopt;
    std::int64_t digits = 0;
    std::size_t at = 0;
    for (; at < text.size() && isDigit(text[at]); ++at)
        digits = 10 * digits + (text[at] - '0');
    const std::size_t decimals = at < text.size() && text[at] == decimalMark ? text.size() - ++at : 0;
    for (; at < text.size() && isDigit(text[at]); ++at)
        digits = 10 * digits + (text[at] - '0');
    if (at < text.size())
        return std::nullopt;
    return std::copysign(static_cast<double>(digits) / powers[decimals], 0.5 - static_cast<double>(negative));
}

/// A bit for each of the first 64 bytes of `text`, set where it is `wanted`.
std::uint64_t placesOf(char wanted, std::string_view text) {
    // Written so that compilers compare 16 bytes at a time.
    std::array<char, 64> bytes{};
    if (text.size() >= bytes.size())
        std::memcpy(bytes.data(), text.data(), bytes.size());
    else
        text.copy(bytes.data(), text.size());
    for (char& byte : bytes)
        byte = static_cast<char>(byte == wanted);
    constexpr std::uint64_t gather =
        std::endian::native == std::endian::little ? 0x0102040810204080 : 0x8040201008040201;
    const auto words = std::bit_cast<std::array<std::uint64_t, 8>>(bytes);
    std::uint64_t places = 0;
    for (std::size_t word = 0; word < words.size(); ++word)
        places |= (words[word] * gather >> 56) << (8 * word);
    return places;
}

/// Digits in groups of three: 1,234 or -12.345.678, but not 0,123.
bool isGrouped(std::string_view text, char separator) {
    if (text.starts_with('-') || text.starts_with('+'))
        text.remove_prefix(1);
    const auto groups = split(text, separator);
    const auto isGroup = [&](const std::string_view& group) {
        const bool fits = &group == groups.data()
                              ? !group.empty() && group.size() <= 3 && group.front() != '0'
                              : group.size() == 3;
        return fits && std::all_of(group.begin(), group.end(), isDigit);
    };
    return groups.size() > 1 && std::all_of(groups.begin(), groups.end(), isGroup);
}

std::string tidied(std::string_view cell) {
    return std::string(trimmed(withPlainSigns(asUtf8(cell))));
}

std::optional<double> unusualNumber(std::string_view cell, char decimalMark) {
    std::string text = tidied(cell);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.erase(0, 1);
    if (isGrouped(text, decimalMark == '.' ? ',' : '.'))
        return std::nullopt;
    const auto mark = std::min(text.find_last_of(".,"), text.size());
    std::string whole = text.substr(0, mark);
    for (const char separator : {' ', '\'', '.', ','}) {
        if (separator != text[mark] && isGrouped(whole, separator))
            std::erase(whole, separator);
    }
    return plainNumber(mark < text.size() ? whole + '.' + text.substr(mark + 1) : whole);
}

/// The end of the quoted cell at the start of `text`: the place of its closing quote.
std::size_t closingQuote(std::string_view text) {
    auto close = text.find('"', 1);
    while (close != notFound && text.substr(close + 1).starts_with('"'))
        close = text.find('"', close + 2);
    return close;
}

void splitCarefully(std::string_view line, char separator, Cells& cells) {
    const std::string_view separators = separator == ' ' ? " \t" : std::string_view(&separator, 1);
    if (separator == ' ')
        line = trimmed(line);
    while (true) {
        line.remove_prefix(
            std::min(line.size(), line.find_first_not_of(separator == ' ' ? separators : " ")));
        const auto close = line.starts_with('"') ? closingQuote(line) : notFound;
        const auto end = line.find_first_of(separators, close == notFound ? 0 : close);
        const std::string_view cell = trimmed(line.substr(0, end));
        const bool inQuotes =
            cell.size() > 1 && cell.front() == cell.back() && (cell.front() == '"' || cell.front() == '\'');
        cells.push_back(inQuotes ? cell.substr(1, cell.size() - 2) : cell);
        if (end == notFound)
            return;
        line.remove_prefix(end + 1);
    }
}

} // namespace

std::string_view takeLine(std::string_view& chunk) {
    std::string_view line = chunk.substr(0, chunk.find('\n'));
    chunk.remove_prefix(std::min(chunk.size(), line.size() + 1));
    while (line.ends_with('\r'))
        line.remove_suffix(1);
    if (line.size() > limits::lineBytes)
        refuseLongLine();
    return line;
}

bool isEmptyRow(std::string_view line) {
    if (!line.empty() && isDigit(line.front()))
        return false;
    const auto first = line.find_first_not_of(" \t\r,;|\"");
    return first == notFound || line.front() == '#';
}

void splitCells(std::string_view line, char separator, Cells& cells) {
    cells.clear();
    if (separator == ' ' || line.find('"') != notFound || line.find('\'') != notFound) {
        splitCarefully(line, separator, cells);
        return;
    }
    std::size_t start = 0;
    for (std::size_t offset = 0; offset < line.size(); offset += 64) {
        for (std::uint64_t places = placesOf(separator, line.substr(offset)); places != 0;
             places &= places - 1) {
            const std::size_t end = offset + std::countr_zero(places);
            cells.emplace_back(line.data() + start, end - start);
            start = end + 1;
        }
    }
    cells.push_back(line.substr(start));
}

std::optional<double> cellNumber(std::string_view cell, char decimalMark) {
    if (const auto usual = shortDecimal(cell, decimalMark))
        return *usual;
    cell = trimmed(cell);
    std::optional<double> number;
    if (decimalMark == '.') {
        number = plainNumber(cell);
    } else if (std::array<char, 40> copy{}; cell.size() <= copy.size() && cell.find('.') == notFound) {
        std::replace_copy(cell.begin(), cell.end(), copy.begin(), ',', '.');
        number = plainNumber({copy.data(), cell.size()});
    }
    return number || cell.empty() ? number : unusualNumber(cell, decimalMark);
}

char detectDecimalMark(std::span<const std::string_view> cells) {
    std::size_t points = 0;
    std::size_t commas = 0;
    std::string doubtful;
    for (const std::string_view cell : cells) {
        const std::string text = tidied(cell);
        const auto mark = text.find_last_of(".,");
        if (mark == notFound || !cellNumber(text, text[mark]))
            continue;
        if (!isGrouped(text, text[mark]))
            ++(text[mark] == '.' ? points : commas);
        else if (text[mark] == ',')
            doubtful = text;
    }
    if (points + commas == 0 && !doubtful.empty())
        throw InputError("the comma in " + inQuotes(doubtful) +
                         " may be a decimal comma or a thousands separator, and no other number settles it; "
                         "save the file with decimal points and no thousands separators");
    return commas > points ? ',' : '.';
}

} // namespace invmass
