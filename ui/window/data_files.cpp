#include "ui/window/data_files.h"

#include "core/errors.h"
#include "ui/dialogs/prompts.h"
#include "ui/language/language.h"
#include "ui/storage/course_files.h"
#include "ui/storage/scene_json.h"

#include <QGuiApplication>
#include <QLocale>
#include <QPushButton>
#include <QScopeGuard>

namespace invmass {
namespace {

constexpr int mostListed = 5; // in a message

/// Also of a path that was written on Windows.
QString nameOfFile(const QString& path) {
    return QFileInfo(path).fileName().section('\\', -1);
}

QString lackOf(const Course& course, const QString& path) {
    QStringList numbers;
    for (std::size_t i = 0; i < course.lessons.size(); ++i) {
        if (course.lessons[i].scene.events.paths().contains(path))
            numbers << QString::number(i + 1);
    }
    return translated(
        plural("Scene %1 needs %2, which was not found.", "Scenes %1 need %2, which was not found.",
               numbers.size())
            .arg(numbers.join(", ").toStdString(), QDir::toNativeSeparators(path).toStdString()));
}

} // namespace

DataFiles::DataFiles(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_window(window) {}

void DataFiles::offerCopy(const QString& folder, const std::function<void()>& proceed) {
    askToCopy(m_workspace.document.start().events.paths(), folder, [this, proceed](const MovedFiles& copies) {
        m_workspace.document.editSlide(tr("Copy the events"),
                                       [&](Scene& scene) { moveEventFile(scene.events, copies); });
        proceed();
    });
}

void DataFiles::askToCopy(QStringList paths, const QString& folder,
                          const std::function<void(const MovedFiles&)>& proceed) {
    paths.removeDuplicates();
    paths.removeIf([&](const QString& path) {
        return !QFileInfo(path).isFile() || liesWithin(path, folder) ||
               m_leftOutside.contains({path, folder});
    });
    if (paths.isEmpty()) {
        proceed({});
        return;
    }
    QStringList names;
    for (const QString& path : paths.mid(0, mostListed))
        names << QString("%1 (%2)").arg(
            nameOfFile(path), QLocale(currentLanguage())
                                  .formattedDataSize(QFileInfo(path).size(), 1, QLocale::DataSizeSIFormat));
    if (paths.size() > names.size())
        names << "…";
    QMessageBox* box = messageBox(
        m_window, QMessageBox::Question, tr("Copy the events into the folder?"),
        tr("The folder %1 does not hold %2. With a copy, it also works when it is moved or handed on.")
            .arg(QDir(folder).dirName(), names.join(", ")));
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Yes);
    box->button(QMessageBox::Yes)->setText(tr("C&opy in"));
    box->button(QMessageBox::No)->setText(tr("Do&n't copy"));
    const auto copy = [=, this] {
        MovedFiles copies;
        if (attempt(m_window, tr("The events were not copied."), [&] {
                QGuiApplication::setOverrideCursor(Qt::WaitCursor);
                const auto restore = qScopeGuard(QGuiApplication::restoreOverrideCursor);
                for (const QString& path : paths)
                    copies[path] = copyInto(folder, path);
            }))
            proceed(copies);
    };
    const auto leave = [=, this] {
        for (const QString& path : paths)
            m_leftOutside.insert({path, folder});
        proceed({});
    };
    onButton(*box, QMessageBox::Yes, copy);
    onButton(*box, QMessageBox::No, leave);
    box->open();
}

void DataFiles::checkCourse() {
    const Course& course = *m_workspace.document.origin().course;
    const QStringList missing = course.missingData();
    QStringList faults;
    for (const QString& path : missing.mid(0, mostListed))
        faults << lackOf(course, path);
    const QString unreadCount = tr("Files left out of the course: %1").arg(course.loadErrors.size());
    const QString reasons = course.loadErrors.mid(0, mostListed).join('\n');
    if (missing.isEmpty()) {
        if (!course.loadErrors.isEmpty())
            showProblem(m_window, unreadCount, reasons);
        return;
    }
    if (!course.loadErrors.isEmpty())
        faults << QString() << unreadCount << reasons;
    QMessageBox* box = messageBox(m_window, QMessageBox::Warning,
                                  tr("Some of this course's data is missing."), faults.join('\n'));
    box->setStandardButtons(QMessageBox::Open | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Open);
    box->button(QMessageBox::Open)->setText(tr("Locate…"));
    box->button(QMessageBox::Cancel)->setText(tr("Later"));
    onButton(*box, QMessageBox::Open, [this, missing] { locate(missing.first()); });
    box->open();
}

QStringList DataFiles::missingFiles() const {
    const Origin& origin = m_workspace.document.origin();
    const QStringList paths = m_workspace.scene().events.missingPaths();
    return origin.isOwnLesson() ? paths + origin.course->missingData() : paths;
}

QString DataFiles::missingFileLike(const QString& path) const {
    const EventSettings& events = m_workspace.scene().events;
    for (const QString& own :
         m_workspace.events.shownFile() ? QStringList() : events.missingPaths() + events.paths()) {
        if (nameOfFile(own) == nameOfFile(path))
            return own;
    }
    return {};
}

void DataFiles::locate(const QString& missing) {
    chooseFileToOpen(m_window, tr("Where is %1?").arg(nameOfFile(missing)),
                     tr("Tables (*.csv *.tsv *.txt *.dat)"),
                     [this, missing](const QString& found) { relocate(missing, found); });
}

void DataFiles::relocate(const QString& missing, const QString& found) {
    MovedFiles moved{{missing, resolvedFile(found)}};
    for (const QString& other : missingFiles()) {
        // Files of one name, from a folder for each group, must not all become the same file.
        for (const QString& place : {QFileInfo(missing).dir().relativeFilePath(other), nameOfFile(other)}) {
            const QString beside = QDir::cleanPath(folderOfScene(found).filePath(place));
            if (!moved.contains(other) && QFileInfo(beside).isFile() && moved.key(beside).isEmpty())
                moved[other] = beside;
        }
    }
    const Origin& origin = m_workspace.document.origin();
    if (!origin.isOwnLesson() || !QFileInfo(origin.course->folder).isWritable()) {
        adopt(moved);
        return;
    }
    askToCopy(moved.values(), origin.course->folder, [this, moved](const MovedFiles& copies) {
        MovedFiles places = moved;
        for (QString& path : places)
            path = copies.value(path, path);
        adopt(places);
    });
}

void DataFiles::adopt(const MovedFiles& moved) {
    Document& document = m_workspace.document;
    const bool isCourse = document.origin().isOwnLesson();
    const qsizetype missedBefore = isCourse ? document.origin().course->missingData().size() : 0;
    if (isCourse) {
        auto course = std::make_shared<Course>(*document.origin().course);
        for (Lesson& lesson : course->lessons) {
            try {
                // From the disk, where it may have been changed since the course was opened.
                if (!moveEventFile(lesson.scene.events, moved))
                    continue;
                if (Scene saved = loadScene(lesson.path); moveEventFile(saved.events, moved))
                    saveScene(saved, lesson.path);
            } catch (const UserError&) {
                // Only a remark, since the events open all the same.
                emit m_workspace.requests.report(
                    tr("The course's files are read-only, so the new place of the events is "
                       "remembered only while the course is open."));
            }
        }
        m_workspace.navigator.reviseCourse(course);
    }
    m_workspace.navigator.relocateEvents(moved);
    // If the file is back at its old path, the scene has not changed, so the reading is started here.
    EventSource& events = m_workspace.events;
    const auto wasMoved = [&](const QString& path) { return moved.contains(path); };
    if (const auto& file = m_workspace.scene().events.file;
        file && std::ranges::any_of(file->paths, wasMoved) &&
        m_workspace.scene().events.missingPaths().isEmpty() && !events.shownFile() && !events.isBusy())
        events.open(*file);
    if (isCourse && missedBefore > 0 && !document.origin().course->missingData().isEmpty())
        checkCourse();
}

} // namespace invmass
