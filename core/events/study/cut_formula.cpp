#include "core/events/study/cut_formula.h"

#include "core/errors.h"
#include "core/events/study/cut_tokens.h"
#include "core/events/study/event_quantities.h"
#include "core/text/strings.h"

#include <muParser.h>

#include <algorithm>

namespace invmass {
namespace {

/// A file's pt of 20 comes back from px and py with an error in the last digit, and still equals 20. Whole
/// numbers, such as those of events, are exact.
bool agreeButForRounding(double a, double b) {
    const bool areWhole = a == std::floor(a) && b == std::floor(b);
    return a == b || (!areWhole && std::abs(a - b) <= 1e-13 * std::min(std::abs(a), std::abs(b)));
}

double isBelowInCut(double a, double b) {
    return a < b && !agreeButForRounding(a, b) ? 1 : 0;
}

double isEqualInCut(double a, double b) {
    return agreeButForRounding(a, b) ? 1 : 0;
}

/// Whether a name is the program's whatever columns the file has. A bare `Q` or `phi` may be a column's.
bool outranksColumns(const EventQuantity& quantity) {
    return !quantity.particles.empty() || quantity.kind <= EventQuantity::Kind::Eta ||
           quantity.kind == EventQuantity::Kind::Mass;
}

/// Puts a cut into muParser's terms. That would read 60<M<120 as (60<M)<120, which always holds, so the
/// comparisons are taken apart here.
class CutFormula {
public:
    CutFormula(std::string_view formula, const EventTable* table) : m_table(table) {
        const std::string text = condition(tokensOfCut(formula));
        m_values.resize(m_readers.size());
        try {
            m_parser.DefineFun("below", isBelowInCut);
            m_parser.DefineFun("equal", isEqualInCut);
            for (std::size_t i = 0; i < m_values.size(); ++i)
                m_parser.DefineVar("v" + std::to_string(i) + "_", &m_values[i]);
            m_parser.SetExpr(text);
            m_parser.Eval();
        } catch (const mu::ParserError&) {
            throw InputError(phrase("a value or a sign in it is missing, or one too many"));
        }
    }

    void checkColumnsAreRead() const {
        for (const TableColumn* column : m_columns) {
            if (!column->kept)
                throw InputError(phrase("Column %1 has not been read yet.").arg(inQuotes(column->name)));
        }
    }

    bool holds(const EventStudy& study, Eigen::Index event) {
        const std::size_t rounds = m_isOfEachParticle ? study.hypotheses().size() : 1;
        for (std::size_t particle = 0; particle < rounds; ++particle) {
            for (std::size_t i = 0; i < m_values.size(); ++i) {
                m_values[i] = m_readers[i](study, event, particle);
                if (std::isnan(m_values[i]))
                    return false;
            }
            if (m_parser.Eval() == 0)
                return false;
        }
        return true;
    }

private:
    using Kind = CutToken::Kind;
    using Reader = std::function<double(const EventStudy&, Eigen::Index event, std::size_t particle)>;

    // NOLINTNEXTLINE(misc-no-recursion): as deep as the brackets of a cut, whose length is limited
    std::string condition(CutTokens tokens) {
        for (const auto& [kind, sign] : {std::pair{Kind::Or, "||"}, {Kind::And, "&&"}}) {
            const std::vector<CutTokens> runs = splitTokens(tokens, kind);
            if (runs.size() == 1)
                continue;
            std::vector<std::string> parts(runs.size());
            for (std::size_t i = 0; i < runs.size(); ++i)
                parts[i] = condition(runs[i]);
            return '(' + joined(parts, sign) + ')';
        }
        if (!tokens.empty() && tokens.front().kind == Kind::Not)
            return "(1-" + condition(tokens.subspan(1)) + ')';
        const std::vector<CutTokens> sides = splitTokens(tokens, Kind::Comparison);
        if (sides.size() > 1)
            return chain(sides);
        const std::vector<CutTokens> groups = splitTokens(tokens, Kind::Close);
        if (groups.size() != 2 || !groups.back().empty() || tokens.front().source != "(")
            throw InputError(phrase("it needs one of <, <=, >, >=, == and !="));
        return condition(groups.front().subspan(1));
    }

    std::string chain(const std::vector<CutTokens>& sides) {
        std::vector<std::string> links;
        std::string signs;
        for (std::size_t i = 1; i < sides.size(); ++i) {
            const std::string& sign = std::to_address(sides[i - 1].end())->text;
            signs += sign;
            links.push_back(comparison(sides[i - 1], sign, sides[i]));
        }
        if (signs.find('<') != std::string::npos && signs.find('>') != std::string::npos)
            throw InputError(phrase("its two signs point different ways"));
        return '(' + joined(links, "&&") + ')';
    }

    std::string comparison(CutTokens left, const std::string& sign, CutTokens right) {
        if ((sign == "==" || sign == "!=") && left.size() == 1 && right.size() == 1) {
            auto isSame = textComparison(left.front(), right.front());
            if (!isSame)
                isSame = textComparison(right.front(), left.front());
            if (isSame)
                return '(' + *isSame + sign + "1)";
        }
        std::string a = arithmetic(left);
        std::string b = arithmetic(right);
        if (sign.front() == '>')
            a.swap(b);
        // Not as the opposite of another comparison, which would let the root of a negative number pass.
        const std::string below = "below(" + a + ',' + b + ')';
        std::string equal = "equal(" + a + ',' + b + ')';
        if (sign == "!=")
            return '(' + below + "||below(" + b + ',' + a + "))";
        if (sign == "==")
            return equal;
        return sign.size() == 1 ? below : '(' + below + "||" + equal + ')';
    }

    std::string arithmetic(CutTokens tokens) {
        std::string text;
        for (const CutToken& token : tokens) {
            if (token.kind >= Kind::Comparison)
                throw InputError(phrase("a value or a sign in it is missing, or one too many"));
            text += (token.kind < Kind::Number ? valueOf(token) : token.text) + ' ';
        }
        return '(' + text + ')';
    }

    [[nodiscard]] const TableColumn* columnFor(const CutToken& token) const {
        if (m_table == nullptr || (token.kind != Kind::Name && token.kind != Kind::Quoted))
            return nullptr;
        const TableColumn* column = findColumn(m_table->columns, token.text);
        const auto quantity = quantityFor(token);
        const bool givesWay = quantity && column != nullptr &&
                              (outranksColumns(*quantity) || column->role == TableColumn::Role::OfParticle);
        return givesWay ? nullptr : column;
    }

    static std::optional<EventQuantity> quantityFor(const CutToken& token) {
        return token.kind == Kind::Name ? quantityNamed(token.text) : std::nullopt;
    }

    std::string valueOf(const CutToken& token) {
        if (m_table == nullptr)
            return variable({});
        if (const auto quantity = quantityFor(token); quantity && columnFor(token) == nullptr) {
            quantity->check(token.text, *m_table);
            if (quantity->particles.empty() && quantity->kind != EventQuantity::Kind::Mass)
                m_isOfEachParticle = true;
            return variable(
                [one = *quantity](const EventStudy& study, Eigen::Index event, std::size_t particle) {
                    return one.of(study, event, particle);
                });
        }
        const TableColumn* column = m_columns.emplace_back(&columnOfNumbers(token.text, m_table->columns));
        return variable(
            [kept = column->kept.value_or(0)](const EventStudy& study, Eigen::Index event, std::size_t) {
                return study.keptValue(event, kept);
            });
    }

    /// A variable that is 1 where the two are the same. Nothing unless `subject` is a column of text.
    std::optional<std::string> textComparison(const CutToken& subject, const CutToken& other) {
        const TableColumn* column = columnFor(subject);
        const TableColumn* second = columnFor(other);
        const bool isNumeric = other.kind == Kind::Number || second != nullptr || quantityFor(other);
        if (column == nullptr || !column->holdsText || (column->holdsNumbers && isNumeric) ||
            other.kind > Kind::Number)
            return std::nullopt;
        m_columns.push_back(column);
        std::optional<std::size_t> otherKept;
        if (second != nullptr && second->holdsText)
            otherKept = m_columns.emplace_back(second)->kept;
        return variable([kept = column->kept.value_or(0), otherKept,
                         word = other.kind == Kind::Number ? std::string(other.source) : other.text](
                            const EventStudy& study, Eigen::Index event, std::size_t) -> double {
            const std::string cell = study.keptText(event, kept);
            const std::string wanted = otherKept ? study.keptText(event, *otherKept) : word;
            if (cell.empty() || (otherKept && wanted.empty()))
                return NAN;
            return cell == wanted ? 1 : 0;
        });
    }

    std::string variable(Reader reader) {
        m_readers.push_back(std::move(reader));
        return "v" + std::to_string(m_readers.size() - 1) + "_";
    }

    const EventTable* m_table;
    std::vector<Reader> m_readers;
    std::vector<double> m_values; ///< what they last read; muParser holds their addresses
    std::vector<const TableColumn*> m_columns;
    bool m_isOfEachParticle = false;
    mu::Parser m_parser;
};

} // namespace

void checkFormula(std::string_view formula, const EventTable* table) {
    const CutFormula checked(formula, table);
}

std::vector<std::string> columnsInFormula(std::string_view formula) {
    std::vector<std::string> names;
    for (const CutToken& token : tokensOfCut(formula)) {
        const auto quantity = quantityNamed(token.text);
        if (token.kind == CutToken::Kind::Quoted ||
            (token.kind == CutToken::Kind::Name && !(quantity && outranksColumns(*quantity))))
            names.push_back(token.text);
    }
    return names;
}

std::vector<double> formulaResults(std::string_view formula, const EventStudy& study, Eigen::Index first,
                                   Eigen::Index count) {
    CutFormula compiled(formula, &study.table());
    compiled.checkColumnsAreRead();
    std::vector<double> results(count);
    for (Eigen::Index i = 0; i < count; ++i)
        results[i] = compiled.holds(study, first + i) ? 1 : 0;
    return results;
}

} // namespace invmass
