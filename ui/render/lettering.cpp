#include "ui/render/lettering.h"

#include <numeric>

namespace invmass {
namespace {

constexpr int swatchWidth = 28;
constexpr int legendLine = 17;
constexpr int entryGap = 10;

void drawPlaced(QCPPainter& painter, const PlacedText& placed, Theme theme) {
    const Typeset text = typeset(placed.text, placed.style);
    const QRectF box = text.placed(placed.vertical ? QPointF() : placed.anchor, placed.alignment);
    const bool onDisc = placed.backing == Label::Backing::Disc;
    if (placed.backing != Label::Backing::None) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colorOf(onDisc ? placed.ink : Ink::Paper, theme));
        if (onDisc)
            painter.drawEllipse(placed.anchor, 8, 8);
        else
            painter.drawRoundedRect(box.adjusted(-3, 0, 3, 0), 3, 3);
    }
    painter.setPen(colorOf(onDisc ? Ink::Paper : placed.ink, theme));
    if (placed.vertical) {
        painter.save();
        painter.translate(placed.anchor);
        painter.rotate(-90);
    }
    text.draw(painter, box.topLeft());
    if (placed.vertical)
        painter.restore();
}

} // namespace

Lettering::Lettering(QCustomPlot* plot) : QCPAbstractItem(plot) {
    setClipToAxisRect(false);
    setLayer("lettering");
}

void Lettering::draw(QCPPainter* painter) {
    for (const PlacedText& text : texts) {
        if (!text.text.isEmpty())
            drawPlaced(*painter, text, theme);
    }
}

class LegendEntry : public QCPAbstractLegendItem {
public:
    using QCPAbstractLegendItem::QCPAbstractLegendItem;

    QString key;
    const Curve* curve = nullptr;
    PlacedText label;
    Theme theme = Theme::Light;

    [[nodiscard]] QSize size() const { return {swatchWidth + 4 + qCeil(label.box().width()), legendLine}; }

protected:
    [[nodiscard]] QRect clipRect() const override { return parentPlot()->viewport(); }
    void draw(QCPPainter* painter) override {
        curve->drawLegendIcon(painter, QRectF(outerRect().topLeft(), QSize(swatchWidth, legendLine - 1)));
        label.anchor = outerRect().topLeft() + QPoint(swatchWidth + 4, 0);
        drawPlaced(*painter, label, theme);
    }
};

Legend::Legend(QCustomPlot* plot) {
    initializeParentPlot(plot);
    setLayer("legend");
    setBorderPen(Qt::NoPen);
    setBrush(Qt::NoBrush);
}

void Legend::reset() {
    for (LegendEntry* entry : std::span(m_entries).first(std::exchange(m_count, 0)))
        entry->setVisible(false);
}

void Legend::add(const Series& series, const Curve& curve, TextStyle style, Theme theme) {
    if (m_count == m_entries.size())
        addItem(m_entries.emplace_back(new LegendEntry(this)));
    LegendEntry& entry = *m_entries[m_count++];
    style.plain = series.labelIsUsers;
    entry.setVisible(true);
    entry.key = series.key;
    entry.curve = &curve;
    entry.label = {.text = series.label, .style = style, .ink = series.hidden ? Ink::Muted : Ink::Text};
    entry.theme = theme;
}

QSize Legend::Layout::size() const {
    return std::accumulate(boxes.begin(), boxes.end(), QRect(), std::bit_or()).size();
}

Legend::Layout Legend::inLines(int width) const {
    Layout layout;
    QPoint next;
    for (const LegendEntry* entry : std::span(m_entries).first(m_count)) {
        if (next.x() > 0 && next.x() + entry->size().width() > width)
            next = {0, next.y() + legendLine};
        next.rx() += layout.boxes.emplace_back(next, entry->size()).width() + entryGap;
    }
    return layout;
}

Legend::Layout Legend::inColumns(int columns) const {
    const std::size_t rows = (m_count + columns - 1) / columns;
    Layout layout;
    QPoint next;
    for (std::size_t i = 0; i < m_count; ++i) {
        if (i > 0 && i % rows == 0)
            next = {layout.size().width() + entryGap, 0};
        next.ry() += layout.boxes.emplace_back(next, m_entries[i]->size()).height();
    }
    return layout;
}

void Legend::arrange(const Layout& layout, QPoint topLeft) {
    for (std::size_t i = 0; i < m_count; ++i)
        m_entries[i]->setOuterRect(layout.boxes.at(i).translated(topLeft));
    setOuterRect({topLeft, layout.size()});
}

std::vector<std::pair<QString, QRect>> Legend::boxes() const {
    std::vector<std::pair<QString, QRect>> all;
    for (const LegendEntry* entry : std::span(m_entries).first(m_count))
        all.emplace_back(entry->key, entry->outerRect());
    return all;
}

} // namespace invmass
