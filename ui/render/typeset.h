#pragma once

#include <QFont>
#include <QRectF>

#include <memory>

class QPainter;
class QTextLayout;

namespace invmass {

struct MathLayout;

struct TextStyle {
    int size = 13; ///< logical pixels
    bool bold = false;
    bool plain = false; ///< the user's own words: no symbol is looked for in them
    int wrapWidth = 0;  ///< 0 keeps it on one line
    bool serif = false;
    bool formulas = false; ///< for a user's text: what stands between dollar signs is set as a formula

    bool operator==(const TextStyle&) const = default;
};

/// The family of all text, with Greek letters.
QFont textFont(int pixelSize, bool serif = false);

/// The families to name for this font in a file that is opened elsewhere.
QString portableFamilies(const QFont& font);

/// With spaces for what XML cannot hold: control characters and lone surrogates.
QString withoutControls(QString text, bool keepLines = false);

/// By most of its letters, since a sentence in Arabic or Hebrew may well begin with a Latin symbol.
Qt::LayoutDirection directionOfText(const QString& text);

/// A text set as in print: symbols in italics, and ², ₁ and the T of pT as real superscripts and
/// subscripts. It is never read as markup.
class Typeset {
public:
    Typeset(const QString& text, const TextStyle& style);

    [[nodiscard]] QSizeF size() const { return m_size; }
    /// Where it lies if the part of it that `alignment` names is at `anchor`.
    [[nodiscard]] QRectF placed(QPointF anchor, Qt::Alignment alignment) const;
    /// In the colour of the painter's pen.
    void draw(QPainter& painter, QPointF topLeft) const;

private:
    std::shared_ptr<QTextLayout> m_layout;
    std::shared_ptr<const MathLayout> m_formulas; ///< in the blanks that the text has for them
    QSizeF m_size;
};

/// Of the first line, below the top of the text.
double baselineOf(const TextStyle& style);

/// As the constructor, but remembers recent texts. For the GUI thread.
Typeset typeset(const QString& text, const TextStyle& style);

/// The style, in smaller type if the text would otherwise be wider than `width`.
TextStyle shrunkToFit(const QString& text, TextStyle style, double width);

/// The style, wrapping if the text would otherwise be wider than `width`.
TextStyle wrappedToFit(const QString& text, TextStyle style, int width);

} // namespace invmass
