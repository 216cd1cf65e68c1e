#pragma once

#include "ui/render/layout.h"
#include "ui/render/theme.h"

#include <QImage>
#include <QRegion>

namespace invmass {

/// A figure as pixels for a window. From one figure to the next it draws only what may differ:
/// titles and axes if they changed, and the tiles that the old and the new curves cross.
class ScreenPicture {
public:
    struct Surface {
        QSize pixels;
        double scale = 1; ///< pixels to a logical pixel
        Theme theme = Theme::Light;

        bool operator==(const Surface&) const = default;
    };

    /// Returns the pixels that may have changed.
    QRegion draw(const Figure& figure, const std::vector<Frame>& frames, const Surface& surface);

    [[nodiscard]] const QImage& image() const { return m_image; }
    [[nodiscard]] const Surface& surface() const { return m_surface; }

private:
    QRegion drawChangedFrames(const std::vector<Frame>& frames);

    Surface m_surface;
    std::vector<Frame> m_frames;
    QImage m_backdrop; ///< the frames alone
    QImage m_image;
    QRegion m_contents; ///< where the two differ
};

} // namespace invmass
