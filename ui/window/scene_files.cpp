#include "ui/window/scene_files.h"

#include "ui/dialogs/course_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/storage/example.h"
#include "ui/storage/recent_files.h"
#include "ui/storage/scene_json.h"
#include "ui/window/data_files.h"

#include <QFileInfo>
#include <QPushButton>

namespace invmass {

bool looksLikeScene(const QString& path) {
    QFile file(path);
    return path.endsWith(".json", Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
            file.read(64).trimmed().startsWith('{'));
}

SceneFiles::SceneFiles(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_window(window), m_data(new DataFiles(workspace, window)) {
    connect(&workspace.requests, &WindowRequests::openEvents, this, &SceneFiles::chooseEvents);
    connect(&workspace.requests, &WindowRequests::locateEvents, this, &SceneFiles::locateEvents);
    connect(&workspace.requests, &WindowRequests::startLessons, this, &SceneFiles::startLessons);
    connect(&workspace.requests, &WindowRequests::leaveLessons, this, &SceneFiles::startAfresh);
    connect(&workspace.requests, &WindowRequests::stepLesson, this, &SceneFiles::stepLesson);
    connect(&workspace.document, &Document::replaced, this, [this] { m_eventsForNewScene.clear(); });
    connect(&workspace.events, &EventSource::opened, this, [this] {
        const QStringList paths = m_workspace.events.lastFile().value_or(EventFile()).paths;
        // Open recent would give only a part of joined events.
        if (paths.size() == 1)
            rememberPath(paths.first());
        if (paths == std::exchange(m_eventsForNewScene, {}))
            m_workspace.navigator.open(tr("New scene"), {freshScene()});
    });
}

void SceneFiles::openPaths(QStringList paths) {
    for (QString& path : paths)
        path = QFileInfo(path).absoluteFilePath();
    const QString& first = paths.first();
    // Several files that are all the scene's own, at a new place, are found beside the first.
    const bool areLacked = std::ranges::none_of(
        paths, [this](const QString& path) { return m_data->missingFileLike(path).isEmpty(); });
    if (QFileInfo(first).isDir())
        openCourse(first);
    else if (looksLikeScene(first))
        openScene(first);
    else if (areLacked)
        m_data->relocate(m_data->missingFileLike(first), first);
    else
        openEvents({paths});
}

void SceneFiles::openEvents(const EventFile& file) {
    const auto read = [this, file](bool startsNewScene) {
        m_eventsForNewScene = startsNewScene ? file.paths : QStringList();
        m_workspace.events.open(file);
    };
    if (!isOwnSlideOnParticles(m_workspace.document.snapshot())) {
        read(false);
        return;
    }
    QMessageBox* box =
        messageBox(m_window, QMessageBox::Question, tr("Open the events in a new scene?"),
                   tr("This slide is about particles. Opening %1 in it would turn it into a histogram.")
                       .arg(file.name()));
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Yes);
    box->button(QMessageBox::Yes)->setText(tr("In a &new scene"));
    box->button(QMessageBox::No)->setText(tr("In this &slide"));
    onButton(*box, QMessageBox::Yes, [this, read] { afterAsking([read] { read(true); }); });
    onButton(*box, QMessageBox::No, [read] { read(false); });
    box->open();
}

void SceneFiles::chooseScene() {
    chooseFileToOpen(m_window, tr("Open a scene"), tr("Scenes (*.json)"),
                     [this](const QString& path) { openPath(path); });
}

void SceneFiles::chooseCourse() {
    chooseFolder(m_window, tr("Open a folder of scenes"),
                 [this](const QString& folder) { openCourse(folder); });
}

void SceneFiles::chooseEvents() {
    chooseFilesToOpen(m_window, tr("Open events: one file, or several to join"),
                      tr("Tables (*.csv *.tsv *.txt *.dat)"),
                      [this](const QStringList& paths) { openPaths(paths); });
}

void SceneFiles::chooseMoreEvents() {
    chooseFilesToOpen(m_window, tr("Join more events"), tr("Tables (*.csv *.tsv *.txt *.dat)"),
                      [this](const QStringList& paths) {
                          EventFile file = m_workspace.scene().events.file.value_or(EventFile());
                          file.paths << paths;
                          openEvents(file);
                      });
}

void SceneFiles::openExampleCourse() {
    attempt(m_window, tr("The course was not opened."), [this] { openCourse(unpackExampleCourse()); });
}

void SceneFiles::openExampleEvents() {
    attempt(m_window, tr("The example events were not opened."), [this] { openPath(unpackExampleEvents()); });
}

void SceneFiles::locateEvents() {
    if (const EventSettings& events = m_workspace.scene().events; events.file)
        m_data->locate(events.missingPaths().value(0, events.file->paths.first()));
}

void SceneFiles::openScene(const QString& path) {
    const auto load = [this, path] {
        return attempt(m_window, tr("The scene was not opened."), [&] {
            m_workspace.navigator.open(tr("Open scene"), {loadScene(path), path});
            rememberPath(path);
        });
    };
    // Read twice: first to report a damaged file before asking to save, and then because that save may have
    // changed it.
    if (attempt(m_window, tr("The scene was not opened."), [&] { loadScene(path); }))
        afterAsking(load);
}

void SceneFiles::openCourse(const QString& folder) {
    const auto load = [this, folder] {
        attempt(m_window, tr("The course was not opened."), [&] {
            const auto course = loadCourse(folder);
            m_workspace.navigator.open(tr("Open lesson"), {course->lessons.front().scene, {}, course});
            m_workspace.navigator.reviseCourse(course);
            rememberPath(folder);
            m_data->checkCourse();
        });
    };
    if (attempt(m_window, tr("The course was not opened."), [&] { loadCourse(folder); }))
        afterAsking(load);
}

void SceneFiles::startAfresh() {
    afterAsking([this] { m_workspace.navigator.open(tr("New scene"), {freshScene()}); });
}

void SceneFiles::startLessons() {
    afterAsking([this] {
        m_workspace.navigator.open(tr("Open lesson"),
                                   {builtInCourse()->lessons.front().scene, {}, builtInCourse()});
    });
}

void SceneFiles::openLesson(const std::shared_ptr<const Course>& course, int index) {
    afterAsking([this, course, index] {
        // A save has just revised the course.
        const auto open = m_workspace.document.origin().course;
        const bool isRevised = open && !open->builtIn && open->folder == course->folder;
        const int place = isRevised ? open->indexOf(course->lessons.at(index).path) : index;
        if (place >= 0)
            m_workspace.navigator.openLesson(isRevised ? open : course, place);
    });
}

void SceneFiles::stepLesson(int step) {
    const Origin& origin = m_workspace.document.origin();
    const auto course = origin.course ? origin.course : builtInCourse();
    const int index = origin.course ? origin.lesson + step : step - 1;
    if (index >= 0 && index < std::ssize(course->lessons))
        openLesson(course, index);
}

void SceneFiles::arrangeCourse() {
    if (!m_workspace.document.origin().isOwnLesson())
        return;
    settle();
    auto* dialog = new CourseDialog(m_window, m_workspace,
                                    [this](const std::function<void()>& proceed) { afterAsking(proceed); });
    connect(
        dialog, &CourseDialog::lessonChosen, this,
        [this](int index) { openLesson(m_workspace.document.origin().course, index); }, Qt::QueuedConnection);
    dialog->open();
}

} // namespace invmass
