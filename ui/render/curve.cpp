#include "ui/render/curve.h"

#include "ui/render/grouping.h"
#include "ui/render/stroke.h"

namespace invmass {

Curve::Curve(QCPAxisRect& rect, const Series& series, const QString& groupPrefix, Theme theme)
    : QCPCurve(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft)), m_series(series),
      m_paper(colorOf(Ink::Paper, theme)) {
    if (!series.key.isEmpty())
        setName(groupPrefix + (series.ghost ? "ghost-" : "") + series.key);
    const QColor color = colorOf(series.look.ink, theme, series.ghost || series.hidden ? 0.28F : 1);
    const bool isFilled = series.shape == Shape::Shade || series.shape == Shape::Histogram;
    setPen(penOf(series.look, color));
    setLineStyle(series.shape == Shape::Shade || series.shape == Shape::Dots ? lsNone : lsLine);
    setBrush(isFilled ? colorOf(series.look.ink, theme, 0.15F) : QBrush());
    setAntialiasedFill(series.shape == Shape::Shade);
    setScatterStyle(series.shape == Shape::Dots
                        ? QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(m_paper, 0.4 * series.look.width),
                                          color, 4 + 2 * series.look.width)
                        : QCPScatterStyle());
    setLayer(series.shape == Shape::Shade ? "shades" : "main");
    setPoints(series.hidden ? QPolygonF() : series.points);
}

void Curve::setPoints(const QPolygonF& points) {
    const bool showsSize = valueAxis()->scaleType() == QCPAxis::stLogarithmic;
    QVector<QCPCurveData> shown;
    shown.reserve(points.size());
    const auto append = [&](double x, double y) { shown.emplace_back(shown.size(), x, y); };
    QPointF last(NAN, NAN);
    for (const QPointF point : points) {
        const QPointF place(point.x(), showsSize ? std::abs(point.y()) : point.y());
        const bool isInside =
            keyAxis()->range().contains(place.x()) && valueAxis()->range().contains(place.y());
        if (!std::isfinite(place.x() + place.y()) || (showsSize && place.y() == 0) ||
            (m_series.shape == Shape::Dots && !isInside)) {
            last = {NAN, NAN};
            append(NAN, NAN);
            continue;
        }
        if (showsSize && last.y() < 0 && point.y() < 0)
            m_negative.append({{last.x(), -last.y()}, place});
        else if (showsSize && m_series.shape == Shape::Line && std::min(last.y(), point.y()) < 0)
            append((last.x() + point.x()) / 2, 0); // below every logarithmic axis
        m_leavesPlot = m_leavesPlot || !isInside || (showsSize && point.y() < 0);
        append(place.x(), place.y());
        last = point;
    }
    data()->set(shown, true);
}

QRect Curve::clipRect() const {
    // A dot on the frame, or a term that is 0 throughout, is drawn whole.
    const int overhang = m_leavesPlot ? 0 : qCeil(3 + 1.2 * m_series.look.width);
    return QCPCurve::clipRect().adjusted(-overhang, -overhang, overhang, overhang);
}

void Curve::draw(QCPPainter* painter) {
    auto* const groups = dynamic_cast<Grouping*>(painter->paintEngine());
    if (groups != nullptr)
        groups->setGroup(name());
    QCPCurve::draw(painter);
    constexpr double minusSpacing = 56;
    const QRectF plot = keyAxis()->axisRect()->rect();
    double ahead = 14;
    for (const QLineF& part : m_negative) {
        const QLineF piece(coordsToPixels(part.x1(), part.y1()), coordsToPixels(part.x2(), part.y2()));
        if (!plot.contains(piece.p1()) && !plot.contains(piece.p2()))
            continue;
        for (; ahead < piece.length(); ahead += minusSpacing) {
            if (plot.adjusted(4, 4, -4, -5).contains(piece.pointAt(ahead / piece.length())))
                drawMinus(*painter, piece.pointAt(ahead / piece.length()));
        }
        ahead -= piece.length();
    }
    if (groups != nullptr)
        groups->setGroup({});
}

void Curve::drawCurveLine(QCPPainter* painter, const QVector<QPointF>& pixels) const {
    applyDefaultAntialiasingHint(painter);
    // QCustomPlot leads what is outside the plot round its edge. That is unseen, and not worth drawing.
    const QRectF plot = QRectF(keyAxis()->axisRect()->rect()).adjusted(-0.5, -1.5, 0.5, -0.5);
    const auto isBeside = [&](QPointF a, QPointF b) {
        return std::max(a.x(), b.x()) < plot.left() || std::min(a.x(), b.x()) > plot.right() ||
               std::max(a.y(), b.y()) < plot.top() || std::min(a.y(), b.y()) > plot.bottom();
    };
    QPolygonF run;
    for (const QPointF pixel : pixels) {
        const bool isGap = !std::isfinite(pixel.x() + pixel.y());
        if (isGap || (!run.isEmpty() && isBeside(run.back(), pixel)))
            stroke(*painter, std::exchange(run, {}));
        if (!isGap)
            run << pixel;
    }
    stroke(*painter, run);
}

void Curve::stroke(QCPPainter& painter, const QPolygonF& pixels) const {
    const bool isExport = painter.modes().testFlag(QCPPainter::pmNoCaching);
    if (pixels.size() >= 2 && (isExport || !strokeLine(painter, pixels, m_series.look, pen().color())))
        painter.drawPolyline(pixels);
}

void Curve::drawMinus(QCPPainter& painter, QPointF pixel) const {
    painter.setPen(QPen(pen().color(), 1.3));
    painter.setBrush(m_paper);
    painter.drawEllipse(pixel, 4.6, 4.6);
    painter.drawLine(pixel - QPointF(2.2, 0), pixel + QPointF(2.2, 0));
}

void Curve::drawLegendIcon(QCPPainter* painter, const QRectF& box) const {
    painter->setAntialiasing(true);
    painter->setPen(pen());
    if (m_series.shape == Shape::MinusSign) {
        drawMinus(*painter, box.center() + QPointF(8, 0));
    } else if (m_series.shape == Shape::Dots) {
        drawScatterPlot(painter, {box.center() + QPointF(6, 0)}, scatterStyle());
    } else if (m_series.shape == Shape::Shade) {
        painter->fillRect(box.adjusted(6, 2, 0, -2), brush());
    } else {
        stroke(*painter,
               QPolygonF{QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y())});
    }
}

} // namespace invmass
