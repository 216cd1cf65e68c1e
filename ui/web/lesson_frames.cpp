#include "ui/web/lesson_frames.h"

#include "ui/common/text.h"
#include "ui/export/styling.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/hide_answer.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/problem.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/web/markup.h"
#include "ui/web/panel_html.h"
#include "ui/web/slider_stops.h"

namespace invmass {
namespace {

/// The view's panels, and the series as well unless the scene leaves its terms out.
Figure webFigure(const Scene& scene, FigureContext context) {
    Figure figure = buildFigure(scene.view.name, scene, context);
    FigureStyle style;
    style.wordings = scene.figure.wordings;
    applyStyle(figure, style, scene.view.name);
    if (!figure.title.isEmpty()) {
        figure.panels.front().title = figure.title;
        figure.panels.front().titleIsUsers = true;
    }
    if (!isAboutEvents(scene.view.name) && !scene.lesson.leftOut.contains(termsKey) &&
        !hasFormula(scene.view))
        figure.panels.push_back(buildFigure("formula", scene, context).panels.front());
    return figure;
}

QString massLine(const QString& name, const QString& formula, const QString& key, double mass, Ink ink,
                 const QString& remark = {}) {
    return element("p", {},
                   element("small", inkAttribute(ink), printedHtml(name)) + ' ' + printedHtml(formula) + ' ' +
                       element("b", htmlAttribute("data-number", key),
                               withDecimalSign(printed(mass, 6, TrailingZeros::Keep))) +
                       "&nbsp;GeV" +
                       (remark.isEmpty() ? QString()
                                         : ' ' + element("small", {}, escapedHtml(withDecimalSign(remark)))));
}

QStringList massLines(const Scene& scene) {
    if (isAboutEvents(scene.view.name) || scene.lesson.leftOut.contains(readoutKey))
        return {};
    const Expansion e = scene.physics.expansion();
    QStringList lines{massLine(tr("exact"), "M = √((ΣE)² − |Σp|²) =", "m_exact", e.mExact, Ink::Muted)};
    for (int k = 0; k < orderCount; ++k) {
        if (scene.lesson.leftOut.contains(orderKey(k)) || scene.physics.setup()->isBelowThreshold())
            continue;
        const bool fallsShort = e.mExact > 0 && e.shortfall(k) > 0;
        lines << massLine(orderName(k), k == 0 ? "M ≈ √((Σ|p|)² − |Σp|²) =" : "M ≈",
                          QString("m_order%1").arg(k), e.order.at(k), looks::order.at(k).ink,
                          fallsShort ? tr("%1 low").arg(percent(e.relativeShortfall(k), 3)) : QString());
    }
    return lines;
}

/// A sentence at a time, since most of them have no live number.
QStringList sentencesOf(const QString& text, const Scene& scene, const FigureContext& context) {
    QStringList pieces = printedHtml(shownNotes(text, scene, context)).split(". ");
    for (qsizetype i = 0; i + 1 < pieces.size(); ++i)
        pieces[i] += ". ";
    return pieces;
}

QString partName(std::size_t panel) {
    return QString("panel%1").arg(panel + 1);
}

} // namespace

bool LessonFrames::thin() {
    const int count = static_cast<int>(frames.size());
    const int oldStart = start;
    const int oldAsked = asked;
    std::vector<WebFrame> kept;
    int optional = 0;
    for (int i = 0; i < count; ++i) {
        if (i != 0 && i != count - 1 && i != oldStart && i != oldAsked && optional++ % 2 == 0)
            continue;
        start = i == oldStart ? static_cast<int>(kept.size()) : start;
        asked = i == oldAsked ? static_cast<int>(kept.size()) : asked;
        kept.push_back(std::move(frames[i]));
    }
    frames = std::move(kept);
    return std::ssize(frames) < count;
}

LessonFrames drawFrames(Scene scene, const QString& prefix, const std::function<void(double)>& progress) {
    scene.view.camera = scene.camera(); // it must not turn with the particles
    FigureContext context = contextWithEvents(scene);
    context.pixels = 600;
    const SliderStops stops = sliderStops(scene, context);
    holdAxesFor(scene.view.name, scene, parameterOf(scene, stops.slider), stops.track, context);

    Figure opening = webFigure(scene, context);
    LessonFrames drawn{
        .start = stops.start, .asked = stops.asked, .sliderName = parameterOf(scene, stops.slider).heading()};
    if (scene.lesson.question) {
        const Question question = shownQuestion(scene, context);
        drawn.ask = printedHtml(question.ask);
        drawn.why = printedHtml(question.why);
        for (const QString& choice : question.choices)
            drawn.choices << printedHtml(choice);
        if (scene.lesson.isProblem())
            drawn.choices = {printedHtml(withDecimalSign(solutionOf(scene).answerText()))};
    }
    std::vector<PanelHtml> panels;
    for (const Panel& panel : opening.panels) {
        const QString part = partName(panels.size());
        if (panel.name == "formula")
            (hasFormula(scene.view) ? drawn.above : drawn.folded) << part;
        else
            (panel.name.isEmpty() || panel.kind == Panel::Kind::Formula ? drawn.below : drawn.pictures)
                << part;
        panels.emplace_back(prefix + part + '-');
    }
    const auto frameOf = [&](const Scene& stop, const Figure& figure) {
        WebFrame frame{{"notes", sentencesOf(scene.lesson.notes, stop, context)},
                       {"task", sentencesOf(scene.lesson.task, stop, context)},
                       {"value", {escapedHtml(withDecimalSign(parameterOf(stop, stops.slider).text))}},
                       {"masses", massLines(stop)}};
        for (std::size_t i = 0; i < std::min(panels.size(), figure.panels.size()); ++i)
            frame[partName(i)] = panels[i].of(figure.panels[i]);
        return frame;
    };

    // A legend may gain a line on the way, for which room is made from the start.
    for (const int stop : someFrames(std::max(2, static_cast<int>(stops.scenes.size())), 3)) {
        const Scene& probe = stops.scenes.at(stop % stops.scenes.size());
        frameOf(probe, webFigure(probe, context));
    }
    for (const Scene& stop : stops.scenes) {
        progress(static_cast<double>(drawn.frames.size()) / static_cast<double>(stops.scenes.size()));
        drawn.frames.push_back(frameOf(stop, webFigure(stop, context)));
    }
    Scene asking = scene;
    if (scene.lesson.isProblem()) {
        leaveOutNumbers(asking);
        opening = webFigure(asking, context);
    } else if (scene.lesson.question) {
        hideAnswer(opening, scene, context);
    }
    drawn.opening = frameOf(asking, opening);
    return drawn;
}

} // namespace invmass
