#include "core/events/study/cut_arithmetic.h"

#include "core/events/study/cut_names.h"
#include "core/events/study/cut_units.h"
#include "core/expressions/calculation.h"

#include <algorithm>
#include <utility>

namespace invmass {
namespace {

CutValue pickAmongParticles(CutValue each, double (*pick)(double, double)) {
    if (!each.isOfEachParticle)
        return each;
    // Kept for the event, or each one within another would multiply the work by the number of particles.
    return {[each = std::move(each), pick, event = Eigen::Index(-1), picked = 0.0](CutPlace place) mutable {
        if (std::exchange(event, place.event) == place.event)
            return picked;
        for (place.particle = 0; place.particle < place.study.hypotheses().size(); ++place.particle)
            picked = place.particle == 0 ? each.at(place) : pick(picked, each.at(place));
        return picked;
    }};
}

} // namespace

CutValue NamedValues::valueOf(const Token& name, bool converts) {
    if (m_table == nullptr)
        return {};
    if (const auto quantity = quantityFor(name, *m_table)) {
        quantity->check(name.text, *m_table);
        CutValue value{[one = *quantity](const CutPlace& place) {
                           return one.of(place.study, place.event, place.particle);
                       },
                       quantity->isOfEachParticle()};
        return quantity->kind == EventQuantity::Kind::Charge ? cells.emplace_back(value) : value;
    }
    const TableColumn* column = columns.emplace_back(&columnOfNumbers(name.text, m_table->columns));
    const double factor = converts ? standardFactor(*column) : 1;
    return cells.emplace_back(CutValue{[column, factor](const CutPlace& place) {
        return factor * cellValue(place.study, place.event, *column);
    }});
}

void NamedValues::checkColumnsAreRead() const {
    for (const TableColumn* column : columns)
        checkColumnIsRead(*column);
}

bool NamedValues::lacksCell(const CutPlace& place) const {
    return std::ranges::any_of(cells, [&](const CutValue& cell) { return std::isnan(cell.at(place)); });
}

std::vector<double> expressionValues(Tokens tokens, const EventStudy& study) {
    NamedValues names(&study.table());
    const bool converts = needsStandardUnits(tokens, study.table());
    const CutValue value =
        arithmeticOf(tokens, [&](const Token& name) { return names.valueOf(name, converts); });
    names.checkColumnsAreRead();
    const std::size_t each = value.isOfEachParticle ? study.hypotheses().size() : 1;
    std::vector<double> values;
    values.reserve(each * study.size());
    for (Eigen::Index event = 0; event < study.size(); ++event) {
        for (CutPlace place{study, event, 0}; place.particle < each; ++place.particle)
            values.push_back(names.lacksCell(place) ? NAN : value.at(place));
    }
    return values;
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the brackets of a cut, whose length is limited
CutValue arithmeticOf(Tokens tokens, const std::function<CutValue(const Token&)>& valueOf) {
    using Kind = Token::Kind;
    if (tokens.size() == 1 && tokens.front().kind == Kind::Number)
        return {[value = tokens.front().value](const CutPlace&) { return value; }};
    std::vector<Token> plain; // with a name in the place of each min or max over the particles
    std::vector<CutValue> variables;
    for (Tokens rest = tokens; !rest.empty(); rest = rest.subspan(1)) {
        const Token& token = rest.front();
        plain.push_back(token);
        if (token.isName()) {
            variables.push_back(valueOf(token));
        } else if (token.kind == Kind::Open && (token.text == "min(" || token.text == "max(") &&
                   argumentsOf(rest).size() == 1) {
            const Tokens argument = argumentsOf(rest).front();
            variables.push_back(pickAmongParticles(arithmeticOf(argument, valueOf),
                                                   token.text == "min(" ? leastOfTwo : greatestOfTwo));
            plain.back().kind = Kind::Name;
            rest = rest.subspan(argument.size() + 1);
        }
    }
    if (plain.size() == 1 && variables.size() == 1)
        return variables.front();
    const bool isOfEachParticle = std::ranges::any_of(variables, &CutValue::isOfEachParticle);
    return {[calculation = std::make_shared<Calculation>(plain), variables](const CutPlace& place) {
                std::ranges::transform(variables, calculation->values().begin(),
                                       [&](const CutValue& variable) { return variable.at(place); });
                return calculation->result();
            },
            isOfEachParticle};
}

} // namespace invmass
