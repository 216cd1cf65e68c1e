#include "core/expressions/measure.h"

#include "core/text/strings.h"

#include <cmath>

namespace invmass {
namespace {

[[noreturn]] void refuseUnit(std::string_view typed) {
    throw TokenError(
        phrase("the unit in %1 is of the wrong kind; an energy, a momentum or a mass takes GeV or "
               "MeV, its square GeV^2, and an angle deg or rad")
            .arg(inQuotes(typed)),
        typed);
}

// NOLINTBEGIN(misc-no-recursion): as deep as the brackets of an expression, whose length is limited
class UnitChecker {
public:
    explicit UnitChecker(const std::function<Measure(const Token&)>& ofName) : m_ofName(ofName) {}

    Measure sum(Tokens tokens) {
        Measure measure = product(tokens);
        while (!tokens.empty())
            measure = commonMeasure(measure, product(tokens));
        return measure;
    }

private:
    using Kind = Measure::Kind;

    static bool take(Tokens& rest, std::string_view sign) {
        const bool isNext =
            !rest.empty() && rest.front().kind == Token::Kind::Arithmetic && rest.front().text == sign;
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
            return {.kind = Kind::Unknown, .unitless = b.energyPower == 0 ? a.unitless : std::string_view()};
        return {Kind::Derived, a.energyPower + b.energyPower, a.typed.empty() ? b.typed : a.typed};
    }

    Measure product(Tokens& rest) {
        Measure measure = factor(rest);
        for (bool divides = false; take(rest, "*") || (divides = take(rest, "/")); divides = false)
            measure = times(measure, divides ? raised(factor(rest), -1) : factor(rest));
        return measure;
    }

    Measure factor(Tokens& rest) {
        while (take(rest, "-") || take(rest, "+")) {
        }
        if (rest.empty())
            return {};
        const Measure base = rest.front().kind == Token::Kind::Open ? function(rest) : value(rest);
        if (!take(rest, "^"))
            return base;
        const Tokens start = rest;
        factor(rest);
        return power(base, start.first(start.size() - rest.size()));
    }

    static Measure power(const Measure& base, Tokens exponent) {
        const Token* number = tokenAlone(exponent);
        if (number != nullptr && number->unit)
            refuseUnit(number->source);
        if (number != nullptr && number->kind == Token::Kind::Number)
            return raised(base,
                          withoutBrackets(exponent).front().text == "-" ? -number->value : number->value);
        return base.energyPower == 0 ? raised(base, 1) : Measure{Kind::Unknown};
    }

    Measure function(Tokens& rest) {
        const Token& open = rest.front();
        const std::vector<Tokens> arguments = argumentsOf(rest);
        rest = rest.subspan(arguments.back().end() - rest.begin() + 1);
        Measure measure = sum(arguments.front());
        if (open.text == "pow(")
            return power(measure, arguments.back());
        for (const Tokens other : std::span(arguments).subspan(1))
            measure = commonMeasure(measure, sum(other));
        if (open.opens("( abs( min( max("))
            return measure;
        if (open.text == "sqrt(")
            return raised(measure, 0.5);
        if (open.takesAngle())
            measure = commonMeasure(measure, {Kind::Angle});
        if (open.givesAngle())
            return {Kind::Angle};
        // ln(2) is a number like any other.
        return {measure.kind == Kind::Bare ? Kind::Bare : Kind::NoAngle};
    }

    Measure value(Tokens& rest) const {
        const Token& token = rest.front();
        rest = rest.subspan(1);
        if (!token.unit)
            return token.isName() ? m_ofName(token) : Measure();
        Measure measure = Measure::of(*token.unit);
        measure.typed = token.source;
        return measure;
    }

    const std::function<Measure(const Token&)>& m_ofName;
};
// NOLINTEND(misc-no-recursion)

} // namespace

Measure commonMeasure(Measure a, Measure b) {
    using Kind = Measure::Kind;
    if (a.kind > b.kind)
        std::swap(a, b);
    if (!a.unitless.empty() && !b.typed.empty() && b.energyPower != 0)
        throw InputError(phrase("column %1 names no unit, and the file's momenta are not in GeV, so it "
                                "cannot be compared with %2; write the number as the column has it")
                             .arg(inQuotes(a.unitless), inQuotes(b.typed)));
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

Measure measureOf(Tokens tokens, const std::function<Measure(const Token& name)>& ofName) {
    return UnitChecker(ofName).sum(tokens);
}

} // namespace invmass
