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
};

using Edit = std::function<void(Scene&)>;

/// The open scene and its history. Every change but that of the view is a step that can be undone.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(const Origin& origin);

    [[nodiscard]] const Scene& scene() const { return m_state.scene; }
    [[nodiscard]] const Origin& origin() const { return *m_state.origin; }
    [[nodiscard]] QUndoStack& history() { return m_history; }
    [[nodiscard]] bool isModified() const;

    /// If `change` throws, nothing changes. Successive edits with the same `mergeKey` are one step.
    void edit(const QString& name, const Edit& change, const QString& mergeKey = {});
    void showView(const QString& view);
    void open(const QString& name, const Origin& origin);
    void openLesson(const std::shared_ptr<const Course>& course, int index);
    /// Back to the scene as it was opened or last saved, with the user's texts kept.
    void resetAll();
    void markSaved(const QString& path);

    /// A drag, a held key or Play: one step, however long. Any other change ends it.
    void beginGesture();
    /// Changes the scene as it was when the gesture began, so that dragging back restores what gave way.
    void continueGesture(const QString& name, const Edit& change);
    void endGesture();
    [[nodiscard]] bool inGesture() const { return m_gestureStart.has_value(); }

signals:
    void changed();
    /// Another scene took this one's place; changed() follows.
    void replaced();
    void gestureEnded();

private:
    struct State {
        Scene scene;
        std::shared_ptr<Origin> origin; ///< shared by the steps of one scene, so that a save holds for all
    };
    class Step;

    void push(const QString& name, State next, const QString& mergeKey);
    void adopt(const State& state);

    State m_state;
    QUndoStack m_history;
    std::optional<Scene> m_gestureStart;
    int m_gestureCount = 0;
    bool m_pushing = false;
};

} // namespace invmass
