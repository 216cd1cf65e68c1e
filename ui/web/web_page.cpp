#include "ui/web/web_page.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/web/lesson_html.h"
#include "ui/web/markup.h"

#include <QCryptographicHash>

namespace invmass {
namespace {

constexpr qsizetype pageFrameBytes = 20'000; // the script, the style and the head

QString pageResource(const QString& name) {
    // A browser takes a script's digest with the line ends of Unix.
    return QString::fromUtf8(readFileStart(":/page/" + name, pageFrameBytes)).remove('\r');
}

QString pageTitle(const Course& course) {
    if (course.lessons.size() > 1)
        return course.builtIn ? tr("Lessons on the invariant mass") : course.title;
    return course.lessons.front().caption();
}

/// The policy makes the browser itself refuse any request, and any script but ours.
QString headHtml(const Course& course, const QString& script) {
    const QByteArray digest =
        QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64();
    return element(
        "head", {},
        R"(<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="default-src 'none'; )"
        R"(img-src data:; style-src 'unsafe-inline'; script-src 'sha256-)" +
            digest +
            R"('"><meta name="viewport" content="width=device-width, initial-scale=1">)"
            R"(<meta name="generator" content="Invariant Mass Explorer )" INVMASS_VERSION
            R"("><link rel="icon" href="data:,">)" +
            element("title", {}, escapedHtml(pageTitle(course))) +
            element("style", {}, pageResource("page.css")));
}

QString contentsHtml(const Course& course) {
    if (course.lessons.size() == 1)
        return {};
    QString groups;
    QString links;
    for (std::size_t i = 0; i < course.lessons.size(); ++i) {
        const Lesson& lesson = course.lessons[i];
        const LessonPlace place{static_cast<int>(i) + 1, false};
        links += element("li", {},
                         element("a", htmlAttribute("href", '#' + place.id()), titleHtml(lesson, place)));
        if (i + 1 == course.lessons.size() || course.lessons[i + 1].group != lesson.group)
            groups +=
                element("div", {},
                        (lesson.group.isEmpty() ? QString() : element("h2", {}, escapedHtml(lesson.group))) +
                            element("ul", {}, std::exchange(links, {})));
    }
    return element("header", {},
                   element("h1", {}, escapedHtml(pageTitle(course))) + element("nav", {}, groups));
}

/// A built-in thing to try may ask for a second control or for Play, which a page does not have.
Lesson withoutWindowTask(Lesson lesson) {
    Scene& scene = lesson.scene;
    const bool isBuiltIn = std::ranges::any_of(builtInCourse()->lessons, [&](const Lesson& one) {
        return one.scene.lesson.task == scene.lesson.task;
    });
    if (isBuiltIn && (scene.lesson.controls.size() > 1 || scene.lesson.task.contains(u'▶')))
        scene.lesson.task.clear();
    return lesson;
}

LessonFrames framesOf(const Lesson& lesson, const LessonPlace& place,
                      const std::function<bool(int)>& progress) {
    try {
        return drawFrames(lesson.scene, place.id() + '-', [&](double share) {
            if (!progress(100 * (place.number - 1) + static_cast<int>(100 * share)))
                throw Cancelled();
        });
    } catch (const InputError& error) {
        throw InputError(inQuotes(lesson.name.toStdString()) + ": " + error.message());
    }
}

} // namespace

Course courseOf(const Scene& scene, const QString& name) {
    return {.lessons = {{name.isEmpty() ? "Invariant Mass Explorer" : name, scene}}};
}

QByteArray webPage(const WebPageJob& job, const std::function<bool(int)>& progress) {
    const std::vector<Lesson>& lessons = job.course.lessons;
    const QByteArray contents = contentsHtml(job.course).toUtf8();
    QByteArray sections;
    QByteArray answers;
    for (int index = 0; index < std::ssize(lessons); ++index) {
        const Lesson lesson = withoutWindowTask(lessons[index]);
        const LessonPlace place{index + 1, lessons.size() == 1};
        LessonFrames drawn = framesOf(lesson, place, progress);
        if (job.withAnswers && lesson.scene.lesson.question)
            answers += answerHtml(lesson, drawn, place).toUtf8();
        // Bytes of the budget that earlier lessons did not use go to the later ones.
        const qsizetype left =
            job.budget.page - pageFrameBytes - contents.size() - sections.size() - answers.size();
        const qsizetype share = std::min(job.budget.lesson - pageFrameBytes - answers.size() / (index + 1),
                                         left / (std::ssize(lessons) - index));
        QByteArray section = lessonHtml(lesson, drawn, place, job.withAnswers).toUtf8();
        while (section.size() > share && drawn.thin())
            section = lessonHtml(lesson, drawn, place, job.withAnswers).toUtf8();
        sections += section;
    }
    progress(job.steps());

    const QString script = pageResource("page.js");
    const QString hint = element(
        "p", R"(class="no-script")",
        escapedHtml(tr("The sliders need a browser that runs scripts. Open this file in one to move them.")));
    if (!answers.isEmpty())
        answers = R"(<aside id="answers">)" + element("h2", {}, escapedHtml(tr("Answers"))).toUtf8() +
                  answers + "</aside>";
    return ("<!DOCTYPE html>\n<html" + htmlAttribute("lang", currentLanguage()) + '>' +
            headHtml(job.course, script) + "\n<body>" + hint)
               .toUtf8() +
           contents + "<main>\n" + sections + answers +
           ("</main>" + element("script", {}, script) + "</body></html>\n").toUtf8();
}

} // namespace invmass
