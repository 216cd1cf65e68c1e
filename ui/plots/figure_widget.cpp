#include "ui/plots/figure_widget.h"

#include "ui/controls/math_label.h"

#include <QPaintEvent>
#include <QPainter>
#include <QtMath>

namespace invmass {
namespace {

void paintProbe(QPainter& painter, const Panel& panel, const Frame& frame, QPointF mouse, Theme theme) {
    const QRectF plot = frame.plot;
    if (!panel.probe || !plot.contains(mouse))
        return;
    const QStringList lines = panel.probe(Projection(panel, frame).nearestPoint(mouse));
    if (lines.isEmpty())
        return;
    painter.setPen(penOf(looks::guide, colorOf(Ink::Muted, theme)));
    if (!panel.map)
        painter.drawLine(QLineF(mouse.x(), plot.top(), mouse.x(), plot.bottom()));
    const Typeset text = typeset(lines.join('\n'), {.size = 12, .wrapWidth = 320});
    QRectF box(mouse + QPointF(14, 12), text.size() + QSizeF(12, 6));
    if (box.right() > plot.right())
        box.moveRight(mouse.x() - 10);
    box.moveTo(std::max(box.left(), frame.cell.left() + 2),
               std::max(frame.cell.top() + 2, std::min(box.top(), plot.bottom() - box.height())));
    painter.setPen(colorOf(Ink::Muted, theme));
    painter.setBrush(colorOf(Ink::Paper, theme));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(colorOf(Ink::Text, theme));
    text.draw(painter, box.topLeft() + QPointF(6, 3));
}

} // namespace

FigureWidget::FigureWidget() {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
}

void FigureWidget::setFigure(Figure figure) {
    m_figure = std::move(figure);
    layOutAgain();
}

void FigureWidget::layOutAgain() {
    m_scale = zoomOf(*this);
    if (m_buttonWidth > 0) {
        // Type gives way before the plots run out of room: large type readily, the usual size only at need.
        const double cramped = std::clamp(scaleForPanels(m_figure, size(), {300, 190}), 0.65, 1.0);
        m_scale = std::min(m_scale, std::max(cramped, scaleForPanels(m_figure, size(), {330, 215})));
    }
    m_frames = layOut(m_figure, QSizeF(size()) / m_scale, m_buttonWidth).frames;
    emit laidOut();
    if (surface() != m_picture.surface()) {
        update();
        return;
    }
    const QRegion changed = m_picture.draw(m_figure, m_frames, surface());
    const double ratio = devicePixelRatioF();
    // Tiles do not fall on whole pixels of a fractional ratio.
    if (m_hover || ratio != std::floor(ratio))
        update();
    else
        update(QTransform::fromScale(1 / ratio, 1 / ratio).map(changed));
}

ScreenPicture::Surface FigureWidget::surface() const {
    const double ratio = devicePixelRatioF();
    return {{qCeil(width() * ratio), qCeil(height() * ratio)}, m_scale * ratio, themeOf(palette())};
}

QRect FigureWidget::widgetRect(const QRectF& logical) const {
    return QRectF(logical.topLeft() * m_scale, logical.size() * m_scale).toAlignedRect();
}

std::optional<std::size_t> FigureWidget::panelAt(QPointF logical) const {
    for (std::size_t i = 0; i < m_frames.size(); ++i) {
        if (m_frames[i].cell.contains(logical))
            return i;
    }
    return std::nullopt;
}

void FigureWidget::setHover(std::optional<QPointF> logical) {
    const auto panel = logical ? panelAt(*logical) : std::nullopt;
    if (!panel || !m_figure.panels[*panel].probe || !QRectF(m_frames[*panel].plot).contains(*logical))
        logical.reset();
    for (const auto& place : {std::exchange(m_hover, logical), logical}) {
        if (const auto touched = place ? panelAt(*place) : std::nullopt)
            update(widgetRect(m_frames[*touched].cell));
    }
}

void FigureWidget::paintEvent(QPaintEvent* event) {
    // Asked at every paint, since the window may have moved to a screen of another pixel ratio.
    if (surface() != m_picture.surface())
        m_picture.draw(m_figure, m_frames, surface());
    QPainter painter(this);
    const double ratio = devicePixelRatioF();
    // Qt copies a rectangle far faster than a region of many.
    for (const QRect& part : ratio == std::floor(ratio) ? event->region() : QRegion(rect())) {
        painter.setClipRect(part);
        painter.drawImage(QRectF({}, QSizeF(m_picture.image().size()) / ratio), m_picture.image());
    }
    painter.setClipping(false);
    if (!m_hover)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(m_scale, m_scale);
    for (std::size_t i = 0; i < m_frames.size(); ++i)
        paintProbe(painter, m_figure.panels[i], m_frames[i], *m_hover, themeOf(palette()));
}

void FigureWidget::resizeEvent(QResizeEvent* /*event*/) {
    layOutAgain();
}

void FigureWidget::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        layOutAgain();
    QWidget::changeEvent(event);
}

void FigureWidget::leaveEvent(QEvent* /*event*/) {
    setHover(std::nullopt);
}

} // namespace invmass
