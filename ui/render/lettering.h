#pragma once

#include "ui/render/changes.h"
#include "ui/render/curve.h"
#include "ui/render/math_layout.h"
#include "ui/render/placed_text.h"

// QCustomPlot has no subscripts or italics, so these set its text.
namespace invmass {

struct PlacedMath {
    MathLayout layout;
    QPointF origin; ///< the left end of its baseline, in logical pixels
    Ink ink = Ink::Text;
    QString text; ///< the same in one type

    [[nodiscard]] Patch patch() const;
};

class Lettering : public QCPLayerable {
public:
    explicit Lettering(QCustomPlot* plot) : QCPLayerable(plot, "lettering") {}

    std::vector<PlacedText> texts;
    std::vector<PlacedMath> formulas;
    Theme theme = Theme::Light;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override;
};

class Legend : public QCPLegend {
public:
    explicit Legend(QCustomPlot* plot);

    /// With the series that have labels.
    void fill(std::span<const Series> all, TextStyle style, Theme theme, bool isBacked = false);
    /// These two arrange the entries, and return the size that they then take.
    QSize inLines(int width);
    QSize inColumns(int columns, int widestColumn);
    void moveTo(QPoint topLeft);
    /// The entries' boxes, by the keys of their curves.
    [[nodiscard]] std::vector<std::pair<QString, QRect>> boxes() const;
    [[nodiscard]] Patch patch() const { return {outerRect() + inkMargins, m_digest}; }

private:
    class Entry;

    std::vector<Entry*> m_entries; ///< owned by QCPLegend
    std::vector<QRect> m_lines;    ///< each entry's box within the legend; empty if they are in columns
    QSize m_size;
    std::size_t m_digest = 0;
};

} // namespace invmass
