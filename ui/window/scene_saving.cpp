#include "ui/common/files.h"
#include "ui/dialogs/course_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/storage/course_files.h"
#include "ui/storage/example.h"
#include "ui/storage/recent_files.h"
#include "ui/storage/scene_json.h"
#include "ui/window/data_files.h"
#include "ui/window/scene_files.h"

#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>

// The part of SceneFiles that saves a scene, and asks before one is lost.
namespace invmass {

void SceneFiles::save() {
    settle();
    const Document& document = m_workspace.document;
    const QString path = document.origin().file();
    // A correction is saved with no question, and leaves the start where it is.
    if (!path.isEmpty() && document.start() != document.origin().scene && !m_workspace.layout().hasNewWork)
        saveTo(path, {});
    else
        afterChoosingStart([this, path] { saveTo(path, {}); });
}

void SceneFiles::saveAs() {
    afterChoosingStart([this] { saveTo({}, {}); });
}

void SceneFiles::saveTo(const QString& path, const std::function<void()>& then) {
    if (!path.isEmpty()) {
        m_data->offerCopy(folderOfScene(path).path(), [=, this] { writeUnlessChanged(path, then); });
        return;
    }
    const Origin& origin = m_workspace.document.origin();
    QString name = origin.course ? origin.course->lessons.at(origin.lesson).name : "scene";
    if (const QFileInfo file(origin.file()); !origin.file().isEmpty())
        name = file.absoluteDir().filePath(file.completeBaseName());
    chooseFileToSave(m_window, tr("Save the scene"), name + ".json",
                     [=, this](const QString& chosen) { saveTo(chosen, then); });
}

void SceneFiles::writeUnlessChanged(const QString& path, const std::function<void()>& then) {
    const Origin& origin = m_workspace.document.origin();
    if (!isSameFile(path, origin.file()) || !holdsOtherScene(origin.file(), origin.scene)) {
        write(path, then);
        return;
    }
    QMessageBox* box = messageBox(
        m_window, QMessageBox::Warning, tr("%1 has been changed elsewhere.").arg(QFileInfo(path).fileName()),
        tr("Another program or person has changed the file since you opened it. If you replace it, their "
           "change is lost. To keep both, save yours under another name."));
    box->setStandardButtons(QMessageBox::SaveAll | QMessageBox::Yes | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::SaveAll);
    box->button(QMessageBox::SaveAll)->setText(tr("Save &as…"));
    box->button(QMessageBox::Yes)->setText(tr("&Replace"));
    onButton(*box, QMessageBox::SaveAll, [this, then] { saveTo({}, then); });
    onButton(*box, QMessageBox::Yes, [=, this] { write(path, then); });
    box->open();
}

void SceneFiles::write(const QString& path, const std::function<void()>& then) {
    const Document& document = m_workspace.document;
    if (!attempt(m_window, tr("The scene was not saved."), [&] {
            QStringList data = m_workspace.filesInUse();
            data.removeIf(looksLikeScene);
            refuseToOverwrite({path}, data);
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
        m_workspace.navigator.reviseCourse(course, added.renaming.moved);
        // The changes are in the new file, so the lesson that they were made in starts afresh next time.
        m_workspace.navigator.discardLesson();
        m_workspace.navigator.openLesson(course, std::max(0, course->indexOf(added.path)));
        rememberPath(folder);
        emit m_workspace.requests.report(
            tr("Saved %1").arg(QDir(course->title).filePath(QFileInfo(added.path).fileName())));
        showUnfinished(m_window, added.renaming);
    });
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
    // The course's dialog may be open.
    QWidget* front = m_window->findChild<CourseDialog*>();
    QMessageBox* box = messageBox(front != nullptr && front->isVisible() ? front : m_window,
                                  QMessageBox::Question, headline, text);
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
                                 path.isEmpty() ? tr("The scene has not been saved.")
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
