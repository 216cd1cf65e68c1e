#pragma once

#include "ui/model/snapshot.h"

#include <QUndoStack>

namespace invmass {

using Edit = std::function<void(Scene&)>;

/// The open scene and its history. Every change but that of the view or the time is a step that can be
/// undone.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(const Origin& origin) : m_now(Snapshot::of(origin)) {}

    [[nodiscard]] const Snapshot& snapshot() const { return m_now; }
    [[nodiscard]] const Scene& scene() const { return m_now.scene; }
    [[nodiscard]] const Scene& start() const { return m_now.start; }
    [[nodiscard]] const Origin& origin() const { return m_now.opened->origin; }
    [[nodiscard]] QUndoStack& history() { return m_history; }

    /// Explores: a slide's start stays as it is. If `change` throws, nothing changes. Successive edits with
    /// the same `mergeKey` are one step.
    void edit(const QString& name, const Edit& change, const QString& mergeKey = {});
    /// The author's edit, which is made to the start as well. It must not move the particles.
    void editSlide(const QString& name, const Edit& change, const QString& mergeKey = {});
    /// Makes this the start, and begins the lesson again from it.
    void restart(const QString& name, const Scene& start);
    void showView(const QString& view);
    /// For each frame while time runs. It emits timeRan() alone, so that no field or list is disturbed.
    void runTime(double time);
    /// Shows what that tab showed last. On the present tab, it goes back to the tab's own view.
    void showTab(const QString& tab);
    /// With another scene.
    void replace(const QString& name, Snapshot next);

    /// A drag, a held key or Play: one step, however long. Any other change ends it.
    void beginGesture();
    /// Changes the scene as it was when the gesture began, so that dragging back restores what gave way.
    void continueGesture(const QString& name, const Edit& change);
    void endGesture();
    /// Ends it for good: a button that is still down changes nothing more.
    void stopGesture();
    [[nodiscard]] bool inGesture() const { return m_gestureStart.has_value(); }

signals:
    /// Anything in snapshot() may have changed.
    void changed();
    /// Another scene took this one's place, or it starts again; changed() follows.
    void replaced();
    void timeRan();
    void gestureAboutToBegin();
    void gestureEnded();

private:
    class Step;

    [[nodiscard]] Snapshot edited(const Scene& scene, const Edit& change, Scene start) const;
    void commit(const QString& name, Snapshot next, const QString& mergeKey);
    void push(const QString& name, Snapshot next, const QString& mergeKey);
    void adopt(const Snapshot& next);
    void setView(const QString& view);
    void setTime(double time);
    /// Takes the time out of an edit, which is then a step only if it changed more.
    void showTime(double time);

    Snapshot m_now;
    QUndoStack m_history;
    std::optional<Scene> m_gestureStart;
    QHash<QString, QString> m_lastViews; ///< of this scene, by tab
    int m_gestureCount = 0;
    bool m_pushing = false;
    bool m_gestureIsStale = false; ///< it was stopped, and no other has begun
};

} // namespace invmass
