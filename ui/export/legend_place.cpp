#include "ui/export/legend_place.h"

namespace invmass {
namespace {

/// Where a figure has ink. It is read from a drawing, which takes in every kind of mark and text.
class InkMap {
public:
    InkMap(Plotter& plotter, Figure figure, QSize size)
        : m_scale(std::min(1.0, 1000.0 / std::max(size.width(), size.height()))) {
        for (Panel& panel : figure.panels) {
            for (Series& series : panel.series) {
                if (series.shape == Shape::Band) // a legend may stand on one
                    series.points.clear();
            }
        }
        QImage image((size * m_scale).expandedTo({1, 1}), QImage::Format_RGB32);
        const QRgb blank = colorOf(Ink::Paper, Theme::Light).rgb();
        image.fill(blank);
        plotter.show(figure, size, Theme::Light);
        plotter.paintMarks(image, m_scale);
        m_bounds = image.rect();
        m_sums.resize(indexOf(0, image.height() + 1));
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0, inRow = 0; x < image.width(); ++x) {
                inRow += image.pixel(x, y) != blank ? 1 : 0;
                m_sums[indexOf(x + 1, y + 1)] = m_sums[indexOf(x + 1, y)] + inRow;
            }
        }
    }

    [[nodiscard]] bool isBlank(const QRectF& logical) const {
        const QRect box = QRectF(logical.topLeft() * m_scale, logical.size() * m_scale).toAlignedRect();
        const auto strip = [&](int x) {
            return m_sums[indexOf(x, box.bottom() + 1)] - m_sums[indexOf(x, box.top())];
        };
        return m_bounds.contains(box) && strip(box.right() + 1) == strip(box.left());
    }

private:
    [[nodiscard]] std::size_t indexOf(int x, int y) const {
        return static_cast<std::size_t>(y) * (m_bounds.width() + 1) + x;
    }

    double m_scale;
    QRect m_bounds;
    std::vector<int> m_sums; ///< of the inked pixels above and to the left of each corner
};

/// Of the free places, the one nearest to a corner and with the fewest columns; the top right if it can be.
std::optional<LegendPlace> freeLegendPlace(const InkMap& ink, Plotter& plotter, std::size_t panel) {
    constexpr int steps = 16;
    constexpr QMarginsF offTicks(12, 10, 12, 10);
    constexpr QMarginsF offCurves(4, 2, 4, 2);
    const QRectF plot = plotter.plot(panel);
    const QRectF room = plot - offTicks;
    std::optional<LegendPlace> best;
    double leastCost = INFINITY;
    for (int columns = 1; columns <= 4; ++columns) {
        const QSizeF size = plotter.legendSize(panel, columns);
        const QSizeF spare = room.size() - size;
        for (int down = 0; down <= steps && spare.isValid(); ++down) {
            for (int across = steps; across >= 0; --across) {
                const double cost =
                    std::min(across, steps - across) + std::min(down, steps - down) + 3 * columns;
                const QPointF corner =
                    room.topLeft() + QPointF(spare.width() * across, spare.height() * down) / steps;
                if (cost >= leastCost || !ink.isBlank(QRectF(corner, size) + offCurves))
                    continue;
                leastCost = cost;
                best = {
                    {(corner.x() - plot.left()) / plot.width(), (corner.y() - plot.top()) / plot.height()},
                    columns};
            }
        }
    }
    return best;
}

bool hasRoomForLegend(const Panel& panel) {
    const auto isNamed = [](const Series& series) { return !series.label.isEmpty(); };
    return panel.kind == Panel::Kind::Plot && !panel.map &&
           std::any_of(panel.series.begin(), panel.series.end(), isNamed);
}

} // namespace

Figure withLegendsInside(ExportJob job, const Figure& figure, QSize size) {
    constexpr double raiseStep = 0.08; // of the axis's length
    constexpr int mostRaises = 10;
    const Scene start = job.scene;
    std::vector<int> raises(figure.panels.size()); // beyond the most, the legend has been given up
    Plotter plotter;
    // Built anew after each change of an axis, since curves and shades reach as far as the axis does.
    for (Figure trial = figure;; trial = job.figure()) {
        for (std::size_t i = 0; i < raises.size(); ++i) {
            if (hasRoomForLegend(trial.panels[i]) && raises[i] <= mostRaises)
                trial.panels[i].legend = LegendPlace();
        }
        const InkMap ink(plotter, trial, size);
        bool isSettled = true;
        for (std::size_t i = 0; i < raises.size(); ++i) {
            Panel& panel = trial.panels[i];
            if (!panel.legend)
                continue;
            panel.legend = freeLegendPlace(ink, plotter, i);
            if (panel.legend)
                continue;
            isSettled = false;
            std::optional<Range> range = start.view.plot(panel.name).y.range;
            raises[i] = range ? mostRaises + 1 : raises[i] + 1;
            const Scale& usual = figure.panels[i].y.scale;
            if (raises[i] <= mostRaises)
                range = {usual.low, usual.fromUnit(1 + raiseStep * raises[i])};
            job.scene.view.editPlot(panel.name, [&](PlotSettings& plot) { plot.y.range = range; });
        }
        if (isSettled)
            return trial;
    }
}

} // namespace invmass
