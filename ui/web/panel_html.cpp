#include "ui/web/panel_html.h"

#include "ui/figures/description.h"
#include "ui/language/language.h"
#include "ui/web/markup.h"
#include "ui/web/math_ml.h"

#include <QRegularExpression>

namespace invmass {
namespace {

constexpr int phoneWidth = 360; // logical pixels

QSize sizeOnPhone(const Panel& panel) {
    if (const bool hasFit = panel.span != nullptr; panel.kind != Panel::Kind::Diagram)
        return {phoneWidth, hasFit ? 360 : panel.map ? 320 : 280};
    const double shape = (panel.y.scale.high - panel.y.scale.low) / (panel.x.scale.high - panel.x.scale.low);
    return {phoneWidth, std::clamp(qRound(40 + phoneWidth * shape), 190, panel.solids.empty() ? 260 : 380)};
}

/// To a tenth of a pixel, and without what the page's style says once for all. SVG has no quotation mark in
/// its text, so these patterns find only attributes.
QString compacted(QString line, const QString& prefix) {
    static const QRegularExpression pathDigits(R"((\.\d)\d+(?=[^"]*"/>$))");
    static const QRegularExpression placeDigits(R"(( [xy]="-?\d+\.\d)\d+)");
    static const QRegularExpression type(R"( font-family="Liberation Sans[^"]*"| xml:space="preserve")");
    if (line.startsWith("<path"))
        line.replace(pathDigits, "\\1");
    else if (line.startsWith("<text"))
        line.replace(placeDigits, "\\1").remove(type);
    return line.replace(" id=\"", " id=\"" + prefix).replace("\"url(#", "\"url(#" + prefix);
}

QString headingHtml(const Panel& panel) {
    return panel.title.isEmpty() ? QString() : element("h3", {}, printedHtml(panel.title));
}

QStringList formulaHtml(const Panel& panel) {
    QStringList pieces{headingHtml(panel)};
    const Board& board = panel.boards.back();
    for (const BoardBlock& block : board.blocks) {
        if (block.step > board.uncovered)
            break;
        QString rows;
        for (const BoardLine& line : block.lines) {
            if (line.step <= board.uncovered)
                rows += element("div", line.isTable() ? R"(class="table")" : "",
                                element("span", {}, mathMl(line.left, true)) +
                                    element("span", {},
                                            mathMl(line.right, true) + ' ' +
                                                element("small", {}, printedHtml(line.source))));
        }
        const QString sentence =
            block.sentence.isEmpty() ? QString() : element("p", {}, printedHtml(block.sentence));
        // Only the numbers differ from frame to frame.
        static const QRegularExpression number(R"((?<=<mn>)([^<]{3,}))");
        pieces << element("div", R"(class="board")" + inkAttribute(block.ink), sentence + rows)
                      .replace(number, "\n\\1\n")
                      .split('\n');
    }
    if (!panel.note.isEmpty())
        pieces << element("small", {}, printedHtml(withDecimalSign(panel.note)));
    return pieces;
}

} // namespace

QStringList PanelHtml::of(const Panel& panel) {
    if (panel.kind == Panel::Kind::Formula)
        return formulaHtml(panel);
    if (panel.kind != Panel::Kind::Words)
        return drawn(panel);
    QStringList pieces{headingHtml(panel)};
    for (const QString& paragraph : panel.paragraphs)
        pieces << element("p", {}, printedHtml(withDecimalSign(paragraph)));
    return pieces;
}

QStringList PanelHtml::drawn(Panel panel) {
    const QString description = sentenceOn(panel);
    panel.cell = {0, 0, 1, 1};
    panel.handle = Handle::None; // nothing on a page can be dragged
    if (m_picture) {
        m_picture->show({.panels = {std::move(panel)}});
    } else {
        m_size = sizeOnPhone(panel);
        m_picture = std::make_unique<Picture>(Figure{.panels = {std::move(panel)}},
                                              FigureStyle{.canvas = {m_size}, .transparent = true}, m_size);
    }
    QStringList pieces{
        QString(R"(<svg role="img" viewBox="0 0 %1 %2")").arg(m_size.width()).arg(m_size.height()) +
        htmlAttribute("aria-label", description) + '>'};
    // The file's first two lines are its declaration and its own opening tag.
    for (const QString& line : QString::fromUtf8(m_picture->svg()).split('\n', Qt::SkipEmptyParts).mid(2)) {
        if (!line.startsWith("<title>"))
            pieces << compacted(line, m_prefix);
    }
    return pieces;
}

} // namespace invmass
