#pragma once

#include "ui/figures/looks.h"

#include <QColor>
#include <QPen>

class QPalette;

namespace invmass {

enum class Theme { Light, Dark };

Theme themeOf(const QPalette& palette);
QColor colorOf(Ink ink, Theme theme, float opacity = 1);

/// Lengths of dashes and gaps, in widths of the line; empty for a solid one.
QList<qreal> dashPattern(Dash dash);
QPen penOf(const Look& look, const QColor& color);

} // namespace invmass
