#include "ui/render/painting.h"

#include <QPainter>

namespace invmass {
namespace {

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

bool isInPlot(QPointF pixel, const Projection& projection) {
    return !std::isnan(pixel.x() + pixel.y()) && projection.plot.adjusted(-1, -1, 1, 1).contains(pixel);
}

void paintSeries(Marks& marks, const Series& series, const Projection& projection) {
    if (series.shape == Shape::Line) {
        for (const Stretch& stretch : visibleStretches(series.points, projection))
            marks.line(stretch, series);
    } else if (series.shape == Shape::Arrow) {
        marks.arrow({projection.pixelOf(series.points.front()), projection.pixelOf(series.points.back())},
                    series);
    } else if (series.shape == Shape::Dots) {
        for (const QPointF point : series.points) {
            if (isInPlot(projection.pixelOf(point), projection))
                marks.dot(projection.pixelOf(point), series);
        }
    } else {
        marks.area(pressedIntoPlot(series.points, projection), series);
    }
}

void paintMarker(Marks& marks, const Panel& panel, const Projection& projection) {
    if (!panel.marker)
        return;
    const QRectF plot = projection.plot;
    const bool draggable = panel.handle != Handle::None && panel.handle != Handle::Bin;
    const double x = projection.pixelOf({*panel.marker, projection.y.low}).x();
    if (x >= plot.left() - 0.5 && x <= plot.right() + 0.5) {
        marks.line({QPolygonF({QPointF(x, plot.top()), QPointF(x, plot.bottom())})}, {.look = looks::marker});
        if (draggable)
            marks.solid(QPolygonF({{x - 6, plot.top() - 4}, {x + 6, plot.top() - 4}, {x, plot.top() + 6}}),
                        Ink::Muted);
    } else if (draggable) {
        // The system lies beyond this edge, as m/E = 0 does on a logarithmic axis.
        const double edge = std::clamp(x, plot.left(), plot.right());
        const double base = edge + std::copysign(10, edge - x);
        marks.solid(QPolygonF({{edge, plot.top() + 8}, {base, plot.top() + 2}, {base, plot.top() + 14}}),
                    Ink::Muted);
    }
}

void paintSwatch(Marks& marks, const LegendEntry& entry) {
    const QRectF box(entry.box.topLeft(), QSizeF(swatchWidth, entry.box.height() - 1));
    const Series& sample = entry.sample;
    if (sample.shape == Shape::MinusSign)
        marks.minus(box.center() + QPointF(8, 0), sample);
    else if (sample.shape == Shape::Line)
        marks.line(
            {QPolygonF({QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y())})},
            sample);
    else if (sample.shape == Shape::Dots)
        marks.dot(box.center() + QPointF(6, 0), sample);
    else
        marks.area(box.adjusted(6, 2, 0, -2), sample);
}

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

} // namespace

void paintFrame(Canvas& canvas, const Frame& frame, Theme theme) {
    if (frame.hasAxes)
        canvas.drawAxes(frame.plot, frame.x, frame.y, !frame.hasCategories, theme);
    Marks marks(canvas.painter(), theme);
    if (!frame.colorBar.isEmpty())
        marks.picture(frame.colorBar, colorImage(Eigen::ArrayXd::LinSpaced(256, 0, 1).replicate(1, 2)));
    for (const LegendEntry& entry : frame.legend)
        paintSwatch(marks, entry);
    paintTexts(canvas.painter(), frame.texts, theme);
}

void paintContents(Marks& marks, const Panel& panel, const Frame& frame) {
    if (frame.plot.isEmpty())
        return;
    const Projection projection(panel, frame);
    if (panel.map)
        marks.picture(projection.plot, colorImage(panel.map->levels));
    const auto paintLayer = [&](bool shades) {
        for (const Series& series : panel.series) {
            if (!series.hidden && !series.points.isEmpty() && (series.shape == Shape::Shade) == shades)
                paintSeries(marks, series, projection);
        }
    };
    paintLayer(true);
    paintMarker(marks, panel, projection);
    paintLayer(false);
    for (const Label& label : panel.labels) {
        if (isInPlot(projection.pixelOf(label.place), projection))
            marks.label(label, projection.pixelOf(label.place), projection.plot);
    }
}

void paintFigure(Canvas& canvas, const Figure& figure, QSizeF size, Theme theme) {
    const FigureLayout layout = layOut(figure, size);
    paintTexts(canvas.painter(), layout.texts, theme);
    Marks marks(canvas.painter(), theme);
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        paintFrame(canvas, layout.frames[i], theme);
        paintContents(marks, figure.panels[i], layout.frames[i]);
    }
}

} // namespace invmass
