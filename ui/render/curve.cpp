#include "ui/render/curve.h"

#include "ui/render/changes.h"
#include "ui/render/grouping.h"
#include "ui/render/stroke.h"

namespace invmass {
namespace {

constexpr float paleFill = 0.15F;

QColor lineColor(const Series& series, Theme theme) {
    return colorOf(series.look.ink, theme, series.ghost || series.hidden ? 0.28F : 1);
}

bool isDotted(const Series& series) {
    return series.shape == Shape::Dots || series.shape == Shape::Points;
}

QCPScatterStyle dotsOf(const Series& series, Theme theme) {
    if (series.shape == Shape::Points)
        return {QCPScatterStyle::ssCircle, QPen(Qt::NoPen), lineColor(series, theme), 2 * series.look.width};
    return {QCPScatterStyle::ssCircle, QPen(colorOf(Ink::Paper, theme), 0.4 * series.look.width),
            lineColor(series, theme), 4 + 2 * series.look.width};
}

void drawMinus(QCPPainter& painter, QPointF pixel, Theme theme) {
    painter.setPen(QPen(painter.pen().color(), 1.3));
    painter.setBrush(colorOf(Ink::Paper, theme));
    painter.drawEllipse(pixel, 4.6, 4.6);
    painter.drawLine(pixel - QPointF(2.2, 0), pixel + QPointF(2.2, 0));
}

} // namespace

void stroke(QCPPainter& painter, const QPolygonF& pixels, const Look& look) {
    if (pixels.size() >= 2 &&
        (isExport(painter) || !strokeLine(painter, pixels, look, painter.pen().color())))
        painter.drawPolyline(pixels);
}

QRect Curve::show(const Series& series, const QString& groupPrefix, Theme theme) {
    m_series = series;
    m_theme = theme;
    const QString system =
        series.comparison ? QString("comparison%1-").arg(*series.comparison + 1) : QString();
    setName(series.key.isEmpty() ? QString() : groupPrefix + (series.ghost ? "ghost-" : system) + series.key);
    setPen(penOf(series.look, lineColor(series, theme)));
    setLineStyle(series.isShade() || isDotted(series) ? lsNone : lsLine);
    const bool isFilled = series.isShade() || series.shape == Shape::Histogram;
    setBrush(isFilled ? colorOf(series.look.ink, theme, paleFill) : QBrush());
    setAntialiasedFill(series.isShade());
    setScatterStyle(isDotted(series) ? dotsOf(series, theme) : QCPScatterStyle());
    setLayer(series.isShade()   ? "shades"
             : series.depth < 0 ? "marker"
             : series.depth > 0 ? "arrows"
                                : "main");
    setPoints(series.hidden ? QPolygonF() : series.points);
    return m_box;
}

void Curve::setPoints(const QPolygonF& points) {
    const bool showsSize = valueAxis()->scaleType() == QCPAxis::stLogarithmic;
    const QCPRange xs = keyAxis()->range();
    const QCPRange ys = valueAxis()->range();
    QVector<QCPCurveData> shown;
    QPolygonF within; // each point, or the nearest place to it in the plot
    shown.reserve(points.size());
    within.reserve(points.size());
    const auto append = [&](double x, double y) {
        shown.emplace_back(shown.size(), x, y);
        if (!std::isnan(x))
            within.emplace_back(std::clamp(x, xs.lower, xs.upper), std::clamp(y, ys.lower, ys.upper));
    };
    m_negative.clear();
    m_leavesPlot = m_series.isShade();
    m_box = {};
    QPointF last(NAN, NAN);
    for (const QPointF point : points) {
        const QPointF place(point.x(), showsSize ? std::abs(point.y()) : point.y());
        const bool isInside = xs.contains(place.x()) && ys.contains(place.y());
        if (!std::isfinite(place.x() + place.y()) || (showsSize && place.y() == 0) ||
            (isDotted(m_series) && !isInside)) {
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
    if (within.isEmpty())
        return;
    const QRectF reach = within.boundingRect();
    const bool hasSigns = isDotted(m_series) || !m_negative.isEmpty();
    // As far as a dot, a minus or a joint reaches.
    const double ink = (hasSigns ? 6 : 1.5) + 1.2 * m_series.look.width;
    m_box = QRectF(coordsToPixels(reach.left(), reach.bottom()), coordsToPixels(reach.right(), reach.top()))
                .adjusted(-ink, -ink, ink, ink)
                .toAlignedRect() &
            Curve::clipRect().adjusted(-1, -2, 1, 0);
}

QRect Curve::clipRect() const {
    // A dot on the frame, or a term that is 0 throughout, is drawn whole.
    const int overhang = m_leavesPlot ? 0 : qCeil(3 + 1.2 * m_series.look.width);
    return QCPCurve::clipRect().adjusted(-overhang, -overhang, overhang, overhang);
}

void Curve::draw(QCPPainter* painter) {
    if (!isExposed(*painter, m_box))
        return;
    auto* const groups = dynamic_cast<Grouping*>(painter->paintEngine());
    if (groups != nullptr)
        groups->setGroup(name());
    if (m_series.shape == Shape::Band && !isExport(*painter))
        fillBand(*painter);
    else
        QCPCurve::draw(painter);
    painter->setPen(pen());
    constexpr double minusSpacing = 56;
    const QRectF plot = keyAxis()->axisRect()->rect();
    double ahead = 14;
    for (const QLineF& part : m_negative) {
        const QLineF piece(coordsToPixels(part.x1(), part.y1()), coordsToPixels(part.x2(), part.y2()));
        if (!plot.contains(piece.p1()) && !plot.contains(piece.p2()))
            continue;
        for (; ahead < piece.length(); ahead += minusSpacing) {
            if (plot.adjusted(4, 4, -4, -5).contains(piece.pointAt(ahead / piece.length())))
                drawMinus(*painter, piece.pointAt(ahead / piece.length()), m_theme);
        }
        ahead -= piece.length();
    }
    if (groups != nullptr)
        groups->setGroup({});
}

/// Qt hands a translucent fill of over 95 rows to other threads, and waking them takes longer than filling.
void Curve::fillBand(QCPPainter& painter) const {
    constexpr int rows = 24; // of logical pixels, each of which may be up to four
    const QRectF band = m_series.points.boundingRect();
    const int left = qRound(keyAxis()->coordToPixel(band.left()));
    const int right = qRound(keyAxis()->coordToPixel(band.right()));
    painter.setAntialiasing(false);
    for (int top = m_box.top(); top < m_box.bottom(); top += rows)
        painter.fillRect(left, top, right - left, rows, brush());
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
    run.reserve(pixels.size());
    for (const QPointF pixel : pixels) {
        const bool isGap = !std::isfinite(pixel.x() + pixel.y());
        if (isGap || (!run.isEmpty() && isBeside(run.back(), pixel))) {
            stroke(*painter, run, m_series.look);
            run.clear();
        }
        if (!isGap)
            run << pixel;
    }
    stroke(*painter, run, m_series.look);
}

void drawSwatch(QCPPainter& painter, const Series& series, Theme theme, const QRectF& box) {
    painter.setAntialiasing(true);
    painter.setPen(penOf(series.look, lineColor(series, theme)));
    if (series.shape == Shape::MinusSign) {
        drawMinus(painter, box.center() + QPointF(8, 0), theme);
    } else if (series.shape == Shape::Ring) {
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(box.center() + QPointF(7, 0), 5, 5);
    } else if (series.shape == Shape::Dots) {
        const QCPScatterStyle dots = dotsOf(series, theme);
        dots.applyTo(&painter, {});
        dots.drawShape(&painter, box.center() + QPointF(6, 0));
    } else if (series.shape == Shape::Points) {
        painter.setPen(penOf({.width = 0.4 * series.look.width}, lineColor(series, theme)));
        painter.drawLine(QLineF(box.center() - QPointF(0, 5), box.center() + QPointF(0, 5)));
        const QCPScatterStyle dots = dotsOf(series, theme);
        dots.applyTo(&painter, {});
        dots.drawShape(&painter, box.center());
    } else if (series.isShade()) {
        painter.fillRect(box.adjusted(6, 2, 0, -2), colorOf(series.look.ink, theme, paleFill));
    } else if (series.shape != Shape::Caption) {
        stroke(painter, {{QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y())}},
               series.look);
    }
}

std::size_t digestOf(const Series& series) {
    return qHashMulti(qHashBits(series.points.data(), series.points.size() * sizeof(QPointF)),
                      static_cast<int>(series.look.ink), static_cast<int>(series.look.dash),
                      series.look.width, static_cast<int>(series.shape), series.hidden, series.ghost);
}

} // namespace invmass
