#include "core/events/study/cut_units.h"

#include "core/events/study/cut_names.h"
#include "core/expressions/measure.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <algorithm>
#include <set>

namespace invmass {
namespace {

std::optional<TypedUnit> unitOfColumn(const TableColumn& column) {
    if (const auto named = typedUnitNamed(column.unit))
        return named;
    if (column.toGeV)
        return TypedUnit{1, *column.toGeV};
    return column.field == Field::Phi || column.field == Field::Theta ? std::optional(TypedUnit())
                                                                      : std::nullopt;
}

/// Nothing unless it is an energy or an angle.
std::optional<TypedUnit> unitOfToken(const Token& token, const EventTable& table) {
    if (const TableColumn* column = columnFor(token, table))
        return unitOfColumn(*column);
    if (const auto quantity = quantityFor(token, table); quantity && quantity->measures() != Quantity::Plain)
        return TypedUnit{quantity->measures() == Quantity::Angle ? 0 : 1};
    // A typed number has been converted already.
    return token.unit ? std::optional(TypedUnit{token.unit->energyPower}) : std::nullopt;
}

Measure measureOfName(const Token& name, const EventTable& table) {
    if (const auto unit = unitOfToken(name, table))
        return Measure::of(*unit);
    const TableColumn* column = columnFor(name, table);
    const bool mayHaveUnit =
        column != nullptr && column->role == TableColumn::Role::None &&
        std::ranges::count(split("um µm μm mm cm m fs ps ns s %", ' '), bracketedEnd(column->name)) == 0;
    if (!mayHaveUnit)
        return {Measure::Kind::NoAngle};
    return {.kind = Measure::Kind::Unknown,
            .unitless = table.toGeV != 1 ? std::string_view(column->name) : std::string_view()};
}

/// Whether a bare number that multiplies or divides is the factor between the column's unit and ours.
bool convertsByHand(Tokens tokens, const TypedUnit& unit) {
    const double factor = unit.energyPower == 0 && unit.factor > 0.01 ? 180 : unit.factor;
    const auto scales = [&](std::size_t at) {
        return at < tokens.size() && (tokens[at].text == "*" || tokens[at].text == "/");
    };
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const double number = tokens[i].kind == Token::Kind::Number && !tokens[i].unit ? tokens[i].value : 0;
        const bool isFactor = std::abs(number / factor - 1) < 1e-6 || std::abs(number * factor - 1) < 1e-6;
        if (isFactor && ((i > 0 && scales(i - 1)) || scales(i + 1)))
            return true;
    }
    return false;
}

} // namespace

void checkUnits(Tokens left, Tokens right, const EventTable& table) {
    const auto ofName = [&](const Token& name) { return measureOfName(name, table); };
    const Measure ofLeft = measureOf(left, ofName);
    commonMeasure(ofLeft, measureOf(right, ofName));
}

bool needsStandardUnits(Tokens comparison, const EventTable& table) {
    std::set<double> energyDecades;
    std::set<double> angleFactors;
    for (const Token& token : comparison) {
        const auto unit = token.takesAngle() || token.givesAngle() || token.isPi()
                              ? TypedUnit()
                              : unitOfToken(token, table);
        if (!unit)
            continue;
        if (unit->factor != 1 && convertsByHand(comparison, *unit))
            return false;
        if (unit->energyPower == 0)
            angleFactors.insert(unit->factor);
        else
            energyDecades.insert(std::round(std::log10(unit->factor) / unit->energyPower));
    }
    return energyDecades.size() > 1 || angleFactors.size() > 1;
}

std::string unitOfExpression(Tokens tokens, const EventTable& table) {
    const bool converts = needsStandardUnits(tokens, table);
    for (const Token& token : tokens) {
        const TableColumn* column = columnFor(token, table);
        if (column == nullptr || converts || standardFactor(*column) == 1)
            continue;
        const auto unit = unitOfColumn(*column);
        const bool isMeV = unit && unit->energyPower == 1 && unit->factor == 1e-3;
        return tokens.size() == 1 && isMeV ? "MeV" : "";
    }
    // A bare factor may be a conversion, as in phi*180/pi or pt*1000.
    const auto isFactor = [](const Token& token) {
        return token.kind == Token::Kind::Number && !token.unit && (token.value > 50 || token.value < 0.02);
    };
    const Measure measure = measureOf(tokens, [&](const Token& name) { return measureOfName(name, table); });
    const double power = measure.energyPower;
    if (!measure.isKnown() || std::ranges::any_of(tokens, isFactor) || power != std::round(power) ||
        std::abs(power) > 9)
        return {};
    if (power == 0)
        return measure.kind == Measure::Kind::Angle ? "rad" : "";
    return power == 1 ? "GeV" : "GeV" + superscript(static_cast<int>(power));
}

double standardFactor(const TableColumn& column) {
    return unitOfColumn(column).value_or(TypedUnit()).factor;
}

} // namespace invmass
