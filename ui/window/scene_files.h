#pragma once

#include "ui/model/workspace.h"

class QMessageBox;

namespace invmass {

class DataFiles;

/// Opens and saves scenes, courses and event files, and asks before edits are lost.
class SceneFiles : public QObject {
    Q_OBJECT

public:
    SceneFiles(Workspace& workspace, QWidget* window);

    /// A scene, a folder of scenes or a table of events.
    void openPath(const QString& path) { openPaths({path}); }
    /// Several tables are joined. There must be at least one path.
    void openPaths(QStringList paths);
    void chooseScene();
    void chooseCourse();
    void chooseEvents();
    /// To be joined to those that are open, if any are.
    void chooseMoreEvents();
    void openExampleCourse();
    void openExampleEvents();
    /// Asks where the scene's file of events is now.
    void locateEvents();
    void startAfresh();
    /// From the first, with all of them afresh.
    void startLessons();
    void openLesson(const std::shared_ptr<const Course>& course, int index);
    /// Outside a course, goes to the first built-in lesson.
    void stepLesson(int step);
    void arrangeCourse();

    // These are in scene_saving.cpp.
    void save();
    void saveAs();
    /// Asks for a folder, which may be new, saves the scene as its last, and opens it there.
    void addToCourse();
    /// Takes what is typed in a field, and ends a drag or an answer's move, so that none reaches the next
    /// scene.
    void settle();
    [[nodiscard]] bool hasEditsToLose() const {
        return invmass::hasEditsToLose(m_workspace.document.snapshot(), m_workspace.layout());
    }
    /// Calls `proceed` at once if there is nothing to lose, and else after Save or Discard.
    void afterAsking(const std::function<void()>& proceed);

private:
    void openScene(const QString& path);
    void openCourse(const QString& folder);
    void openEvents(const EventFile& file);
    void chooseCourseToAddTo();
    void addToCourse(const QString& folder);
    /// A question whose Save calls `save`. For a slide that has been explored it offers to start there.
    QMessageBox* askToSave(const QString& headline, const QString& text, const std::function<void()>& save);
    /// Calls `proceed` once the user has said where a slide that has been explored is to start.
    void afterChoosingStart(const std::function<void()>& proceed);
    /// Asks for a file if `path` is empty.
    void saveTo(const QString& path, const std::function<void()>& then);
    void writeUnlessChanged(const QString& path, const std::function<void()>& then);
    void write(const QString& path, const std::function<void()>& then);

    Workspace& m_workspace;
    QWidget* m_window;
    DataFiles* m_data;
    QStringList m_eventsForNewScene; ///< the paths of files that start a new scene once they have been read
};

/// By its ending, or else by whether it begins as JSON does.
bool looksLikeScene(const QString& path);

} // namespace invmass
