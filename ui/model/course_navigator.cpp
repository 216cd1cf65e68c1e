#include "ui/model/course_navigator.h"

#include "ui/storage/course_files.h"

namespace invmass {

Snapshot CourseNavigator::track(const Origin& origin) {
    Snapshot snapshot = Snapshot::of(origin);
    std::erase_if(m_opened, [](const auto& earlier) { return earlier.expired(); });
    m_opened.push_back(snapshot.opened);
    return snapshot;
}

void CourseNavigator::open(const QString& name, const Origin& origin) {
    m_leftLessons.clear();
    m_document.replace(name, track(origin));
}

void CourseNavigator::openLesson(const std::shared_ptr<const Course>& course, int index) {
    const auto lessonOf = [](const Snapshot& one) { return one.opened->origin.lesson; };
    const int current = m_document.origin().lesson;
    std::erase_if(m_leftLessons, [&](const Snapshot& left) { return lessonOf(left) == current; });
    // Opening the current lesson again restarts it, so its state is not kept.
    if (index != current && m_document.origin().course == course)
        m_leftLessons.push_back(m_document.snapshot());
    std::erase_if(m_leftLessons, [&](const Snapshot& left) {
        return left.opened->origin.course != course || left.opened->isDiscarded;
    });
    const auto left = std::ranges::find(m_leftLessons, index, lessonOf);
    m_document.replace(tr("Open lesson"), left != m_leftLessons.end()
                                              ? *left
                                              : track({course->lessons.at(index).scene, {}, course, index}));
}

void CourseNavigator::reviseCourse(const std::shared_ptr<const Course>& course, const MovedFiles& moved) {
    for (const auto& weak : m_opened) {
        const auto opened = weak.lock();
        if (!opened)
            continue;
        Origin& origin = opened->origin;
        if (!origin.path.isEmpty())
            origin.path = moved.value(resolvedFile(origin.path), origin.path);
        if (!origin.isOwnLesson() || origin.course->folder != course->folder)
            continue;
        const int index = course->indexOf(moved.value(origin.file(), origin.file()));
        origin.course = index < 0 ? nullptr : course;
        origin.lesson = std::max(index, 0);
    }
    emit m_document.changed();
}

void CourseNavigator::relocateEvents(const MovedFiles& moved) {
    for (Snapshot& left : m_leftLessons) {
        moveEventFile(left.scene.events, moved);
        moveEventFile(left.start.events, moved);
    }
    // A course's files have been rewritten already, so this is no unsaved change to them.
    for (const auto& weak : m_opened) {
        if (const auto opened = weak.lock(); opened && opened->origin.isOwnLesson())
            moveEventFile(opened->origin.scene.events, moved);
    }
    m_document.editSlide(tr("Locate the events"), [&](Scene& scene) { moveEventFile(scene.events, moved); });
}

void CourseNavigator::markSaved(const QString& path, const std::shared_ptr<const Course>& course) {
    const Scene& saved = m_document.start();
    OpenedScene& opened = *m_document.snapshot().opened;
    Origin& origin = opened.origin;
    if (course)
        origin = {saved, {}, course, course->indexOf(resolvedFile(path))};
    else if (origin.isOwnLesson())
        origin = {saved, path};
    else
        origin = {saved, path, origin.course, origin.lesson};
    // Forget the saved state of the lesson that this file replaced.
    std::erase_if(m_leftLessons, [&](const Snapshot& left) {
        return left.opened->origin.isOwnLesson() && left.opened->origin.file() == origin.file();
    });
    opened.isDiscarded = false;
    emit m_document.changed();
}

} // namespace invmass
