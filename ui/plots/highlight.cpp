#include "ui/plots/highlight.h"

#include <QPainter>

namespace invmass {
namespace {

/// The unbroken stretches of a curve.
QList<QPolygonF> stretchesOf(const Series& series, const Panel& panel, const Plotter& plotter,
                             std::size_t index) {
    QList<QPolygonF> stretches(1);
    const QRectF reach = plotter.plot(index).adjusted(-500, -500, 500, 500);
    for (const QPointF point : series.hidden || series.ghost ? QPolygonF() : series.points) {
        const QPointF pixel =
            plotter.pixelOf(index, {point.x(), panel.y.scale.log ? std::abs(point.y()) : point.y()});
        if (std::isfinite(point.x() + point.y()) && reach.contains(pixel))
            stretches.back() << pixel;
        else if (!stretches.back().isEmpty())
            stretches.emplace_back();
    }
    return stretches;
}

QRectF ballOf(const Tag& tag, const Plotter& plotter, std::size_t panel) {
    const QPointF corner(tag.radius, -tag.radius);
    return {plotter.pixelOf(panel, tag.centre - corner), plotter.pixelOf(panel, tag.centre + corner)};
}

double distanceTo(const QPolygonF& line, QPointF place) {
    double least = HUGE_VAL;
    for (qsizetype i = 0; i < line.size(); ++i) {
        const QPointF start = line[std::max<qsizetype>(0, i - 1)];
        const QPointF step = line[i] - start;
        const double along =
            QPointF::dotProduct(place - start, step) / std::max(QPointF::dotProduct(step, step), 1e-12);
        least = std::min(least, QLineF(place, start + std::clamp(along, 0.0, 1.0) * step).length());
    }
    return least;
}

} // namespace

QString linkedKeyAt(const Figure& figure, const Plotter& plotter, QPointF place) {
    QString nearest;
    if (std::ranges::count(figure.panels, Panel::Kind::Formula, &Panel::kind) == 0)
        return nearest;
    double least = 7;
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        for (const auto& [key, box] : plotter.keyedBoxes(i)) {
            if (box.contains(place.toPoint()))
                return key;
        }
        if (!plotter.plot(i).contains(place))
            continue;
        for (const Tag& tag : figure.panels[i].tags) {
            if (ballOf(tag, plotter, i).contains(place))
                return tag.key;
        }
        for (const Series& series : figure.panels[i].series) {
            for (const QPolygonF& line : stretchesOf(series, figure.panels[i], plotter, i)) {
                if (!series.key.isEmpty() && distanceTo(line, place) < least) {
                    least = distanceTo(line, place);
                    nearest = series.key;
                }
            }
        }
    }
    return nearest;
}

void paintHighlight(QPainter& painter, const Figure& figure, const Plotter& plotter, const QString& key,
                    Theme theme) {
    const Ink ink = inkOfKey(key);
    for (std::size_t i = 0; i < figure.panels.size(); ++i) {
        painter.setClipping(false);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colorOf(ink, theme, 0.16F));
        for (const auto& [boxKey, box] : plotter.keyedBoxes(i)) {
            if (boxKey == key)
                painter.drawRoundedRect(box.adjusted(-4, 0, 4, 0), 4, 4);
        }
        painter.setClipRect(plotter.plot(i));
        painter.setPen(QPen(colorOf(ink, theme, 0.3F), 12, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.setBrush(Qt::NoBrush);
        for (const Tag& tag : figure.panels[i].tags) {
            if (tag.key == key)
                painter.drawEllipse(ballOf(tag, plotter, i).adjusted(-6, -6, 6, 6));
        }
        for (const Series& series : figure.panels[i].series) {
            if (series.key != key)
                continue;
            for (const QPolygonF& line : stretchesOf(series, figure.panels[i], plotter, i))
                painter.drawPolyline(line);
        }
    }
}

} // namespace invmass
