#include "ui/math/math.h"

#include <QRegularExpression>
#include <QStringList>

namespace invmass {
namespace {

/// In Unicode's raised or lowered characters if it has them all, and else after a ^ or a _.
QString plainScript(const Math& script, bool isRaised) {
    const QString ordinary = "0123456789+−";
    const QString moved = isRaised ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻" : "₀₁₂₃₄₅₆₇₈₉₊₋";
    const QString typed = plainText(script).remove(' ');
    QString text;
    for (const QChar c : typed) {
        if (!ordinary.contains(c))
            return (isRaised ? '^' : '_') + typed;
        text += moved[ordinary.indexOf(c)];
    }
    return text;
}

/// In brackets, unless it is one number or symbol.
QString plainFactor(const Math& math) {
    static const QRegularExpression single(R"(^([\d.]+|\p{L}\p{M}?)[⁰-₉²³¹]*$)");
    const QString text = plainText(math);
    return text.contains(single) ? text : '(' + text + ')';
}

QString plainRow(const std::vector<Math>& parts) {
    QString text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool hasNext = i + 1 < parts.size();
        const bool hasGaps = joinsOperands(parts, i) || parts[i].kind == Math::Kind::Function;
        const QString part = plainText(parts[i]);
        // "1/2m" could be misread, and "(1/2)m" cannot.
        if (parts[i].kind == Math::Kind::Fraction && hasNext && !parts[i + 1].isOperator())
            text += '(' + part + ')';
        else
            text += hasGaps ? ' ' + part + ' ' : part;
    }
    return text;
}

QString plainTable(const Math& table) {
    QStringList rows;
    for (const Math& row : table.parts) {
        QStringList cells;
        for (const Math& cell : row.parts)
            cells << plainText(cell);
        rows << cells.join(' ');
    }
    return rows.join("; ");
}

bool endsPhrase(const Math& math) {
    constexpr int longestLabel = 8; // such as "others: ", which stays with its number
    if (math.kind == Math::Kind::Row)
        return math.side == Side::Left || (!math.parts.empty() && endsPhrase(math.parts.back()));
    return math.kind == Math::Kind::Words && math.text.size() > longestLabel && math.text.endsWith(' ');
}

} // namespace

bool isNegativeNumber(const Math& math) {
    if (math.kind == Math::Kind::Row && !math.parts.empty())
        return isNegativeNumber(math.parts.front());
    return math.kind == Math::Kind::Number && math.text.startsWith(u'−');
}

Math inParentheses(Math math) {
    return {.kind = Math::Kind::Brackets, .text = "()", .parts = {std::move(math)}};
}

Math joinedBy(const QString& sign, const std::vector<Math>& terms) {
    Math row;
    for (const Math& term : terms) {
        const bool isFirst = row.parts.empty();
        if (!isFirst)
            row.parts.push_back({Math::Kind::Sign, sign});
        row.parts.push_back(!isFirst && isNegativeNumber(term) ? inParentheses(term) : term);
    }
    return row;
}

bool joinsOperands(const std::vector<Math>& row, std::size_t index) {
    if (!row[index].isOperator() || index == 0 || index + 1 == row.size())
        return false;
    const Math& before = row[index - 1];
    const bool opens =
        before.kind == Math::Kind::Symbol && QStringView(u"([{,").contains(before.text.front());
    return row[index].kind == Math::Kind::Relation || !(before.isOperator() || opens);
}

std::vector<Math> splitBeforeSigns(const Math& math, bool afterWordsToo) {
    if (math.kind != Math::Kind::Row)
        return {math};
    const Math fresh{.bold = math.bold, .small = math.small, .ink = math.ink};
    std::vector<Math> pieces{fresh};
    for (std::size_t i = 0; i < math.parts.size(); ++i) {
        if (joinsOperands(math.parts, i) && !math.parts[i - 1].isEmpty())
            pieces.emplace_back(fresh).parts.emplace_back();
        else if (afterWordsToo && i > 0 && endsPhrase(math.parts[i - 1]))
            pieces.push_back(fresh);
        const std::vector<Math> inner = splitBeforeSigns(math.parts[i], afterWordsToo);
        for (std::size_t j = 0; j < inner.size(); ++j)
            (j == 0 ? pieces.back() : pieces.emplace_back(fresh)).parts.push_back(inner[j]);
    }
    pieces.back().side = math.side;
    return pieces;
}

QString plainText(const Math& math) {
    using enum Math::Kind;
    const std::vector<Math>& parts = math.parts;
    switch (math.kind) {
    case Row:
    case Frame:
        return plainRow(parts);
    case Scripts:
        return plainText(parts[0]) + plainScript(parts[1], false) + plainScript(parts[2], true);
    case Fraction:
        return plainFactor(parts[0]) + '/' + plainFactor(parts[1]);
    case Root:
        return "√" + plainFactor(parts[0]);
    case Brackets:
        return math.text.first(1).remove('.') + plainText(parts[0]) + math.text.last(1).remove('.');
    case Accent:
        return plainText(parts[0]) + math.text;
    case Table:
        return plainTable(math);
    default:
        return QString(math.text).replace(u'∑', u'Σ');
    }
}

} // namespace invmass
