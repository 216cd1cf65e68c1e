#include "ui/figures/hide_answer.h"

#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

bool showsOtherCases(const Panel& panel) {
    return panel.kind == Panel::Kind::Plot && (panel.marker || panel.map || panel.name == graphView);
}

/// Of the panels that are not blank.
QRectF roomTaken(const Figure& figure) {
    QRectF room;
    for (const Panel& panel : figure.panels)
        room |= panel.name.isEmpty() ? QRectF() : panel.cell;
    return room;
}

} // namespace

void leaveOutNumbers(Scene& scene) {
    scene.lesson.leftOut.insert({numbersKey, readoutKey, noteKey, orderKey(0)});
}

void hideAnswer(Figure& figure, const Scene& scene, FigureContext& context) {
    Panel* firstHidden = nullptr;
    for (Panel& panel : figure.panels) {
        const bool isHidden = showsOtherCases(panel);
        if (isHidden && firstHidden == nullptr)
            firstHidden = &panel;
        if (isHidden || panel.name.isEmpty())
            panel = {.kind = Panel::Kind::Words, .cell = panel.cell};
    }
    if (firstHidden != nullptr) {
        const bool isOfEvents = mainSlider(scene).control->actsOnEvents;
        if (!(isOfEvents ? showsHistograms(scene.view.name) : showsCollision(scene.view.name))) {
            const QRectF cell = roomTaken(figure).isNull() ? QRectF(0, 0, 1, 1) : firstHidden->cell;
            *firstHidden =
                buildFigure(isOfEvents ? eventMassesPlot : collisionView, scene, context).panels[0];
            firstHidden->cell = cell;
        }
        // Moved and not stretched, so that each picture keeps its scale when the answer comes.
        const QPointF shift = QPointF(0.5, 0.5) - roomTaken(figure).center();
        for (Panel& panel : figure.panels)
            panel.cell.translate(panel.name.isEmpty() ? QPointF() : shift);
    }
    for (Panel& panel : figure.panels)
        panel.annotations.clear();
}

} // namespace invmass
