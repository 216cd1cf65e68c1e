#include "core/events/study/cut_whole_numbers.h"

#include "core/events/cells/cell_words.h"
#include "core/events/study/cut_names.h"
#include "core/text/strings.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>

namespace invmass {
namespace {

using WholeNumber = boost::multiprecision::int256_t;

/// From its digits if there are any.
WholeNumber wholeNumberOf(double value, std::string_view digits) {
    if (digits.empty())
        return WholeNumber(value);
    WholeNumber number = 0;
    for (const char digit : digits)
        number = isDigit(digit) ? 10 * number + (digit - '0') : number;
    return value < 0 ? -number : number;
}

} // namespace

std::optional<WholeComparison> WholeComparison::of(Tokens left, Tokens right, const EventTable& table) {
    WholeComparison comparison;
    return comparison.add(left, false, table) && comparison.add(right, true, table)
               ? std::optional(comparison)
               : std::nullopt;
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as the brackets of a cut, whose length is limited
bool WholeComparison::add(Tokens tokens, bool isSubtracted, const EventTable& table) {
    for (bool minus = isSubtracted; !tokens.empty(); tokens = tokens.subspan(1)) {
        const Token& token = tokens.front();
        const TableColumn* column = columnFor(token, table);
        if (token.kind == Token::Kind::Arithmetic && (token.text == "+" || token.text == "-")) {
            minus = minus != (token.text == "-");
            continue;
        }
        if (token.source == "(") {
            const Tokens inside = argumentsOf(tokens).front();
            if (!add(inside, minus, table))
                return false;
            tokens = tokens.subspan(inside.size() + 1);
        } else if (column != nullptr && column->kept) {
            m_terms.push_back({minus, column->kept, 0, {}});
        } else if (token.kind == Token::Kind::Number && !token.unit) {
            m_terms.push_back({minus, std::nullopt, token.value, wholeDigits(token.source)});
        } else {
            return false;
        }
        minus = isSubtracted;
    }
    return true;
}

std::optional<std::partial_ordering> WholeComparison::at(const CutPlace& place) const {
    const auto valueOf = [&](const Term& term) {
        return term.kept ? place.study.keptValue(place.event, *term.kept) : term.value;
    };
    if (std::ranges::none_of(m_terms,
                             [&](const Term& term) { return std::abs(valueOf(term)) >= longWholeNumber; }))
        return std::nullopt;
    WholeNumber difference = 0;
    for (const Term& term : m_terms) {
        const double value = valueOf(term);
        if (constexpr double largest = 1e70; value != std::floor(value) || std::abs(value) > largest)
            return std::nullopt;
        const WholeNumber number = wholeNumberOf(
            value, term.kept ? wholeDigits(place.study.keptText(place.event, *term.kept)) : term.digits);
        difference += term.isSubtracted ? -number : number;
    }
    return difference.sign() <=> 0;
}

} // namespace invmass
