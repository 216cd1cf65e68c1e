#include "ui/window/recovery.h"

#include "core/errors.h"
#include "ui/dialogs/prompts.h"
#include "ui/language/language.h"
#include "ui/scene/references.h"
#include "ui/storage/scene_json.h"
#include "ui/window/scene_files.h"

#include <QDateTime>
#include <QPushButton>

namespace invmass {
namespace {

constexpr int copyDelay = 2000; // ms from the first change, however many follow

/// A half-written question may be one that no scene file can hold.
Scene withSoundQuestion(Scene draft, const Scene& start) {
    try {
        sceneFromJson(sceneToJson(draft));
    } catch (const InputError&) {
        draft.lesson.question = start.lesson.question;
    }
    return draft;
}

/// If its course is gone, the work is restored without it.
Origin originOf(const UnsavedWork& work) {
    try {
        if (!work.builtInLesson.isEmpty())
            return builtInProblems()->names().contains(work.builtInLesson)
                       ? Origin{work.saved, work.file, builtInProblems(), problemNamed(work.builtInLesson)}
                       : Origin{work.saved, work.file, builtInCourse(), lessonNamed(work.builtInLesson)};
        if (const auto course = work.course.isEmpty() ? nullptr : loadCourse(work.course);
            course && course->indexOf(work.file) >= 0)
            return {work.saved, {}, course, course->indexOf(work.file)};
    } catch (const UserError&) { // NOLINT(bugprone-empty-catch)
    }
    return {work.saved, work.file};
}

} // namespace

Recovery::Recovery() {
    // Writing waits for the disk, which would stall a drag. One thread keeps the copies in their order.
    m_writer.setMaxThreadCount(1);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, &Recovery::updateCopy);
}

Recovery::~Recovery() {
    m_writer.waitForDone();
    if (std::uncaught_exceptions() == 0)
        m_file.remove();
}

void Recovery::watch(MainWindow& window) {
    m_window = &window;
    connect(&window.workspace().document, &Document::changed, this, &Recovery::scheduleCopy);
    connect(&window.workspace().requests, &WindowRequests::keepDraft, this,
            [this](const std::optional<Scene>& draft) {
                m_draft = draft;
                scheduleCopy();
            });
}

void Recovery::scheduleCopy() {
    if (!m_timer.isActive())
        m_timer.start(copyDelay);
}

std::optional<UnsavedWork> Recovery::unsavedWork() const {
    const Workspace& workspace = m_window->workspace();
    const Document& document = workspace.document;
    const Origin& origin = document.origin();
    const bool hasDraft = m_draft && *m_draft != document.start();
    if (!hasDraft && !hasUnsavedWork(document.snapshot(), workspace.layout()))
        return std::nullopt;
    UnsavedWork work{origin.scene, document.start(), document.scene()};
    if (hasDraft) {
        work.start = withSoundQuestion(*m_draft, work.start);
        work.scene.lesson = withPhysics(work.start, work.scene.physics).lesson;
    }
    if (!origin.file().isEmpty())
        work.file = QFileInfo(origin.file()).absoluteFilePath();
    if (origin.isOwnLesson())
        work.course = origin.course->folder;
    else if (origin.course)
        work.builtInLesson = origin.course->lessons.at(origin.lesson).name;
    return work;
}

void Recovery::updateCopy() {
    const std::optional<UnsavedWork> work = unsavedWork();
    if (std::exchange(m_copied, work) == work)
        return;
    m_writer.start([this, work] {
        try {
            work ? m_file.write(*work) : m_file.remove();
        } catch (const UserError& error) {
            QMetaObject::invokeMethod(this, [this, reason = error.message()] {
                emit m_window->workspace().requests.report(
                    tr("No recovery copy could be kept, so save your work: %1").arg(translated(reason)));
            });
        }
    });
}

void Recovery::offer() {
    const std::shared_ptr<RecoveryFile> file = RecoveryFile::abandoned();
    if (!file)
        return;
    const UnsavedWork work = file->read();
    const QString fileName = QFileInfo(work.file).fileName();
    const QString name = Lesson{tr("a scene without a title"), work.start}.caption();
    const QString time =
        QLocale(currentLanguage()).toString(QFileInfo(file->path()).lastModified(), tr("d MMMM yyyy, HH:mm"));
    QMessageBox* box =
        messageBox(m_window, QMessageBox::Question, tr("Restore your unsaved work?"),
                   tr("The program ended before your changes to %1 were saved. It kept a copy on %2.")
                       .arg(!fileName.isEmpty()                 ? fileName
                            : work.start.lesson.title.isEmpty() ? name
                                                                : u'“' + name + u'”',
                            time));
    box->setStandardButtons(QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Open);
    box->button(QMessageBox::Open)->setText(tr("&Restore"));
    box->button(QMessageBox::Discard)->setText(tr("&Discard"));
    box->button(QMessageBox::Cancel)->setText(tr("Later"));
    onButton(*box, QMessageBox::Open,
             [=, this] { m_window->files().afterAsking([=, this] { restore(work, file); }); });
    onButton(*box, QMessageBox::Discard, [this, file] {
        file->remove();
        offer();
    });
    box->open();
}

void Recovery::restore(const UnsavedWork& work, const std::shared_ptr<RecoveryFile>& file) {
    Workspace& workspace = m_window->workspace();
    workspace.navigator.open(tr("Open scene"), originOf(work));
    Snapshot restored{work.scene, work.start, workspace.document.snapshot().opened};
    if (!restored.isSlide())
        restored.start = restored.scene;
    workspace.document.replace(tr("Earlier changes"), restored);
    workspace.document.showView(work.scene.view.name);
    // The old copy goes only once this window has its own.
    updateCopy();
    m_writer.start([this, file, needsCopy = m_copied.has_value()] {
        if (!needsCopy || QFile::exists(m_file.path()))
            file->remove();
    });
}

} // namespace invmass
