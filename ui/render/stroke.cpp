#include "ui/render/stroke.h"

#include "ui/render/theme.h"

#include <Eigen/Core>

#include <QPaintEngine>

namespace invmass {
namespace {

using Point = Eigen::Vector2f;

/// How much of a pixel is inked, by the distance along the line.
class DashTable {
public:
    explicit DashTable(const Look& look) {
        const QList<qreal> pattern = dashPattern(look.dash);
        m_cover.fill(pattern.isEmpty() ? 1 : 0);
        const double period = look.width * std::accumulate(pattern.begin(), pattern.end(), 0.0);
        if (pattern.isEmpty())
            return;
        m_perPixel = static_cast<float>(entries / period);
        double start = 0;
        for (qsizetype dash = 0; dash < pattern.size(); dash += 2) {
            const double end = start + look.width * pattern[dash];
            for (auto entry = static_cast<int>((start - 0.5) * m_perPixel); entry < (end + 0.5) * m_perPixel;
                 ++entry) {
                const double along = (entry + 0.5) / m_perPixel;
                m_cover[entry & (entries - 1)] += static_cast<float>(
                    std::max(0.0, std::min(along + 0.5, end) - std::max(along - 0.5, start)));
            }
            start = end + look.width * pattern[dash + 1];
        }
        for (float& cover : m_cover)
            cover = std::min(cover, 1.0F);
    }

    [[nodiscard]] float at(float along) const {
        return m_cover[static_cast<int>(along * m_perPixel) & (entries - 1)];
    }

private:
    static constexpr int entries = 256;
    std::array<float, entries> m_cover{};
    float m_perPixel = 0;
};

struct Segment {
    Point from;
    Point to;
    Point direction;
    float start; ///< distance along the line
};

std::vector<Segment> segmentsOf(const QPolygonF& points, float& length) {
    constexpr float shortest = 0.2F; // anything less has no direction to speak of
    std::vector<Segment> segments;
    segments.reserve(points.size());
    Point from(points.front().x(), points.front().y());
    for (const QPointF point : points) {
        const Point to(point.x(), point.y());
        const float size = (to - from).norm();
        if (size < shortest)
            continue;
        segments.push_back({from, to, (to - from) / size, length});
        length += size;
        from = to;
    }
    return segments;
}

QRgb blended(QRgb under, QRgb over, unsigned weight) {
    const unsigned redAndBlue = (over & 0xff00ff) * weight + (under & 0xff00ff) * (256 - weight);
    const unsigned green = (over & 0xff00) * weight + (under & 0xff00) * (256 - weight);
    return 0xff000000 | ((redAndBlue >> 8) & 0xff00ff) | ((green >> 8) & 0xff00);
}

/// The stretch of a row of pixels that lies within some half-planes.
struct Span {
    float low;
    float high;
};

/// The points whose offset from `origin` has a component along `normal` of at least `least`.
class HalfPlane {
public:
    HalfPlane(const Point& origin, const Point& normal, float least) {
        // A boundary along a row is tilted by a hair, which spares a case.
        const float across = std::copysign(std::max(std::abs(normal.x()), 1e-6F), normal.x());
        m_origin = origin;
        m_slope = -normal.y() / across;
        m_offset = least / across;
        m_boundsLeft = across > 0;
    }

    void cut(Span& span, float y) const {
        const float x = m_origin.x() + (m_offset + m_slope * (y - m_origin.y()));
        if (m_boundsLeft)
            span.low = std::max(span.low, x);
        else
            span.high = std::min(span.high, x);
    }

private:
    Point m_origin;
    float m_slope;
    float m_offset;
    bool m_boundsLeft;
};

/// All in pixels of the image.
void strokeWithin(QImage& image, const QRect& clip, const QPolygonF& points, const Look& look,
                  const QColor& color) {
    float length = 0;
    const std::vector<Segment> segments = segmentsOf(points, length);
    const DashTable dashes(look);
    const auto reach = static_cast<float>(look.width / 2 + 0.5);
    const float opacity = 256 * color.alphaF();
    const QRgb ink = color.rgb();
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    const qsizetype stride = image.bytesPerLine() / 4;
    const Eigen::Array2f first(clip.x(), clip.y());
    const Eigen::Array2f beyond(clip.x() + clip.width(), clip.y() + clip.height());

    for (std::size_t i = 0; i < segments.size(); ++i) {
        const Segment& segment = segments[i];
        const Point along = segment.direction;
        const Point across(-along.y(), along.x());
        // Neighbours meet at the bisector of their joint, so that no pixel is inked twice.
        const bool isFirst = i == 0;
        const bool isLast = i + 1 == segments.size();
        const std::array<HalfPlane, 4> edges{
            {{segment.from, across, -reach},
             {segment.from, -across, -reach},
             {segment.from, isFirst ? along : Point(along + segments[i - 1].direction), isFirst ? -0.5F : 0},
             {segment.to, isLast ? Point(-along) : Point(-along - segments[i + 1].direction),
              isLast ? -0.5F : 0}}};
        const Point low = (segment.from.cwiseMin(segment.to).array() - reach).max(first);
        const Point high = (segment.from.cwiseMax(segment.to).array() + reach).min(beyond);
        for (auto row = static_cast<int>(low.y()); static_cast<float>(row) < high.y(); ++row) {
            const float y = static_cast<float>(row) + 0.5F;
            Span span{low.x(), high.x()};
            for (const HalfPlane& edge : edges)
                edge.cut(span, y);
            if (span.low >= span.high)
                continue;
            QRgb* const line = pixels + row * stride;
            const float rowDistance = segment.start + (y - segment.from.y()) * along.y();
            const float rowAside = (y - segment.from.y()) * across.y();
            const auto end = static_cast<int>(span.high + 0.4999F);
            for (auto column = static_cast<int>(span.low + 0.4999F); column < end; ++column) {
                const float x = static_cast<float>(column) + 0.5F - segment.from.x();
                const float distance = rowDistance + x * along.x();
                float cover = dashes.at(distance);
                if (cover == 0)
                    continue;
                if (isFirst || isLast)
                    cover = std::clamp(std::min(distance, length - distance) + 0.5F, 0.0F, cover);
                cover *= std::min(reach - std::abs(rowAside + x * across.x()), 1.0F);
                if (cover > 0)
                    line[column] =
                        blended(line[column], ink, static_cast<unsigned>(static_cast<int>(opacity * cover)));
            }
        }
    }
}

} // namespace

bool strokeLine(QPainter& painter, const QPolygonF& points, const Look& look, const QColor& color) {
    // For a widget this is the window's own image, of which only the system clip may be touched.
    auto* const image = dynamic_cast<QImage*>(painter.paintEngine()->paintDevice());
    if (image == nullptr ||
        (image->format() != QImage::Format_RGB32 && image->format() != QImage::Format_ARGB32_Premultiplied))
        return false;
    const QTransform toImage = painter.deviceTransform();
    QRegion clip = image->rect();
    if (const QRegion exposed = painter.paintEngine()->systemClip(); !exposed.isEmpty())
        clip &= exposed;
    if (painter.hasClipping())
        clip &= toImage.mapRect(painter.clipBoundingRect()).toRect();
    const QPolygonF pixels = toImage.map(points);
    const Look scaled{look.ink, look.dash, toImage.m11() * look.width};
    const QRectF inked = pixels.boundingRect() + (QMarginsF() + scaled.width + 2);
    for (const QRect& part : clip) {
        if (inked.intersects(part))
            strokeWithin(*image, part, pixels, scaled, color);
    }
    return true;
}

} // namespace invmass
