#pragma once

#include "ui/render/lettering.h"

namespace invmass {

/// Draws a picture in space, each part over those before it, with its tags and the key to its arrows.
class Solids : public QCPLayerable {
public:
    explicit Solids(QCPAxisRect& rect) : QCPLayerable(rect.parentPlot(), "arrows"), m_rect(rect) {}

    /// The room that the key takes under the picture, in logical pixels.
    static constexpr int keyHeight = 20;

    /// The layout must be done. The tags and the key's words are added to `texts`.
    std::vector<Patch> show(const Panel& panel, const QRect& cell, const TextStyle& type, Theme theme,
                            std::vector<PlacedText>& texts);

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    [[nodiscard]] QRect clipRect() const override { return m_room; }
    void draw(QCPPainter* painter) override;

private:
    /// A Solid in logical pixels.
    struct Part {
        Solid solid;
        TextStyle style;
        QRect box;
    };

    /// Returns the boxes of the balls and their tags.
    std::vector<QRectF> addTags(std::vector<Tag> tags, double unit, TextStyle type,
                                std::vector<PlacedText>& texts);
    void add(Solid solid, const TextStyle& type);
    void addKey(const ArrowKey& key, double unit, const TextStyle& type, std::vector<PlacedText>& texts);

    QCPAxisRect& m_rect;
    QRect m_room;
    Theme m_theme = Theme::Light;
    std::vector<Part> m_parts;
};

} // namespace invmass
