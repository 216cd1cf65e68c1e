#pragma once

#include "ui/storage/course.h"

#include <QUndoStack>

namespace invmass {

/// Where a scene came from.
struct Origin {
    Scene start;  ///< as opened or last saved
    QString path; ///< empty if it has no file
    std::shared_ptr<const Course> course;
    int lesson = 0; ///< index into `course`, if there is one

    /// Whether it is a lesson of a teacher's own course.
    [[nodiscard]] bool isOwnLesson() const { return course && !course->builtIn; }
    /// Where Save writes; empty if it must ask.
    [[nodiscard]] QString file() const { return isOwnLesson() ? course->lessons.at(lesson).path : path; }
};

/// How far the showing of a scene has got. It is neither saved nor undone, but is there again on a return.
struct Showing {
    struct PutQuestion {
        Scene asked; ///< as it was then
        bool isOpen = false;
        std::optional<Scene> answered; ///< as the answer left it
        std::optional<int> choice;
    };

    bool everything = false;        ///< what the lesson hides is shown too
    bool bringsBackLeftOut = false; ///< and so are the curves that it leaves out
    std::optional<PutQuestion> question;
};

using Edit = std::function<void(Scene&)>;

/// The open scene and its history. Every change but that of the view is a step that can be undone.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(const Origin& origin);

    [[nodiscard]] const Scene& scene() const { return m_state.scene; }
    [[nodiscard]] const Origin& origin() const { return m_state.visit->origin; }
    [[nodiscard]] Showing& showing() const { return m_state.visit->showing; }
    [[nodiscard]] QUndoStack& history() { return m_history; }
    [[nodiscard]] bool isModified() const;

    /// If `change` throws, nothing changes. Successive edits with the same `mergeKey` are one step.
    void edit(const QString& name, const Edit& change, const QString& mergeKey = {});
    void showView(const QString& view);
    void open(const QString& name, const Origin& origin);
    /// As it was left, if the course has stayed open since.
    void openLesson(const std::shared_ptr<const Course>& course, int index);
    /// So that the open lesson starts afresh when it is next opened.
    void forgetLesson() { m_state.visit->isForgotten = true; }
    /// A course has changed on the disk. `moved` gives each file's new path, or none for one that is gone.
    void reviseCourse(const std::shared_ptr<const Course>& course, const MovedFiles& moved = {});
    /// A file of events is somewhere else now. All that was made of it stays.
    void relocateEvents(const MovedFiles& moved);
    /// Back to the scene as it was opened or last saved, with the user's texts kept.
    void resetAll();
    /// `saved` is now in the file `path`, which may be a lesson of `course`.
    void markSaved(const Scene& saved, const QString& path, const std::shared_ptr<const Course>& course = {});

    /// A drag, a held key or Play: one step, however long. Any other change ends it.
    void beginGesture();
    /// Changes the scene as it was when the gesture began, so that dragging back restores what gave way.
    void continueGesture(const QString& name, const Edit& change);
    void endGesture();
    /// Ends it for good: a button that is still down changes nothing more.
    void stopGesture();
    [[nodiscard]] bool inGesture() const { return m_gestureStart.has_value(); }

signals:
    void changed();
    /// Another scene took this one's place; changed() follows.
    void replaced();
    void gestureAboutToBegin();
    void gestureEnded();

private:
    struct Visit {
        Origin origin;
        Showing showing;
        bool isForgotten = false;
    };
    struct State {
        Scene scene;
        std::shared_ptr<Visit> visit; ///< shared by the steps of one scene, so that a save holds for all
    };
    class Step;

    State begin(const Origin& origin);
    void replace(const QString& name, State next);
    void push(const QString& name, State next, const QString& mergeKey);
    void adopt(const State& state);

    std::vector<std::weak_ptr<Visit>> m_visits; ///< all that Undo can still reach
    State m_state;
    std::vector<State> m_leftLessons; ///< of the open course
    QUndoStack m_history;
    std::optional<Scene> m_gestureStart;
    int m_gestureCount = 0;
    bool m_pushing = false;
    bool m_gestureIsStale = false; ///< it was stopped, and no other has begun
};

} // namespace invmass
