#include "ui/export/styling.h"

#include "ui/figures/event_bins.h"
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

/// A plot of pulls becomes a strip beneath its histogram, with which it shares the horizontal axis.
void joinFollowers(Figure& figure) {
    for (std::size_t i = 1; i < figure.panels.size(); ++i) {
        Panel& upper = figure.panels[i - 1];
        Panel& lower = figure.panels[i];
        if (!lower.followsAnother || upper.x.scale != lower.x.scale ||
            upper.cell.bottomLeft() != lower.cell.topLeft() || upper.cell.width() != lower.cell.width())
            continue;
        upper.cell.setBottom(std::lerp(upper.cell.top(), lower.cell.bottom(), 0.69));
        lower.cell.setTop(upper.cell.bottom());
        upper.x.isNumbered = false;
        if (figure.plotCount() == 2)
            upper.tag = lower.tag = QString();
    }
}

/// The keys of the approximations that an exported histogram of masses does not offer.
QStringList withheldMasses(const Scene& scene) {
    QStringList keys;
    for (int kind = 1; kind < massKinds && !scene.view.corrections; ++kind) {
        if (!offeredMassKinds(scene, scene.figure.paper)[kind])
            keys << massKey(kind);
    }
    return keys;
}

} // namespace

bool isCurveShown(const Scene& scene, const QString& plot, const QString& key) {
    return !scene.view.plot(plot).hidden.contains(key) &&
           (plot != eventMassesPlot || !withheldMasses(scene).contains(key));
}

void setCurveShown(Scene& scene, const QString& view, const QString& key, bool shown) {
    if (shown)
        scene.lesson.leftOut.erase(key);
    // One switch offers all the approximations of the histogram, so those that were not asked for are hidden.
    if (const QStringList withheld = withheldMasses(scene);
        shown && withheld.contains(key) && panelsOf(view).contains(eventMassesPlot)) {
        scene.view.corrections = true;
        scene.view.editPlot(eventMassesPlot, [&](PlotSettings& settings) {
            settings.hidden.insert(withheld.begin(), withheld.end());
        });
    }
    for (const QString& plot : panelsOf(view)) {
        scene.view.editPlot(plot, [&](PlotSettings& settings) {
            if (shown)
                settings.hidden.erase(key);
            else if (curvesOf(plot).contains(key))
                settings.hidden.insert(key);
        });
    }
}

void placeLegends(Scene& scene, const QString& view, const LegendSetting& legend) {
    for (const QString& plot : panelsOf(view))
        scene.view.editPlot(plot, [&](PlotSettings& settings) { settings.legend = legend; });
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
    if (style.paper) {
        refineForPaper(figure);
        joinFollowers(figure);
    }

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
