#include "ui/web/lesson_html.h"

#include "ui/common/text.h"
#include "ui/math/math_text.h"
#include "ui/web/markup.h"
#include "ui/web/question_html.h"

#include <QJsonArray>
#include <utility>

namespace invmass {
namespace {

QString markupOf(const WebFrame& frame, const QString& part) {
    return frame.contains(part) ? frame.at(part).join(QString()) : QString();
}

/// An element whose content the script replaces.
QString livePart(const QString& tag, const QString& part, const LessonFrames& drawn,
                 const QString& attributes = {}) {
    return element(tag, htmlAttribute("data-part", part) + attributes, markupOf(drawn.opening.frame, part));
}

QString liveParts(const QStringList& parts, const LessonFrames& drawn) {
    QString html;
    for (const QString& part : parts)
        html += livePart("div", part, drawn);
    return html;
}

/// What resources/page/frames.js calls a LessonData.
QString dataScript(const LessonFrames& drawn) {
    QJsonArray pieces;
    QHash<QString, int> places;
    const auto indexed = [&](const WebFrame& frame) {
        QJsonObject parts;
        for (const auto& [part, markup] : frame) {
            QJsonArray indices;
            for (const QString& piece : markup) {
                if (!places.contains(piece)) {
                    places.insert(piece, static_cast<int>(pieces.size()));
                    pieces << piece;
                }
                indices << places[piece];
            }
            parts[part] = indices;
        }
        return parts;
    };
    const auto stopJson = [&](const WebStop& stop) {
        QJsonArray flight;
        std::ranges::transform(stop.flight, std::back_inserter(flight), indexed);
        return QJsonObject{{"frame", indexed(stop.frame)}, {"flight", flight}};
    };
    QJsonArray stops;
    std::ranges::transform(drawn.stops, std::back_inserter(stops), stopJson);
    QJsonObject data{{"stops", stops}, {"opening", stopJson(drawn.opening)}, {"asked", drawn.asked}};
    data["pieces"] = pieces;
    // A script ends at the first closing tag of its name, even within a string.
    return element("script", R"(type="application/json")", jsonText(data).replace("</", R"(<\/)"));
}

QString sliderHtml(const LessonFrames& drawn, const LessonPlace& place) {
    const QString id = place.id() + "-slider";
    const QString input =
        QString(R"(<input type="range" id="%1" min="0" max="%2" value="%3" autocomplete="off")")
            .arg(id)
            .arg(drawn.stops.size() - 1)
            .arg(drawn.start) +
        " aria-valuetext=\"" + markupOf(drawn.opening.frame, "value") + "\">";
    // The arrow keys do the same, so Tab passes over these.
    const auto step = [](const char* name, const QString& label, const QString& sign) {
        return element("button",
                       R"(type="button" tabindex="-1")" + htmlAttribute("class", name) +
                           htmlAttribute("aria-label", label),
                       sign);
    };
    return element("div", R"(class="slider")",
                   livePart("p", "result", drawn) +
                       ourElement("p", R"(class="locked")",
                                  place.isHomework ? tr("The slider moves once your prediction is locked in.")
                                                   : tr("The slider moves once you have answered.")) +
                       element("label", htmlAttribute("for", id), printedHtml(drawn.sliderName)) +
                       livePart("b", "value", drawn) + step("lower", tr("One step down"), "−") + input +
                       step("higher", tr("One step up"), "+"));
}

QString pictureHtml(const LessonFrames& drawn, std::size_t index, bool hasPlayButton) {
    const WebPicture& picture = drawn.pictures.at(index);
    const QString names = "picture" + flag("main", index == drawn.mainPicture) +
                          flag("wide", picture.isWide) + flag("waits", picture.isHidden) +
                          flag("stands-in", picture.standsIn);
    // On a laptop the plot that answers stands in the first row.
    const std::size_t order = index == drawn.mainPicture && (picture.isHidden || picture.standsIn)
                                  ? std::min<std::size_t>(2 * index + 2, 3)
                                  : 2 * index + 2;
    QString html = livePart("div", picture.part, drawn);
    if (picture.isHidden)
        html += ourElement("p", {}, tr("More appears here when you have answered."));
    if (hasPlayButton)
        html += buttonHtml("play", tr("Play"));
    return element(
        "div", htmlAttribute("class", names) + htmlAttribute("style", QString("order:%1").arg(order)), html);
}

/// On a phone the main picture comes last, next to the question. A laptop goes by their `order`.
QString picturesHtml(const LessonFrames& drawn) {
    const std::vector<WebPicture>& pictures = drawn.pictures;
    const auto flying = std::ranges::find(pictures, true, &WebPicture::flies);
    QString others = liveParts(drawn.above, drawn);
    QString main;
    for (std::size_t i = 0; i < pictures.size(); ++i)
        (i == drawn.mainPicture ? main : others) += pictureHtml(
            drawn, i, std::cmp_equal(i, flying - pictures.begin()) && !drawn.opening.flight.empty());
    return element("figure", htmlAttribute("data-count", QString::number(pictures.size())), others + main);
}

QString writingPrompt(const LessonPlan& lesson) {
    if (lesson.isProblem())
        return tr("Your working:");
    return lesson.question ? tr("Give your reason:") : tr("What do you notice?");
}

QString askingHtml(const LessonPlan& lesson, const LessonFrames& drawn, const LessonPlace& place) {
    QString html = lesson.question ? questionHtml(drawn, place.id(), place.isHomework) : QString();
    if (place.isHomework)
        html += element("label", R"(class="field")",
                        ourElement("span", {}, writingPrompt(lesson)) +
                            element("textarea", R"(rows="4" dir="auto" autocomplete="off")", {}));
    if (!lesson.task.isEmpty() && !(drawn.solution && place.isHomework))
        html +=
            element("p", R"(class="task")",
                    escapedHtml(tr("Try this: %1")).arg(livePart("span", "task", drawn, R"( dir="auto")")));
    if (drawn.pictures.size() > 1 && !drawn.solution && (lesson.question || place.isHomework))
        html += buttonHtml("swap", tr("Show another picture"));
    return element("div", R"(class="asking")", html);
}

QString calculationsHtml(const LessonFrames& drawn) {
    QString html = liveParts(drawn.below, drawn);
    if (!drawn.folded.isEmpty())
        html += element("details", {},
                        ourElement("summary", {}, tr("The formula with these numbers")) +
                            liveParts(drawn.folded, drawn));
    return element("div", R"(class="more")", html);
}

/// For print. The script copies what was typed into the `written` paragraph.
QString roomToWrite(const LessonPlan& lesson) {
    constexpr int lines = 24; // more than fit; the style hides the rest
    return element("div", R"(class="room")",
                   ourElement("p", {}, writingPrompt(lesson)) +
                       element("p", R"(class="written" dir="auto")", {}) +
                       element("div", {}, QString("<hr>").repeated(lines)));
}

QString linksHtml(const LessonPlace& place) {
    const auto link = [](const QString& id, const QString& text) {
        return ourElement("a", htmlAttribute("href", '#' + id), text);
    };
    QString html = place.count > 1 ? link("contents", "↑ " + tr("Contents")) : QString();
    if (place.number < place.count)
        html += link(LessonPlace{place.number + 1}.id(), tr("Next") + " →");
    else if (place.isHomework)
        html += link("hand-in", tr("Hand in") + " →");
    return html.isEmpty() ? html : element("p", R"(class="links")", html);
}

} // namespace

QString numberedTitle(const Lesson& lesson, const LessonPlace& place) {
    const QString& title = lesson.scene.lesson.title;
    return (place.count == 1 ? QString() : QString::number(place.number) + ". ") +
           (title.trimmed().isEmpty() ? lesson.name : title).simplified();
}

QString lessonHtml(const Lesson& lesson, const LessonFrames& drawn, const LessonPlace& place) {
    const LessonPlan& plan = lesson.scene.lesson;
    const QString heading = place.id() + "-title";
    QString attributes = htmlAttribute("id", place.id()) + htmlAttribute("aria-labelledby", heading);
    if (plan.question)
        attributes += R"( data-state="open")";
    // Markup would lose its raised digits on the way to a text file.
    if (place.isHomework)
        attributes += htmlAttribute("data-title", withPlainFormulas(numberedTitle(lesson, place))) +
                      htmlAttribute("data-ask", withPlainFormulas(drawn.question.ask));
    const QString stage =
        element("div", R"(class="stage")",
                picturesHtml(drawn) + askingHtml(plan, drawn, place) + livePart("div", "masses", drawn));
    const bool isBeside = drawn.pictures.size() == 1 && !drawn.pictures[0].isWide && !drawn.below.isEmpty();
    const QString body =
        element("div", isBeside ? R"(class="body beside")" : R"(class="body")",
                stage + calculationsHtml(drawn) + (drawn.solution ? QString() : sliderHtml(drawn, place)));
    return element("section", attributes,
                   element("p", R"(class="name")", escapedHtml(tr("Name:")) + ' ' + element("bdi", {}, {})) +
                       usersElement(place.count == 1 ? "h1" : "h2", htmlAttribute("id", heading),
                                    numberedTitle(lesson, place)) +
                       livePart("p", "notes", drawn, R"( dir="auto")") + body + roomToWrite(plan) +
                       linksHtml(place) + dataScript(drawn)) +
           '\n';
}

QString answerHtml(const Lesson& lesson, const LessonFrames& drawn, const LessonPlace& place) {
    const WebFrame& frame = drawn.stops.at(drawn.asked).frame;
    // The same picture may be on show in the lesson, and no two elements may share an id.
    QString shown =
        drawn.pictures.empty() ? QString() : markupOf(frame, drawn.pictures.at(drawn.mainPicture).part);
    shown.replace(" id=\"", " id=\"answer-").replace("\"url(#", "\"url(#answer-");
    if (drawn.solution && !drawn.below.isEmpty())
        shown = markupOf(frame, drawn.below.front());
    const QString text =
        element("h3", {},
                usersElement("a", htmlAttribute("href", '#' + place.id()), numberedTitle(lesson, place))) +
        element("p", {}, element("b", {}, rightAnswerHtml(drawn))) +
        usersElement("p", {}, drawn.question.why);
    return element("article", htmlAttribute("id", place.id() + "-answer"),
                   element("div", {}, text) + element("div", {}, shown)) +
           '\n';
}

} // namespace invmass
