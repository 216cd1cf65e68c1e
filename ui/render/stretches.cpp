#include "ui/render/stretches.h"

namespace invmass {
namespace {

constexpr Range noPart{1, 0};

/// The part of the way from one point to another that lies in a box (Liang and Barsky).
Range partWithin(QPointF from, QPointF to, const QRectF& box) {
    Range part{0, 1};
    const auto cut = [&](double start, double change, double low, double high) {
        if (change == 0)
            return start >= low && start <= high;
        const auto [enters, leaves] = std::minmax({(low - start) / change, (high - start) / change});
        part = {std::max(part.low, enters), std::min(part.high, leaves)};
        return part.low <= part.high;
    };
    if (cut(from.x(), to.x() - from.x(), box.left(), box.right()) &&
        cut(from.y(), to.y() - from.y(), box.top(), box.bottom()))
        return part;
    return noPart;
}

/// Leaves out the points that a straight line passes within a twentieth of a pixel: the curves of a
/// plot share their x values, so a straight one has as many as the most bent.
QPolygonF thinned(const QPolygonF& points) {
    constexpr double tolerance = 0.05;
    constexpr double longest = 48; // so that what a segment's box covers stays close to it
    constexpr Range anySlope{-1e300, 1e300};
    QPolygonF kept{points.front()};
    Range slopes = anySlope;
    for (qsizetype i = 1; i + 1 < points.size(); ++i) {
        const QPointF here = points[i] - kept.back();
        const QPointF next = points[i + 1] - kept.back();
        if (here.x() > 0 && next.x() > here.x() && next.manhattanLength() < longest) {
            slopes = {std::max(slopes.low, (here.y() - tolerance) / here.x()),
                      std::min(slopes.high, (here.y() + tolerance) / here.x())};
            if (slopes.contains(next.y() / next.x()))
                continue;
        }
        kept << points[i];
        slopes = anySlope;
    }
    return kept << points.back();
}

} // namespace

std::vector<Stretch> visibleStretches(const QPolygonF& curve, const Projection& projection) {
    // A curve that runs along an edge, such as a term that is 0, is within the plot.
    const QRectF box = projection.plot.adjusted(-0.01, -0.01, 0.01, 0.01);
    std::vector<Stretch> stretches;
    std::optional<QPointF> previous;
    bool wasNegative = false;
    bool continues = false;
    const auto lineTo = [&](QPointF pixel) {
        const QPointF from = previous.value_or(pixel);
        const Range part = previous ? partWithin(from, pixel, box) : noPart;
        if (part.low <= part.high) {
            if (!continues)
                stretches.push_back({{from + part.low * (pixel - from)}, wasNegative});
            stretches.back().points << from + part.high * (pixel - from);
        }
        continues = part.low <= 1 && part.high == 1;
        previous = pixel;
    };
    for (const QPointF point : curve) {
        if (std::isnan(point.x()) || std::isnan(point.y()) || (projection.y.log && point.y() == 0)) {
            previous.reset();
            continue;
        }
        const QPointF pixel = projection.pixelOf(point);
        const bool negative = projection.y.log && point.y() < 0;
        if (previous && negative != wasNegative) {
            // The curve passes through zero, which is below every logarithmic axis.
            lineTo({(previous->x() + pixel.x()) / 2, box.bottom() + 1});
            continues = false;
        }
        wasNegative = negative;
        lineTo(pixel);
    }
    for (Stretch& stretch : stretches)
        stretch.points = thinned(stretch.points);
    return stretches;
}

} // namespace invmass
