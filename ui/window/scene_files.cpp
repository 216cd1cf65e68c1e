#include "ui/window/scene_files.h"

#include "ui/dialogs/course_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/storage/course_files.h"
#include "ui/storage/example.h"
#include "ui/storage/recent_files.h"
#include "ui/storage/scene_json.h"
#include "ui/window/data_files.h"

#include <QFileInfo>
#include <QLineEdit>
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
    connect(&workspace.events, &EventSource::opened, this,
            [this] { rememberPath(m_workspace.events.lastFile().value_or(EventFile()).path); });
}

void SceneFiles::openPath(const QString& path) {
    if (QFileInfo(path).isDir())
        openCourse(path);
    else if (looksLikeScene(path))
        openScene(path);
    else if (const QString missing = m_data->missingFileLike(path); !missing.isEmpty())
        m_data->relocate(missing, path);
    else
        m_workspace.events.open({QFileInfo(path).absoluteFilePath()});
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
    chooseFileToOpen(m_window, tr("Open events"), tr("Tables (*.csv *.tsv *.txt *.dat)"),
                     [this](const QString& path) { openPath(path); });
}

void SceneFiles::openExampleCourse() {
    attempt(m_window, tr("The course was not opened."), [this] { openCourse(unpackExampleCourse()); });
}

void SceneFiles::openExampleEvents() {
    attempt(m_window, tr("The example events were not opened."), [this] { openPath(unpackExampleEvents()); });
}

void SceneFiles::locateEvents() {
    if (const auto& file = m_workspace.scene().events.file)
        m_data->locate(file->path);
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

void SceneFiles::save() {
    settle();
    const Document& document = m_workspace.document;
    const QString path = document.origin().file();
    // A correction is saved with no question, and leaves the start where it is.
    if (!path.isEmpty() && document.start() != document.origin().scene &&
        !m_workspace.layout().hasOtherParticles)
        saveTo(path, {});
    else
        afterChoosingStart([this, path] { saveTo(path, {}); });
}

void SceneFiles::saveAs() {
    afterChoosingStart([this] { saveTo({}, {}); });
}

void SceneFiles::saveTo(const QString& path, const std::function<void()>& then) {
    if (!path.isEmpty()) {
        m_data->offerCopy(folderOfScene(path).path(), [=, this] { write(path, then); });
        return;
    }
    const Origin& origin = m_workspace.document.origin();
    QString name = origin.course ? origin.course->lessons.at(origin.lesson).name : "scene";
    if (const QFileInfo file(origin.file()); !origin.file().isEmpty())
        name = file.absoluteDir().filePath(file.completeBaseName());
    chooseFileToSave(m_window, tr("Save the scene"), name + ".json",
                     [=, this](const QString& chosen) { saveTo(chosen, then); });
}

void SceneFiles::write(const QString& path, const std::function<void()>& then) {
    const Document& document = m_workspace.document;
    if (!attempt(m_window, tr("The scene was not saved."), [&] {
            saveScene(document.start(), path);
            std::shared_ptr<const Course> course = document.origin().course;
            if (document.origin().isOwnLesson() && folderOfScene(path).path() == course->folder) {
                course = loadCourse(course->folder);
                m_workspace.navigator.reviseCourse(course);
            }
            const bool isLesson = course && course->indexOf(resolvedFile(path)) >= 0;
            m_workspace.navigator.markSaved(path, isLesson ? course : nullptr);
            rememberPath(isLesson ? course->folder : path);
        }))
        return;
    const QString message = m_workspace.layout().hasLeftStart
                                ? tr("Saved %1. The slide starts where it did before.")
                                : tr("Saved %1");
    emit m_workspace.requests.report(message.arg(QFileInfo(path).fileName()));
    if (then)
        then();
}

void SceneFiles::addToCourse() {
    afterChoosingStart([this] { chooseCourseToAddTo(); });
}

void SceneFiles::chooseCourseToAddTo() {
    const Origin& origin = m_workspace.document.origin();
    const QStringList recent = recentPaths();
    const auto lastCourse =
        std::ranges::find_if(recent, [](const QString& path) { return QFileInfo(path).isDir(); });
    QString start = lastCourse == recent.end() ? QString() : *lastCourse;
    if (origin.isOwnLesson())
        start = origin.course->folder;
    // A first course of one's own should not land in the example's folder, where it is hard to find.
    if (QDir(start) == QDir(exampleFolder()))
        start.clear();
    chooseFolder(
        m_window, tr("Choose the course's folder, or make a new one"),
        [this](const QString& chosen) {
            const QString folder = QFileInfo(chosen).canonicalFilePath();
            m_data->offerCopy(folder, [this, folder] { addToCourse(folder); });
        },
        start);
}

void SceneFiles::addToCourse(const QString& folder) {
    attempt(m_window, tr("The scene was not saved."), [&] {
        const AddedLesson added = addLesson(folder, m_workspace.document.start());
        const auto course = loadCourse(folder);
        m_workspace.navigator.reviseCourse(course, added.moved);
        // The changes are in the new file, so the lesson that they were made in starts afresh next time.
        m_workspace.navigator.discardLesson();
        m_workspace.navigator.openLesson(course, std::max(0, course->indexOf(added.path)));
        rememberPath(folder);
        emit m_workspace.requests.report(
            tr("Saved %1").arg(QDir(course->title).filePath(QFileInfo(added.path).fileName())));
    });
}

void SceneFiles::arrangeCourse() {
    if (!m_workspace.document.origin().isOwnLesson())
        return;
    settle();
    auto* dialog = new CourseDialog(m_window, m_workspace);
    connect(
        dialog, &CourseDialog::lessonChosen, this,
        [this](int index) { openLesson(m_workspace.document.origin().course, index); }, Qt::QueuedConnection);
    dialog->open();
}

void SceneFiles::settle() {
    // A field takes what was typed in it when it loses the focus.
    if (auto* field = qobject_cast<QLineEdit*>(m_window->focusWidget());
        field != nullptr && field->isModified()) {
        field->clearFocus();
        field->setFocus();
    }
    if (m_workspace.lesson.state().phase == LessonState::Phase::Moving)
        m_workspace.lesson.advance();
    m_workspace.document.stopGesture();
}

QMessageBox* SceneFiles::askToSave(const QString& headline, const QString& text,
                                   const std::function<void()>& save) {
    QMessageBox* box = messageBox(m_window, QMessageBox::Question, headline, text);
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    onButton(*box, QMessageBox::Save, save);
    if (m_workspace.layout().hasLeftStart) {
        box->button(QMessageBox::Save)->setText(tr("Save, and &keep the start"));
        box->addButton(QMessageBox::SaveAll)->setText(tr("Save, and start &here"));
        onButton(*box, QMessageBox::SaveAll, [this, save] {
            m_workspace.lesson.startHere();
            save();
        });
        // If the start has no unsaved edit, the user most likely wants to save what is shown.
        if (m_workspace.document.start() == m_workspace.document.origin().scene)
            box->setDefaultButton(QMessageBox::SaveAll);
    }
    return box;
}

void SceneFiles::afterChoosingStart(const std::function<void()>& proceed) {
    settle();
    if (m_workspace.layout().hasLeftStart)
        askToSave(tr("Where should the slide start?"),
                  tr("The scene is no longer as it is when the slide opens. If you keep the start, that "
                     "change is not saved."),
                  proceed)
            ->open();
    else
        proceed();
}

void SceneFiles::afterAsking(const std::function<void()>& proceed) {
    settle();
    if (!hasEditsToLose()) {
        proceed();
        return;
    }
    const QString path = m_workspace.document.origin().file();
    QMessageBox* box = askToSave(tr("Save your changes?"),
                                 path.isEmpty() ? tr("The scene and its notes have not been saved.")
                                                : tr("%1 has been edited.").arg(QFileInfo(path).fileName()),
                                 [=, this] { saveTo(path, proceed); });
    box->addButton(QMessageBox::Discard)->setText(tr("&Discard"));
    onButton(*box, QMessageBox::Discard, [this, proceed] {
        m_workspace.navigator.discardLesson();
        proceed();
    });
    box->open();
}

} // namespace invmass
