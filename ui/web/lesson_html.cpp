#include "ui/web/lesson_html.h"

#include "ui/common/text.h"
#include "ui/web/markup.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace invmass {
namespace {

QString markupOf(const WebFrame& frame, const QString& part) {
    return frame.contains(part) ? frame.at(part).join(QString()) : QString();
}

/// An element whose content the script replaces.
QString livePart(const QString& tag, const QString& part, const LessonFrames& drawn) {
    return element(tag, htmlAttribute("data-part", part), markupOf(drawn.opening, part));
}

QString liveParts(const QStringList& parts, const LessonFrames& drawn) {
    QString html;
    for (const QString& part : parts)
        html += livePart("div", part, drawn);
    return html;
}

/// What resources/page/page.js calls a LessonData.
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
    QJsonArray frames;
    for (const WebFrame& frame : drawn.frames)
        frames << indexed(frame);
    QJsonObject data{{"frames", frames}, {"opening", indexed(drawn.opening)}, {"asked", drawn.asked}};
    data["pieces"] = pieces;
    // A script ends at the first closing tag of its name, even within a string.
    const QString json = QString::fromUtf8(QJsonDocument(data).toJson(QJsonDocument::Compact));
    return element("script", R"(type="application/json")", QString(json).replace("</", R"(<\/)"));
}

QString sliderHtml(const LessonFrames& drawn, const LessonPlace& place) {
    const QString id = place.id() + "-slider";
    const QString input =
        QString(R"(<input type="range" id="%1" min="0" max="%2" value="%3" autocomplete="off")")
            .arg(id)
            .arg(drawn.frames.size() - 1)
            .arg(drawn.start) +
        " aria-valuetext=\"" + markupOf(drawn.opening, "value") + "\">";
    return element("div", R"(class="slider")",
                   element("label", htmlAttribute("for", id), printedHtml(drawn.sliderName)) +
                       livePart("b", "value", drawn) + input);
}

QString letterOf(int choice) {
    return QChar('A' + choice);
}

/// All three, of which the style shows one.
QString verdictsHtml(const QString& answer) {
    QString html;
    for (const auto& [name, verdict] : {std::pair{"verdict right", Verdict::Right},
                                        {"verdict wrong", Verdict::Wrong},
                                        {"verdict told", Verdict::Told}})
        html += element("p", htmlAttribute("class", name), escapedHtml(verdictText(verdict)).arg(answer));
    return html;
}

QString questionHtml(const LessonFrames& drawn, const Question& question, const LessonPlace& place,
                     bool withAnswer) {
    QString fields = element("legend", {}, drawn.ask);
    for (int choice = 0; choice < question.choices.size(); ++choice)
        fields +=
            element("label", {},
                    QString(R"(<input type="radio" name="%1" value="%2" autocomplete="off">)")
                            .arg(place.id())
                            .arg(choice + 1) +
                        element("b", {}, letterOf(choice)) + element("span", {}, drawn.choices.at(choice)));
    QString html =
        element("fieldset",
                withAnswer ? htmlAttribute("data-answer", QString::number(question.answer + 1)) : "",
                fields) +
        element("button", R"(type="button")", escapedHtml(tr("Show me")));
    if (!withAnswer)
        return html + element("div", R"(aria-live="polite")",
                              element("p", R"(class="verdict told")",
                                      escapedHtml(tr("Compare what you see with what you predicted."))));
    return html + element("div", R"(aria-live="polite")", verdictsHtml(drawn.choices.at(question.answer))) +
           element("p", R"(class="why")", drawn.why) +
           element("a", R"(class="to-answer")" + htmlAttribute("href", '#' + place.id() + "-answer"),
                   escapedHtml(tr("Show the answer")));
}

QString roomToWrite(bool asks) {
    constexpr int lines = 24; // more than fit; the style hides the rest
    return element("div", R"(class="room")",
                   element("p", {}, escapedHtml(asks ? tr("Give your reason:") : tr("What do you notice?"))) +
                       element("div", {}, QString("<hr>").repeated(lines)));
}

} // namespace

QString titleHtml(const Lesson& lesson, const LessonPlace& place) {
    const QString& title =
        lesson.scene.lesson.title.trimmed().isEmpty() ? lesson.name : lesson.scene.lesson.title;
    return (place.isAlone ? QString() : QString::number(place.number) + ". ") +
           printedHtml(title.simplified());
}

QString lessonHtml(const Lesson& lesson, const LessonFrames& drawn, const LessonPlace& place,
                   bool withAnswer) {
    const Scene& scene = lesson.scene;
    const QString heading = place.id() + "-title";
    QString asking =
        scene.lesson.question ? questionHtml(drawn, *scene.lesson.question, place, withAnswer) : QString();
    if (!scene.lesson.task.isEmpty())
        asking += element("p", R"(class="task")",
                          escapedHtml(tr("Try this: %1")).arg(livePart("span", "task", drawn)));
    const QString figure =
        element("div", {},
                liveParts(drawn.above, drawn) +
                    element("div",
                            R"(class="pictures")" +
                                htmlAttribute("data-count", QString::number(drawn.pictures.size())),
                            liveParts(drawn.pictures, drawn)) +
                    sliderHtml(drawn, place)) +
        livePart("div", "masses", drawn) + liveParts(drawn.below, drawn) +
        (drawn.folded.isEmpty()
             ? QString()
             : element("details", {},
                       element("summary", {}, escapedHtml(tr("The formula with these numbers"))) +
                           liveParts(drawn.folded, drawn)));
    return element("section",
                   htmlAttribute("id", place.id()) + htmlAttribute("aria-labelledby", heading) +
                       (scene.lesson.question ? R"( data-state="open")" : ""),
                   element("p", R"(class="name")", escapedHtml(tr("Name:"))) +
                       element(place.isAlone ? "h1" : "h2", htmlAttribute("id", heading),
                               titleHtml(lesson, place)) +
                       livePart("p", "notes", drawn) + element("figure", {}, figure) +
                       element("div", R"(class="asking")", asking) +
                       roomToWrite(scene.lesson.question.has_value()) + dataScript(drawn)) +
           '\n';
}

QString answerHtml(const Lesson& lesson, const LessonFrames& drawn, const LessonPlace& place) {
    const Question question = lesson.scene.lesson.question.value_or(Question());
    const WebFrame& frame = drawn.frames.at(drawn.asked);
    // The same picture may be on show in the lesson, and no two elements may share an id.
    QString picture = markupOf(frame, drawn.pictures.value(0));
    picture.replace(" id=\"", " id=\"answer-").replace("\"url(#", "\"url(#answer-");
    const QString text =
        element("h3", {}, element("a", htmlAttribute("href", '#' + place.id()), titleHtml(lesson, place))) +
        element("p", {},
                element("b", {},
                        (question.number.isEmpty() ? letterOf(question.answer) + ": " : QString()) +
                            drawn.choices.at(question.answer))) +
        element("p", {}, drawn.why);
    return element("article", htmlAttribute("id", place.id() + "-answer"),
                   element("div", {}, text) + element("div", {}, picture)) +
           '\n';
}

} // namespace invmass
