#include "ui/controls/glyph_button.h"

#include "ui/controls/math_label.h"

#include <QPainter>

namespace invmass {
namespace {

constexpr double glyphSide = 22;

/// Around the origin, in the painter's pen.
void drawGlyph(QPainter& painter, Glyph glyph) {
    const QColor color = painter.pen().color();
    const auto drawWord = [&](const QString& word) {
        const Typeset text = typeset(word, {12, glyph == Glyph::Help, true});
        text.draw(painter, text.placed({}, Qt::AlignCenter).topLeft());
    };
    switch (glyph) {
    case Glyph::Play:
        painter.setBrush(color);
        painter.drawPolygon(QPolygonF({{-3, -4}, {4, 0}, {-3, 4}}));
        break;
    case Glyph::Pause:
        painter.fillRect(QRectF(-4, -5, 3, 10), color);
        painter.fillRect(QRectF(1, -5, 3, 10), color);
        break;
    case Glyph::Close:
        painter.drawLines(QList<QLineF>{{-4, -4, 4, 4}, {-4, 4, 4, -4}});
        break;
    case Glyph::Duplicate:
        painter.drawRect(QRectF(-5, -2, 7, 7));
        painter.drawPolyline(QPolygonF({{-2, -5}, {5, -5}, {5, 2}}));
        break;
    case Glyph::Enlarge:
        painter.drawLines(
            QList<QLineF>{{-5, 5, 5, -5}, {1, -5, 5, -5}, {5, -5, 5, -1}, {-5, 1, -5, 5}, {-5, 5, -1, 5}});
        break;
    case Glyph::Shrink:
        for (const QPointF corner :
             {QPointF(-5.5, -5.5), QPointF(1.5, -5.5), QPointF(-5.5, 1.5), QPointF(1.5, 1.5)})
            painter.drawRect(QRectF(corner, QSizeF(4, 4)));
        break;
    case Glyph::Menu:
        painter.drawLines(QList<QLineF>{{-5, -4, 5, -4}, {-5, 0, 5, 0}, {-5, 4, 5, 4}});
        break;
    case Glyph::Log:
        drawWord("log");
        break;
    case Glyph::Help:
        painter.drawEllipse(QPointF(), 7.5, 7.5);
        drawWord("?");
        break;
    }
}

} // namespace

GlyphButton::GlyphButton(Glyph glyph, const QString& name, const QString& description) : m_glyph(glyph) {
    setObjectName(name);
    setDescription(description);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::StrongFocus);
}

void GlyphButton::setGlyph(Glyph glyph) {
    if (std::exchange(m_glyph, glyph) != glyph)
        update();
}

void GlyphButton::setDescription(const QString& description) {
    if (description == accessibleName())
        return;
    setAccessibleName(description);
    setToolTip(description);
}

QSize GlyphButton::sizeHint() const {
    return (QSizeF(glyphSide, glyphSide) * (m_isProminent ? 1.5 : 1) * zoomOf(*this)).toSize();
}

void GlyphButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Theme theme = themeOf(palette());
    const bool showsFocus = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
    if (isEnabled() && (isChecked() || underMouse() || showsFocus)) {
        painter.setPen(showsFocus ? QPen(palette().highlight(), 2) : QPen(Qt::NoPen));
        painter.setBrush(isChecked() || underMouse() ? colorOf(Ink::Grid, theme) : QBrush());
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 1, -0.5, -1), 4, 4);
    }
    painter.translate(QRectF(rect()).center());
    const double scale = std::min(width(), height()) / glyphSide;
    painter.scale(scale, scale);
    painter.setOpacity(isEnabled() ? 1 : 0.3);
    Ink ink = isChecked() ? Ink::Text : Ink::Muted;
    if (m_isProminent) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colorOf(Ink::Accent, theme));
        painter.drawEllipse(QPointF(), 9.5, 9.5);
        ink = Ink::Paper;
    }
    painter.setPen(QPen(colorOf(ink, theme), 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    drawGlyph(painter, m_glyph);
}

} // namespace invmass
