#include "ui/common/text.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"

#include <QTransform>

namespace invmass {
namespace {

Panel makePanel(const QString& name, const QRectF& cell, const std::function<PanelMaker>& maker,
                const Scene& scene, FigureContext& context) {
    Panel panel{.name = name, .cell = cell};
    if (!context.compact && !scene.lesson.leftOut.contains(numbersKey))
        panel.annotations = scene.view.plot(panel.name).annotations;
    try {

        if (scene.lesson.leftOut.contains(numbersKey) && (name.isEmpty() || !showsCollision(name)))
            return {.name = name,
                    .kind = Panel::Kind::Words,
                    .cell = cell,
                    .paragraphs = {tr("Answer the question to see the rest.")}};
        if (name.isEmpty() || needsProducts(name))
            scene.physics.setup()->refuseBelowThreshold();
        maker(panel, scene, context);
    } catch (const InputError& error) {
        QString reason = translated(messageOf(error));
        reason.replace(0, 1, reason.left(1).toUpper());
        return {.name = name,
                .title = panel.title.isEmpty() ? tr("Nothing to plot") : panel.title,
                .kind = Panel::Kind::Words,
                .cell = cell,
                .paragraphs = {reason}};
    }
    if (const auto inside = scene.view.plot(panel.name).legend.inside; inside && !context.compact)
        panel.legend = {.place = *inside, .isUsers = true};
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

int stepCount(const Scene& scene) {
    int count = 0;
    for (const QString& plot : plotsUsing(options::step, scene.view.name)) {
        FigureContext context;
        for (const Board& board : makePanel(plot, {}, viewNamed(plot).maker, scene, context).boards)
            count = std::max(count, board.steps);
    }
    return count;
}

Figure buildFigure(const QString& view, const Scene& scene, FigureContext& context) {
    const QStringList names = view.split(',');
    PanelMaker* const aside = names.size() == 1 ? viewNamed(view).aside : nullptr;
    const double width = aside != nullptr ? 0.72 : 1;
    const std::vector<QRectF> cells = Tiling().cells(names.size(), {0, 0, width, 1});
    Figure figure;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QStringList plots = panelsOf(names[i]);
        const std::vector<QRectF> parts = viewNamed(names[i]).tiling.cells(plots.size(), cells[i]);
        for (qsizetype j = 0; j < plots.size(); ++j)
            figure.panels.push_back(makePanel(plots[j], parts[j], viewNamed(plots[j]).maker, scene, context));
    }
    if (aside != nullptr)
        figure.panels.push_back(makePanel({}, {width, 0, 1 - width, 1}, aside, scene, context));
    else
        dropEmptiedPlots(figure.panels, scene.lesson);
    if (scene.view.withFormula && bearsOn(options::withFormula, view) &&
        !panelsOf(view).contains("formula")) {
        for (Panel& panel : figure.panels)
            panel.cell = QTransform(1, 0, 0, 1 - formulaHeight, 0, formulaHeight).mapRect(panel.cell);
        // Added last, since a frame's note and an export's labels go on the first panel.
        figure.panels.push_back(makePanel("formula", {0, 0, 1, formulaHeight}, liveFormula, scene, context));
    }
    const auto ofParticles = std::ranges::find_if(figure.panels, [](const Panel& panel) {
        return !panel.name.isEmpty() && !isAboutEvents(panel.name) && panel.name != centredCollisionView;
    });
    if (scene.physics.frame && !context.compact && !scene.lesson.leftOut.contains(numbersKey) &&
        ofParticles != figure.panels.end()) {
        QString& note = ofParticles->note;
        note = note.isEmpty() ? frameNote(scene.physics) : frameNote(scene.physics) + "; " + note;
    }
    return figure;
}

} // namespace invmass
