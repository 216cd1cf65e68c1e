#include "ui/plots/grips.h"

#include <QLineF>

namespace invmass {
namespace {

/// The nearest arrow, or the grip under the mouse.
std::optional<int> nearestArrow(const Panel& panel, const Plotter& plotter, std::size_t index,
                                QPointF mouse) {
    const auto pixelOf = [&](QPointF point) { return plotter.pixelOf(index, point); };
    // A ball can be taken anywhere, however large the picture is.
    const double ball =
        panel.tags.empty() ? 0 : QLineF(pixelOf({}), pixelOf({panel.tags[0].radius, 0})).length();
    const double reach = std::max(14.0, 1.2 * ball);
    std::optional<int> nearest;
    double least = reach;
    for (int i = 0; i < panel.grips.size(); ++i) {
        const QPointF start = pixelOf(panel.gripStarts.value(i));
        const QPointF ray = pixelOf(panel.grips[i]) - start;
        const double along = std::clamp(QPointF::dotProduct(mouse - start, ray) /
                                            std::max(QPointF::dotProduct(ray, ray), 1e-9),
                                        0.0, 1.0);
        const double fromGrip = QLineF(mouse, start + ray).length();
        const double distance =
            fromGrip < std::max(8.0, ball) ? fromGrip - reach : QLineF(mouse, start + along * ray).length();
        if (distance > least)
            continue;
        least = distance;
        nearest = i;
    }
    return nearest;
}

} // namespace

std::optional<int> gripAt(const Panel& panel, const Plotter& plotter, std::size_t index, QPointF mouse) {
    const QRectF plot = plotter.plot(index);
    if (panel.handle == Handle::Grips)
        return nearestArrow(panel, plotter, index, mouse);
    if (panel.handle == Handle::Space && mouse.y() >= plot.top())
        return nearestArrow(panel, plotter, index, mouse).value_or(backgroundGrip);
    if (panel.handle == Handle::Point && plot.contains(mouse))
        return 0;
    if (panel.handle != Handle::Marker || !panel.marker)
        return std::nullopt;
    constexpr double reach = 8;
    const double x = std::clamp(*panel.marker, panel.x.scale.low, panel.x.scale.high);
    const bool isNear = std::abs(mouse.x() - plotter.pixelOf(index, {x, 1}).x()) <= reach &&
                        mouse.y() >= plot.top() - 6 && mouse.y() <= plot.bottom();
    return isNear ? std::optional(0) : std::nullopt;
}

QPointF draggedPoint(const Panel& panel, const Plotter& plotter, std::size_t index, int grip, QPointF start,
                     QPointF mouse) {
    if (panel.handle == Handle::Space)
        return panel.grips.value(grip) + plotter.pointAt(index, mouse) - plotter.pointAt(index, start);
    return panel.handle == Handle::Grips ? plotter.pointAt(index, mouse) : plotter.nearestPoint(index, mouse);
}

LegendSetting draggedLegend(Plotter& plotter, std::size_t index, QPointF mouse, QPointF offset) {
    if (mouse.y() < plotter.plot(index).top())
        return {.isAbove = true};
    const QRectF room = plotter.legendRoom(index);
    const QSizeF spare = (room.size() - plotter.legendSize(index, 0)).expandedTo({1, 1});
    const QPointF offCentre = mouse + offset - room.center();
    // A power of two, so that a scene file, which counts from the bottom, gives back the very same place.
    const auto rounded = [](double share) {
        return std::round(1024 * std::clamp(0.5 + share, 0.0, 1.0)) / 1024;
    };
    return {.inside =
                QPointF(rounded(offCentre.x() / spare.width()), rounded(offCentre.y() / spare.height()))};
}

} // namespace invmass
