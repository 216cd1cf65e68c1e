#include "ui/figures/view_table.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/options.h"

#include <QTransform>

namespace invmass {
namespace {

Panel makePanel(const ViewPart& part, PanelMaker maker, const Scene& scene, FigureContext& context) {
    Panel panel{.name = part.name, .cell = part.cell};
    if (!context.compact)
        panel.annotations = scene.view.plot(panel.name).annotations;
    try {
        maker(panel, scene, context);
    } catch (const InputError& error) {
        QString reason = translated(messageOf(error));
        reason.replace(0, 1, reason.left(1).toUpper());
        return {.name = part.name,
                .title = panel.title.isEmpty() ? tr("Nothing to plot") : panel.title,
                .kind = Panel::Kind::Words,
                .cell = part.cell,
                .paragraphs = {reason}};
    }
    std::erase_if(panel.series,
                  [&](const Series& series) { return scene.lesson.leftOut.contains(series.key); });
    if (scene.lesson.leftOut.contains(noteKey))
        panel.note.clear();
    return panel;
}

/// Removes each plot whose curves are all left out, and stretches the others over its room.
void dropEmptiedPlots(std::vector<Panel>& panels, const LessonPlan& lesson) {
    const auto isEmptied = [&](const Panel& panel) {
        return panel.kind == Panel::Kind::Plot && !panel.map &&
               std::ranges::all_of(panel.series, [](const Series& one) { return one.label.isEmpty(); }) &&
               std::ranges::any_of(viewNamed(panel.name).curves,
                                   [&](const QString& key) { return lesson.leftOut.contains(key); });
    };
    if (std::ranges::all_of(panels, isEmptied) || std::erase_if(panels, isEmptied) == 0)
        return;
    QRectF taken;
    for (const Panel& panel : panels)
        taken |= panel.cell;
    const QTransform stretch =
        QTransform::fromScale(1 / taken.width(), 1 / taken.height()).translate(-taken.left(), -taken.top());
    for (Panel& panel : panels)
        panel.cell = stretch.mapRect(panel.cell);
}

} // namespace

Figure buildFigure(const QString& view, const Scene& scene, FigureContext& context) {
    const View& entry = viewNamed(view);
    Figure figure;
    const double width = entry.aside != nullptr ? 0.72 : 1;
    if (entry.maker != nullptr)
        figure.panels.push_back(makePanel({entry.name, {0, 0, width, 1}}, entry.maker, scene, context));
    if (entry.aside != nullptr)
        figure.panels.push_back(makePanel({"", {width, 0, 1 - width, 1}}, entry.aside, scene, context));
    for (const ViewPart& part : entry.parts)
        figure.panels.push_back(makePanel(part, viewNamed(part.name).maker, scene, context));
    if (!entry.parts.empty())
        dropEmptiedPlots(figure.panels, scene.lesson);
    if (scene.view.withFormula && bearsOn(options::withFormula, view) &&
        !panelsOf(view).contains("formula")) {
        for (Panel& panel : figure.panels)
            panel.cell = QTransform(1, 0, 0, 1 - formulaHeight, 0, formulaHeight).mapRect(panel.cell);
        // Added last, since a frame's note and an export's labels go on the first panel.
        figure.panels.push_back(
            makePanel({"formula", {0, 0, 1, formulaHeight}}, liveFormula, scene, context));
    }
    if (scene.physics.frame && !context.compact && tabOf(view) != eventsView) {
        QString& note = figure.panels.front().note;
        note = note.isEmpty() ? frameNote(scene.physics) : frameNote(scene.physics) + "; " + note;
    }
    return figure;
}

} // namespace invmass
