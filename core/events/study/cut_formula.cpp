#include "core/events/study/cut_formula.h"

#include "core/errors.h"
#include "core/events/cells/cell_words.h"
#include "core/events/study/cut_arithmetic.h"
#include "core/events/study/cut_names.h"
#include "core/events/study/cut_units.h"
#include "core/events/study/cut_whole_numbers.h"
#include "core/text/strings.h"

#include <algorithm>
#include <compare>

namespace invmass {
namespace {

/// In this order, `and` takes the least of two and `or` the greatest.
enum class Truth { No, Undefined, Yes };
using Condition = std::function<Truth(const CutPlace&)>;

Truth truthOf(std::partial_ordering order, std::string_view sign) {
    if (order == std::partial_ordering::unordered)
        return Truth::Undefined;
    const bool holds = std::is_eq(order) ? sign.back() == '=' && sign != "!="
                                         : sign == "!=" || sign.front() == (std::is_lt(order) ? '<' : '>');
    return holds ? Truth::Yes : Truth::No;
}

std::partial_ordering compared(double a, double b) {
    const bool agree = std::abs(a - b) <= roundingSlack(std::min(std::abs(a), std::abs(b)));
    return agree ? std::partial_ordering::equivalent : a <=> b;
}

// NOLINTBEGIN(misc-no-recursion): as deep as the brackets of a cut, whose length is limited
/// The logic and the comparisons of a cut. muParser would read 60<M<120 as (60<M)<120, which always holds.
class CutFormula {
public:
    /// Without a table only the form is checked.
    CutFormula(std::string_view formula, const EventTable* table) : m_table(table), m_names(table) {
        m_condition = condition(tokensOf(formula));
    }

    void checkColumnsAreRead() const { m_names.checkColumnsAreRead(); }

    [[nodiscard]] bool holds(const EventStudy& study, Eigen::Index event) const {
        const std::size_t rounds = m_isOfEachParticle ? study.hypotheses().size() : 1;
        for (CutPlace place{study, event, 0}; place.particle < rounds; ++place.particle) {
            if (m_condition(place) != Truth::Yes || m_names.lacksCell(place))
                return false;
        }
        return true;
    }

private:
    using Kind = Token::Kind;

    static Condition joinedBy(Kind logic, std::vector<Condition> parts) {
        return [logic, parts = std::move(parts)](const CutPlace& place) {
            Truth truth = parts.front()(place);
            for (const Condition& part : std::span(parts).subspan(1))
                truth = logic == Kind::And ? std::min(truth, part(place)) : std::max(truth, part(place));
            return truth;
        };
    }

    Condition condition(Tokens tokens) {
        tokens = withoutBrackets(tokens);
        for (const Kind logic : {Kind::Or, Kind::And}) {
            const std::vector<Tokens> runs = splitTokens(tokens, logic);
            if (runs.size() == 1)
                continue;
            std::vector<Condition> parts(runs.size());
            for (std::size_t i = 0; i < runs.size(); ++i)
                parts[i] = condition(runs[i]);
            return joinedBy(logic, std::move(parts));
        }
        if (!tokens.empty() && tokens.front().kind == Kind::Not)
            return [denied = condition(tokens.subspan(1))](const CutPlace& place) {
                return std::array{Truth::Yes, Truth::Undefined, Truth::No}.at(
                    static_cast<int>(denied(place)));
            };
        const std::vector<Tokens> sides = splitTokens(tokens, Kind::Comparison);
        return sides.size() > 1 ? chain(sides) : flagAlone(tokens);
    }

    Condition flagAlone(Tokens tokens) {
        const auto mayBeFlag = [this](const Token& name) {
            if (m_table == nullptr)
                return name.kind == Kind::Quoted || (name.kind == Kind::Name && !quantityNamed(name.text));
            return columnOfNumbers(name.text, m_table->columns).holdsFlags;
        };
        if (tokens.size() != 1 || !mayBeFlag(tokens.front()))
            throw InputError(phrase("it needs one of <, <=, >, >=, == and !="));
        return [flag = m_names.valueOf(tokens.front(), false)](const CutPlace& place) {
            return truthOf(flag.at(place) <=> 0, "!=");
        };
    }

    Condition chain(const std::vector<Tokens>& sides) {
        std::vector<Condition> links;
        std::string signs;
        for (std::size_t i = 1; i < sides.size(); ++i) {
            const std::string& sign = std::to_address(sides[i - 1].end())->text;
            signs += sign;
            links.push_back(comparison(sides[i - 1], sign, sides[i]));
        }
        if (signs.find('<') != std::string::npos && signs.find('>') != std::string::npos)
            throw InputError(phrase("its two signs point different ways"));
        return joinedBy(Kind::And, std::move(links));
    }

    Condition comparison(Tokens left, const std::string& sign, Tokens right) {
        if (const Tokens a = withoutBrackets(left), b = withoutBrackets(right);
            m_table != nullptr && (sign == "==" || sign == "!=") && a.size() == 1 && b.size() == 1) {
            auto differs = wordsDiffer(a.front(), b.front());
            if (!differs)
                differs = wordsDiffer(b.front(), a.front());
            if (differs)
                return [differs = m_names.cells.emplace_back(*differs), sign](const CutPlace& place) {
                    return truthOf(differs.at(place) <=> 0, sign);
                };
        }
        const bool converts = m_table != nullptr && needsStandardUnits({left.begin(), right.end()}, *m_table);
        const auto nameValue = [&](const Token& name) { return m_names.valueOf(name, converts); };
        const CutValue a = arithmeticOf(left, nameValue);
        const CutValue b = arithmeticOf(right, nameValue);
        if (m_table == nullptr)
            return {};
        checkUnits(left, right, *m_table);
        m_isOfEachParticle = m_isOfEachParticle || a.isOfEachParticle || b.isOfEachParticle;
        const auto whole = converts ? std::nullopt : WholeComparison::of(left, right, *m_table);
        return [a, b, whole, sign](const CutPlace& place) {
            const auto exact = whole ? whole->at(place) : std::nullopt;
            return truthOf(exact ? *exact : compared(a.at(place), b.at(place)), sign);
        };
    }

    /// 1 where the two differ, and else 0. Nothing unless `subject` is a column of flags or of text, and
    /// `other` is a word or a column of text.
    std::optional<CutValue> wordsDiffer(const Token& subject, const Token& other) {
        const TableColumn* column = columnFor(subject, *m_table);
        const TableColumn* second = columnFor(other, *m_table);
        if (column == nullptr || other.kind > Kind::Number)
            return std::nullopt;
        const std::string word = other.kind == Kind::Number ? std::string(other.source) : other.text;
        if (const auto flag = column->holdsFlags && other.isName() ? flagIn(word) : std::nullopt;
            flag && (second == nullptr || (column->holdsText && !second->holdsFlags)))
            return flagDiffers(*column, *flag);
        const bool isNumeric =
            other.kind == Kind::Number || second != nullptr || quantityFor(other, *m_table);
        const bool isText = second != nullptr && second->holdsText && !second->holdsFlags;
        if (!column->holdsText || (isNumeric && (column->holdsNumbers || (column->holdsFlags && !isText))))
            return std::nullopt;
        return textDiffers(*column, word, second != nullptr && second->holdsText ? second : nullptr);
    }

    CutValue flagDiffers(const TableColumn& column, bool flag) {
        m_names.columns.push_back(&column);
        return {[&column, flag](const CutPlace& place) -> double {
            // A column that begins with nothing but T may go on with G, which is not T.
            const std::string cell = place.study.keptText(place.event, column.kept.value_or(0));
            return holdsNothing(cell) ? NAN : static_cast<double>(flagIn(cell) != flag);
        }};
    }

    /// From the word, or from the `second` column if there is one.
    CutValue textDiffers(const TableColumn& column, const std::string& word, const TableColumn* second) {
        m_names.columns.push_back(&column);
        if (second != nullptr)
            m_names.columns.push_back(second);
        return {[&column, word, second](const CutPlace& place) -> double {
            const auto textIn = [&](const TableColumn& one) {
                return place.study.keptText(place.event, one.kept.value_or(0));
            };
            const std::string cell = textIn(column);
            const std::string wanted = second != nullptr ? textIn(*second) : word;
            return cell.empty() || (second != nullptr && wanted.empty())
                       ? NAN
                       : static_cast<double>(cell != wanted);
        }};
    }

    const EventTable* m_table;
    NamedValues m_names;
    Condition m_condition;
    bool m_isOfEachParticle = false;
};
// NOLINTEND(misc-no-recursion)

} // namespace

void checkFormula(std::string_view formula, const EventTable* table) {
    const CutFormula checked(formula, table);
}

std::vector<std::string> columnsInFormula(std::string_view formula) {
    std::vector<std::string> names;
    for (const Token& token : tokensOf(formula)) {
        const auto quantity = quantityNamed(token.text);
        if (token.kind == Token::Kind::Quoted ||
            (token.kind == Token::Kind::Name && !(quantity && outranksColumns(*quantity))))
            names.push_back(token.text);
    }
    return names;
}

std::vector<double> formulaResults(std::string_view formula, const EventStudy& study, Eigen::Index first,
                                   Eigen::Index count) {
    const CutFormula compiled(formula, &study.table());
    compiled.checkColumnsAreRead();
    std::vector<double> results(count);
    for (Eigen::Index i = 0; i < count; ++i)
        results[i] = compiled.holds(study, first + i) ? 1 : 0;
    return results;
}

double roundingSlack(double number) {
    return std::min(1e-13 * std::abs(number), 0.25);
}

} // namespace invmass
