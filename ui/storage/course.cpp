#include "ui/storage/course.h"

#include "core/errors.h"
#include "core/text/strings.h"
#include "ui/common/math_text.h"
#include "ui/common/text.h"
#include "ui/language/language.h"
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

QStringList Course::missingData() const {
    QStringList paths;
    for (const Lesson& lesson : lessons) {
        if (const auto& file = lesson.scene.events.file; file && !QFileInfo(file->path).isReadable())
            paths << file->path;
    }
    paths.removeDuplicates();
    return paths;
}

QStringList Course::files() const {
    QStringList paths;
    for (const Lesson& lesson : lessons)
        paths << lesson.path << lesson.scene.events.path();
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
    static std::map<QString, std::shared_ptr<const Course>> byLanguage;
    std::shared_ptr<const Course>& course = byLanguage[currentLanguage()];
    if (!course) {
        Course lessons = readCourse(":/lessons");
        lessons.builtIn = true;
        const QStringList groups{tr("For a school class"), tr("For a first course"), tr("The corrections"),
                                 tr("For readers of the paper")};
        for (Lesson& lesson : lessons.lessons) {
            // The first digit of a file's number is its group.
            lesson.group = groups.at(lesson.name.front().digitValue() - 1);
            lesson.name = lesson.name.section('-', 1);
            for (QString* text : lesson.scene.lesson.texts())
                *text = translatedLessonText(*text);
        }
        course = std::make_shared<const Course>(std::move(lessons));
    }
    return course;
}

int lessonNamed(const QString& name) {
    QStringList names;
    for (const Lesson& lesson : builtInCourse()->lessons)
        names << lesson.name;
    const auto index = names.indexOf(name.toLower());
    if (index < 0)
        throw InputError(phrase("%1 is not a lesson; the lessons are %2")
                             .arg(inQuotes(name.toStdString()), names.join(", ").toStdString()));
    return static_cast<int>(index);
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
