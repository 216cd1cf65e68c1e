#include "ui/storage/course.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/math/math_text.h"
#include "ui/storage/scene_json.h"

#include <QDir>
#include <QRegularExpression>

#include <map>

namespace invmass {
namespace {

/// QCollator's numeric mode depends on the locale, and the C locale has none.
QString sortKey(const QString& fileName) {
    static const QRegularExpression runs(R"((\d+)|\D+)");
    QString key;
    for (const auto& run : runs.globalMatch(fileName.toLower()))
        key += run.captured(1).isEmpty() ? run.captured() : run.captured().rightJustified(20, '0');
    return key;
}

Course readCourse(const QString& folder) {
    Course course{.title = QDir(folder).dirName(), .folder = folder};
    for (const QString& path : sceneFilesIn(folder)) {
        try {
            course.lessons.push_back({QFileInfo(path).completeBaseName(), loadScene(path), {}, path});
        } catch (const std::runtime_error& error) {
            course.loadErrors << translated(messageOf(error));
        }
    }
    return course;
}

/// A built-in problem, and the lesson that teaches its calculation.
struct Practice {
    const char* problem;
    const char* afterLesson;
};

void addPractice(Course& course, const Practice& practice) {
    const qsizetype place = course.names().indexOf(practice.afterLesson);
    Lesson problem = builtInProblems()->lessons.at(problemNamed(practice.problem));
    problem.group = course.lessons.at(place).group;
    course.lessons.insert(course.lessons.begin() + place + 1, problem);
}

const std::shared_ptr<const Course>& courseInResources(const QString& folder,
                                                       const QList<const char*>& groups,
                                                       const QList<Practice>& problems = {}) {
    static std::map<QString, std::shared_ptr<const Course>> known;
    std::shared_ptr<const Course>& course = known[currentLanguage() + folder];
    if (!course) {
        Course lessons = readCourse(folder);
        lessons.builtIn = true;
        for (Lesson& lesson : lessons.lessons) {
            // The first digit of a file's number is its group.
            lesson.group = tr(groups.at(lesson.name.front().digitValue() - 1));
            lesson.name = lesson.name.section('-', 1);
            for (QString* text : lesson.scene.lesson.texts())
                *text = translatedLessonText(*text);
        }
        for (const Practice& practice : problems)
            addPractice(lessons, practice);
        course = std::make_shared<const Course>(std::move(lessons));
    }
    return course;
}

int placeInCourse(const Course& course, const QString& name, const Message& refusal) {
    const auto index = course.names().indexOf(name.toLower());
    if (index < 0)
        throw InputError(refusal.arg(inQuotes(name.toStdString()), course.names().join(", ").toStdString()));
    return static_cast<int>(index);
}

} // namespace

QString Lesson::caption() const {
    constexpr int longest = 70;
    return (scene.lesson.title.isEmpty() ? name : withPlainFormulas(scene.lesson.title))
        .simplified()
        .left(longest);
}

int Course::indexOf(const QString& path) const {
    const auto found = std::ranges::find(lessons, path, &Lesson::path);
    return found == lessons.end() ? -1 : static_cast<int>(found - lessons.begin());
}

QStringList Course::names() const {
    QStringList all;
    std::ranges::transform(lessons, std::back_inserter(all), &Lesson::name);
    return all;
}

QStringList Course::missingData() const {
    QStringList paths;
    for (const Lesson& lesson : lessons)
        paths << lesson.scene.events.missingPaths();
    paths.removeDuplicates();
    return paths;
}

QStringList Course::files() const {
    QStringList paths;
    for (const Lesson& lesson : lessons)
        paths << lesson.path << lesson.scene.events.paths();
    return paths;
}

bool sortsBefore(const QString& first, const QString& second) {
    return sortKey(first) < sortKey(second);
}

QStringList sceneFilesIn(const QString& folder) {
    const QDir directory(folder);
    QStringList files = directory.entryList({"*.json"}, QDir::Files);
    std::stable_sort(files.begin(), files.end(), sortsBefore);
    for (QString& file : files)
        file = directory.filePath(file);
    return files;
}

const std::shared_ptr<const Course>& builtInCourse() {
    return courseInResources(
        ":/lessons",
        {QT_TR_NOOP("For a school class"), QT_TR_NOOP("For a first course"), QT_TR_NOOP("The corrections"),
         QT_TR_NOOP("For readers of the paper")},
        {{"energy", "one-particle"}, {"along-a-line", "two-in-line"}, {"any-angle", "at-an-angle"}});
}

const std::shared_ptr<const Course>& builtInProblems() {
    return courseInResources(":/problems", {QT_TR_NOOP("Problems")});
}

int lessonNamed(const QString& name) {
    return placeInCourse(*builtInCourse(), name, phrase("%1 is not a lesson; the lessons are %2"));
}

int problemNamed(const QString& name) {
    return placeInCourse(*builtInProblems(), name, phrase("%1 is not a problem; the problems are %2"));
}

std::shared_ptr<const Course> loadCourse(const QString& folder) {
    Course course = readCourse(folderOfScene(QDir(folder).filePath("any.json")).path());
    if (course.lessons.empty())
        throw InputError(
            (tr("%1 has no scene file (*.json) that opens.").arg(QDir::toNativeSeparators(folder)) + '\n' +
             course.loadErrors.mid(0, 5).join('\n'))
                .trimmed()
                .toStdString());
    return std::make_shared<const Course>(std::move(course));
}

} // namespace invmass
