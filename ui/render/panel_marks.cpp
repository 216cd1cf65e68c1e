#include "ui/render/panel_marks.h"

#include "ui/render/frame.h"

namespace invmass {

class PanelMarks::Line : public Confined<QCPItemLine> {
public:
    using Confined::Confined;

    QRect box;

protected:
    [[nodiscard]] QRect clipRect() const override { return box; }
};

namespace {

/// One of `parts` that is not shown yet, or else a new one.
template <typename Part, typename... Owner>
Part& spareOf(std::vector<Part*>& parts, Owner*... owner) {
    const auto spare = std::ranges::find(parts, false, &Part::visible);
    Part& part = spare != parts.end() ? **spare : *parts.emplace_back(new Part(owner...));
    part.setVisible(true);
    return part;
}

} // namespace

std::vector<Patch> PanelMarks::show(const Panel& panel, const QString& groupPrefix, Theme theme) {
    m_theme = theme;
    for (QCPAbstractPlottable* other : std::exchange(m_others, {}))
        m_rect.parentPlot()->removePlottable(other);
    for (Curve* curve : m_curves)
        curve->setVisible(false);
    for (Line* line : m_lines)
        line->setVisible(false);
    if (panel.map)
        addColorMap(panel);
    for (const Series& series : panel.series) {
        if (series.shape == Shape::Bar || series.shape == Shape::PaleBar)
            addBar(series);
        else if (series.shape == Shape::Arrow)
            addArrow(series);
        else
            m_patches.push_back(
                {spareOf(m_curves, m_rect.axis(QCPAxis::atBottom), m_rect.axis(QCPAxis::atLeft))
                     .show(series, groupPrefix, theme),
                 digestOf(series)});
    }
    if (panel.marker)
        addMarker(*panel.marker, panel.handle == Handle::Marker);
    return std::exchange(m_patches, {});
}

void PanelMarks::addBar(const Series& series) {
    // A bar's ends may be far outside a range that was typed.
    const QCPRange range = m_rect.axis(QCPAxis::atLeft)->range();
    const auto nearby = [&](double y) {
        return std::clamp(y, range.lower - range.size(), range.upper + range.size());
    };
    const QRectF whole = series.points.boundingRect();
    const QRectF box(QPointF(whole.left(), nearby(whole.top())),
                     QPointF(whole.right(), nearby(whole.bottom())));
    QCPBars& bar = *new QCPBars(m_rect.axis(QCPAxis::atBottom), m_rect.axis(QCPAxis::atLeft));
    m_others.push_back(&bar);
    bar.setWidth(box.width());
    bar.setBaseValue(box.top());
    bar.setData({box.center().x()}, {box.height()}, true);
    bar.setPen(colorOf(series.look.ink, m_theme));
    bar.setBrush(colorOf(series.look.ink, m_theme, series.shape == Shape::Bar ? 1 : 0.4F));
    const QRectF pixels(pixelIn(m_rect, box.bottomLeft()), pixelIn(m_rect, box.topRight()));
    m_patches.push_back(
        {(pixels.toAlignedRect() + inkMargins) & (m_rect.rect() + inkMargins), digestOf(series)});
}

void PanelMarks::addColorMap(const Panel& panel) {
    const Eigen::ArrayXXd& levels = panel.map->levels;
    const auto centres = [](const Scale& scale, Eigen::Index cells) {
        const double half = 0.5 / static_cast<double>(cells);
        return QCPRange(scale.fromUnit(half), scale.fromUnit(1 - half));
    };
    if (m_map == nullptr) {
        m_map = new QCPColorMap(m_rect.axis(QCPAxis::atBottom), m_rect.axis(QCPAxis::atLeft));
        m_map->setLayer("shades");
        m_map->setGradient(mapColors());
        m_map->setDataRange({0, 1});
        m_map->setAntialiased(false);
    }
    QCPColorMapData& cells = *m_map->data();
    cells.setRange(centres(panel.x.scale, levels.cols()), centres(panel.y.scale, levels.rows()));
    const std::size_t digest = qHashBits(levels.data(), levels.size() * sizeof(double));
    m_patches.push_back({m_rect.rect() + inkMargins, digest});
    if (std::exchange(m_mapDigest, digest) == digest)
        return;
    // By index, since QCustomPlot finds a cell from its coordinates as if both axes were linear.
    cells.setSize(static_cast<int>(levels.cols()), static_cast<int>(levels.rows()));
    for (int row = 0; row < levels.rows(); ++row) {
        for (int column = 0; column < levels.cols(); ++column)
            cells.setCell(column, row, levels(row, column));
    }
}

void PanelMarks::addArrow(const Series& series) {
    // The pen outlines the head, and so makes it this much longer.
    const double outline = 1.3 * series.look.width;
    QLineF shaft(pixelIn(m_rect, series.points.front()), pixelIn(m_rect, series.points.back()));
    if (shaft.length() < outline + 1)
        return;
    shaft.setLength(shaft.length() - outline);
    const double head = std::min(5 + 0.8 * series.look.width, shaft.length());
    addLine(shaft, series.look, "arrows", {QCPLineEnding::esFlatArrow, 0.84 * head, head});
}

void PanelMarks::addMarker(double at, bool hasGrip) {
    const QRectF plot = QRectF(m_rect.rect()).translated(0, -1);
    const double x = std::clamp(pixelIn(m_rect, {at, 1}).x(), plot.left() - 1, plot.right() + 1);
    const bool isWithin = x >= plot.left() - 0.5 && x <= plot.right() + 0.5;
    if (isWithin)
        addLine({x, plot.top(), x, plot.bottom()}, looks::marker, "marker");
    // If the system lies beyond an edge, as m/E = 0 does on a logarithmic axis, the grip points there.
    const double inwards = std::copysign(9, plot.center().x() - x);
    if (hasGrip)
        addLine(isWithin ? QLineF(x, plot.top() - 3, x, plot.top() + 5)
                         : QLineF(x + inwards, plot.top() + 8, x, plot.top() + 8),
                looks::marker, "marker", {QCPLineEnding::esFlatArrow, 10, 8});
}

void PanelMarks::addLine(const QLineF& pixels, const Look& look, const QString& layer,
                         const QCPLineEnding& head) {
    Line& line = spareOf(m_lines, m_rect.parentPlot());
    line.setLayer(layer);
    line.setPen(penOf(look, colorOf(look.ink, m_theme)));
    line.setHead(head);
    for (const auto& [end, pixel] : {std::pair{line.start, pixels.p1()}, {line.end, pixels.p2()}}) {
        end->setType(QCPItemPosition::ptAbsolute);
        end->setCoords(pixel);
    }
    const int reach = qCeil(head.boundingDistance() / 2 + 1.5 * look.width);
    line.box = QRectF(pixels.p1(), pixels.p2()).normalized().toAlignedRect() + (inkMargins + reach);
    m_patches.push_back({line.box, digestOf({.look = look, .points = {{pixels.p1(), pixels.p2()}}})});
}

} // namespace invmass
