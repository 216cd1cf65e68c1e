#pragma once

#include "ui/render/theme.h"
#include "ui/render/ticks.h"

#include <QImage>

#include <memory>

class QCPPainter;

namespace invmass {

/// A painter on which QCustomPlot can draw too. One logical pixel is `scale` of the device's.
class Canvas {
public:
    Canvas(QPaintDevice& device, double scale);
    ~Canvas();
    Q_DISABLE_COPY_MOVE(Canvas)

    [[nodiscard]] QPainter& painter();
    /// The grid, the box and the tick marks, without any text.
    void drawAxes(const QRect& plot, const Ticks& x, const Ticks& y, bool hasVerticalGrid, Theme theme);

private:
    std::unique_ptr<QCPPainter> m_painter;
    double m_scale;
};

/// Levels from 0 to 1 on a perceptually uniform scale; the first row is the bottom of the image.
QImage colorImage(const Eigen::ArrayXXd& levels);

} // namespace invmass
