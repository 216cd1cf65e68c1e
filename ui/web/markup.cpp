#include "ui/web/markup.h"

#include "ui/math/math_text.h"
#include "ui/math/plain_symbols.h"
#include "ui/render/theme.h"
#include "ui/render/typeset.h"
#include "ui/web/math_ml.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <utility>

namespace invmass {
namespace {

QString rolesHtml(QString text) {
    constexpr std::array tags{"", "i", "sup", "sub"}; // in the order of Role
    QString html;
    for (const auto& [start, length, role] : rolesIn(text)) {
        const QString run = text.sliced(start, length).toHtmlEscaped();
        html += role == Role::Upright ? run : element(tags.at(static_cast<std::size_t>(role)), {}, run);
    }
    return html;
}

/// The stop or comma after a formula must stay on its line. But from right to left it stands at the other
/// end.
QString formulaSpan(const QString& html, const QString& stop, bool isRightToLeft) {
    const QString inside = isRightToLeft ? QString() : escapedHtml(stop);
    return element("span", R"(class="formula")", html + inside) +
           (isRightToLeft ? escapedHtml(stop) : QString());
}

QString lineHtml(const QString& line, bool isRightToLeft) {
    const auto keep = [=](const QString& stretch) {
        const qsizetype stop = QStringView(u".,;:!?؟،؛").contains(stretch.back()) ? 1 : 0;
        return formulaSpan(rolesHtml(stretch.chopped(stop)), stretch.last(stop), isRightToLeft);
    };
    return withStretchesKept(withoutControls(line), keep, rolesHtml);
}

} // namespace

QString escapedHtml(const QString& text) {
    return withoutControls(text).toHtmlEscaped();
}

QString printedHtml(const QString& text) {
    static const QRegularExpression unit(R"(^ [kMGT]?eV²?(?!\w))");
    const bool isRightToLeft = directionOfText(text) == Qt::RightToLeft;
    // A browser goes by the first letter, which this mark then is.
    QString html = isRightToLeft ? "\u200f" : "";
    QString formula; // waits for the unit, and the comma or stop, after it
    for (const TextPiece& piece : piecesOf(text)) {
        if (piece.formula) {
            formula = mathMl(*piece.formula);
            continue;
        }
        QString words = piece.words();
        if (!formula.isEmpty()) {
            const qsizetype unitLength = unit.match(words).capturedLength();
            formula += escapedHtml(words.first(unitLength)).replace(' ', QChar::Nbsp);
            words.remove(0, unitLength);
            const qsizetype stop = !words.isEmpty() && words.front().isPunct() ? 1 : 0;
            html += formulaSpan(std::exchange(formula, {}), words.first(stop), isRightToLeft);
            words.remove(0, stop);
        }
        QStringList lines = words.split('\n');
        std::ranges::transform(lines, lines.begin(),
                               [=](const QString& line) { return lineHtml(line, isRightToLeft); });
        html += lines.join("<br>");
    }
    return html;
}

QString element(const QString& tag, const QString& attributes, const QString& html) {
    return '<' + tag + (attributes.isEmpty() ? QString() : ' ' + attributes.trimmed()) + '>' + html + "</" +
           tag + '>';
}

QString htmlAttribute(const QString& name, const QString& text) {
    return ' ' + name + "=\"" + escapedHtml(text) + '"';
}

QString flag(const QString& name, bool isSet) {
    return isSet ? ' ' + name : QString();
}

QString usersElement(const QString& tag, const QString& attributes, const QString& text) {
    return element(tag, attributes + R"( dir="auto")", printedHtml(text));
}

QString ourElement(const QString& tag, const QString& attributes, const QString& text) {
    return element(tag, attributes, escapedHtml(text));
}

QString buttonHtml(const QString& name, const QString& text) {
    return ourElement("button", R"(type="button")" + htmlAttribute("class", name), text);
}

QString jsonText(const QJsonObject& object) {
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

QString textColor(Ink ink) {
    return colorOf(ink, Theme::Light).darker(std::ranges::count(paleInks, ink) > 0 ? 120 : 100).name();
}

QString inkAttribute(Ink ink) {
    return htmlAttribute("style", "color:" + textColor(ink));
}

} // namespace invmass
