#include "core/events/cells/list_cells.h"

#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

constexpr std::string_view openingBrackets = "[({";
constexpr std::string_view closingBrackets = "])}";

std::string_view withoutConstructor(std::string_view cell) {
    for (const std::string_view name : {"array(", "np.array(", "list("}) {
        if (cell.starts_with(name))
            return cell.substr(name.size());
    }
    return cell;
}

std::string_view bareItem(std::string_view item) {
    if (item.ends_with(',') || item.ends_with(';'))
        item.remove_suffix(1);
    if (const auto open = item.find('(');
        item.starts_with("np.") && item.ends_with(')') && open < item.size())
        item = item.substr(open + 1, item.size() - open - 2);
    while (item.size() > 1 && item.front() == item.back() && (item.front() == '\'' || item.front() == '"'))
        item = item.substr(1, item.size() - 2);
    return item;
}

} // namespace

bool isListCell(std::string_view cell) {
    cell = withoutConstructor(trimmed(cell));
    return !cell.empty() && openingBrackets.find(cell.front()) != std::string_view::npos;
}

bool splitList(std::string_view cell, Cells& items) {
    items.clear();
    const bool isList = isListCell(cell);
    cell = withoutConstructor(trimmed(cell));
    if (!isList) {
        if (!cell.empty())
            items.push_back(cell);
        return true;
    }
    const auto close = cell.rfind(closingBrackets[openingBrackets.find(cell.front())]);
    if (close == std::string_view::npos)
        return false;
    std::string_view rest = trimmed(cell.substr(1, close - 1));
    // Where blanks or semicolons part the items, a comma within an item is its decimal mark.
    const bool hasBlanks = std::any_of(rest.begin(), rest.end(), isSpace);
    const char mark = rest.find(';') != std::string_view::npos ? ';' : ',';
    const auto endsItem = [&](char c) { return hasBlanks ? isSpace(c) : c == mark; };
    while (!rest.empty()) {
        const auto length = static_cast<std::size_t>(std::ranges::find_if(rest, endsItem) - rest.begin());
        const std::string_view text = rest.substr(0, length);
        const std::string_view item = bareItem(text);
        if (item == "...")
            break;
        if (!hasBlanks || text != std::string_view(&mark, 1))
            items.push_back(item);
        rest = trimmed(rest.substr(std::min(length + 1, rest.size())));
    }
    return true;
}

} // namespace invmass
