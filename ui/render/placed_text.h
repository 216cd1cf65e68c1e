#pragma once

#include "ui/figures/figure.h"
#include "ui/render/typeset.h"

namespace invmass {

struct Patch;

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
    [[nodiscard]] Patch patch() const;
};

} // namespace invmass
