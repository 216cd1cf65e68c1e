#pragma once

#include "ui/scene/scene.h"

#include <memory>

namespace invmass {

struct Lesson {
    QString name;
    Scene scene;
    QString group; ///< whom a built-in lesson is for
};

struct Course {
    QString title;
    bool builtIn = false;
    std::vector<Lesson> lessons;
    QStringList leftOut; ///< why, for each file that is not a scene
};

/// The lessons in resources/lessons.
const std::shared_ptr<const Course>& builtInCourse();

/// The index of a built-in lesson. Throws an InputError that lists the names.
int lessonNamed(const QString& name);

/// The scene files of a folder in the order of their names, 2 before 10.
/// Throws InputError if there is none that opens.
std::shared_ptr<const Course> loadCourse(const QString& folder);

} // namespace invmass
