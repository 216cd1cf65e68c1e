#pragma once

#include "ui/figures/figure.h"
#include "ui/render/stretches.h"
#include "ui/render/theme.h"

namespace invmass {

class Damage;

/// Draws the marks of which plots and legends are made, in logical pixels.
class Marks {
public:
    Marks(QPainter& painter, Theme theme) : m_painter(painter), m_theme(theme) {}
    /// For the screen: the painter works on `image`, and `damage` learns where.
    Marks(QPainter& painter, Theme theme, QImage& image, Damage& damage);

    void line(const Stretch& stretch, const Series& series);
    void minus(QPointF place, const Series& series);
    void arrow(const QLineF& shaft, const Series& series);
    void dot(QPointF place, const Series& series);
    void area(const QPolygonF& outline, const Series& series);
    void solid(const QPolygonF& outline, Ink ink);
    /// Text other than on a disc is moved to lie within `plot`, and left out where an earlier one is in the
    /// way.
    void label(const Label& label, QPointF anchor, const QRectF& plot);
    void picture(const QRectF& box, const QImage& image);

private:
    [[nodiscard]] QColor colorFor(const Series& series) const;
    void touch(const QRectF& box, double margin);

    QPainter& m_painter;
    Theme m_theme;
    QImage* m_image = nullptr;
    Damage* m_damage = nullptr;
    std::vector<QRectF> m_labelBoxes;
    double m_pixels = 1; ///< of the image to a logical pixel
};

} // namespace invmass
