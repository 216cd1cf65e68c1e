#include "ui/figures/hide_answer.h"

#include "ui/common/text.h"
#include "ui/scene/names.h"
#include "ui/scene/scene.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace invmass {
namespace {

/// A height in the plot, from 0 to 1, that is near the middle and clear of every point.
double freeHeight(const Panel& panel) {
    const auto roomAt = [&](double height) {
        double room = 0.12; // enough for a line of text in a small plot
        for (const Series& series : panel.series) {
            for (const QPointF point : series.points)
                room = std::min(room, std::abs(panel.y.scale.toUnit(point.y()) - height));
        }
        return room;
    };
    return std::ranges::max(std::array{0.5, 0.65, 0.35, 0.8, 0.2}, {}, roomAt);
}

void hideOtherCases(Panel& panel, const QString& prompt) {
    const auto isPresentCase = [](const Series& series) {
        return series.shape == Shape::Dots && series.points.size() == 1 && !series.isResult;
    };
    // An emptied curve keeps its place in the legend, so that the plot does not move when it appears.
    for (Series& series : panel.series) {
        if (!isPresentCase(series))
            series.points.clear();
    }
    panel.map.reset();
    panel.statement.clear();
    panel.curveLabels.clear();
    panel.labels = {{{panel.x.scale.fromUnit(0.5), panel.y.scale.fromUnit(freeHeight(panel))},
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

void leaveOutNumbers(Scene& scene) {
    scene.lesson.leftOut.insert({numbersKey, readoutKey, noteKey, orderKey(0)});
}

void hideAnswer(Figure& figure) {
    hideAnswer(figure, tr("Answer the question to see the rest."));
}

void hideAnswer(Figure& figure, const QString& prompt) {
    for (Panel& panel : figure.panels) {
        if (panel.name.isEmpty()) {
            panel = {.kind = Panel::Kind::Words, .cell = panel.cell};
        } else if (panel.kind == Panel::Kind::Plot &&
                   (panel.marker || panel.map || panel.name == graphView)) {
            hideOtherCases(panel, prompt);
        }
        panel.annotations.clear();
    }
}

} // namespace invmass
