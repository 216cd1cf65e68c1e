#include "core/expressions/calculation.h"

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace invmass {
namespace {

template <auto Pick>
double pickAmong(const double* values, int count) {
    return std::accumulate(values + 1, values + count, *values, Pick);
}

/// At a token, or just after the last one.
[[noreturn]] void refuseArithmetic(Tokens tokens, std::size_t index) {
    const std::string_view whole = sourceOf(tokens);
    throw TokenError(phrase("a value or a sign in it is missing, or one too many"),
                     index < tokens.size() ? tokens[index].source : whole.substr(whole.size()));
}

/// The first token that cannot follow the one before it; past the end if the last one wants more.
std::optional<std::size_t> misplacedToken(Tokens tokens) {
    using Kind = Token::Kind;
    bool wantsValue = true;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Kind kind = tokens[i].kind;
        const bool isSign = kind == Kind::Arithmetic && (tokens[i].text == "-" || tokens[i].text == "+");
        if (kind >= Kind::Comparison || (!isSign && wantsValue != (kind <= Kind::Open)))
            return i;
        wantsValue = kind > Kind::Number && kind != Kind::Close;
    }
    return wantsValue ? std::optional(tokens.size()) : std::nullopt;
}

} // namespace

double leastOfTwo(double a, double b) {
    return a < b || std::isnan(a) ? a : b;
}

double greatestOfTwo(double a, double b) {
    return a > b || std::isnan(a) ? a : b;
}

Calculation::Calculation(Tokens tokens)
    : m_values(std::ranges::count_if(tokens, &Token::isName)), m_parser(std::make_unique<mu::Parser>()) {
    if (const auto misplaced = misplacedToken(tokens))
        refuseArithmetic(tokens, *misplaced);
    std::string text;
    std::vector<int> ends; // of each token in `text`
    try {
        m_parser->DefineFun("min", pickAmong<leastOfTwo>);
        m_parser->DefineFun("max", pickAmong<greatestOfTwo>);
        m_parser->DefineFun(
            "pow", +[](double base, double power) { return std::pow(base, power); });
        std::size_t names = 0;
        for (const Token& token : tokens) {
            const std::string word = token.isName() ? "v" + std::to_string(names) + "_" : token.text;
            if (token.isName())
                m_parser->DefineVar(word, &m_values[names++]);
            text += word + ' ';
            ends.push_back(static_cast<int>(text.size()));
        }
        m_parser->SetExpr(text);
        m_parser->Eval();
    } catch (const mu::ParserError& error) {
        refuseArithmetic(tokens, std::ranges::lower_bound(ends, error.GetPos()) - ends.begin());
    }
    if (m_parser->GetNumResults() != 1)
        refuseArithmetic(tokens, splitTokens(tokens, Token::Kind::Comma).front().size());
}

Calculation::~Calculation() = default;

double Calculation::result() const {
    return m_parser->Eval();
}

} // namespace invmass
