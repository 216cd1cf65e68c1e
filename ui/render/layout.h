#pragma once

#include "ui/render/ticks.h"
#include "ui/render/typeset.h"

// Where everything goes, in logical pixels.
namespace invmass {

struct PlacedText {
    QString text;
    TextStyle style;
    QPointF anchor;
    Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignTop;
    Ink ink = Ink::Text;
    bool vertical = false; ///< reads upwards

    bool operator==(const PlacedText&) const = default;
};

struct LegendEntry {
    Series sample; ///< without its points

    QRectF box;

    bool operator==(const LegendEntry&) const = default;
};

/// The part of a panel that stays as it is while the curves move.
struct Frame {
    QRectF cell;
    QRect plot; ///< empty for words
    QRect colorBar;
    bool hasAxes = false;
    bool hasCategories = false;
    Ticks x;
    Ticks y;
    std::vector<PlacedText> texts;
    std::vector<LegendEntry> legend;

    bool operator==(const Frame&) const = default;
};

constexpr double swatchWidth = 28;

struct FigureLayout {
    std::vector<PlacedText> texts; ///< title and caption
    std::vector<Frame> frames;     ///< one for each panel
};

/// `buttonWidth` is left free at the top right of each panel.
FigureLayout layOut(const Figure& figure, QSizeF size, double buttonWidth = 0);

/// The scale at which the most crowded panel has about `panelSize` logical pixels.
double scaleForPanels(const Figure& figure, QSizeF deviceSize, QSizeF panelSize);

/// Converts between a panel's coordinates and logical pixels.
struct Projection {
    Scale x;
    Scale y;
    QRectF plot;

    Projection(const Panel& panel, const Frame& frame)
        : x(panel.x.scale), y(panel.y.scale), plot(frame.plot) {}

    /// What is infinitely far off is put at a great distance instead.
    [[nodiscard]] QPointF pixelOf(QPointF point) const;
    [[nodiscard]] QPointF pointAt(QPointF pixel) const;
    /// As pointAt(), for the nearest pixel within the plot.
    [[nodiscard]] QPointF nearestPoint(QPointF pixel) const;
};

} // namespace invmass
