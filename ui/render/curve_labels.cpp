#include "ui/render/curve_labels.h"

#include "ui/render/frame.h"

namespace invmass {
namespace {

/// Which inks pass through each small square of a plot.
class InkGrid {
public:
    explicit InkGrid(const QRect& plot)
        : m_plot(plot), m_columns(plot.width() / side + 1),
          m_cells(static_cast<std::size_t>(m_columns) * (plot.height() / side + 1)) {}

    void mark(const QLineF& line, Ink ink) {
        // A curve may leave the plot by any distance.
        const double length = std::min(line.length(), 2.0 * (m_plot.width() + m_plot.height()));
        const int steps = static_cast<int>(length / side) + 1;
        for (int step = 0; step <= steps; ++step) {
            const QPointF pixel = line.pointAt(static_cast<double>(step) / steps);
            if (QRectF(m_plot).contains(pixel))
                m_cells[indexOf(pixel.toPoint())] |= bitOf(ink);
        }
    }

    /// The squares within `box` that have any of `inks`.
    [[nodiscard]] int count(const QRectF& box, unsigned inks) const {
        const QRect within = box.toRect() & m_plot;
        int found = 0;
        for (int y = within.top(); y <= within.bottom(); y += side) {
            for (int x = within.left(); x <= within.right(); x += side)
                found += (m_cells[indexOf({x, y})] & inks) != 0 ? 1 : 0;
        }
        return found;
    }

    static unsigned bitOf(Ink ink) { return 1U << static_cast<unsigned>(ink); }

private:
    static constexpr int side = 2; // logical pixels

    [[nodiscard]] std::size_t indexOf(QPoint pixel) const {
        const QPoint offset = pixel - m_plot.topLeft();
        return static_cast<std::size_t>(offset.y() / side) * m_columns + offset.x() / side;
    }

    QRect m_plot;
    int m_columns;
    std::vector<unsigned> m_cells;
};

/// A logarithmic axis shows the size of a negative value.
QPointF shownPixel(const Panel& panel, const QCPAxisRect& rect, QPointF point) {
    return pixelIn(rect, {point.x(), panel.y.scale.log ? std::abs(point.y()) : point.y()});
}

InkGrid inkOf(const Panel& panel, const QCPAxisRect& rect) {
    InkGrid grid(rect.rect());
    if (const double x = pixelIn(rect, {panel.marker.value_or(NAN), 1}).x(); std::isfinite(x))
        grid.mark(QLineF(x, rect.top(), x, rect.bottom()), Ink::Muted);
    for (const Series& series : panel.series) {
        if (series.hidden || series.shape != Shape::Line)
            continue;
        for (qsizetype i = 1; i < series.points.size(); ++i) {
            const QLineF piece(shownPixel(panel, rect, series.points[i - 1]),
                               shownPixel(panel, rect, series.points[i]));
            if (std::isfinite(piece.length()))
                grid.mark(piece, series.look.ink);
        }
    }
    return grid;
}

/// Of those that a label's paper would hide.
std::vector<QRectF> dotsOf(const Panel& panel, const QCPAxisRect& rect) {
    std::vector<QRectF> dots;
    for (const Series& series : panel.series) {
        for (const QPointF point :
             series.shape == Shape::Dots && !series.hidden ? series.points : QPolygonF())
            dots.emplace_back(shownPixel(panel, rect, point) - QPointF(2.5, 2.5), QSizeF(5, 5));
    }
    return dots;
}

double overlaps(const QRectF& box, const std::vector<QRectF>& others) {
    return static_cast<double>(
        std::ranges::count_if(others, [&](const QRectF& other) { return other.intersects(box); }));
}

/// The ways in which a box can touch a point: from there to the box's middle, in halves of its size.
constexpr std::array<QPointF, 6> labelSides{{{1, -1}, {-1, 1}, {0, -1}, {0, 1}, {1, 1}, {-1, -1}}};

/// Around a point, each with what it costs. The label of a single point has no other place to go to, so it
/// may stand some lines away, and is moved into the plot.
std::vector<std::pair<QRectF, double>> boxesAround(QPointF pixel, QSizeF size, const QRectF& room,
                                                   bool isOnlyPlace) {
    constexpr double costOfLine = 150;
    std::vector<std::pair<QRectF, double>> boxes;
    for (int lines = 0; lines <= (isOnlyPlace ? 3 : 0); ++lines) {
        for (const QPointF side : labelSides) {
            QRectF box({}, size);
            box.moveCenter(pixel + QPointF(side.x() * (size.width() / 2 + 2),
                                           side.y() * (size.height() / 2 + 3 + lines * (size.height() + 3))));
            if (isOnlyPlace)
                box.moveLeft(std::max(room.left(), std::min(box.left(), room.right() - size.width() - 0.01)));
            if (room.contains(box))
                boxes.emplace_back(box, lines * costOfLine);
        }
    }
    return boxes;
}

} // namespace

std::vector<PlacedText> placeCurveLabels(const Panel& panel, const QCPAxisRect& rect, const TextStyle& style,
                                         std::vector<QRectF> taken) {
    constexpr double covering = 12; // the cost of a square of ink under the text, against one near it
    constexpr double clear = 10;    // the most that a label may cost if it can be left out
    std::vector<PlacedText> texts;
    if (panel.curveLabels.empty() || rect.rect().isEmpty())
        return texts;
    const InkGrid grid = inkOf(panel, rect);
    const std::vector<QRectF> dots = dotsOf(panel, rect);
    const QRectF plot = rect.rect();
    for (const CurveLabel& label : panel.curveLabels) {
        // The letters take less than the height of their line.
        const QSizeF size = typeset(label.text, style).size() - QSizeF(0, 0.45 * style.size);
        const unsigned others = ~(InkGrid::bitOf(label.ink) | InkGrid::bitOf(Ink::Muted));
        std::optional<QRectF> best;
        double least = label.isOptional ? clear : HUGE_VAL;
        for (qsizetype i = 0; i < label.places.size(); ++i) {
            const QPointF pixel = shownPixel(panel, rect, label.places[i]);
            if (!std::isfinite(pixel.x() + pixel.y()) || !plot.adjusted(-1, -2, 1, 1).contains(pixel))
                continue;
            for (const auto& [box, distance] :
                 boxesAround(pixel, size, plot.adjusted(5, 4, -5, -6), label.places.size() == 1)) {
                const double cost = 1e4 * overlaps(box.adjusted(-5, -2, 5, 2), taken) +
                                    1e3 * overlaps(box, dots) + covering * grid.count(box, ~0U) +
                                    grid.count(box.adjusted(-5, -5, 5, 5), others) + distance +
                                    0.1 * static_cast<double>(i);
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        if (!best || least >= 1e4)
            continue;
        taken.push_back(*best);
        // Where no place is clear, paper keeps the curves from striking it through.
        texts.push_back({label.text, style, best->center(), Qt::AlignCenter, label.ink,
                         grid.count(best->adjusted(-1, 0, 1, 0), ~0U) > 0 ? Label::Backing::Paper
                                                                          : Label::Backing::None});
    }
    return texts;
}

} // namespace invmass
