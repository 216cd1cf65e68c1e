#include "ui/plots/figure_widget.h"

#include "ui/controls/math_label.h"
#include "ui/plots/highlight.h"
#include "ui/scene/glossary.h"

#include <QCoreApplication>
#include <QFocusEvent>
#include <QPainter>
#include <QStatusTipEvent>

namespace invmass {

FigureWidget::FigureWidget(int buttonWidth) : m_buttonWidth(buttonWidth) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
}

void FigureWidget::setFigure(Figure figure) {
    // Forget the hover when the view changes.
    if (!std::ranges::equal(m_figure.panels, figure.panels, {}, &Panel::name, &Panel::name))
        setHover(std::nullopt);
    m_figure = std::move(figure);
    if (!m_figure.panels.empty()) {
        const Panel& first = m_figure.panels.front();
        setStatusTip(meaningsIn(first.x.label + ' ' + first.y.label));
    }
    layOutAgain();
}

void FigureWidget::layOutAgain() {
    const double oldScale = std::exchange(m_scale, zoomOf(*this));
    if (m_buttonWidth > 0) {
        // Shrink the type if the plots are short of room. Below the usual size it shrinks only for very small
        // plots.
        const double cramped = std::clamp(scaleForPanels(m_figure, size(), {300, 190}), 0.65, 1.0);
        m_scale = std::min(m_scale, std::max(cramped, scaleForPanels(m_figure, size(), {265, 200})));
    }
    const QRegion changed = m_plotter.show(m_figure, size() / m_scale, themeOf(palette()), m_buttonWidth);
    emit laidOut();
    // Qt itself repaints all after a change of size, font or palette.
    update(m_hover || !m_litKey.isEmpty() || m_scale != oldScale
               ? rect()
               : QTransform::fromScale(m_scale, m_scale).map(changed));
}

std::optional<std::size_t> FigureWidget::panelAt(QPointF logical) const {
    for (std::size_t i = 0; i < m_figure.panels.size(); ++i) {
        if (m_plotter.cell(i).contains(logical))
            return i;
    }
    return std::nullopt;
}

QString FigureWidget::meaningAt(QPointF logical) const {
    const auto index = panelAt(logical);
    if (!index)
        return {};
    const Panel& panel = m_figure.panels[*index];
    if (panel.kind == Panel::Kind::Formula)
        return meaningsIn("m/E pT");
    const QRectF plot = m_plotter.plot(*index);
    if (logical.y() < plot.top())
        return meaningsIn(panel.title + ' ' + panel.note);
    if (logical.y() > plot.bottom())
        return meaningsIn(panel.x.label);
    return logical.x() < plot.left() ? meaningsIn(panel.y.label) : QString();
}

void FigureWidget::setHover(std::optional<QPointF> logical) {
    if (const QString meaning = logical ? meaningAt(*logical) : QString(); meaning != m_meaning) {
        m_meaning = meaning;
        QStatusTipEvent tip(meaning);
        QCoreApplication::sendEvent(this, &tip);
    }
    if (const QString key = logical ? linkedKeyAt(m_figure, m_plotter, *logical) : QString();
        key != m_litKey) {
        m_litKey = key;
        update();
    }
    const auto panel = logical ? panelAt(*logical) : std::nullopt;
    if (!panel || !m_figure.panels[*panel].probe || !m_plotter.plot(*panel).contains(*logical))
        logical.reset();
    if (std::exchange(m_hover, logical) != logical)
        update();
}

void FigureWidget::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), colorOf(Ink::Paper, themeOf(palette())));
    m_plotter.paintOnScreen(*this, m_scale);
    if (!m_litKey.isEmpty()) {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(m_scale, m_scale);
        paintHighlight(painter, m_figure, m_plotter, m_litKey, themeOf(palette()));
    }
    if (const auto panel = m_hover ? panelAt(*m_hover) : std::nullopt)
        paintProbe(*panel, m_hover.value_or(QPointF()));
    if (hasFocus() && m_wasTabbedTo) {
        QPainter painter(this);
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

void FigureWidget::paintProbe(std::size_t panel, QPointF mouse) {
    const Panel& shown = m_figure.panels[panel];
    const QStringList lines = shown.probe ? shown.probe(m_plotter.nearestPoint(panel, mouse)) : QStringList();
    if (lines.isEmpty())
        return;
    const Theme theme = themeOf(palette());
    const QRectF plot = m_plotter.plot(panel);
    const QRectF cell = m_plotter.cell(panel);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(m_scale, m_scale);
    painter.setPen(penOf(looks::guide, colorOf(Ink::Muted, theme)));
    if (!shown.map)
        painter.drawLine(QLineF(mouse.x(), plot.top(), mouse.x(), plot.bottom()));
    const Typeset text = typeset(lines.join('\n'), {.size = 12, .wrapWidth = 320});
    QRectF box(mouse + QPointF(14, 12), text.size() + QSizeF(12, 6));
    if (box.right() > plot.right())
        box.moveRight(mouse.x() - 10);
    box.moveTo(std::max(box.left(), cell.left() + 2),
               std::max(cell.top() + 2, std::min(box.top(), plot.bottom() - box.height())));
    painter.setPen(colorOf(Ink::Muted, theme));
    painter.setBrush(colorOf(Ink::Paper, theme));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(colorOf(Ink::Text, theme));
    text.draw(painter, box.topLeft() + QPointF(6, 3));
}

void FigureWidget::focusInEvent(QFocusEvent* event) {
    m_wasTabbedTo = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    QWidget::focusInEvent(event);
}

void FigureWidget::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange || event->type() == QEvent::PaletteChange)
        layOutAgain();
    QWidget::changeEvent(event);
}

} // namespace invmass
