#pragma once

#include "ui/model/workspace.h"

namespace invmass {

/// Opens and saves scenes, courses and event files, and asks before edits are lost.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    SceneFiles(Workspace& workspace, QWidget* window);

    /// A scene, a folder of scenes or a table of events.
    void openPath(const QString& path);
    void chooseScene();
    void chooseCourse();
    void chooseEvents();
    void startAfresh();
    void openLesson(const std::shared_ptr<const Course>& course, int index);
    /// Outside a course, goes to the first built-in lesson.
    void stepLesson(int step);

    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});

    /// Whether the scene has been edited and has a file, or words of the user's own.
    [[nodiscard]] bool hasEditsToLose() const;
    /// Calls `proceed` at once if there is nothing to lose, and else after Save or Discard.
    void afterAsking(const std::function<void()>& proceed);

signals:
    void reported(const QString& message);

private:
    void openScene(const QString& path);
    void openCourse(const QString& folder);
    void saveTo(const QString& path, const std::function<void()>& then);

    Workspace& m_workspace;
    QWidget* m_window;
};

/// By its ending, or else by whether it begins as JSON does.
bool looksLikeScene(const QString& path);

} // namespace invmass
