#pragma once

#include "ui/export/picture.h"

namespace invmass {

/// One panel of a figure as markup, frame after frame. Each panel is a picture of its own, as wide as a
/// phone, so that a narrow screen can stack them. Words and formulas are text, which wraps.
class PanelHtml {
public:
    /// Every id in the markup begins with `prefix`.
    explicit PanelHtml(QString prefix) : m_prefix(std::move(prefix)) {}

    /// A piece for each element.
    QStringList of(const Panel& panel);

private:
    QStringList drawn(Panel panel);

    QString m_prefix;
    std::unique_ptr<Picture> m_picture;
    QSize m_size;
};

} // namespace invmass
