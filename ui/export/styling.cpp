#include "ui/export/styling.h"

#include "ui/figures/views.h"
#include "ui/scene/names.h"

namespace invmass {
namespace {

void removeMarker(Panel& panel) {
    if (panel.handle == Handle::Marker || panel.handle == Handle::Point)
        std::erase_if(panel.series, [](const Series& series) {
            return series.shape == Shape::Dots && series.key.isEmpty() && !series.isResult;
        });
    panel.marker.reset();
}

void hideParts(Panel& panel, const FigureStyle& style) {
    // In the window a hidden curve stays in the legend, to be clicked on.
    std::erase_if(panel.series, [](const Series& series) { return series.hidden; });
    if (!style.shows(FigurePart::Heading) && panel.kind != Panel::Kind::Words)
        panel.title.clear();
    if (!style.shows(FigurePart::Note))
        panel.note.clear();
    if (!style.shows(FigurePart::Marker))
        removeMarker(panel);
    if (!style.shows(FigurePart::Legend)) {
        for (Series& series : panel.series)
            series.label.clear();
    }
}

void refineForPaper(Figure& figure) {
    constexpr double thinning = 0.5;
    constexpr double finest = 0.75; // half a point beside type of 8 pt, which every press can hold
    char letter = 'a';
    for (Panel& panel : figure.panels) {
        if (figure.plotCount() > 1 && !panel.name.isEmpty() && panel.kind != Panel::Kind::Formula)
            panel.tag = QString("(%1)").arg(letter++);
        panel.handle = Handle::None; // and so no grip on the marker
        for (Series& series : panel.series)
            series.look.width = std::max(finest, thinning * series.look.width);
        for (Solid& solid : panel.solids)
            solid.look.width = std::max(finest, thinning * solid.look.width);
    }
}

/// Only the axes that show the same quantity as the first plot's take the label.
void relabel(Figure& figure, Axis Panel::*axis, const QString& label) {
    const auto first = std::find_if(figure.panels.begin(), figure.panels.end(),
                                    [](const Panel& panel) { return panel.kind == Panel::Kind::Plot; });
    if (label.isEmpty() || first == figure.panels.end())
        return;
    const QString usual = ((*first).*axis).label;
    for (Panel& panel : figure.panels) {
        if ((panel.*axis).label != usual)
            continue;
        (panel.*axis).label = label;
        (panel.*axis).labelIsUsers = true;
    }
}

} // namespace

void setCurveShown(Scene& scene, const QString& view, const QString& key, bool shown) {
    const QStringList corrections{orderKey(1), orderKey(2)};
    if (shown && corrections.contains(key) && panelsOf(view).contains(eventMassesPlot) &&
        !std::exchange(scene.view.corrections, true))
        scene.view.editPlot(eventMassesPlot, [&](PlotSettings& settings) {
            settings.hidden.insert(corrections.begin(), corrections.end());
        });
    if (shown)
        scene.lesson.leftOut.erase(key);
    for (const QString& plot : panelsOf(view)) {
        scene.view.editPlot(plot, [&](PlotSettings& settings) {
            if (shown)
                settings.hidden.erase(key);
            else if (curvesOf(plot).contains(key))
                settings.hidden.insert(key);
        });
    }
}

void applyStyle(Figure& figure, const FigureStyle& style, const QString& view) {
    figure.options = {style.paper, style.shows(FigurePart::Grid), style.serif};
    if (!style.shows(FigurePart::SceneTitle))
        figure.title.clear();
    if (!style.shows(FigurePart::Note) && figure.plotCount() == 1) {
        // The words beside a plot are a note too.
        std::erase_if(figure.panels, [](const Panel& panel) { return panel.name.isEmpty(); });
        figure.panels.front().cell = {0, 0, 1, 1};
    }
    for (Panel& panel : figure.panels)
        hideParts(panel, style);
    if (style.paper)
        refineForPaper(figure);

    const Wording wording = style.wording(view);
    relabel(figure, &Panel::x, wording.xLabel);
    relabel(figure, &Panel::y, wording.yLabel);
    if (wording.title.isEmpty())
        return;
    figure.title = wording.title;
    if (figure.plotCount() == 1)
        figure.panels.front().title.clear();
}

} // namespace invmass
