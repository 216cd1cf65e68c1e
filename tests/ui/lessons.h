#pragma once

#include "ui/model/snapshot.h"

#include <QTest>

namespace invmass::test {

inline Origin builtInLesson(const QString& name) {
    const int index = lessonNamed(name);
    return {builtInCourse()->lessons.at(index).scene, {}, builtInCourse(), index};
}

/// The built-in lessons but for the problems among them.
inline std::vector<Lesson> lessonsWithChoices() {
    std::vector<Lesson> lessons = builtInCourse()->lessons;
    std::erase_if(lessons, [](const Lesson& one) { return one.scene.lesson.isProblem(); });
    return lessons;
}

/// A row of test data for each of those, with the column `name`.
inline void addLessonRows() {
    QTest::addColumn<QString>("name");
    for (const Lesson& lesson : lessonsWithChoices())
        QTest::newRow(qPrintable(lesson.name)) << lesson.name;
}

} // namespace invmass::test
