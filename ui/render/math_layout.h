#pragma once

#include "ui/math/math.h"
#include "ui/render/theme.h"

#include <QPolygonF>
#include <QRectF>

class QPainter;

namespace invmass {

struct MathStyle {
    int size = 13; ///< logical pixels
    bool serif = false;
    bool bold = false;
    bool onOwnLine = false; ///< a fraction within a sentence gets smaller type
    int fullSize = 0;       ///< if the type had to shrink; the rows of a table then stay where they were
};

/// A formula as characters and strokes. Places are in logical pixels, from the left end of its baseline.
struct MathLayout {
    struct Run {
        QPointF place;
        QString text;
        MathStyle style;
        bool italic;
        std::optional<Ink> ink;
    };

    struct Stroke {
        QPolygonF points;
        double width;
        std::optional<Ink> ink;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Run> runs;
    std::vector<Stroke> strokes;
    std::vector<std::pair<QString, QRectF>> keyedBoxes;

    [[nodiscard]] QRectF box() const { return {0, -ascent, width, ascent + descent}; }
    /// Takes in another one, and grows to hold it.
    void add(const MathLayout& other, QPointF place);
    /// What has no ink of its own gets the colour of the painter's pen.
    void draw(QPainter& painter, QPointF origin, Theme theme = Theme::Light) const;
    /// A hash of all that decides how it looks.
    [[nodiscard]] std::size_t digest() const;
};

/// For the GUI thread.
MathLayout layOutMath(const Math& math, const MathStyle& style);
/// In smaller type if it would otherwise be wider than `width`.
MathLayout layOutWithin(const Math& math, MathStyle style, double width);

} // namespace invmass
