#include "ui/render/tag_places.h"

namespace invmass {
namespace {

/// How far `box` must move, straight away from `other`, to be clear of it.
QPointF wayOut(const QRectF& box, const QRectF& other) {
    const double distance = clearance(box, other);
    // The push dies away at the very centre, where it has no direction.
    return distance >= 1 ? QPointF()
                         : (box.center() - other.center()) * (1 - distance) / std::max(distance, 0.5);
}

} // namespace

double clearance(const QRectF& box, const QRectF& other) {
    const QPointF apart = box.center() - other.center();
    const double across = apart.x() / ((box.width() + other.width()) / 2);
    const double up = apart.y() / ((box.height() + other.height()) / 2);
    // The fourth power rounds the corners, over which a tag then glides.
    return std::sqrt(std::hypot(across * across, up * up));
}

QRectF movedInto(QRectF box, const QRectF& room) {
    box.moveTo(std::max(room.left(), std::min(box.left(), room.right() - box.width())),
               std::max(room.top(), std::min(box.top(), room.bottom() - box.height())));
    return box;
}

std::vector<PlacedText> placeTags(const std::vector<Tag>& tags, const TextStyle& style, const QRectF& room) {
    std::vector<QRectF> balls;
    std::vector<QRectF> boxes;
    std::vector<PlacedText> texts;
    for (const Tag& tag : tags) {
        balls.push_back(ballOf(tag));
        if (tag.text.isEmpty())
            continue;
        const QSizeF size = typeset(tag.text, style).size() + QSizeF(4, 0);
        boxes.emplace_back(QPointF(), size)
            .moveCenter(tag.centre + tag.side * (tag.radius + 1) +
                        0.56 * QPointF(tag.side.x() * size.width(), tag.side.y() * size.height()));
        texts.push_back({tag.text, style, {}, Qt::AlignCenter, tag.ink});
    }
    // More rounds, or stronger pushes, would clear more overlaps, but make a tag dart.
    constexpr int rounds = 4;
    for (int round = 0; round < rounds; ++round) {
        for (QRectF& box : boxes) {
            QPointF push;
            for (const std::vector<QRectF>* others : {&balls, &boxes}) {
                for (const QRectF& other : *others)
                    push += wayOut(box, other);
            }
            box = movedInto(box.translated(0.35 * push), room);
        }
    }
    for (std::size_t i = 0; i < texts.size(); ++i)
        texts[i].anchor = boxes[i].center();
    return texts;
}

} // namespace invmass
