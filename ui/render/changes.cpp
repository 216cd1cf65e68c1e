#include "ui/render/changes.h"

#include <QPaintEngine>

namespace invmass {

QRegion changesBetween(const std::vector<Patch>& before, const std::vector<Patch>& after, int plotTop) {
    QRect heading;
    QRect plot;
    for (const auto& [some, others] : {std::tie(before, after), std::tie(after, before)}) {
        for (const Patch& patch : some) {
            // A part that is drawn twice is darker at its edges.
            if (std::ranges::count(others, patch) != std::ranges::count(some, patch))
                (patch.box.bottom() < plotTop ? heading : plot) |= patch.box;
        }
    }
    return QRegion(heading) + plot;
}

bool isExposed(const QPainter& painter, const QRectF& box) {
    const QRegion exposed = painter.paintEngine()->systemClip();
    return exposed.isEmpty() || exposed.intersects(painter.deviceTransform().mapRect(box).toAlignedRect());
}

} // namespace invmass
