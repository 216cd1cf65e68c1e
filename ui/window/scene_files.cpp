#include "ui/window/scene_files.h"

#include "ui/dialogs/prompts.h"
#include "ui/storage/scene_json.h"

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
    : QObject(window), m_workspace(workspace), m_window(window) {}

void SceneFiles::openPath(const QString& path) {
    if (QFileInfo(path).isDir())
        openCourse(path);
    else if (looksLikeScene(path))
        openScene(path);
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

void SceneFiles::openScene(const QString& path) {
    const auto load = [this, path] {
        return attempt(m_window, tr("The scene was not opened."), [&] {
            m_workspace.document.open(tr("Open scene"), {loadScene(path), path});
        });
    };
    // A damaged file is reported before any question, and the file is read again after it, in case Save went
    // there.
    if (attempt(m_window, tr("The scene was not opened."), [&] { loadScene(path); }))
        afterAsking(load);
}

void SceneFiles::openCourse(const QString& folder) {
    attempt(m_window, tr("The course was not opened."), [&] {
        const auto course = loadCourse(folder);
        afterAsking([this, course] {
            m_workspace.document.openLesson(course, 0);
            if (!course->leftOut.isEmpty())
                showProblem(m_window, tr("Files left out of the course: %1").arg(course->leftOut.size()),
                            course->leftOut.mid(0, 5).join('\n'));
        });
    });
}

void SceneFiles::startAfresh() {
    afterAsking([this] { m_workspace.document.open(tr("New scene"), {freshScene()}); });
}

void SceneFiles::openLesson(const std::shared_ptr<const Course>& course, int index) {
    afterAsking([this, course, index] { m_workspace.document.openLesson(course, index); });
}

void SceneFiles::stepLesson(int step) {
    const Origin& origin = m_workspace.document.origin();
    const auto course = origin.course ? origin.course : builtInCourse();
    const int index = origin.course ? origin.lesson + step : step - 1;
    if (index >= 0 && index < std::ssize(course->lessons))
        openLesson(course, index);
}

void SceneFiles::save(const std::function<void()>& then) {
    const QString path = m_workspace.document.origin().path;
    if (path.isEmpty())
        saveAs(then);
    else
        saveTo(path, then);
}

void SceneFiles::saveAs(const std::function<void()>& then) {
    m_workspace.document.endGesture();
    const Origin& origin = m_workspace.document.origin();
    QString name = origin.course ? origin.course->lessons.at(origin.lesson).name : "scene";
    if (!origin.path.isEmpty())
        name = QFileInfo(origin.path).completeBaseName();
    chooseFileToSave(m_window, tr("Save the scene"), name + ".json",
                     [this, then](const QString& path) { saveTo(path, then); });
}

void SceneFiles::saveTo(const QString& path, const std::function<void()>& then) {
    m_workspace.document.endGesture();
    if (!attempt(m_window, tr("The scene was not saved."), [&] { saveScene(m_workspace.scene(), path); }))
        return;
    m_workspace.document.markSaved(path);
    emit reported(tr("Saved %1").arg(QFileInfo(path).fileName()));
    if (then)
        then();
}

bool SceneFiles::hasEditsToLose() const {
    const Document& document = m_workspace.document;
    return document.isModified() && (!document.origin().path.isEmpty() ||
                                     document.scene().ownWords() != document.origin().start.ownWords());
}

void SceneFiles::afterAsking(const std::function<void()>& proceed) {
    if (!hasEditsToLose()) {
        proceed();
        return;
    }
    m_workspace.document.endGesture();
    const QString path = m_workspace.document.origin().path;
    QMessageBox* box = messageBox(m_window, QMessageBox::Question, tr("Save your changes?"),
                                  path.isEmpty() ? tr("The scene and its notes have not been saved.")
                                                 : tr("%1 has been edited.").arg(QFileInfo(path).fileName()));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    connect(
        box->button(QMessageBox::Save), &QPushButton::clicked, this, [this, proceed] { save(proceed); },
        Qt::QueuedConnection);
    connect(box->button(QMessageBox::Discard), &QPushButton::clicked, this, proceed, Qt::QueuedConnection);
    box->open();
}

} // namespace invmass
