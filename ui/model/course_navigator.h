#pragma once

#include "ui/model/document.h"

namespace invmass {

/// Takes a document from scene to scene, and keeps track of the files of all that Undo can still reach.
class CourseNavigator {
public:
    explicit CourseNavigator(Document& document)
        : m_document(document), m_opened{document.snapshot().opened} {}

    void open(const QString& name, const Origin& origin);
    /// As it was left, if the course has stayed open since.
    void openLesson(const std::shared_ptr<const Course>& course, int index);
    /// So that the open lesson starts afresh when it is next opened.
    void discardLesson() { m_document.snapshot().opened->isDiscarded = true; }
    /// A course has changed on the disk. `moved` gives each file's new path, or none for one that is gone.
    void reviseCourse(const std::shared_ptr<const Course>& course, const MovedFiles& moved = {});
    /// A file of events is somewhere else now. Its cuts, fit and axes stay.
    void relocateEvents(const MovedFiles& moved);
    /// The document's start is now in the file `path`, which may be a lesson of `course`.
    void markSaved(const QString& path, const std::shared_ptr<const Course>& course = {});

private:
    Snapshot track(const Origin& origin);

    Document& m_document;
    std::vector<std::weak_ptr<OpenedScene>> m_opened;
    std::vector<Snapshot> m_leftLessons; ///< of the open course
};

} // namespace invmass
