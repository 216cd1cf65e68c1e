#pragma once

#include "ui/model/workspace.h"

namespace invmass {

class DataFiles;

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

    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});

    /// Asks for a folder, which may be new, saves the scene as its last, and opens it there.
    void addToCourse();
    void arrangeCourse();

    /// Whether the scene has been edited and has a file, or words of the user's own. To play with a course's
    /// sliders is no edit.
    [[nodiscard]] bool hasEditsToLose() const;
    /// Calls `proceed` at once if there is nothing to lose, and else after Save or Discard.
    void afterAsking(const std::function<void()>& proceed);

signals:
    void reported(const QString& message);

private:
    void openScene(const QString& path);
    void openCourse(const QString& folder);
    void addToCourse(const QString& folder);
    /// Ends what is under way in the scene, so that it counts there and reaches no other.
    void settle();
    void saveTo(const QString& path, const std::function<void()>& then);
    void write(const Scene& scene, const QString& path, const std::function<void()>& then);

    Workspace& m_workspace;
    QWidget* m_window;
    DataFiles* m_data;
};

/// By its ending, or else by whether it begins as JSON does.
bool looksLikeScene(const QString& path);

} // namespace invmass
