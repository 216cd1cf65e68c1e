#include "ui/window/scene_files.h"

#include "ui/dialogs/course_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/model/saved_scene.h"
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
    connect(m_data, &DataFiles::reported, this, &SceneFiles::reported);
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
            m_workspace.document.open(tr("Open scene"), {loadScene(path), path});
            rememberPath(path);
        });
    };
    // A damaged file is reported before any question, and the file is read again after it, in case Save went
    // there.
    if (attempt(m_window, tr("The scene was not opened."), [&] { loadScene(path); }))
        afterAsking(load);
}

void SceneFiles::openCourse(const QString& folder) {
    const auto load = [this, folder] {
        attempt(m_window, tr("The course was not opened."), [&] {
            const auto course = loadCourse(folder);
            m_workspace.document.open(tr("Open lesson"), {course->lessons.front().scene, {}, course});
            m_workspace.document.reviseCourse(course);
            rememberPath(folder);
            m_data->checkCourse();
        });
    };
    if (attempt(m_window, tr("The course was not opened."), [&] { loadCourse(folder); }))
        afterAsking(load);
}

void SceneFiles::startAfresh() {
    afterAsking([this] { m_workspace.document.open(tr("New scene"), {freshScene()}); });
}

void SceneFiles::startLessons() {
    afterAsking([this] {
        m_workspace.document.open(tr("Open lesson"),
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
            m_workspace.document.openLesson(isRevised ? open : course, place);
    });
}

void SceneFiles::stepLesson(int step) {
    const Origin& origin = m_workspace.document.origin();
    const auto course = origin.course ? origin.course : builtInCourse();
    const int index = origin.course ? origin.lesson + step : step - 1;
    if (index >= 0 && index < std::ssize(course->lessons))
        openLesson(course, index);
}

void SceneFiles::save(const std::function<void()>& then) {
    const QString path = m_workspace.document.origin().file();
    if (path.isEmpty())
        saveAs(then);
    else
        saveTo(path, then);
}

void SceneFiles::saveAs(const std::function<void()>& then) {
    settle();
    const Origin& origin = m_workspace.document.origin();
    QString name = origin.course ? origin.course->lessons.at(origin.lesson).name : "scene";
    if (const QFileInfo file(origin.file()); !origin.file().isEmpty())
        name = file.absoluteDir().filePath(file.completeBaseName());
    chooseFileToSave(m_window, tr("Save the scene"), name + ".json",
                     [this, then](const QString& path) { saveTo(path, then); });
}

void SceneFiles::saveTo(const QString& path, const std::function<void()>& then) {
    settle();
    m_data->offerCopy(folderOfScene(path).path(),
                      [this, path, then] { write(sceneToSave(m_workspace.document), path, then); });
}

void SceneFiles::write(const Scene& scene, const QString& path, const std::function<void()>& then) {
    Document& document = m_workspace.document;
    if (!attempt(m_window, tr("The scene was not saved."), [&] {
            saveScene(scene, path);
            std::shared_ptr<const Course> course = document.origin().course;
            if (document.origin().isOwnLesson() && folderOfScene(path).path() == course->folder) {
                course = loadCourse(course->folder);
                document.reviseCourse(course);
            }
            const bool isLesson = course && course->indexOf(resolvedFile(path)) >= 0;
            document.markSaved(scene, path, isLesson ? course : nullptr);
            rememberPath(isLesson ? course->folder : path);
        }))
        return;
    emit reported(tr("Saved %1").arg(QFileInfo(path).fileName()));
    if (then)
        then();
}

void SceneFiles::addToCourse() {
    settle();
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
    Document& document = m_workspace.document;
    attempt(m_window, tr("The scene was not saved."), [&] {
        const AddedLesson added = addLesson(folder, sceneToSave(document));
        const auto course = loadCourse(folder);
        document.reviseCourse(course, added.moved);
        // The changes have gone into the new scene.
        document.forgetLesson();
        document.openLesson(course, std::max(0, course->indexOf(added.path)));
        rememberPath(folder);
        emit reported(tr("Saved %1").arg(QDir(course->title).filePath(QFileInfo(added.path).fileName())));
    });
}

void SceneFiles::arrangeCourse() {
    if (!m_workspace.document.origin().isOwnLesson())
        return;
    settle();
    auto* dialog = new CourseDialog(m_window, m_workspace.document);
    connect(
        dialog, &CourseDialog::lessonChosen, this,
        [this](int index) { openLesson(m_workspace.document.origin().course, index); }, Qt::QueuedConnection);
    dialog->open();
}

bool SceneFiles::hasEditsToLose() const {
    const Document& document = m_workspace.document;
    const Origin& origin = document.origin();
    if (!document.isModified())
        return false;
    if (origin.isOwnLesson())
        return withTextsOf(document, origin.start) != origin.start ||
               document.scene().ownWords() != origin.start.ownWords();
    if (origin.path.isEmpty())
        return document.scene().ownWords() != origin.start.ownWords();
    Scene saved = sceneToSave(document);
    saved.view.name = origin.start.view.name;
    return saved != origin.start;
}

void SceneFiles::settle() {
    // A field takes what was typed in it when it loses the focus.
    if (auto* field = qobject_cast<QLineEdit*>(m_window->focusWidget());
        field != nullptr && field->isModified()) {
        field->clearFocus();
        field->setFocus();
    }
    if (m_workspace.quiz.phase() == Quiz::Phase::Moving)
        m_workspace.quiz.advance();
    m_workspace.document.stopGesture();
}

void SceneFiles::afterAsking(const std::function<void()>& proceed) {
    settle();
    if (!hasEditsToLose()) {
        proceed();
        return;
    }
    const Origin& origin = m_workspace.document.origin();
    const QString path = origin.file();
    QMessageBox* box = messageBox(m_window, QMessageBox::Question, tr("Save your changes?"),
                                  path.isEmpty() ? tr("The scene and its notes have not been saved.")
                                                 : tr("%1 has been edited.").arg(QFileInfo(path).fileName()));
    box->setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Save);
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    const auto on = [&](QMessageBox::StandardButton button, const std::function<void()>& act) {
        connect(box->button(button), &QPushButton::clicked, this, act, Qt::QueuedConnection);
    };
    on(QMessageBox::Save, [this, proceed] { save(proceed); });
    on(QMessageBox::Discard, [this, proceed] {
        m_workspace.document.forgetLesson();
        proceed();
    });
    // A word corrected in class should not bring along where the sliders happened to be.
    if (const Scene corrected = withTextsOf(m_workspace.document, origin.start);
        origin.isOwnLesson() && corrected != origin.start && corrected != sceneToSave(m_workspace.document) &&
        corrected.ownWords() == m_workspace.scene().ownWords() &&
        corrected.physics.particles().size() == m_workspace.scene().physics.particles().size()) {
        box->addButton(QMessageBox::Apply)->setText(tr("Save only the &texts"));
        on(QMessageBox::Apply, [=, this] { write(corrected, path, proceed); });
    }
    box->open();
}

} // namespace invmass
