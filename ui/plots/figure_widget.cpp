#include "ui/plots/figure_widget.h"

#include "ui/controls/math_label.h"
#include "ui/render/painting.h"

#include <QPaintEvent>
#include <QPainter>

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
    // A presentation's large type gives way before the plots run out of room.
    const double roomFor =
        m_buttonWidth > 0 ? std::max(1.0, scaleForPanels(m_figure, size(), {330, 215})) : zoomOf(*this);
    const double scale = std::min(zoomOf(*this), roomFor);
    const std::vector<Frame> old =
        std::exchange(m_frames, layOut(m_figure, QSizeF(size()) / scale, m_buttonWidth).frames);
    const bool samePanels = std::equal(old.begin(), old.end(), m_frames.begin(), m_frames.end(),
                                       [](const Frame& a, const Frame& b) { return a.cell == b.cell; });
    if (std::exchange(m_scale, scale) != scale || !samePanels) {
        m_backdropFrames.clear();
        update();
    } else {
        for (std::size_t i = 0; i < m_frames.size(); ++i)
            update(old[i] == m_frames[i] && !m_hover ? liveRect(i) : widgetRect(m_frames[i].cell));
    }
    emit laidOut();
}

QRect FigureWidget::widgetRect(const QRectF& logical) const {
    return QRectF(logical.topLeft() * m_scale, logical.size() * m_scale).toAlignedRect();
}

QRect FigureWidget::liveRect(std::size_t panel) const {
    const Frame& frame = m_frames[panel];
    return frame.plot.isEmpty() ? QRect() : widgetRect(QRectF(frame.plot).adjusted(-10, -10, 10, 10));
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

void FigureWidget::paintStaleFrames(Theme theme) {
    // Asked at every paint, since the window may have moved to a screen of another pixel ratio.
    const double ratio = devicePixelRatioF();
    const QSize pixels = (QSizeF(size()) * ratio).toSize();
    if (m_backdrop.size() != pixels || m_backdrop.devicePixelRatio() != ratio) {
        m_backdrop = QImage(pixels, QImage::Format_RGB32);
        m_backdrop.setDevicePixelRatio(ratio);
        m_backdropFrames.clear();
    }
    if (m_backdropFrames.empty())
        m_backdrop.fill(colorOf(Ink::Paper, theme));
    if (m_backdropFrames == m_frames)
        return;
    Canvas canvas(m_backdrop, m_scale);
    for (std::size_t i = 0; i < m_frames.size(); ++i) {
        if (i < m_backdropFrames.size() && m_backdropFrames[i] == m_frames[i])
            continue;
        canvas.painter().setClipRect(m_frames[i].cell);
        if (!m_backdropFrames.empty())
            canvas.painter().fillRect(m_frames[i].cell.adjusted(-2, -2, 2, 2), colorOf(Ink::Paper, theme));
        paintFrame(canvas, m_frames[i], theme);
    }
    m_backdropFrames = m_frames;
}

void FigureWidget::paintEvent(QPaintEvent* event) {
    const Theme theme = themeOf(palette());
    paintStaleFrames(theme);
    QPainter painter(this);
    painter.drawImage(0, 0, m_backdrop);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(m_scale, m_scale);
    for (std::size_t i = 0; i < m_frames.size(); ++i) {
        if (event->region().intersects(liveRect(i)))
            paintContents(painter, m_figure.panels[i], m_frames[i], theme);
        if (m_hover)
            paintProbe(painter, m_figure.panels[i], m_frames[i], *m_hover, theme);
    }
}

void FigureWidget::resizeEvent(QResizeEvent* /*event*/) {
    layOutAgain();
}

void FigureWidget::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        m_backdropFrames.clear();
    if (event->type() == QEvent::FontChange)
        layOutAgain();
    QWidget::changeEvent(event);
}

void FigureWidget::leaveEvent(QEvent* /*event*/) {
    setHover(std::nullopt);
}

} // namespace invmass
