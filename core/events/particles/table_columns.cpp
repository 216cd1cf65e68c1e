#include "core/events/particles/table_columns.h"

#include "core/text/strings.h"

#include <algorithm>

namespace invmass {

const TableColumn* findColumn(std::span<const TableColumn> columns, std::string_view name) {
    using Spelling = std::string (*)(std::string_view);
    for (const Spelling spelled : std::initializer_list<Spelling>{
             [](std::string_view text) { return std::string(text); }, lowered,
             [](std::string_view text) {
                 return readColumnName(bracketedEnd(text).empty() ? text
                                                                  : text.substr(0, text.find_last_of("([{")))
                     .compact;
             }}) {
        const std::string wanted = spelled(name);
        for (const auto member : {&TableColumn::name, &TableColumn::heading}) {
            const auto matches = [&](const TableColumn& column) {
                return !column.name.empty() && spelled(column.*member) == wanted;
            };
            if (const auto count = std::ranges::count_if(columns, matches); count > 0)
                return count == 1 ? &*std::ranges::find_if(columns, matches) : nullptr;
        }
    }
    return nullptr;
}

} // namespace invmass
