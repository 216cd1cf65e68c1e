#include "core/expressions/tokens.h"

#include "core/text/strings.h"

#include <algorithm>

namespace invmass {

bool Token::opens(std::string_view functions) const {
    return kind == Kind::Open && std::ranges::count(split(functions, ' '), text) > 0;
}

std::vector<Tokens> splitTokens(Tokens tokens, Token::Kind kind) {
    std::vector<Tokens> runs;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += tokens[i].kind == Token::Kind::Open ? 1 : 0;
        depth -= tokens[i].kind == Token::Kind::Close ? 1 : 0;
        if (depth == 0 && tokens[i].kind == kind) {
            runs.push_back(tokens.subspan(start, i - start));
            start = i + 1;
        }
    }
    runs.push_back(tokens.subspan(start));
    return runs;
}

std::vector<Tokens> argumentsOf(Tokens tokens) {
    return splitTokens(splitTokens(tokens, Token::Kind::Close).front().subspan(1), Token::Kind::Comma);
}

Tokens withoutBrackets(Tokens tokens) {
    while (!tokens.empty() && tokens.front().source == "(" &&
           splitTokens(tokens, Token::Kind::Close).front().size() + 1 == tokens.size())
        tokens = tokens.subspan(1, tokens.size() - 2);
    return tokens;
}

const Token* tokenAlone(Tokens tokens) {
    tokens = withoutBrackets(tokens);
    if (!tokens.empty() && tokens.front().kind == Token::Kind::Arithmetic)
        tokens = withoutBrackets(tokens.subspan(1));
    return tokens.size() == 1 ? &tokens.front() : nullptr;
}

std::string_view sourceOf(Tokens tokens) {
    if (tokens.empty())
        return {};
    const std::string_view last = tokens.back().source;
    return {tokens.front().source.data(), last.data() + last.size()};
}

} // namespace invmass
