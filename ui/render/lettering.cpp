#include "ui/render/lettering.h"

namespace invmass {
namespace {

constexpr int swatchWidth = 28;
constexpr int legendLine = 17;
constexpr int lineWithoutSwatch = 15;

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

std::size_t digestOf(const TextStyle& style) {
    // A new member does not compile here until it is in the digest.
    const auto& [size, bold, plain, wrapWidth, serif, formulas] = style;
    return qHashMulti(0, size, bold, plain, wrapWidth, serif, formulas);
}

} // namespace

class Legend::Entry : public QCPAbstractLegendItem {
public:
    Entry(QCPLegend* legend, const Series& series, const TextStyle& style, Theme theme, int labelStart)
        : QCPAbstractLegendItem(legend), m_labelStart(labelStart), m_series(series),
          m_theme(theme), m_label{.text = series.label,
                                  .style = style,
                                  .ink = series.hidden ? Ink::Muted : Ink::Text} {
        setObjectName(series.key);
    }

    /// Returns its size. A label that is too long for one line takes several, and shares them with no other.
    QSize fitInto(int width) {
        m_label.style.wrapWidth = 0;
        const double oneLine = m_label.box().height();
        m_label.style = wrappedToFit(m_label.text, m_label.style, width - m_labelStart);
        const QSizeF size = m_label.box().size();
        setMinimumSize(m_label.style.wrapWidth > 0 ? width : m_labelStart + qCeil(size.width()),
                       (m_labelStart > 0 ? legendLine : lineWithoutSwatch) + qCeil(size.height() - oneLine));
        return minimumSize();
    }

protected:
    [[nodiscard]] QRect clipRect() const override { return parentPlot()->viewport(); }
    void draw(QCPPainter* painter) override {
        if (!isExposed(*painter, outerRect() + QMargins(3, 3, 3, 0)))
            return;
        drawSwatch(*painter, m_series, m_theme,
                   QRectF(outerRect().topLeft(), QSize(swatchWidth, legendLine - 1)));
        m_label.anchor = outerRect().topLeft() + QPoint(m_labelStart, 0);
        drawPlaced(*painter, m_label, m_theme);
    }

private:
    int m_labelStart;
    Series m_series;
    Theme m_theme;
    PlacedText m_label;
};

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

Patch PlacedMath::patch() const {
    return {layout.box().translated(origin).toAlignedRect() + inkMargins + inkMargins,
            qHashMulti(layout.digest(), origin.x(), origin.y(), static_cast<int>(ink))};
}

void Lettering::draw(QCPPainter* painter) {
    for (const PlacedText& text : texts) {
        if (!text.text.isEmpty() && isExposed(*painter, text.patch().box))
            drawPlaced(*painter, text, theme);
    }
    for (const PlacedMath& formula : formulas) {
        painter->setPen(colorOf(formula.ink, theme));
        if (isExposed(*painter, formula.patch().box))
            formula.layout.draw(*painter, formula.origin, theme);
    }
}

Legend::Legend(QCustomPlot* plot) {
    initializeParentPlot(plot);
    setLayer("legend");
    setBorderPen(Qt::NoPen);
    setMargins({});
    setRowSpacing(0);
    setColumnSpacing(10);
}

void Legend::fill(std::span<const Series> all, TextStyle style, Theme theme, bool isBacked) {
    clear();
    m_entries.clear();
    m_digest = isBacked ? 1 : 0;
    setBrush(isBacked ? colorOf(Ink::Paper, theme, 0.85F) : QBrush());
    const bool hasSwatches = std::ranges::count(all, Shape::Caption, &Series::shape) < std::ssize(all);
    for (Series series : all) {
        if (series.label.isEmpty())
            continue;
        series.points = {};
        style.plain = style.formulas = series.labelIsUsers;
        addItem(
            m_entries.emplace_back(new Entry(this, series, style, theme, hasSwatches ? swatchWidth + 4 : 0)));
        m_digest = qHashMulti(m_digest, digestOf(series), series.label, digestOf(style));
    }
}

QSize Legend::inLines(int width) {
    // QCPLegend has only a grid, in which one long entry would give each of the others a line of its own.
    m_lines.clear();
    QRect all;
    QPoint next;
    for (Entry* entry : m_entries) {
        const QSize size = entry->fitInto(width);
        if (next.x() > 0 && next.x() + size.width() > width)
            next = {0, all.height()};
        all |= m_lines.emplace_back(next, size);
        next.rx() += size.width() + columnSpacing();
    }
    return m_size = all.size();
}

QSize Legend::inColumns(int columns, int widestColumn) {
    m_lines.clear();
    for (Entry* entry : m_entries)
        entry->fitInto(widestColumn);
    setWrap((static_cast<int>(m_entries.size()) + columns - 1) / columns);
    setFillOrder(foRowsFirst);
    return m_size = minimumOuterSizeHint();
}

void Legend::moveTo(QPoint topLeft) {
    setOuterRect({topLeft, m_size});
    if (m_lines.empty())
        update(upLayout);
    for (std::size_t i = 0; i < m_lines.size(); ++i)
        m_entries[i]->setOuterRect(m_lines[i].translated(topLeft));
}

std::vector<std::pair<QString, QRect>> Legend::boxes() const {
    std::vector<std::pair<QString, QRect>> all;
    all.reserve(m_entries.size());
    for (const Entry* entry : m_entries)
        all.emplace_back(entry->objectName(), entry->outerRect());
    return all;
}

} // namespace invmass
