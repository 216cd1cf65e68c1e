#include "ui/render/painting.h"

#include "ui/render/stretches.h"

#include <QPainter>

namespace invmass {
namespace {

QColor faded(QColor color, float opacity) {
    color.setAlphaF(opacity);
    return color;
}

QColor seriesColor(const Series& series, Theme theme) {
    return faded(colorOf(series.look.ink, theme), series.ghost || series.hidden ? 0.28F : 1.0F);
}

void paintMinus(QPainter& painter, QPointF place, const QColor& color, Theme theme) {
    painter.setPen(QPen(color, 1.3));
    painter.setBrush(colorOf(Ink::Paper, theme));
    painter.drawEllipse(place, 4.6, 4.6);
    painter.drawLine(place - QPointF(2.2, 0), place + QPointF(2.2, 0));
}

void paintStretch(QPainter& painter, const Stretch& stretch, const Series& series, Theme theme) {
    const QColor color = seriesColor(series, theme);
    painter.setPen(penOf(series.look, color));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolyline(stretch.points);
    if (!stretch.negative)
        return;
    constexpr double spacing = 56;
    double ahead = 14;
    for (qsizetype i = 1; i < stretch.points.size(); ++i) {
        const QLineF line(stretch.points[i - 1], stretch.points[i]);
        for (; ahead < line.length(); ahead += spacing)
            paintMinus(painter, line.pointAt(ahead / line.length()), color, theme);
        ahead -= line.length();
    }
}

void paintArrow(QPainter& painter, const QLineF& shaft, const Series& series, Theme theme) {
    if (shaft.length() < 1)
        return;
    const double head = std::min(5 + 2.6 * series.look.width, shaft.length());
    const QPointF along = (shaft.p2() - shaft.p1()) / shaft.length() * head;
    const QPointF across = 0.42 * QPointF(-along.y(), along.x());
    const QPointF neck = shaft.p2() - along;
    painter.setPen(penOf(series.look, seriesColor(series, theme)));
    painter.drawLine(shaft.p1(), neck + 0.1 * along);
    painter.setPen(Qt::NoPen);
    painter.setBrush(seriesColor(series, theme));
    painter.drawPolygon(QPolygonF({shaft.p2(), neck + across, neck - across}));
}

void paintDot(QPainter& painter, QPointF place, const Series& series, Theme theme) {
    const double radius = 2 + series.look.width;
    painter.setPen(QPen(colorOf(Ink::Paper, theme), 0.4 * series.look.width));
    painter.setBrush(seriesColor(series, theme));
    painter.drawEllipse(place, radius, radius);
}

void paintArea(QPainter& painter, const QPolygonF& pixels, const Series& series, Theme theme) {
    const QColor color = colorOf(series.look.ink, theme);
    const bool isShade = series.shape == Shape::Shade;
    painter.setPen(isShade ? QPen(Qt::NoPen) : QPen(color, 1));
    painter.setBrush(series.shape == Shape::Bar ? color : faded(color, isShade ? 0.15F : 0.4F));
    painter.drawPolygon(pixels);
}

/// Right for the areas that figures have, whose edges beyond the plot run along the axes or nearly so.
QPolygonF pressedIntoPlot(const QPolygonF& points, const Projection& projection) {
    QPolygonF pixels;
    const QRectF plot = projection.plot;
    for (const QPointF point : points) {
        const QPointF pixel = projection.pixelOf(point);
        pixels << QPointF(std::clamp(pixel.x(), plot.left(), plot.right()),
                          std::clamp(pixel.y(), plot.top(), plot.bottom()));
    }
    return pixels;
}

void paintSeries(QPainter& painter, const Series& series, const Projection& projection, Theme theme) {
    if (series.shape == Shape::Line) {
        for (const Stretch& stretch : visibleStretches(series.points, projection))
            paintStretch(painter, stretch, series, theme);
    } else if (series.shape == Shape::Arrow) {
        paintArrow(painter,
                   {projection.pixelOf(series.points.front()), projection.pixelOf(series.points.back())},
                   series, theme);
    } else if (series.shape == Shape::Dots) {
        for (const QPointF point : series.points) {
            const QPointF pixel = projection.pixelOf(point);
            if (!std::isnan(pixel.y()) && projection.plot.adjusted(-1, -1, 1, 1).contains(pixel))
                paintDot(painter, pixel, series, theme);
        }
    } else {
        paintArea(painter, pressedIntoPlot(series.points, projection), series, theme);
    }
}

void paintLabel(QPainter& painter, const Label& label, const Projection& projection, Theme theme) {
    const bool onDisc = label.backing == Label::Backing::Disc;
    const Typeset text = typeset(label.text, {onDisc ? 11 : 12, onDisc});
    const QPointF anchor = projection.pixelOf(label.place);
    const QRectF plot = projection.plot;
    if (!plot.adjusted(-1, -1, 1, 1).contains(anchor))
        return;
    QRectF box = text.placed(anchor, label.alignment);
    if (!onDisc)
        box.moveTo(std::max(plot.left() + 2, std::min(box.left(), plot.right() - 2 - box.width())),
                   std::max(plot.top() + 2, std::min(box.top(), plot.bottom() - box.height())));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colorOf(onDisc ? label.ink : Ink::Paper, theme));
    if (onDisc)
        painter.drawEllipse(anchor, 8, 8);
    if (label.backing == Label::Backing::Paper)
        painter.drawRoundedRect(box.adjusted(-3, 0, 3, 0), 3, 3);
    painter.setPen(colorOf(onDisc ? Ink::Paper : label.ink, theme));
    text.draw(painter, box.topLeft());
}

void paintMarker(QPainter& painter, const Panel& panel, const Projection& projection, Theme theme) {
    if (!panel.marker)
        return;
    const QRectF plot = projection.plot;
    const bool draggable = panel.handle != Handle::None && panel.handle != Handle::Bin;
    const double x = projection.pixelOf({*panel.marker, projection.y.low}).x();
    const QColor color = colorOf(Ink::Muted, theme);
    painter.setBrush(color);
    if (x >= plot.left() - 0.5 && x <= plot.right() + 0.5) {
        painter.fillRect(QRectF(x - 0.5, plot.top(), 1, plot.height()), color);
        painter.setPen(Qt::NoPen);
        if (draggable)
            painter.drawPolygon(
                QPolygonF({{x - 6, plot.top() - 4}, {x + 6, plot.top() - 4}, {x, plot.top() + 6}}));
    } else if (draggable) {
        // The system lies beyond this edge, as m/E = 0 does on a logarithmic axis.
        const double edge = std::clamp(x, plot.left(), plot.right());
        const double base = edge + std::copysign(10, edge - x);
        painter.setPen(Qt::NoPen);
        painter.drawPolygon(
            QPolygonF({{edge, plot.top() + 8}, {base, plot.top() + 2}, {base, plot.top() + 14}}));
    }
}

void paintSwatch(QPainter& painter, const LegendEntry& entry, Theme theme) {
    const QRectF box(entry.box.topLeft(), QSizeF(swatchWidth, entry.box.height() - 1));
    const Series& sample = entry.sample;
    if (entry.negative)
        paintMinus(painter, box.center() + QPointF(8, 0), seriesColor(sample, theme), theme);
    else if (sample.shape == Shape::Line)
        paintStretch(painter, {QPolygonF({{box.left(), box.center().y()}, {box.right(), box.center().y()}})},
                     sample, theme);
    else if (sample.shape == Shape::Dots)
        paintDot(painter, box.center() + QPointF(6, 0), sample, theme);
    else
        paintArea(painter, box.adjusted(6, 2, 0, -2), sample, theme);
}

} // namespace

void paintTexts(QPainter& painter, const std::vector<PlacedText>& texts, Theme theme) {
    for (const PlacedText& placed : texts) {
        if (placed.text.isEmpty())
            continue;
        const Typeset text = typeset(placed.text, placed.style);
        const QTransform upright = painter.transform();
        painter.setPen(colorOf(placed.ink, theme));
        if (placed.vertical)
            painter.setTransform(QTransform().translate(placed.anchor.x(), placed.anchor.y()).rotate(-90),
                                 true);
        text.draw(painter,
                  text.placed(placed.vertical ? QPointF() : placed.anchor, placed.alignment).topLeft());
        if (placed.vertical)
            painter.setTransform(upright);
    }
}

void paintFrame(Canvas& canvas, const Frame& frame, Theme theme) {
    if (frame.hasAxes)
        canvas.drawAxes(frame.plot, frame.x, frame.y, !frame.hasCategories, theme);
    QPainter& painter = canvas.painter();
    if (!frame.colorBar.isEmpty())
        painter.drawImage(QRectF(frame.colorBar),
                          colorImage(Eigen::ArrayXd::LinSpaced(256, 0, 1).replicate(1, 2)));
    for (const LegendEntry& entry : frame.legend)
        paintSwatch(painter, entry, theme);
    paintTexts(painter, frame.texts, theme);
}

void paintContents(QPainter& painter, const Panel& panel, const Frame& frame, Theme theme) {
    if (frame.plot.isEmpty())
        return;
    const Projection projection(panel, frame);
    if (panel.map)
        painter.drawImage(projection.plot, colorImage(panel.map->levels));
    const auto paintWhere = [&](auto isInLayer) {
        for (const Series& series : panel.series) {
            if (!series.hidden && !series.points.isEmpty() && isInLayer(series.shape))
                paintSeries(painter, series, projection, theme);
        }
    };
    paintWhere([](Shape shape) { return shape == Shape::Shade; });
    paintMarker(painter, panel, projection, theme);
    paintWhere([](Shape shape) { return shape != Shape::Shade; });
    for (const Label& label : panel.labels)
        paintLabel(painter, label, projection, theme);
}

void paintFigure(Canvas& canvas, const Figure& figure, QSizeF size, Theme theme) {
    const FigureLayout layout = layOut(figure, size);
    paintTexts(canvas.painter(), layout.texts, theme);
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        paintFrame(canvas, layout.frames[i], theme);
        paintContents(canvas.painter(), figure.panels[i], layout.frames[i], theme);
    }
}

} // namespace invmass
