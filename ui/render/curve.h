#pragma once

#include "ui/figures/figure.h"
#include "ui/render/theme.h"

#include <qcustomplot.h>

namespace invmass {

/// A series as QCustomPlot's curve. It adds the fast stroke, signs on a logarithmic axis and a name in SVG.
class Curve : public QCPCurve {
public:
    /// The axes must have their ranges.
    Curve(QCPAxisRect& rect, const Series& series, const QString& groupPrefix, Theme theme);

    [[nodiscard]] const Series& series() const { return m_series; }
    void drawLegendIcon(QCPPainter* painter, const QRectF& box) const override;

protected:
    [[nodiscard]] QRect clipRect() const override;
    void draw(QCPPainter* painter) override;
    void drawCurveLine(QCPPainter* painter, const QVector<QPointF>& pixels) const override;

private:
    void setPoints(const QPolygonF& points);
    void stroke(QCPPainter& painter, const QPolygonF& pixels) const;
    void drawMinus(QCPPainter& painter, QPointF pixel) const;

    Series m_series;
    QColor m_paper;
    QList<QLineF> m_negative; ///< the pieces that show a negative value's size, in the axes' coordinates
    bool m_leavesPlot = false;
};

} // namespace invmass
