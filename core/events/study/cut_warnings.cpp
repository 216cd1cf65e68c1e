#include "core/events/study/cut_warnings.h"

#include "core/errors.h"
#include "core/events/cells/cell_words.h"
#include "core/expressions/tokens.h"
#include "core/text/number_warnings.h"
#include "core/text/strings.h"

#include <algorithm>

namespace invmass {
namespace {

/// Only a comparison of sums keeps every digit of a long whole number.
Message roundingWarning(Tokens tokens, std::size_t place) {
    using Kind = Token::Kind;
    constexpr double lastExact = 9007199254740992; // 2^53
    const Token& number = tokens[place];
    if (number.value < lastExact || wholeDigits(number.source).empty())
        return {};
    const auto isLogic = [](const Token& token) { return token.kind > Kind::Comparison; };
    const auto first =
        std::find_if(tokens.rend() - static_cast<std::ptrdiff_t>(place), tokens.rend(), isLogic).base();
    const auto rounds = [](const Token& token) {
        return (token.kind == Kind::Open || token.kind == Kind::Arithmetic) &&
               token.text.find_first_not_of("(+-") == 0;
    };
    if (std::none_of(first, std::find_if(first, tokens.end(), isLogic), rounds))
        return {};
    return phrase(
               "This cut rounds %1 to 16 digits. A longer number stays exact only with +, - and comparisons.")
        .arg(number.source);
}

} // namespace

std::vector<Message> cutWarnings(std::string_view expression) {
    const std::string plain = withPlainSigns(expression);
    std::vector<Token> tokens;
    try {
        tokens = tokensOf(plain);
    } catch (const InputError&) {
        return {}; // a plain bound may be spelt in ways that a formula cannot
    }
    std::vector<Message> warnings;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind != Token::Kind::Number)
            continue;
        for (const Message& warning :
             {commaWarning(tokens[i].source), milliWarning(tokens[i].source), roundingWarning(tokens, i)}) {
            if (!warning.empty() && std::ranges::count(warnings, warning) == 0)
                warnings.push_back(warning);
        }
    }
    return warnings;
}

} // namespace invmass
