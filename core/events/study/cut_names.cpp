#include "core/events/study/cut_names.h"

#include "core/errors.h"
#include "core/events/cells/cell_words.h"
#include "core/text/strings.h"

namespace invmass {

bool outranksColumns(const EventQuantity& quantity) {
    return !quantity.particles.empty() || quantity.kind <= EventQuantity::Kind::Eta ||
           quantity.kind == EventQuantity::Kind::Mass;
}

const TableColumn* columnFor(const CutToken& token, const EventTable& table) {
    if (token.kind != CutToken::Kind::Name && token.kind != CutToken::Kind::Quoted)
        return nullptr;
    const TableColumn* column = findColumn(table.columns, token.text);
    const auto quantity = token.kind == CutToken::Kind::Name ? quantityNamed(token.text) : std::nullopt;
    const bool givesWay = quantity && column != nullptr &&
                          (outranksColumns(*quantity) || column->role == TableColumn::Role::OfParticle);
    return givesWay ? nullptr : column;
}

std::optional<EventQuantity> quantityFor(const CutToken& token, const EventTable& table) {
    return token.kind == CutToken::Kind::Name && columnFor(token, table) == nullptr
               ? quantityNamed(token.text)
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
