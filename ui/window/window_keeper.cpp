#include "ui/window/window_keeper.h"

#include "ui/controls/boxes.h"
#include "ui/language/language.h"
#include "ui/window/scene_files.h"

#include <QActionGroup>
#include <QApplication>
#include <QFileOpenEvent>
#include <QMenuBar>
#include <QSettings>

namespace invmass {
namespace {

/// Replaces those texts of a scene that are still the lesson's own.
void translateTexts(Scene& scene, Scene lesson, Scene translation) {
    const std::vector<QString*> from = lesson.lesson.texts();
    const std::vector<QString*> to = translation.lesson.texts();
    for (QString* text : scene.lesson.texts()) {
        const auto same = std::ranges::find_if(from, [&](const QString* one) { return *one == *text; });
        if (same != from.end())
            *text = *to.at(same - from.begin());
    }
}

/// Brings an origin, and scenes that came from it, into the current language if it is a built-in lesson.
Origin inCurrentLanguage(Origin origin, std::vector<Scene*> scenes = {}) {
    if (!origin.course || !origin.course->builtIn)
        return origin;
    const auto course =
        std::exchange(origin.course,
                      origin.course->folder == builtInCourse()->folder ? builtInCourse() : builtInProblems());
    scenes.push_back(&origin.scene);
    for (Scene* scene : scenes)
        translateTexts(*scene, course->lessons.at(origin.lesson).scene,
                       origin.course->lessons.at(origin.lesson).scene);
    return origin;
}

} // namespace

WindowKeeper::WindowKeeper(const Origin& origin)
    : m_window(std::make_unique<MainWindow>(inCurrentLanguage(origin))) {
    addLanguageMenu();
    m_recovery.watch(*m_window);
    QCoreApplication::instance()->installEventFilter(this);
}

bool WindowKeeper::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::FileOpen)
        return false;
    m_window->files().openPath(static_cast<QFileOpenEvent*>(event)->file());
    return true;
}

void WindowKeeper::addLanguageMenu() {
    auto* menu = named("language-menu", new QMenu(tr("L&anguage"), m_window->menuBar()));
    m_window->menuBar()->insertMenu(m_window->menuBar()->actions().constLast(), menu);
    auto* group = new QActionGroup(menu);
    for (const QString& code : languageCodes()) {
        QAction* action = group->addAction(menu->addAction(languageName(code)));
        action->setCheckable(true);
        action->setChecked(code == currentLanguage());
        // Queued, since the change deletes the window, and this menu with it.
        connect(
            action, &QAction::triggered, this, [this, code] { changeLanguage(code); }, Qt::QueuedConnection);
    }
}

void WindowKeeper::changeLanguage(const QString& code) {
    QSettings().setValue("language", code);
    if (code == currentLanguage())
        return;
    m_window->files().settle();
    setLanguage(code);
    Snapshot now = m_window->workspace().document.snapshot();
    const Origin origin = inCurrentLanguage(now.opened->origin, {&now.scene, &now.start});
    const auto previous = std::exchange(m_window, std::make_unique<MainWindow>(origin));
    addLanguageMenu();
    m_recovery.watch(*m_window);
    Document& document = m_window->workspace().document;
    document.snapshot().opened->state = now.opened->state;
    now.opened = document.snapshot().opened;
    if (now.scene != origin.scene || now.start != origin.scene)
        document.replace(tr("Earlier changes"), now);
    document.showView(now.scene.view.name);
    emit document.changed();
    m_window->restoreGeometry(previous->saveGeometry());
    m_window->show();
}

} // namespace invmass
