#include "ui/figures/veil.h"

#include "ui/common/text.h"

namespace invmass {
namespace {

void veilOtherCases(Panel& panel, const QString& prompt) {
    const auto isPresentCase = [](const Series& series) {
        return series.shape == Shape::Dots && series.points.size() == 1 && !series.isResult;
    };
    // An emptied curve keeps its place in the legend, so that the plot does not move when it appears.
    for (Series& series : panel.series) {
        if (!isPresentCase(series))
            series.points.clear();
    }
    panel.map.reset();
    panel.curveLabels.clear();
    panel.labels = {{{panel.x.scale.fromUnit(0.5), panel.y.scale.fromUnit(0.5)},
                     prompt,
                     Qt::AlignCenter,
                     Ink::Muted,
                     Label::Backing::Paper,
                     14}};
    if (panel.probe && panel.marker)
        panel.probe = [values = panel.probe({*panel.marker, 0})](QPointF) { return values; };
    else
        panel.probe = nullptr;
}

} // namespace

void veil(Figure& figure) {
    veil(figure, tr("Answer the question to see the rest."));
}

void veil(Figure& figure, const QString& prompt) {
    for (Panel& panel : figure.panels) {
        if (panel.name.isEmpty()) {
            panel = {.kind = Panel::Kind::Words, .cell = panel.cell};
        } else if (panel.kind == Panel::Kind::Plot && (panel.marker || panel.map)) {
            veilOtherCases(panel, prompt);
        }
        panel.annotations.clear();
    }
}

} // namespace invmass
