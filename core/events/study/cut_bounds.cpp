#include "core/events/study/cut_bounds.h"

#include "core/events/cells/cell_words.h"
#include "core/events/study/cut_names.h"
#include "core/events/study/cut_signs.h"
#include "core/events/study/cut_units.h"
#include "core/text/number_format.h"
#include "core/text/strings.h"

#include <algorithm>
#include <utility>

namespace invmass {
namespace {

std::optional<double> numberAlone(Tokens tokens) {
    const Token* token = tokenAlone(tokens);
    if (token == nullptr || token->kind != Token::Kind::Number)
        return std::nullopt;
    return withoutBrackets(tokens).front().text == "-" ? -token->value : token->value;
}

bool isLogic(const Token& token) {
    return token.kind >= Token::Kind::Not;
}

std::optional<Bound> boundBetween(Tokens left, Tokens right, const EventTable& table) {
    const auto place =
        std::ranges::find(typedComparisons, std::to_address(left.end())->text) - typedComparisons.begin();
    const bool converts = needsStandardUnits({left.begin(), right.end()}, table);
    if (place == std::ssize(typedComparisons))
        return std::nullopt;
    auto comparison = static_cast<Cut::Comparison>(place);
    if (numberAlone(left)) {
        std::swap(left, right);
        comparison = mirrored(comparison);
    }
    std::optional<double> value = numberAlone(right);
    if (!value || numberAlone(left) || !(std::abs(*value) < longWholeNumber))
        return std::nullopt;
    // In MET>30 GeV the number's unit has the column converted, but on its own the column stays as written.
    if (converts != needsStandardUnits(left, table)) {
        const TableColumn* column = left.size() == 1 ? columnFor(left.front(), table) : nullptr;
        if (column == nullptr)
            return std::nullopt;
        value = roundedToDigits(*value / standardFactor(*column), 15);
    }
    return Bound{std::string(sourceOf(left)), comparison, *value};
}

} // namespace

Cut Bound::cut() const {
    return parseCutsWithColumns(expression + std::string(typedComparisons.at(static_cast<int>(comparison))) +
                                exactText(value))
        .front();
}

std::vector<Bound> boundsOf(const Cut& cut, const EventTable& table) {
    const std::string text = cutExpression(cut);
    const std::vector<Token> tokens = tokensOf(text);
    const std::vector<Tokens> sides = splitTokens(withoutBrackets(tokens), Token::Kind::Comparison);
    if (std::ranges::any_of(tokens, isLogic) || sides.size() > 3 ||
        (sides.size() == 3 && numberAlone(sides[1])))
        return {};
    std::vector<Bound> bounds;
    for (std::size_t i = 1; i < sides.size(); ++i) {
        const auto bound = boundBetween(sides[i - 1], sides[i], table);
        if (!bound)
            return {};
        bounds.push_back(*bound);
    }
    return bounds;
}

std::string expressionCutOn(const Cut& cut) {
    const std::string text = cutExpression(cut);
    const std::vector<Token> tokens = tokensOf(text);
    Tokens first = tokens;
    for (std::size_t before = 0; std::exchange(before, first.size()) != first.size();) {
        first = splitTokens(splitTokens(withoutBrackets(first), Token::Kind::Or).front(), Token::Kind::And)
                    .front();
        if (!first.empty() && first.front().kind == Token::Kind::Not)
            first = first.subspan(1);
    }
    for (const Tokens side : splitTokens(first, Token::Kind::Comparison)) {
        if (std::ranges::any_of(side, &Token::isName))
            return std::string(sourceOf(side));
    }
    return {};
}

bool isSameExpression(std::string_view first, std::string_view second, const EventTable& table) {
    const auto isSame = [&](const Token& a, const Token& b) {
        if (const TableColumn* column = columnFor(a, table);
            column != nullptr || columnFor(b, table) != nullptr)
            return column == columnFor(b, table);
        return a.kind == b.kind && a.value == b.value && plainNumberName(a.text) == plainNumberName(b.text);
    };
    const std::vector<Token> a = tokensOf(first);
    const std::vector<Token> b = tokensOf(second);
    return std::ranges::equal(withoutBrackets(a), withoutBrackets(b), isSame);
}

Cut cutOnTexts(std::string_view column, std::span<const std::string> texts, const EventTable& table) {
    std::vector<std::string> choices;
    for (const std::string& text : texts) {
        const auto isLetter = [](char c) { return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z'); };
        const bool standsAlone = std::ranges::all_of(text, isLetter) &&
                                 tokensOf(text).front().kind == Token::Kind::Name && !quantityNamed(text) &&
                                 findColumn(table.columns, text) == nullptr;
        const char quote = text.find('\'') == std::string::npos ? '\'' : '"';
        choices.push_back(std::string(column) + "==" + (standsAlone ? text : quote + text + quote));
    }
    return parseCutsWithColumns(joined(choices, " or ")).front();
}

bool isCutOnTexts(const Cut& cut, std::string_view column, const EventTable& table) {
    const std::vector<Token> tokens = tokensOf(cut.formula);
    return std::ranges::all_of(splitTokens(tokens, Token::Kind::Or), [&](Tokens choice) {
        return choice.size() == 3 && choice[1].kind == Token::Kind::Comparison &&
               isSameExpression(choice[0].source, column, table);
    });
}

} // namespace invmass
