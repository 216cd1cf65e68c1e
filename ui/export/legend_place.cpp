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

/// Looks for a place in one panel where a block covers neither ink nor another block.
struct FreePlaces {
    const InkMap& ink;
    QRectF room;
    QRectF taken;

    [[nodiscard]] bool isFree(const QRectF& box) const {
        constexpr QMarginsF offCurves(4, 2, 4, 2);
        return ink.isBlank(box + offCurves) && !taken.intersects(box + offCurves + offCurves);
    }
    [[nodiscard]] QRectF boxAt(QPointF place, QSizeF size) const {
        const QSizeF spare = room.size() - size;
        return {room.topLeft() + QPointF(spare.width() * place.x(), spare.height() * place.y()), size};
    }

    /// `sizes` are the block's in one column, two and so on. Takes the place nearest to a corner and with the
    /// fewest columns; if it can, the top corner on the `side` 0 or 1.
    std::optional<LegendPlace> take(std::span<const QSize> sizes, int side) {
        constexpr int steps = 16;
        std::optional<LegendPlace> best;
        double leastCost = INFINITY;
        for (int columns = 1; columns <= std::ssize(sizes); ++columns) {
            const QSizeF size = sizes[columns - 1];
            for (int down = 0; down <= steps && (room.size() - size).isValid(); ++down) {
                for (int across = 0; across <= steps; ++across) {
                    const double cost =
                        std::min(across, steps - across) + std::min(down, steps - down) + 3 * columns;
                    const QPointF place = QPointF(side == 0 ? across : steps - across, down) / steps;
                    if (cost >= leastCost || !isFree(boxAt(place, size)))
                        continue;
                    leastCost = cost;
                    best = {place, columns};
                }
            }
        }
        if (best)
            taken = boxAt(best->place, sizes[best->columns - 1]);
        return best;
    }
};

/// Whether the user has put the legend at the top, where it covers something.
bool coversInkAtTop(const Panel& panel, const InkMap& ink, const QRect& legend) {
    return panel.legend && panel.legend->isUsers && panel.legend->place.y() == 0 && !legend.isEmpty() &&
           !FreePlaces{ink}.isFree(legend);
}

/// Finds places for those of the panel's blocks that are inside and not the user's. False if one has none.
bool placeBlocks(Panel& panel, const InkMap& ink, Plotter& plotter, std::size_t index) {
    const bool isUsers = panel.legend && panel.legend->isUsers;
    FreePlaces places{ink, plotter.legendRoom(index), isUsers ? plotter.legendBox(index) : QRect()};
    if (panel.statementPlace) {
        panel.statementPlace = places.take(std::array{plotter.statementBox(index).size()}, 0);
        if (!panel.statementPlace)
            return false;
    }
    if (!panel.legend || isUsers)
        return true;
    std::vector<QSize> sizes;
    for (int columns = 1; columns <= 4; ++columns)
        sizes.push_back(plotter.legendSize(index, columns));
    panel.legend = places.take(sizes, 1);
    return panel.legend.has_value();
}

bool hasLegend(const Panel& panel) {
    return std::ranges::any_of(panel.series, [](const Series& series) { return !series.label.isEmpty(); });
}

} // namespace

Figure withLegendsInside(ExportJob job, const Figure& figure, QSize size) {
    constexpr double raiseStep = 0.08; // of the axis's length
    constexpr int mostRaises = 14;
    const Scene start = job.scene;
    std::vector<int> raises(figure.panels.size()); // beyond the most, the blocks stay above the frame
    std::vector<bool> mayCover(raises.size());
    Plotter plotter;
    // Built anew after each change of an axis, since curves and shades reach as far as the axis does.
    for (Figure trial = figure;; trial = job.figure()) {
        std::vector<std::size_t> open;
        for (std::size_t i = 0; i < raises.size(); ++i) {
            Panel& panel = trial.panels[i];
            if (panel.kind != Panel::Kind::Plot || panel.map || raises[i] > mostRaises)
                continue;
            open.push_back(i);
            if (hasLegend(panel) && start.view.plot(panel.name).legend == LegendSetting())
                panel.legend = LegendPlace();
            if (!panel.statement.isEmpty())
                panel.statementPlace = LegendPlace{.columns = 1};
        }
        const InkMap ink(plotter, trial, size);
        bool isSettled = true;
        for (const std::size_t i : open) {
            Panel& panel = trial.panels[i];
            std::optional<Range> range = start.view.plot(panel.name).y.range;
            if (!mayCover[i] && coversInkAtTop(panel, ink, plotter.legendBox(i))) {
                // No axis is high enough to clear an upright line.
                mayCover[i] = range || raises[i] >= mostRaises / 2;
                raises[i] = mayCover[i] ? 0 : raises[i] + 1;
            } else if (placeBlocks(panel, ink, plotter, i)) {
                continue;
            } else {
                raises[i] = range ? mostRaises + 1 : raises[i] + 1;
            }
            isSettled = false;
            const Scale& usual = figure.panels[i].y.scale;
            if (raises[i] > 0 && raises[i] <= mostRaises)
                range = {usual.low, usual.fromUnit(1 + raiseStep * raises[i])};
            job.scene.view.editPlot(panel.name, [&](PlotSettings& plot) { plot.y.range = range; });
        }
        if (isSettled)
            return trial;
    }
}

} // namespace invmass
