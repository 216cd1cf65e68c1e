#include "ui/render/grid_layout.h"

#include <numeric>

namespace invmass {
namespace {

// Lengths are in sizes of the type, until placeBestGrid() knows that size.
constexpr double remarkSize = 0.78;
constexpr double columnGap = 0.45;
constexpr double lineHeight = 1.45;
constexpr double blockGap = 0.3;
constexpr int largestType = 28; // logical pixels

TextStyle printType(int size) {
    return {.size = size, .serif = true};
}

/// An ordinary space at the end of a text has no width.
QString unbroken(QString text) {
    return text.replace(' ', QChar::Nbsp);
}

double sizeOf(const TextCell& cell) {
    return cell.isRemark ? remarkSize : 1;
}

/// Measures only text that a drag does not change, which typeset() therefore remembers.
double widthOf(const TextRun& run) {
    constexpr int measuringType = 100;
    const QString text = unbroken(run.room.isEmpty() ? run.text : run.room);
    return typeset(text, printType(measuringType)).size().width() / measuringType;
}

double widthOf(const TextCell& cell) {
    return sizeOf(cell) * std::accumulate(cell.runs.begin(), cell.runs.end(), 0.0,
                                          [](double sum, const TextRun& run) { return sum + widthOf(run); });
}

double heightOf(const TextRow& row) {
    return lineHeight * sizeOf(row.cells.at(1)) + (row.startsBlock ? blockGap : 0);
}

struct MeasuredGrid {
    explicit MeasuredGrid(const TextGrid& grid) : rows(&grid), columns(grid.front().cells.size()) {
        double runningOn = 0;
        for (const TextRow& row : grid) {
            size.rheight() += heightOf(row);
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
                double& widest = i == 1 && row.cells.size() == 2 ? runningOn : columns.at(i);
                widest = std::max(widest, widthOf(row.cells[i]) + columnGap);
            }
        }
        size.setWidth(std::max(std::accumulate(columns.begin(), columns.end(), 0.0), columns[0] + runningOn));
    }

    [[nodiscard]] double typeFor(const QRectF& room) const {
        return std::min({room.width() / size.width(), room.height() / size.height(), double{largestType}});
    }

    const TextGrid* rows;
    std::vector<double> columns;
    QSizeF size{0, 0};
};

/// `foot` is the left end of the baseline, in logical pixels.
void placeCell(PlacedGrid& placed, const TextCell& cell, QPointF foot, double type) {
    const double size = std::max(1.0, std::floor(type * sizeOf(cell)));
    if (!cell.key.isEmpty())
        placed.boxes.emplace_back(
            cell.key,
            QRectF(foot.x(), foot.y() - 1.05 * size, type * widthOf(cell), lineHeight * size).toRect());
    for (const TextRun& run : cell.runs) {
        const double width = size * widthOf(run);
        TextStyle style = printType(qRound(size));
        if (!run.room.isEmpty())
            style = shrunkToFit(run.text, style, width);
        const bool isCentred = !run.room.isEmpty() && !run.keepsLeft;
        placed.texts.push_back(
            {unbroken(run.text), style, foot + QPointF(isCentred ? width / 2 : 0, -baselineOf(style)),
             Qt::AlignTop | (isCentred ? Qt::AlignHCenter : Qt::AlignLeft), run.ink.value_or(cell.ink)});
        foot.rx() += width;
    }
}

} // namespace

PlacedGrid placeBestGrid(const std::vector<TextGrid>& grids, const QRectF& room) {
    const std::vector<MeasuredGrid> measured(grids.begin(), grids.end());
    const MeasuredGrid& grid =
        *std::ranges::max_element(measured, {}, [&](const MeasuredGrid& one) { return one.typeFor(room); });
    const double type = std::max(1.0, std::floor(grid.typeFor(room)));
    const QPointF corner = room.center() - type * QPointF(grid.size.width(), grid.size.height()) / 2;
    PlacedGrid placed;
    double bottom = 0;
    for (const TextRow& row : *grid.rows) {
        bottom += heightOf(row);
        const double baseline = bottom - 0.4 * sizeOf(row.cells[1]);
        double left = 0;
        for (std::size_t i = 0; i < row.cells.size(); left += grid.columns[i++]) {
            const TextCell& cell = row.cells[i];
            const double spare = grid.columns[i] - columnGap - widthOf(cell);
            const double shift = cell.alignment == Qt::AlignRight
                                     ? spare
                                     : (cell.alignment == Qt::AlignHCenter ? spare / 2 : 0);
            placeCell(placed, cell, corner + type * QPointF(left + shift, baseline), type);
        }
    }
    return placed;
}

} // namespace invmass
