#include "ui/web/lesson_frames.h"

#include "ui/export/styling.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/hide_answer.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/web/frame_writer.h"
#include "ui/web/markup.h"
#include "ui/web/mass_lines.h"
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

/// A sentence at a time, since most of them have no live number.
QStringList sentencesOf(const QString& text, const Scene& scene, const FigureContext& context) {
    QStringList pieces = printedHtml(shownNotes(text, scene, context)).split(". ");
    for (qsizetype i = 0; i + 1 < pieces.size(); ++i)
        pieces[i] += ". ";
    return pieces;
}

/// An open problem shows its collisions without numbers, each in its place in `whole`, and nothing else.
Figure problemFigure(const Figure& whole, const Scene& asking, const FigureContext& context) {
    const std::vector<Panel> shown = webFigure(asking, context).panels;
    Figure figure;
    for (const Panel& panel : whole.panels) {
        const auto same = std::ranges::find(shown, panel.name, &Panel::name);
        figure.panels.push_back(same != shown.end() && isCollision(*same) ? *same : Panel());
    }
    return figure;
}

/// Says where on the page each panel goes.
void sortParts(LessonFrames& drawn, const Scene& scene, const Figure& whole, const Figure& opening) {
    for (std::size_t i = 0; i < whole.panels.size(); ++i) {
        const Panel& panel = whole.panels[i];
        const Panel& atFirst = opening.panels.at(i);
        if (atFirst.name.isEmpty() && drawn.stops.empty())
            continue;
        if (isPicture(panel))
            drawn.pictures.push_back({.part = partName(i),
                                      .isWide = isWide(panel),
                                      .isHidden = atFirst.name.isEmpty(),
                                      .flies = isCollision(atFirst),
                                      .standsIn = !atFirst.name.isEmpty() && atFirst.name != panel.name});
        else
            (panel.name != "formula"  ? drawn.below
             : hasFormula(scene.view) ? drawn.above
                                      : drawn.folded)
                << partName(i);
    }
}

/// The first that a question hides, or else the first that is no collision. Without a question it is the
/// last, so that the pictures keep their order.
std::size_t mainPictureOf(const std::vector<WebPicture>& pictures, bool asks) {
    auto main =
        std::ranges::find_if(pictures, [](const WebPicture& one) { return one.isHidden || one.standsIn; });
    if (main == pictures.end() && asks)
        main = std::ranges::find(pictures, false, &WebPicture::flies);
    return std::min<std::size_t>(main - pictures.begin(), pictures.size() - 1);
}

/// Keeps both ends. Of too few frames to be seen as motion, it keeps none.
void thinFlight(std::vector<WebFrame>& flight) {
    constexpr std::size_t fewest = 7;
    std::vector<WebFrame> kept;
    for (std::size_t i = 0; i < flight.size(); i += 2)
        kept.push_back(std::move(flight[i]));
    flight = kept.size() < fewest ? std::vector<WebFrame>() : std::move(kept);
}

/// Says whether there were any.
bool dropWidePictures(LessonFrames& drawn) {
    bool hadAny = false;
    for (WebPicture& picture : drawn.pictures) {
        hadAny = std::exchange(picture.isWide, false) || hadAny;
        drawn.opening.frame.erase(picture.part + "-wide");
        for (WebStop& stop : drawn.stops)
            stop.frame.erase(picture.part + "-wide");
    }
    return hadAny;
}

} // namespace

bool LessonFrames::thin() {
    const int count = static_cast<int>(stops.size());
    const int oldStart = start;
    const int oldAsked = asked;
    const bool hadFlight = !opening.flight.empty() || (count > 0 && !stops.at(asked).flight.empty());
    thinFlight(opening.flight);
    std::vector<WebStop> kept;
    int optional = 0;
    for (int i = 0; i < count; ++i) {
        if (i != 0 && i != count - 1 && !stops[i].isNamed && optional++ % 2 == 0)
            continue;
        start = i == oldStart ? static_cast<int>(kept.size()) : start;
        asked = i == oldAsked ? static_cast<int>(kept.size()) : asked;
        thinFlight(kept.emplace_back(std::move(stops[i])).flight);
    }
    stops = std::move(kept);
    return hadFlight || std::ssize(stops) < count || dropWidePictures(*this);
}

LessonFrames drawFrames(Scene scene, bool withAnswer, const QString& prefix,
                        const std::function<void(double)>& progress) {
    scene.view.camera = scene.camera(); // it must not turn with the particles
    FigureContext context = contextWithEvents(scene);
    context.pixels = 600;
    SliderStops stops = sliderStops(scene, context);
    LessonFrames drawn{.start = stops.start, .asked = stops.asked, .question = shownQuestion(scene, context)};
    if (scene.lesson.isProblem()) {
        drawn.solution = solutionOf(scene);
        stops.scenes.resize(withAnswer ? 1 : 0);
    } else {
        drawn.sliderName = parameterOf(scene, stops.slider).heading();
        holdAxesFor(scene.view.name, scene, parameterOf(scene, stops.slider), stops.track, context);
    }

    const Figure whole = webFigure(scene, context);
    std::vector<Scene> all = stops.scenes;
    all.push_back(scene);
    FrameWriter writer(prefix, whole, all, context);
    const auto stopOf = [&](const Scene& stop, const Figure& figure, bool flies) {
        WebFrame frame = writer.frameOf(figure);
        frame["notes"] = sentencesOf(scene.lesson.notes, stop, context);
        frame["task"] = sentencesOf(scene.lesson.task, stop, context);
        frame["masses"] = massLines(stop);
        frame["result"] = resultLine(stop);
        if (!drawn.solution)
            frame["value"] = {escapedHtml(withDecimalSign(parameterOf(stop, stops.slider).text))};
        return WebStop{frame, flies ? writer.flightOf(figure, stop, context) : std::vector<WebFrame>()};
    };
    const int count = static_cast<int>(stops.scenes.size());
    // A legend may gain a line on the way, for which room is made from the start.
    for (const int probe : count > 1 ? someFrames(count, 3) : std::vector<int>())
        writer.frameOf(webFigure(stops.scenes.at(probe), context));
    progress(0);
    for (int i = 0; i < count; ++i) {
        progress(static_cast<double>(i) / count);
        const Scene& stop = stops.scenes[i];
        drawn.stops.push_back(stopOf(stop, webFigure(stop, context), i == stops.start || i == stops.asked));
        drawn.stops.back().isNamed = stops.named.contains(i);
    }

    Scene asking = scene;
    Figure opening = whole;
    if (drawn.solution) {
        leaveOutNumbers(asking);
        opening = problemFigure(whole, asking, context);
    } else if (scene.lesson.question) {
        hideAnswer(opening, scene, context);
    }
    drawn.opening = stopOf(asking, opening, true);
    sortParts(drawn, scene, whole, opening);
    drawn.mainPicture = mainPictureOf(drawn.pictures, scene.lesson.question.has_value());
    return drawn;
}

} // namespace invmass
