#include "ui/render/lettering.h"

namespace invmass {
namespace {

constexpr int swatchWidth = 28;
constexpr int legendLine = 17;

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

void Legend::add(const Series& series, const Curve& curve, const TextStyle& style, Theme theme) {
    if (m_count == m_entries.size())
        addItem(m_entries.emplace_back(new LegendEntry(this)));
    LegendEntry& entry = *m_entries[m_count++];
    entry.key = series.key;
    entry.curve = &curve;
    entry.label = {.text = series.label, .style = style, .ink = series.hidden ? Ink::Muted : Ink::Text};
    entry.theme = theme;
}

QRect Legend::arrange(QPoint topLeft, int width) {
    QRect taken;
    QPoint next = topLeft;
    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        LegendEntry& entry = *m_entries[i];
        entry.setVisible(i < m_count);
        if (i >= m_count)
            continue;
        const int length = swatchWidth + 4 + qCeil(entry.label.box().width());
        if (next.x() > topLeft.x() && next.x() + length > topLeft.x() + width)
            next = {topLeft.x(), next.y() + legendLine};
        entry.setOuterRect({next, QSize(length, legendLine)});
        taken |= entry.outerRect();
        next.rx() += length + 10;
    }
    setOuterRect(taken);
    return taken;
}

std::vector<std::pair<QString, QRect>> Legend::boxes() const {
    std::vector<std::pair<QString, QRect>> all;
    for (const LegendEntry* entry : std::span(m_entries).first(m_count))
        all.emplace_back(entry->key, entry->outerRect());
    return all;
}

} // namespace invmass
