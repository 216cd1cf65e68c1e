#include "core/events/study/cut_units.h"

#include "core/errors.h"
#include "core/events/study/cut_names.h"
#include "core/text/strings.h"

#include <algorithm>
#include <set>

namespace invmass {
namespace {

/// What is known of the unit of a part of a formula.
struct Measure {
    enum class Kind {
        Bare,    ///< a number, which takes the unit of what it meets
        Unknown, ///< as of a column whose heading gives no unit
        Angle,
        NoAngle,
        Derived, ///< a product or a power, which may be an angle if it holds no energy
    };
    Kind kind = Kind::Bare;
    double energyPower = 0;
    std::string_view typed;              ///< a number in it that was given a unit
    const TableColumn* column = nullptr; ///< that makes it unknown

    [[nodiscard]] bool isKnown() const { return kind > Kind::Unknown; }
};

Measure measureOf(const CutUnit& unit) {
    return {unit.energyPower == 0 ? Measure::Kind::Angle : Measure::Kind::NoAngle,
            static_cast<double>(unit.energyPower)};
}

std::optional<CutUnit> unitOfColumn(const TableColumn& column) {
    if (const auto named = cutUnitNamed(column.unit))
        return named;
    if (column.toGeV)
        return CutUnit{1, *column.toGeV};
    return column.field == Field::Phi || column.field == Field::Theta ? std::optional(CutUnit())
                                                                      : std::nullopt;
}

/// Nothing unless it is an energy or an angle.
std::optional<CutUnit> unitOfToken(const CutToken& token, const EventTable& table) {
    using enum EventQuantity::Kind;
    if (const TableColumn* column = columnFor(token, table))
        return unitOfColumn(*column);
    if (const auto quantity = quantityFor(token, table);
        quantity && quantity->kind != Eta && quantity->kind != Charge)
        return CutUnit{quantity->kind == Phi || quantity->kind == Theta ? 0 : 1};
    // A typed number has been converted already.
    return token.unit ? std::optional(CutUnit{token.unit->energyPower}) : std::nullopt;
}

bool isOneOf(std::string_view word, std::string_view words) {
    return std::ranges::count(split(words, ' '), word) > 0;
}
bool takesAngle(const CutToken& token) {
    return token.kind == CutToken::Kind::Open && isOneOf(token.text, "sin( cos( tan(");
}
bool givesAngle(const CutToken& token) {
    return token.kind == CutToken::Kind::Open && isOneOf(token.text, "asin( acos( atan( atan2(");
}

[[noreturn]] void refuseUnit(std::string_view typed) {
    throw InputError(
        phrase("the unit in %1 is of the wrong kind; an energy, a momentum or a mass takes GeV or "
               "MeV, its square GeV^2, and an angle deg or rad")
            .arg(inQuotes(typed)));
}

// NOLINTBEGIN(misc-no-recursion): as deep as the brackets of a cut, whose length is limited
class UnitChecker {
public:
    explicit UnitChecker(const EventTable& table) : m_table(table) {}

    /// Of two values that are added or compared. Only a typed unit is ever refused, since ΔR adds η to φ.
    [[nodiscard]] Measure common(Measure a, Measure b) const {
        if (a.kind > b.kind)
            std::swap(a, b);
        if (a.column != nullptr && !b.typed.empty() && b.energyPower != 0 && m_table.toGeV != 1)
            throw InputError(phrase("column %1 names no unit, and the file's momenta are not in GeV, so it "
                                    "cannot be compared with %2; write the number as the column has it")
                                 .arg(inQuotes(a.column->name), inQuotes(b.typed)));
        if (!a.isKnown())
            return b;
        if (b.typed.empty())
            b.typed = a.typed;
        const bool isAngleAndOther = a.kind == Kind::Angle && b.kind == Kind::NoAngle;
        if (std::abs(a.energyPower - b.energyPower) < 1e-9 && !isAngleAndOther)
            return b;
        if (!b.typed.empty())
            refuseUnit(b.typed);
        return {Kind::Unknown};
    }

    Measure sum(CutTokens tokens) {
        Measure measure = product(tokens);
        while (!tokens.empty())
            measure = common(measure, product(tokens));
        return measure;
    }

private:
    using Kind = Measure::Kind;

    static bool take(CutTokens& rest, std::string_view sign) {
        const bool isNext =
            !rest.empty() && rest.front().kind == CutToken::Kind::Arithmetic && rest.front().text == sign;
        rest = rest.subspan(isNext ? 1 : 0);
        return isNext;
    }

    static Measure raised(Measure base, double power) {
        if (base.isKnown()) {
            base.kind = Kind::Derived;
            base.energyPower *= power;
        }
        return base;
    }

    static Measure times(Measure a, Measure b) {
        if (a.kind > b.kind)
            std::swap(a, b);
        if (a.kind == Kind::Bare)
            return b;
        // Beside an energy, a column without a unit is most likely a weight.
        if (a.kind == Kind::Unknown)
            return {.kind = Kind::Unknown, .column = b.energyPower == 0 ? a.column : nullptr};
        return {Kind::Derived, a.energyPower + b.energyPower, a.typed.empty() ? b.typed : a.typed};
    }

    Measure product(CutTokens& rest) {
        Measure measure = factor(rest);
        for (bool divides = false; take(rest, "*") || (divides = take(rest, "/")); divides = false)
            measure = times(measure, divides ? raised(factor(rest), -1) : factor(rest));
        return measure;
    }

    Measure factor(CutTokens& rest) {
        while (take(rest, "-") || take(rest, "+")) {
        }
        if (rest.empty())
            return {};
        const Measure base = rest.front().kind == CutToken::Kind::Open ? function(rest) : value(rest);
        if (!take(rest, "^"))
            return base;
        const CutTokens start = rest;
        factor(rest);
        return power(base, start.first(start.size() - rest.size()));
    }

    static Measure power(const Measure& base, CutTokens exponent) {
        const CutToken* number = tokenAlone(exponent);
        if (number != nullptr && number->unit)
            refuseUnit(number->source);
        if (number != nullptr && number->kind == CutToken::Kind::Number)
            return raised(base,
                          withoutBrackets(exponent).front().text == "-" ? -number->value : number->value);
        return base.energyPower == 0 ? raised(base, 1) : Measure{Kind::Unknown};
    }

    Measure function(CutTokens& rest) {
        const CutToken& open = rest.front();
        const std::vector<CutTokens> arguments = argumentsOf(rest);
        rest = rest.subspan(arguments.back().end() - rest.begin() + 1);
        Measure measure = sum(arguments.front());
        if (open.text == "pow(")
            return power(measure, arguments.back());
        for (const CutTokens other : std::span(arguments).subspan(1))
            measure = common(measure, sum(other));
        if (isOneOf(open.text, "( abs( min( max("))
            return measure;
        if (open.text == "sqrt(")
            return raised(measure, 0.5);
        if (takesAngle(open))
            measure = common(measure, {Kind::Angle});
        if (givesAngle(open))
            return {Kind::Angle};
        // ln(2) is a number like any other.
        return {measure.kind == Kind::Bare ? Kind::Bare : Kind::NoAngle};
    }

    Measure value(CutTokens& rest) const {
        const CutToken& token = rest.front();
        rest = rest.subspan(1);
        if (const auto unit = unitOfToken(token, m_table)) {
            Measure measure = measureOf(*unit);
            measure.typed = token.unit ? token.source : std::string_view();
            return measure;
        }
        if (!token.isName())
            return {};
        const TableColumn* column = columnFor(token, m_table);
        const bool mayHaveUnit = column != nullptr && column->role == TableColumn::Role::None &&
                                 !isOneOf(bracketedEnd(column->name), "um µm μm mm cm m fs ps ns s %");
        return mayHaveUnit ? Measure{.kind = Kind::Unknown, .column = column} : Measure{Kind::NoAngle};
    }

    const EventTable& m_table;
};
// NOLINTEND(misc-no-recursion)

/// Whether a bare number that multiplies or divides is the factor between the column's unit and ours.
bool convertsByHand(CutTokens tokens, const CutUnit& unit) {
    const double factor = unit.energyPower == 0 && unit.factor > 0.01 ? 180 : unit.factor;
    const auto scales = [&](std::size_t at) {
        return at < tokens.size() && (tokens[at].text == "*" || tokens[at].text == "/");
    };
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const double number =
            tokens[i].kind == CutToken::Kind::Number && !tokens[i].unit ? tokens[i].value : 0;
        const bool isFactor = std::abs(number / factor - 1) < 1e-6 || std::abs(number * factor - 1) < 1e-6;
        if (isFactor && ((i > 0 && scales(i - 1)) || scales(i + 1)))
            return true;
    }
    return false;
}

} // namespace

void checkUnits(CutTokens left, CutTokens right, const EventTable& table) {
    UnitChecker checker(table);
    static_cast<void>(checker.common(checker.sum(left), checker.sum(right)));
}

bool needsStandardUnits(CutTokens comparison, const EventTable& table) {
    std::set<double> energyDecades;
    std::set<double> angleFactors;
    for (const CutToken& token : comparison) {
        const auto unit =
            takesAngle(token) || givesAngle(token) || token.isPi() ? CutUnit() : unitOfToken(token, table);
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

double standardFactor(const TableColumn& column) {
    return unitOfColumn(column).value_or(CutUnit()).factor;
}

} // namespace invmass
