#pragma once

#include "ui/export/picture.h"

namespace invmass {

/// One panel of a figure as markup, frame after frame. Each panel is a picture of its own, so that a narrow
/// screen can stack them. Words and formulas are text, which wraps.
class PanelHtml {
public:
    enum class Width { Phone, Laptop };

    /// Every id in the markup begins with `prefix`.
    PanelHtml(QString prefix, Width width) : m_prefix(std::move(prefix)), m_width(width) {}

    /// A piece for each element.
    QStringList of(const Panel& panel);

private:
    void layOut(const Panel& panel);
    QStringList drawn(Panel panel);

    QString m_prefix;
    Width m_width;
    std::unique_ptr<Picture> m_picture;
    QSize m_size;
};

} // namespace invmass
