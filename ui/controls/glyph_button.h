#pragma once

#include <QToolButton>

namespace invmass {

enum class Glyph { Play, Pause, Close, Duplicate, Enlarge, Shrink, Menu, Log, Help };

/// A small flat button whose picture follows the theme and the font size.
class GlyphButton : public QToolButton {
    Q_OBJECT

public:
    GlyphButton(Glyph glyph, const QString& name, const QString& description);

    void setGlyph(Glyph glyph);
    /// Larger, and on a disc of the accent's colour.
    void makeProminent() { m_isProminent = true; }
    void setDescription(const QString& description);
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Glyph m_glyph;
    bool m_isProminent = false;
};

} // namespace invmass
