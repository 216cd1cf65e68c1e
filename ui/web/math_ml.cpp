#include "ui/web/math_ml.h"

#include "ui/language/language.h"
#include "ui/web/markup.h"

namespace invmass {
namespace {

QString elementOfMath(const Math& math);

QString elementsOfMath(const std::vector<Math>& parts) {
    QString html;
    for (const Math& part : parts)
        html += elementOfMath(part);
    return html;
}

/// The page's style slants the letters, since many fonts lack the italic ones that MathML would take.
QString symbolElement(const Math& symbol, const QString& text) {
    if (symbol.text.front().isDigit())
        return element("mn", {}, text);
    return element("mi", symbol.italic ? R"(mathvariant="normal" class="i")" : R"(mathvariant="normal")",
                   text);
}

/// A combining character has nothing to combine with there.
QString accentElement(const QString& accent) {
    const qsizetype index = QStringView(u"\u0304\u0305\u0302\u0303\u0307\u0308\u20d7").indexOf(accent);
    return element("mtext", index == 6 ? R"(class="arrow")" : "", QStringView(u"¯¯ˆ˜˙¨→")[index]);
}

QString tableElement(const Math& table) {
    const QString columns = QString(table.text).remove('|');
    QString rows;
    for (const Math& row : table.parts) {
        QString cells;
        for (qsizetype i = 0; i < std::ssize(row.parts); ++i)
            cells += element("mtd", htmlAttribute("class", columns.mid(i, 1) + (row.ruled ? " ruled" : "")),
                             elementOfMath(row.parts[i]));
        rows += element("mtr", row.ink ? inkAttribute(*row.ink) : QString(), cells);
    }
    return element("mtable", table.text == "rl" ? R"(class="aligned")" : "", rows);
}

QString elementOfKind(const Math& math) {
    using enum Math::Kind;
    const std::vector<Math>& parts = math.parts;
    const QString text =
        escapedHtml(math.kind == Number ? withDecimalSign(math.text) : math.text).replace(' ', QChar::Nbsp);
    const auto bracket = [&](int side) {
        return math.text[side] == '.' ? QString() : element("mo", {}, math.text[side]);
    };
    switch (math.kind) {
    case Row:
        return parts.size() == 1 ? elementOfMath(parts[0]) : element("mrow", {}, elementsOfMath(parts));
    case Symbol:
        return symbolElement(math, text);
    case Number:
        return element("mn", {}, text);
    case Sign:
    case Relation:
        return element("mo", {}, text);
    case Function:
        return element("mi", R"(class="function")", text);
    case Words:
        return element("mtext", {}, text);
    case Scripts:
        if (parts[1].isEmpty() || parts[2].isEmpty())
            return element(parts[1].isEmpty() ? "msup" : "msub", {},
                           elementOfMath(parts[0]) + elementOfMath(parts[parts[1].isEmpty() ? 2 : 1]));
        return element("msubsup", {}, elementsOfMath(parts));
    case Fraction:
        return element("mfrac", math.small ? R"(displaystyle="false")" : "", elementsOfMath(parts));
    case Root:
        return element("msqrt", {}, elementsOfMath(parts));
    case Brackets:
        return element("mrow", {}, bracket(0) + elementsOfMath(parts) + bracket(1));
    case Accent:
        return element("mover", R"(accent="true")", elementsOfMath(parts) + accentElement(math.text));
    case Frame:
        return element("mrow", R"(class="frame")", elementsOfMath(parts));
    case Table:
        break;
    }
    return tableElement(math);
}

QString elementOfMath(const Math& math) {
    QString attributes = math.ink ? inkAttribute(*math.ink) : QString();
    if (math.bold || (math.small && math.kind == Math::Kind::Row))
        attributes += htmlAttribute("class", math.bold ? "b" : "small");
    const QString html =
        attributes.isEmpty() ? elementOfKind(math) : element("mrow", attributes, elementOfKind(math));
    return math.side == Side::Left ? element("mrow", {}, html + R"(<mspace width="1em"></mspace>)") : html;
}

} // namespace

QString mathMl(const Math& math, bool onOwnLine) {
    QStringList pieces;
    for (const Math& piece : splitBeforeSigns(math, true))
        pieces << element("math", onOwnLine ? R"(displaystyle="true")" : "", elementOfMath(piece));
    return pieces.join("<wbr>");
}

} // namespace invmass
