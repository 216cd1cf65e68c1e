#pragma once

#include "ui/scene/figure_style.h"

namespace invmass {

/// A canvas and the style that suits it.
struct Preset {
    QString name;
    Canvas canvas;
    bool paper = false;

    [[nodiscard]] bool matches(const FigureStyle& style) const;
    void applyTo(FigureStyle& style) const;
};

/// The first is what the window starts with.
QList<Preset> presets();

} // namespace invmass
