#include "ui/render/screen_picture.h"

#include "ui/render/damage.h"
#include "ui/render/painting.h"

#include <QPainter>

namespace invmass {
namespace {

Frame withoutHeading(Frame frame) {
    frame.legend.clear();
    std::erase_if(frame.texts, [&](const PlacedText& text) { return text.anchor.y() < frame.plot.top(); });
    return frame;
}

/// The frame cut down to its heading if the rest is as before: in a drag it is often only a number in
/// the note or the legend that changes.
Frame changedPart(const Frame& before, Frame after) {
    if (after.plot.isEmpty() || withoutHeading(before) != withoutHeading(after))
        return after;
    after.cell.setBottom(std::min(after.cell.bottom(), after.plot.top() + (after.hasAxes ? -2.0 : 2.0)));
    after.hasAxes = false; // QCustomPlot would draw them whatever the clip
    return after;
}

} // namespace

QRegion ScreenPicture::drawChangedFrames(const std::vector<Frame>& frames) {
    if (frames == m_frames)
        return {};
    const QColor paper = colorOf(Ink::Paper, m_surface.theme);
    QRegion changed;
    if (!std::equal(frames.begin(), frames.end(), m_frames.begin(), m_frames.end(),
                    [](const Frame& a, const Frame& b) { return a.cell == b.cell; })) {
        m_frames.clear();
        m_backdrop.fill(paper);
        changed = m_backdrop.rect();
    }
    Canvas canvas(m_backdrop, m_surface.scale);
    QPainter& painter = canvas.painter();
    const QTransform logical = painter.transform();
    for (std::size_t i = 0; i < frames.size(); ++i) {
        if (!m_frames.empty() && m_frames[i] == frames[i])
            continue;
        const Frame part = m_frames.empty() ? frames[i] : changedPart(m_frames[i], frames[i]);
        const QRectF cell = logical.mapRect(part.cell);
        const QRect pixels(cell.topLeft().toPoint(), cell.bottomRight().toPoint() - QPoint(1, 1));
        painter.resetTransform();
        painter.setClipRect(pixels);
        if (!m_frames.empty())
            painter.fillRect(pixels, paper);
        painter.setTransform(logical);
        paintFrame(canvas, part, m_surface.theme);
        changed += pixels;
    }
    m_frames = frames;
    return changed;
}

QRegion ScreenPicture::draw(const Figure& figure, const std::vector<Frame>& frames, const Surface& surface) {
    if (std::exchange(m_surface, surface) != surface) {
        m_backdrop = QImage(surface.pixels, QImage::Format_RGB32);
        m_image = QImage(surface.pixels, QImage::Format_RGB32);
        m_frames.clear();
    }
    if (m_image.isNull() || m_backdrop.isNull())
        return {};
    const QRegion stale = (drawChangedFrames(frames) + m_contents) & m_image.rect();
    QPainter painter(&m_image);
    for (const QRect& part : stale)
        painter.drawImage(part, m_backdrop, part);

    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.scale(surface.scale, surface.scale);
    Damage damage(surface.pixels);
    Marks marks(painter, surface.theme, m_image, damage);
    for (std::size_t i = 0; i < frames.size(); ++i)
        paintContents(marks, figure.panels[i], frames[i]);
    m_contents = damage.region();
    return stale + m_contents;
}

} // namespace invmass
