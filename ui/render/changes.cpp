#include "ui/render/changes.h"

#include <QPaintEngine>
#include <numeric>

namespace invmass {

QRegion changesBetween(const std::vector<Patch>& before, const std::vector<Patch>& after, int plotTop) {
    QRect heading;
    std::vector<QRect> bands; // parts that share a row of pixels share a band
    const auto addToBands = [&](QRect box) {
        for (std::size_t i = bands.size(); i-- > 0;) {
            if (bands[i].top() > box.bottom() || bands[i].bottom() < box.top())
                continue;
            box |= bands[i];
            bands.erase(bands.begin() + static_cast<std::ptrdiff_t>(i));
        }
        bands.push_back(box);
    };
    for (const auto& [some, others] : {std::tie(before, after), std::tie(after, before)}) {
        for (const Patch& patch : some) {
            // A part that is drawn twice is darker at its edges.
            if (patch.box.isEmpty() || std::ranges::count(others, patch) == std::ranges::count(some, patch))
                continue;
            if (patch.box.bottom() < plotTop)
                heading |= patch.box;
            else
                addToBands(patch.box);
        }
    }
    return std::accumulate(bands.begin(), bands.end(), QRegion(heading));
}

bool isExposed(const QPainter& painter, const QRectF& box) {
    const QRegion exposed = painter.paintEngine()->systemClip();
    return exposed.isEmpty() || exposed.intersects(painter.deviceTransform().mapRect(box).toAlignedRect());
}

} // namespace invmass
