#include "core/events/cells/cells.h"

#include "core/errors.h"
#include "core/events/cells/line_chunks.h"
#include "core/limits.h"
#include "core/text/strings.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>

namespace invmass {
namespace {

constexpr auto notFound = std::string_view::npos;

double plainNumber(std::string_view text, char decimalMark = '.') {
    double value = 0;
    const auto [end, error] = fast_float::from_chars_advanced(
        text.data(), text.data() + text.size(), value,
        fast_float::parse_options(fast_float::chars_format::general, decimalMark));
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value) ? value : NAN;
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
    std::string text(trimmed(withPlainSigns(asUtf8(cell))));
    // A spreadsheet's accounting format writes −0.76 as (0.76).
    if (text.starts_with('(') && text.ends_with(')'))
        return '-' + std::string(trimmed(std::string_view(text).substr(1, text.size() - 2)));
    return text;
}

double unusualNumber(std::string_view cell, char decimalMark) {
    std::string text = tidied(cell);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.erase(0, 1);
    if (isGrouped(text, decimalMark == '.' ? ',' : '.'))
        return NAN;
    const auto mark = std::min(text.find_last_of(".,"), text.size());
    std::string whole = text.substr(0, mark);
    for (const char separator : {' ', '\'', '.', ','}) {
        if (separator != text[mark] && isGrouped(whole, separator))
            std::erase(whole, separator);
    }
    return plainNumber(mark < text.size() ? whole + '.' + text.substr(mark + 1) : whole);
}

double paddedOrUnusualNumber(std::string_view cell, char decimalMark) {
    cell = trimmed(cell);
    const double number = plainNumber(cell, decimalMark);
    return std::isnan(number) && !cell.empty() ? unusualNumber(cell, decimalMark) : number;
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

/// As a spreadsheet writes #DIV/0!, #NAME? or #N/A; such a row is no comment.
bool startsWithErrorCell(std::string_view line) {
    const std::string_view cell = line.substr(0, line.find_first_of(",;|\t"));
    const bool isOneWord = cell.size() < line.size() && cell.find(' ') == notFound;
    return isOneWord &&
           (cell.ends_with('!') || cell.ends_with('?') || cell.starts_with("#N/") || cell == "#NV");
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
    return first == notFound || (line.front() == '#' && !startsWithErrorCell(line));
}

void splitCells(std::string_view line, char separator, Cells& cells) {
    cells.clear();
    if (separator == ' ' || line.find('"') != notFound || line.find('\'') != notFound) {
        splitCarefully(line, separator, cells);
        return;
    }
    std::size_t start = 0;
    for (auto end = line.find(separator); end != notFound; end = line.find(separator, start)) {
        cells.emplace_back(line.data() + start, end - start);
        start = end + 1;
    }
    cells.push_back(line.substr(start));
}

double cellNumberOrNan(std::string_view cell, char decimalMark) {
    const double number = plainNumber(cell, decimalMark);
    return std::isnan(number) ? paddedOrUnusualNumber(cell, decimalMark) : number;
}

std::optional<double> cellNumber(std::string_view cell, char decimalMark) {
    const double number = cellNumberOrNan(cell, decimalMark);
    return std::isnan(number) ? std::nullopt : std::optional(number);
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
        throw InputError(
            phrase("the comma in %1 may be a decimal comma or a thousands separator, and no other number "
                   "settles it; save the file with decimal points and no thousands separators")
                .arg(inQuotes(doubtful)));
    return commas > points ? ',' : '.';
}

} // namespace invmass
