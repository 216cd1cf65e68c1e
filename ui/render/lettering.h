#pragma once

#include "ui/render/curve.h"
#include "ui/render/typeset.h"

// QCustomPlot has no subscripts or italics, so these set its text.
namespace invmass {

struct PlacedText {
    QString text;
    TextStyle style;
    QPointF anchor; ///< logical pixels
    Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignTop;
    Ink ink = Ink::Text;
    Label::Backing backing = Label::Backing::None;
    bool vertical = false; ///< reads upwards

    /// For text that is not vertical.
    [[nodiscard]] QRectF box() const { return typeset(text, style).placed(anchor, alignment); }
};

class Lettering : public QCPAbstractItem {
public:
    explicit Lettering(QCustomPlot* plot);

    std::vector<PlacedText> texts;
    Theme theme = Theme::Light;

    double selectTest(const QPointF& /*pixel*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override;
};

class LegendEntry;

class Legend : public QCPLegend {
public:
    explicit Legend(QCustomPlot* plot);

    /// Starts again with no entries.
    void reset();
    void add(const Series& series, const Curve& curve, TextStyle style, Theme theme);

    /// A box for each entry, from 0, 0.
    struct Layout {
        std::vector<QRect> boxes;
        [[nodiscard]] QSize size() const;
    };
    /// The entries run on like words, which takes the fewest lines.
    [[nodiscard]] Layout inLines(int width) const;
    [[nodiscard]] Layout inColumns(int columns) const;
    void arrange(const Layout& layout, QPoint topLeft);
    /// The entries' boxes, by the keys of their curves.
    [[nodiscard]] std::vector<std::pair<QString, QRect>> boxes() const;

private:
    std::vector<LegendEntry*> m_entries;
    std::size_t m_count = 0;
};

} // namespace invmass
