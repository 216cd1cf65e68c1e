#include "core/events/study/cut_tokens.h"

namespace invmass {

std::vector<CutTokens> splitTokens(CutTokens tokens, CutToken::Kind kind) {
    std::vector<CutTokens> runs;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += tokens[i].kind == CutToken::Kind::Open ? 1 : 0;
        depth -= tokens[i].kind == CutToken::Kind::Close ? 1 : 0;
        if (depth == 0 && tokens[i].kind == kind) {
            runs.push_back(tokens.subspan(start, i - start));
            start = i + 1;
        }
    }
    runs.push_back(tokens.subspan(start));
    return runs;
}

std::vector<CutTokens> argumentsOf(CutTokens tokens) {
    return splitTokens(splitTokens(tokens, CutToken::Kind::Close).front().subspan(1), CutToken::Kind::Comma);
}

CutTokens withoutBrackets(CutTokens tokens) {
    while (!tokens.empty() && tokens.front().source == "(" &&
           splitTokens(tokens, CutToken::Kind::Close).front().size() + 1 == tokens.size())
        tokens = tokens.subspan(1, tokens.size() - 2);
    return tokens;
}

const CutToken* tokenAlone(CutTokens tokens) {
    tokens = withoutBrackets(tokens);
    if (!tokens.empty() && tokens.front().kind == CutToken::Kind::Arithmetic)
        tokens = withoutBrackets(tokens.subspan(1));
    return tokens.size() == 1 ? &tokens.front() : nullptr;
}

std::string_view sourceOf(CutTokens tokens) {
    if (tokens.empty())
        return {};
    const std::string_view last = tokens.back().source;
    return {tokens.front().source.data(), last.data() + last.size()};
}

} // namespace invmass
