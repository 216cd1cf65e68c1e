#include "ui/web/markup.h"

#include "ui/math/math_text.h"
#include "ui/math/plain_symbols.h"
#include "ui/render/theme.h"
#include "ui/render/typeset.h"
#include "ui/web/math_ml.h"

#include <QJsonDocument>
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

QString lineHtml(const QString& line) {
    return withStretchesKept(
        withoutControls(line),
        [](const QString& stretch) { return element("span", R"(class="formula")", rolesHtml(stretch)); },
        rolesHtml);
}

} // namespace

QString escapedHtml(const QString& text) {
    return withoutControls(text).toHtmlEscaped();
}

QString printedHtml(const QString& text) {
    // A browser goes by the first letter, which this mark then is.
    QString html = directionOfText(text) == Qt::RightToLeft ? "\u200f" : "";
    QString formula; // waits for the comma or stop after it, which must stay on its line
    for (const TextPiece& piece : piecesOf(text)) {
        if (piece.formula) {
            formula = mathMl(*piece.formula);
            continue;
        }
        QString words = piece.words();
        if (!formula.isEmpty()) {
            const qsizetype stop = !words.isEmpty() && words.front().isPunct() ? 1 : 0;
            html += element("span", R"(class="formula")",
                            std::exchange(formula, {}) + escapedHtml(words.first(stop)));
            words.remove(0, stop);
        }
        QStringList lines = words.split('\n');
        std::ranges::transform(lines, lines.begin(), lineHtml);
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
