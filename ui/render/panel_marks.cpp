#include "ui/render/panel_marks.h"

namespace invmass {
namespace {

void addBar(QCPAxisRect& rect, const Series& series, Theme theme) {
    const QRectF box = series.points.boundingRect();
    // A bar's ends may be far outside a range that was typed.
    const QCPRange range = rect.axis(QCPAxis::atLeft)->range();
    const auto nearby = [&](double y) {
        return std::clamp(y, range.lower - range.size(), range.upper + range.size());
    };
    QCPBars& bar = *new QCPBars(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    bar.setWidth(box.width());
    bar.setBaseValue(nearby(box.top()));
    bar.setData({box.center().x()}, {nearby(box.bottom()) - nearby(box.top())}, true);
    bar.setPen(colorOf(series.look.ink, theme));
    bar.setBrush(colorOf(series.look.ink, theme, series.shape == Shape::Bar ? 1 : 0.4F));
}

void addColorMap(QCPAxisRect& rect, const Panel& panel) {
    const Eigen::ArrayXXd& levels = panel.map->levels;
    const auto centres = [](const Scale& scale, Eigen::Index cells) {
        const double half = 0.5 / static_cast<double>(cells);
        return QCPRange(scale.fromUnit(half), scale.fromUnit(1 - half));
    };
    QCPColorMap& map = *new QCPColorMap(rect.axis(QCPAxis::atBottom), rect.axis(QCPAxis::atLeft));
    map.setLayer("shades");
    map.setGradient(mapColors());
    map.setDataRange({0, 1});
    map.setAntialiased(false);
    // By index, since QCustomPlot finds a cell from its coordinates as if both axes were linear.
    map.data()->setSize(static_cast<int>(levels.cols()), static_cast<int>(levels.rows()));
    map.data()->setRange(centres(panel.x.scale, levels.cols()), centres(panel.y.scale, levels.rows()));
    for (int row = 0; row < levels.rows(); ++row) {
        for (int column = 0; column < levels.cols(); ++column)
            map.data()->setCell(column, row, levels(row, column));
    }
}

QCPItemLine& addLineItem(QCPAxisRect& rect, const QLineF& pixels, const Look& look, Theme theme) {
    QCPItemLine& line = *new QCPItemLine(rect.parentPlot());
    line.setClipToAxisRect(false);
    line.setPen(penOf(look, colorOf(look.ink, theme)));
    for (const auto& [end, pixel] : {std::pair{line.start, pixels.p1()}, {line.end, pixels.p2()}}) {
        end->setType(QCPItemPosition::ptAbsolute);
        end->setCoords(pixel);
    }
    return line;
}

} // namespace

const QCPColorGradient& mapColors() {
    static const QCPColorGradient gradient = [] {
        // Nine even stops of viridis (van der Walt, Smith and Firing; CC0).
        constexpr std::array<QRgb, 9> viridis{0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c,
                                              0x28ae80, 0x5ec962, 0xaddc30, 0xfde725};
        QCPColorGradient colors;
        for (std::size_t stop = 0; stop < viridis.size(); ++stop)
            colors.setColorStopAt(static_cast<double>(stop) / 8, QColor::fromRgb(viridis.at(stop)));
        return colors;
    }();
    return gradient;
}

QPointF pixelIn(const QCPAxisRect& rect, QPointF point) {
    return {rect.axis(QCPAxis::atBottom)->coordToPixel(point.x()),
            rect.axis(QCPAxis::atLeft)->coordToPixel(point.y())};
}

void addPlottables(QCPAxisRect& rect, const Panel& panel, const QString& groupPrefix, Theme theme) {
    if (panel.map)
        addColorMap(rect, panel);
    for (const Series& series : panel.series) {
        if (series.shape == Shape::Bar || series.shape == Shape::PaleBar)
            addBar(rect, series, theme);
        else if (series.shape != Shape::Arrow)
            new Curve(rect, series, groupPrefix, theme);
    }
}

void addArrowsAndMarker(QCPAxisRect& rect, const Panel& panel, Theme theme) {
    for (const Series& series : panel.series) {
        if (series.shape != Shape::Arrow)
            continue;
        // The pen outlines the head, and so makes it this much longer.
        const double outline = 1.3 * series.look.width;
        QLineF shaft(pixelIn(rect, series.points.front()), pixelIn(rect, series.points.back()));
        if (shaft.length() < outline + 1)
            continue;
        shaft.setLength(shaft.length() - outline);
        const double head = std::min(5 + 0.8 * series.look.width, shaft.length());
        QCPItemLine& arrow = addLineItem(rect, shaft, series.look, theme);
        arrow.setHead({QCPLineEnding::esFlatArrow, 0.84 * head, head});
        arrow.setLayer("arrows");
    }
    if (!panel.marker)
        return;
    const QRectF plot = QRectF(rect.rect()).translated(0, -1);
    const double x = std::clamp(pixelIn(rect, {*panel.marker, 1}).x(), plot.left() - 1, plot.right() + 1);
    const bool isWithin = x >= plot.left() - 0.5 && x <= plot.right() + 0.5;
    if (isWithin)
        addLineItem(rect, {x, plot.top(), x, plot.bottom()}, looks::marker, theme).setLayer("marker");
    if (panel.handle != Handle::Marker)
        return;
    // If the system lies beyond an edge, as m/E = 0 does on a logarithmic axis, the grip points there.
    const double inwards = std::copysign(9, plot.center().x() - x);
    QCPItemLine& grip = addLineItem(rect,
                                    isWithin ? QLineF(x, plot.top() - 3, x, plot.top() + 5)
                                             : QLineF(x + inwards, plot.top() + 8, x, plot.top() + 8),
                                    looks::marker, theme);
    grip.setHead({QCPLineEnding::esFlatArrow, 10, 8});
    grip.setLayer("marker");
}

} // namespace invmass
