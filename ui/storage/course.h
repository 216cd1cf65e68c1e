#pragma once

#include "ui/scene/scene.h"

#include <QMap>

#include <memory>

namespace invmass {

/// New paths, by the old ones.
using MovedFiles = QMap<QString, QString>;

struct Lesson {
    QString name;
    Scene scene;
    QString group; ///< whom a built-in lesson is for
    QString path;  ///< of its file

    /// Its title, or else its name, on one line and in one type.
    [[nodiscard]] QString caption() const;
};

struct Course {
    QString title;
    bool builtIn = false;
    std::vector<Lesson> lessons;
    QStringList loadErrors; ///< why, for each file that is not a scene
    QString folder;         ///< absolute, and past any symbolic link

    /// The index of the lesson with this file, or −1.
    [[nodiscard]] int indexOf(const QString& path) const;
    [[nodiscard]] QStringList names() const;
    /// The files of events that its scenes name and that cannot be read, each once.
    [[nodiscard]] QStringList missingData() const;
    /// Those of its scenes and of their events.
    [[nodiscard]] QStringList files() const;
};

/// The lessons in resources/lessons.
const std::shared_ptr<const Course>& builtInCourse();
/// Those in resources/problems.
const std::shared_ptr<const Course>& builtInProblems();

/// The index of a built-in lesson. Throws an InputError that lists the names.
int lessonNamed(const QString& name);
/// Likewise.
int problemNamed(const QString& name);

/// The scene files of a folder in the order of their names, 2 before 10.
QStringList sceneFilesIn(const QString& folder);
/// Whether the first name comes before the second in a course.
bool sortsBefore(const QString& first, const QString& second);

/// The lessons of sceneFilesIn().
/// Throws InputError if there is none that opens.
std::shared_ptr<const Course> loadCourse(const QString& folder);

} // namespace invmass
