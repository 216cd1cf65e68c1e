#include "ui/export/presets.h"

#include "ui/common/text.h"

namespace invmass {

bool Preset::matches(const FigureStyle& style) const {
    return style.canvas == canvas && style.paper == paper;
}

void Preset::applyTo(FigureStyle& style) const {
    style.canvas = canvas;
    style.paper = paper;
    style.fontSize.reset();
}

QList<Preset> presets() {
    using enum Canvas::Unit;
    return {{tr("Slide (16:9)"), {{1920, 1080}, Pixels, 144}},
            {tr("Journal column"), {{86, 65}, Millimetres, 600}, true},
            {tr("Journal, two columns"), {{178, 120}, Millimetres, 600}, true},
            {tr("Lecture note"), {{160, 100}, Millimetres, 300}}};
}

} // namespace invmass
