#include "core/events/study/cut_arithmetic.h"

#include "core/errors.h"

#include <muParser.h>

#include <algorithm>
#include <numeric>

namespace invmass {
namespace {

// std::min and std::max would drop an undefined value.
double leastOfTwo(double a, double b) {
    return a < b || std::isnan(a) ? a : b;
}
double greatestOfTwo(double a, double b) {
    return a > b || std::isnan(a) ? a : b;
}

template <auto Pick>
double pickAmong(const double* values, int count) {
    return std::accumulate(values + 1, values + count, *values, Pick);
}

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

[[noreturn]] void refuseArithmetic() {
    throw InputError(phrase("a value or a sign in it is missing, or one too many"));
}

std::string variableName(std::size_t index) {
    return "v" + std::to_string(index) + "_";
}

class Calculation {
public:
    Calculation(const std::string& text, std::vector<CutValue> variables)
        : m_variables(std::move(variables)), m_values(m_variables.size()) {
        try {
            m_parser.DefineFun("min", pickAmong<leastOfTwo>);
            m_parser.DefineFun("max", pickAmong<greatestOfTwo>);
            m_parser.DefineFun(
                "pow", +[](double base, double power) { return std::pow(base, power); });
            for (std::size_t i = 0; i < m_values.size(); ++i)
                m_parser.DefineVar(variableName(i), &m_values[i]);
            m_parser.SetExpr(text);
            m_parser.Eval();
        } catch (const mu::ParserError&) {
            refuseArithmetic();
        }
        if (m_parser.GetNumResults() != 1)
            refuseArithmetic();
    }

    double at(const CutPlace& place) {
        for (std::size_t i = 0; i < m_values.size(); ++i)
            m_values[i] = m_variables[i].at(place);
        return m_parser.Eval();
    }

private:
    std::vector<CutValue> m_variables;
    std::vector<double> m_values; ///< what they last gave; muParser holds their addresses
    mu::Parser m_parser;
};

} // namespace

// NOLINTNEXTLINE(misc-no-recursion): as deep as the brackets of a cut, whose length is limited
CutValue arithmeticOf(CutTokens tokens, const std::function<CutValue(const CutToken&)>& valueOf) {
    using Kind = CutToken::Kind;
    if (tokens.size() == 1 && tokens.front().kind == Kind::Number)
        return {[value = tokens.front().value](const CutPlace&) { return value; }};
    std::string text;
    std::vector<CutValue> variables;
    for (CutTokens rest = tokens; !rest.empty(); rest = rest.subspan(1)) {
        const CutToken& token = rest.front();
        if (token.kind >= Kind::Comparison)
            refuseArithmetic();
        if (token.isName()) {
            variables.push_back(valueOf(token));
        } else if (token.kind == Kind::Open && (token.text == "min(" || token.text == "max(") &&
                   argumentsOf(rest).size() == 1) {
            const CutTokens argument = argumentsOf(rest).front();
            variables.push_back(pickAmongParticles(arithmeticOf(argument, valueOf),
                                                   token.text == "min(" ? leastOfTwo : greatestOfTwo));
            rest = rest.subspan(argument.size() + 1);
        } else {
            text += token.text + ' ';
            continue;
        }
        text += variableName(variables.size() - 1) + ' ';
    }
    if (text == variableName(0) + ' ')
        return variables.front();
    const bool isOfEachParticle = std::ranges::any_of(variables, &CutValue::isOfEachParticle);
    return {[calculation = std::make_shared<Calculation>(text, std::move(variables))](const CutPlace& place) {
                return calculation->at(place);
            },
            isOfEachParticle};
}

} // namespace invmass
