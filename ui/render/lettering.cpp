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

class LegendEntry : public QCPAbstractLegendItem {
public:
    LegendEntry(QCPLegend* legend, const Series& series, const TextStyle& style, Theme theme)
        : QCPAbstractLegendItem(legend), m_series(series),
          m_theme(theme), m_label{.text = series.label,
                                  .style = style,
                                  .ink = series.hidden ? Ink::Muted : Ink::Text} {
        setObjectName(series.key);
        setMinimumSize(swatchWidth + 4 + qCeil(m_label.box().width()), legendLine);
    }

protected:
    [[nodiscard]] QRect clipRect() const override { return parentPlot()->viewport(); }
    void draw(QCPPainter* painter) override {
        if (!isExposed(*painter, outerRect() + QMargins(3, 3, 3, 0)))
            return;
        drawSwatch(*painter, m_series, m_theme,
                   QRectF(outerRect().topLeft(), QSize(swatchWidth, legendLine - 1)));
        m_label.anchor = outerRect().topLeft() + QPoint(swatchWidth + 4, 0);
        drawPlaced(*painter, m_label, m_theme);
    }

private:
    Series m_series;
    Theme m_theme;
    PlacedText m_label;
};

std::size_t digestOf(const TextStyle& style) {
    // A new member does not compile here until it is in the digest.
    const auto& [size, bold, plain, wrapWidth, serif, formulas] = style;
    return qHashMulti(0, size, bold, plain, wrapWidth, serif, formulas);
}

} // namespace

Patch PlacedText::patch() const {
    QRectF area = box();
    if (vertical)
        area = QRectF(anchor - QPointF(area.height(), area.width()) / 2, area.size().transposed());
    if (backing == Label::Backing::Disc)
        area |= QRectF(anchor - QPointF(8, 8), QSizeF(16, 16));
    return {area.toAlignedRect() + inkMargins + QMargins(2, 0, 2, 0),
            qHashMulti(digestOf(style), text, anchor.x(), anchor.y(), alignment.toInt(),
                       static_cast<int>(ink), static_cast<int>(backing), vertical)};
}

void Lettering::draw(QCPPainter* painter) {
    for (const PlacedText& text : texts) {
        if (!text.text.isEmpty() && isExposed(*painter, text.patch().box))
            drawPlaced(*painter, text, theme);
    }
}

Legend::Legend(QCustomPlot* plot) {
    initializeParentPlot(plot);
    setLayer("legend");
    setBorderPen(Qt::NoPen);
    setBrush(Qt::NoBrush);
    setMargins({});
    setRowSpacing(0);
    setColumnSpacing(10);
}

void Legend::fill(const Panel& panel, TextStyle style, Theme theme) {
    clear();
    setWrap(0);
    setFillOrder(foColumnsFirst, false);
    m_digest = 0;
    for (Series series : panel.series) {
        if (series.label.isEmpty())
            continue;
        series.points = {};
        style.plain = style.formulas = series.labelIsUsers;
        addItem(new LegendEntry(this, series, style, theme));
        m_digest = qHashMulti(m_digest, digestOf(series), series.label, digestOf(style));
    }
}

QSize Legend::inLines(int width) {
    while (columnCount() > 1 && minimumOuterSizeHint().width() > width) {
        setWrap(columnCount() - 1);
        setFillOrder(foColumnsFirst);
    }
    return minimumOuterSizeHint();
}

QSize Legend::inColumns(int columns) {
    setWrap((static_cast<int>(boxes().size()) + columns - 1) / columns);
    setFillOrder(foRowsFirst);
    return minimumOuterSizeHint();
}

void Legend::moveTo(QPoint topLeft) {
    setOuterRect({topLeft, minimumOuterSizeHint()});
    update(upLayout);
}

std::vector<std::pair<QString, QRect>> Legend::boxes() const {
    std::vector<std::pair<QString, QRect>> all;
    for (const auto* entry : findChildren<QCPAbstractLegendItem*>())
        all.emplace_back(entry->objectName(), entry->outerRect());
    return all;
}

} // namespace invmass
