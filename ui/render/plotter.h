#pragma once

#include "ui/figures/figure.h"
#include "ui/render/theme.h"

#include <QRegion>

#include <memory>

class QCPPainter;

namespace invmass {

/// Keeps a live QCustomPlot in step with a figure. The window and every export draw through it.
/// All lengths are logical pixels, and panels count as in the figure.
class Plotter {
public:
    Plotter();
    ~Plotter();
    Q_DISABLE_COPY_MOVE(Plotter)

    /// `buttonWidth` is left free at the top right of each panel. Returns where the picture differs from the
    /// last, if the size and theme are the same.
    QRegion show(const Figure& figure, QSize size, Theme theme, int buttonWidth = 0);
    /// From now on, the room for headings, legends and the caption only grows, so that the plots of an
    /// animation hold still.
    void keepRoom() { m_keepsRoom = true; }
    /// Without a background; one logical pixel is `scale` of the device's.
    void paintOnScreen(QPaintDevice& device, double scale);
    /// As paintOnScreen(), but only what a legend must not cover.
    void paintMarks(QPaintDevice& device, double scale);
    void paintForExport(QCPPainter& painter, double scale);

    [[nodiscard]] QRectF cell(std::size_t panel) const;
    /// Within the axes.
    [[nodiscard]] QRectF plot(std::size_t panel) const;
    [[nodiscard]] QPointF pixelOf(std::size_t panel, QPointF point) const;
    [[nodiscard]] QPointF pointAt(std::size_t panel, QPointF pixel) const;
    /// As pointAt(), for the nearest point within the axes.
    [[nodiscard]] QPointF nearestPoint(std::size_t panel, QPointF pixel) const;
    /// The entries' boxes, by the keys of their curves.
    [[nodiscard]] std::vector<std::pair<QString, QRect>> legend(std::size_t panel) const;
    /// Those, and the boxes of a formula's terms.
    [[nodiscard]] std::vector<std::pair<QString, QRect>> keyedBoxes(std::size_t panel) const;
    /// The box of the whole legend, and that of the statement.
    [[nodiscard]] QRect legendBox(std::size_t panel) const;
    [[nodiscard]] QRect statementBox(std::size_t panel) const;
    /// Within which those two can stand inside the plot.
    [[nodiscard]] QRect legendRoom(std::size_t panel) const;
    /// Arranges the legend so, until the next show().
    QSize legendSize(std::size_t panel, int columns);
    /// The boxes of the panel's annotations, in their order.
    [[nodiscard]] std::vector<QRectF> annotations(std::size_t panel) const;
    /// All of the panel's text but the legend's.
    [[nodiscard]] QStringList texts(std::size_t panel) const;
    /// The size of the type on its board; 0 if it has none.
    [[nodiscard]] int boardType(std::size_t panel) const;

    /// What QCustomPlot's drag and zoom make of the two axes. It lasts until the next show().
    struct Ranges {
        Range x;
        Range y;
    };
    void beginPan(QPointF pixel);
    Ranges panTo(std::size_t panel, QPointF pixel);
    /// `notches` of the wheel; above 0 zooms in.
    Ranges zoom(std::size_t panel, QPointF pixel, double notches);

private:
    class Live;
    [[nodiscard]] Ranges ranges(std::size_t panel) const;

    std::unique_ptr<Live> m_live;
    bool m_keepsRoom = false;
};

/// The scale at which the most crowded panel has about `panelSize` logical pixels.
double scaleForPanels(const Figure& figure, QSizeF deviceSize, QSizeF panelSize);

} // namespace invmass
