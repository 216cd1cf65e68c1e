#pragma once

#include "ui/figures/figure.h"
#include "ui/render/theme.h"

#include <qcustomplot.h>

namespace invmass {

/// A series as QCustomPlot's curve. It adds the fast stroke, signs on a logarithmic axis and a name in SVG.
class Curve : public QCPCurve {
public:
    using QCPCurve::QCPCurve;

    /// The axes must have their ranges and places. Returns the box within which it paints.
    QRect show(const Series& series, const QString& groupPrefix, Theme theme);

protected:
    [[nodiscard]] QRect clipRect() const override;
    void draw(QCPPainter* painter) override;
    void drawCurveLine(QCPPainter* painter, const QVector<QPointF>& pixels) const override;

private:
    void setPoints(const QPolygonF& points);
    void fillBand(QCPPainter& painter) const;

    Series m_series;
    Theme m_theme = Theme::Light;
    QRect m_box;
    QList<QLineF> m_negative; ///< the pieces that show a negative value's size, in the axes' coordinates
    bool m_leavesPlot = false;
};

/// In the painter's pen, which must be that of `look`. On the screen it goes through strokeLine().
void stroke(QCPPainter& painter, const QPolygonF& pixels, const Look& look);

/// The sample of a series in a legend.
void drawSwatch(QCPPainter& painter, const Series& series, Theme theme, const QRectF& box);

/// Of all that decides how a series looks between given axes.
std::size_t digestOf(const Series& series);

} // namespace invmass
