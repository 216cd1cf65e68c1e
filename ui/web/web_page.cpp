#include "ui/web/web_page.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/files.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/web/homework.h"
#include "ui/web/lesson_html.h"
#include "ui/web/markup.h"

#include <QCryptographicHash>

namespace invmass {
namespace {

QString pageResources(const QStringList& names) {
    constexpr qsizetype longest = 100'000; // bytes
    QString text;
    for (const QString& name : names)
        text += QString::fromUtf8(readFileStart(":/page/" + name, longest));
    return text.remove('\r'); // a browser takes a script's digest with the line ends of Unix
}

QString pageTitle(const Course& course) {
    const auto isProblem = [](const Lesson& lesson) { return lesson.scene.lesson.isProblem(); };
    if (course.lessons.size() == 1)
        return course.lessons.front().caption();
    if (!course.builtIn && !course.title.isEmpty())
        return course.title;
    return std::ranges::all_of(course.lessons, isProblem) ? tr("Problems on the invariant mass")
                                                          : tr("Lessons on the invariant mass");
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
            element("style", {}, pageResources({"page.css", "math.css", "print.css"})));
}

LessonPlace placeOf(std::size_t index, const WebPageJob& job) {
    return {static_cast<int>(index) + 1, static_cast<int>(job.course.lessons.size()), !job.withAnswers};
}

QString contentsHtml(const WebPageJob& job) {
    const std::vector<Lesson>& lessons = job.course.lessons;
    QString groups;
    QString links;
    for (std::size_t i = 0; i < lessons.size(); ++i) {
        const LessonPlace place = placeOf(i, job);
        links += element(
            "li", {},
            usersElement("a", htmlAttribute("href", '#' + place.id()), numberedTitle(lessons[i], place)));
        if (i + 1 == lessons.size() && place.isHomework)
            links += element("li", {}, ourElement("a", R"(href="#hand-in")", tr("Hand in")));
        const QString& group = lessons[i].group;
        const bool hasHeading = group != lessons.front().group || group != lessons.back().group;
        if (i + 1 == lessons.size() || lessons[i + 1].group != group)
            groups += element("div", {},
                              ourElement("h2", {}, hasHeading ? group : tr("Contents")) +
                                  element("ul", {}, std::exchange(links, {})));
    }
    return element("nav", R"(id="contents")", groups);
}

QString headerHtml(const WebPageJob& job) {
    const std::vector<Lesson>& lessons = job.course.lessons;
    const auto asks = [&](bool forNumber) {
        return std::ranges::any_of(lessons, [&](const Lesson& one) {
            return one.scene.lesson.question && one.scene.lesson.isProblem() == forNumber;
        });
    };
    QString html = job.withAnswers ? QString() : instructionsHtml(asks(false), asks(true));
    if (lessons.size() > 1)
        html = ourElement("h1", R"(dir="auto")", pageTitle(job.course)) + html + contentsHtml(job);
    return ourElement("p", R"(class="no-script")",
                      tr("This preview runs no scripts, so nothing moves and nothing that you type is kept. "
                         "Open the "
                         "file in a browser. On an iPhone or iPad, ask your teacher for a link to it.")) +
           (html.isEmpty() ? html : element("header", {}, html));
}

/// A built-in thing to try may ask for a second control, which a page does not have.
Lesson withoutWindowTask(Lesson lesson) {
    Scene& scene = lesson.scene;
    const bool isBuiltIn = std::ranges::any_of(builtInCourse()->lessons, [&](const Lesson& one) {
        return one.scene.lesson.task == scene.lesson.task;
    });
    if (isBuiltIn && scene.lesson.controls.size() > 1)
        scene.lesson.task.clear();
    return lesson;
}

LessonFrames framesOf(const Lesson& lesson, const LessonPlace& place,
                      const std::function<bool(int)>& progress) {
    try {
        return drawFrames(place.isHomework ? asHomework(lesson.scene) : lesson.scene, !place.isHomework,
                          place.id() + '-', [&](double share) {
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
    const QString script =
        "(() => {\n" + pageResources({"frames.js", "problem.js", "homework.js", "page.js"}) + "})();";
    const QByteArray top = ("<!DOCTYPE html>\n<html" + htmlAttribute("lang", currentLanguage()) + '>' +
                            headHtml(job.course, script) + "\n<body>" + headerHtml(job) + "<main>\n")
                               .toUtf8();
    const QByteArray end = ("</main>" + (job.withAnswers ? QString() : handInHtml()) +
                            element("script", {}, script) + "</body></html>\n")
                               .toUtf8();
    const QByteArray answersTop = (R"(<aside id="answers">)" + ourElement("h2", {}, tr("Answers"))).toUtf8();
    const QByteArray answersEnd = "</aside>";
    const qsizetype frame = top.size() + end.size() + answersTop.size() + answersEnd.size();
    QByteArray sections;
    QByteArray answers;
    for (int index = 0; index < std::ssize(lessons); ++index) {
        const Lesson lesson = withoutWindowTask(lessons[index]);
        const LessonPlace place = placeOf(index, job);
        LessonFrames drawn = framesOf(lesson, place, progress);
        if (job.withAnswers && lesson.scene.lesson.question)
            answers += answerHtml(lesson, drawn, place).toUtf8();
        // Bytes of the budget that earlier lessons did not use go to the later ones.
        const qsizetype left = job.budget.page - frame - sections.size() - answers.size();
        const qsizetype ownAnswer = answers.size() / (index + 1);
        const qsizetype share =
            std::min(job.budget.lesson - frame, left / (std::ssize(lessons) - index)) - ownAnswer;
        QByteArray section = lessonHtml(lesson, drawn, place).toUtf8();
        while (section.size() > share && drawn.thin())
            section = lessonHtml(lesson, drawn, place).toUtf8();
        sections += section;
    }
    progress(job.steps());
    return top + sections + (answers.isEmpty() ? answers : QByteArray(answersTop + answers + answersEnd)) +
           end;
}

} // namespace invmass
