#pragma once

#include "ui/render/placed_text.h"

namespace invmass {

inline QRectF ballOf(const Tag& tag) {
    return {tag.centre - QPointF(tag.radius, tag.radius), 2 * QSizeF(tag.radius, tag.radius)};
}
/// 0 for boxes with one centre, and 1 for those that just touch.
double clearance(const QRectF& box, const QRectF& other);
QRectF movedInto(QRectF box, const QRectF& room);

/// For tags in logical pixels. Each is pushed clear of the balls and of the others by as much as they
/// overlap, and never tries another side. So a small move of the balls is a small move of the text.
std::vector<PlacedText> placeTags(const std::vector<Tag>& tags, const TextStyle& style, const QRectF& room);

} // namespace invmass
