#include "core/events/study/cut_names.h"

#include "core/errors.h"
#include "core/events/cells/cell_words.h"
#include "core/text/strings.h"

#include <algorithm>
#include <array>

namespace invmass {

bool outranksColumns(const EventQuantity& quantity) {
    constexpr auto ofPlainBounds = std::to_array<std::string_view>({"pt", "p", "E", "eta"});
    return !quantity.particles.empty() || quantity.kind == EventQuantity::Kind::Mass ||
           (quantity.number != nullptr && std::ranges::count(ofPlainBounds, quantity.number->facts.name) > 0);
}

const TableColumn* columnFor(const Token& token, const EventTable& table) {
    if (token.kind != Token::Kind::Name && token.kind != Token::Kind::Quoted)
        return nullptr;
    const TableColumn* column = findColumn(table.columns, token.text);
    const auto quantity = token.kind == Token::Kind::Name ? quantityNamed(token.text) : std::nullopt;
    const bool givesWay = quantity && column != nullptr &&
                          (outranksColumns(*quantity) || column->role == TableColumn::Role::OfParticle);
    return givesWay ? nullptr : column;
}

std::optional<EventQuantity> quantityFor(const Token& token, const EventTable& table) {
    return token.kind == Token::Kind::Name && columnFor(token, table) == nullptr ? quantityNamed(token.text)
                                                                                 : std::nullopt;
}

double cellValue(const EventStudy& study, Eigen::Index event, const TableColumn& column) {
    const std::size_t kept = column.kept.value_or(0);
    const double value = study.keptValue(event, kept);
    if (!column.holdsFlags || !std::isnan(value))
        return value;
    const auto flag = flagIn(study.keptText(event, kept));
    return flag ? static_cast<double>(*flag) : NAN;
}

void checkColumnIsRead(const TableColumn& column) {
    if (!column.kept)
        throw InputError(phrase("Column %1 has not been read yet.").arg(inQuotes(column.name)));
}

} // namespace invmass
