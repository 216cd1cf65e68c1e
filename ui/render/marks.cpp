#include "ui/render/marks.h"

#include "ui/render/damage.h"
#include "ui/render/stroke.h"

#include <QPainter>

namespace invmass {
namespace {

QColor faded(QColor color, float opacity) {
    color.setAlphaF(opacity);
    return color;
}

} // namespace

Marks::Marks(QPainter& painter, Theme theme, QImage& image, Damage& damage)
    : m_painter(painter), m_theme(theme), m_image(&image), m_damage(&damage),
      m_pixels(painter.deviceTransform().m11()) {}

QColor Marks::colorFor(const Series& series) const {
    return faded(colorOf(series.look.ink, m_theme), series.ghost || series.hidden ? 0.28F : 1.0F);
}

void Marks::touch(const QRectF& box, double margin) {
    if (m_damage == nullptr)
        return;
    const QRectF wider = box.normalized().adjusted(-margin - 1, -margin - 1, margin + 1, margin + 1);
    m_damage->add({wider.topLeft() * m_pixels, wider.size() * m_pixels});
}

void Marks::line(const Stretch& stretch, const Series& series) {
    if (m_image != nullptr) {
        strokeLine(*m_image, QTransform::fromScale(m_pixels, m_pixels).map(stretch.points),
                   {series.look.ink, series.look.dash, m_pixels * series.look.width}, colorFor(series));
    } else {
        m_painter.setPen(penOf(series.look, colorFor(series)));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawPolyline(stretch.points);
    }
    constexpr double minusSpacing = 56;
    double ahead = 14;
    for (qsizetype i = 1; i < stretch.points.size(); ++i) {
        const QLineF piece(stretch.points[i - 1], stretch.points[i]);
        touch({piece.p1(), piece.p2()}, series.look.width / 2);
        if (!stretch.negative)
            continue;
        for (; ahead < piece.length(); ahead += minusSpacing)
            minus(piece.pointAt(ahead / piece.length()), series);
        ahead -= piece.length();
    }
}

void Marks::minus(QPointF place, const Series& series) {
    m_painter.setPen(QPen(colorFor(series), 1.3));
    m_painter.setBrush(colorOf(Ink::Paper, m_theme));
    m_painter.drawEllipse(place, 4.6, 4.6);
    m_painter.drawLine(place - QPointF(2.2, 0), place + QPointF(2.2, 0));
    touch({place, place}, 6);
}

void Marks::arrow(const QLineF& shaft, const Series& series) {
    if (shaft.length() < 1)
        return;
    const double head = std::min(5 + 2.6 * series.look.width, shaft.length());
    const QPointF along = (shaft.p2() - shaft.p1()) / shaft.length() * head;
    const QPointF across = 0.42 * QPointF(-along.y(), along.x());
    const QPointF neck = shaft.p2() - along;
    line({QPolygonF({shaft.p1(), neck + 0.1 * along})}, series);
    solid(QPolygonF({shaft.p2(), neck + across, neck - across}), series.look.ink);
}

void Marks::dot(QPointF place, const Series& series) {
    const double radius = 2 + series.look.width;
    const double rim = 0.2 * series.look.width;
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colorOf(Ink::Paper, m_theme));
    m_painter.drawEllipse(place, radius + rim, radius + rim);
    m_painter.setBrush(colorFor(series));
    m_painter.drawEllipse(place, radius - rim, radius - rim);
    touch({place, place}, radius + rim);
}

void Marks::area(const QPolygonF& outline, const Series& series) {
    const QColor color = colorOf(series.look.ink, m_theme);
    const bool isShade = series.shape == Shape::Shade;
    m_painter.setPen(isShade ? QPen(Qt::NoPen) : QPen(color, 1));
    m_painter.setBrush(series.shape == Shape::Bar ? color : faded(color, isShade ? 0.15F : 0.4F));
    m_painter.drawPolygon(outline);
    touch(outline.boundingRect(), 1);
}

void Marks::solid(const QPolygonF& outline, Ink ink) {
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colorOf(ink, m_theme));
    m_painter.drawPolygon(outline);
    touch(outline.boundingRect(), 0);
}

void Marks::label(const Label& label, QPointF anchor, const QRectF& plot) {
    const bool onDisc = label.backing == Label::Backing::Disc;
    const Typeset text = typeset(label.text, {onDisc ? 11 : 12, onDisc});
    QRectF box = text.placed(anchor, label.alignment);
    if (!onDisc) {
        box.moveTo(std::max(plot.left() + 2, std::min(box.left(), plot.right() - 2 - box.width())),
                   std::max(plot.top() + 2, std::min(box.top(), plot.bottom() - box.height())));
        const QRectF inked = box.adjusted(-1, 2, 1, -2);
        if (std::any_of(m_labelBoxes.begin(), m_labelBoxes.end(),
                        [&](const QRectF& earlier) { return earlier.intersects(inked); }))
            return;
        m_labelBoxes.push_back(inked);
    }
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colorOf(onDisc ? label.ink : Ink::Paper, m_theme));
    if (onDisc)
        m_painter.drawEllipse(anchor, 8, 8);
    if (label.backing == Label::Backing::Paper)
        m_painter.drawRoundedRect(box.adjusted(-3, 0, 3, 0), 3, 3);
    m_painter.setPen(colorOf(onDisc ? Ink::Paper : label.ink, m_theme));
    text.draw(m_painter, box.topLeft());
    touch(box, 6);
}

void Marks::picture(const QRectF& box, const QImage& image) {
    m_painter.drawImage(box, image);
    touch(box, 0);
}

} // namespace invmass
