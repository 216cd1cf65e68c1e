#include "ui/web/panel_html.h"

#include "ui/figures/description.h"
#include "ui/language/language.h"
#include "ui/render/math_layout.h"
#include "ui/web/markup.h"
#include "ui/web/math_ml.h"

#include <QRegularExpression>

namespace invmass {
namespace {

/// In logical pixels, with the usual heading and legend.
QSize usualSize(const Panel& panel, PanelHtml::Width width) {
    constexpr int phone = 360;
    if (width == PanelHtml::Width::Laptop)
        return {760, 400};
    const bool isCrowded =
        panel.span != nullptr || !panel.curveLabels.empty(); // by a fit, or by compared curves
    if (panel.kind != Panel::Kind::Diagram)
        return {phone, isCrowded ? 360 : panel.map ? 320 : 280};
    const double shape = (panel.y.scale.high - panel.y.scale.low) / (panel.x.scale.high - panel.x.scale.low);
    return {phone, std::clamp(qRound(40 + phone * shape), 190, panel.solids.empty() ? 260 : 360)};
}

QString withTextColors(QString line) {
    for (const Ink ink : paleInks)
        line.replace("=\"" + colorOf(ink, Theme::Light).name(), "=\"" + textColor(ink));
    return line;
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
    return panel.title.isEmpty() ? QString() : usersElement("h3", {}, panel.title);
}

/// With its width in ems, from which the style finds a type that fits the screen.
QString tableAttributes(const Math& table) {
    constexpr int size = 16;
    return QString(R"(class="table" style="--ems:%1")")
        .arg(qCeil(layOutMath(table, {.size = size, .serif = true}).width / size));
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
                rows += element("div", line.isTable() ? tableAttributes(line.right) : QString(),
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

/// A long heading or legend makes the picture higher, and not its plot lower.
void PanelHtml::layOut(const Panel& panel) {
    constexpr int usualHeading = 60; // with the legend and the statement, which comes last
    const QSize usual = usualSize(panel, m_width);
    const auto begin = [&](int height) {
        m_size = {usual.width(), height};
        m_picture = std::make_unique<Picture>(Figure{.panels = {panel}},
                                              FigureStyle{.canvas = {m_size}, .transparent = true}, m_size);
    };
    if (m_picture)
        m_picture->show({.panels = {panel}});
    else
        begin(usual.height());
    const int needed = m_picture->plotter().statementBox(0).bottom() - usualHeading + usual.height();
    if (needed > m_size.height())
        begin(needed);
}

QStringList PanelHtml::drawn(Panel panel) {
    const QString description = withDecimalSign(sentenceOn(panel));
    panel.cell = {0, 0, 1, 1};
    panel.handle = Handle::None; // nothing on a page can be dragged
    layOut(panel);
    QStringList pieces{
        QString(R"(<svg role="img" viewBox="0 0 %1 %2")").arg(m_size.width()).arg(m_size.height()) +
        htmlAttribute("aria-label", description) + '>'};
    // The file's first two lines are its declaration and its own opening tag.
    for (const QString& line : QString::fromUtf8(m_picture->svg()).split('\n', Qt::SkipEmptyParts).mid(2)) {
        if (line.startsWith("<title>"))
            continue;
        // A diagram has white letters on its colours too.
        const bool isLettered = line.startsWith("<text") || panel.kind == Panel::Kind::Diagram;
        // A path keeps its look while its places change, so the two are pieces of their own.
        pieces << compacted(isLettered ? withTextColors(line) : line, m_prefix)
                      .replace(" d=\"", " d=\"\n")
                      .split('\n');
    }
    return pieces;
}

} // namespace invmass
