#include "ui/window/menus.h"

#include "ui/common/text.h"
#include "ui/controls/compare_menu.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/events/event_panel.h"
#include "ui/figures/views.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"
#include "ui/window/appearance.h"
#include "ui/window/blank_screen.h"
#include "ui/window/central_widget.h"
#include "ui/window/main_window.h"
#include "ui/window/particle_panel.h"
#include "ui/window/recent_menu.h"
#include "ui/window/scene_files.h"
#include "ui/window/slide_dialog.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QPointer>
#include <QShortcut>

namespace invmass {
namespace {

/// A shortcut is the same in every language.
QKeySequence shortcut(const QString& portable) {
    return {portable, QKeySequence::PortableText};
}

struct MenuBuilder {
    MainWindow& window;
    QMenu& menu;

    MenuBuilder(MainWindow& owner, const QString& title)
        : window(owner), menu(*owner.menuBar()->addMenu(title)) {}

    QAction* add(QAction* action,
                 const QList<QKeySequence>& shortcuts) const { // NOLINT(modernize-use-nodiscard)
        action->setShortcuts(shortcuts);
        menu.addAction(action);
        window.addAction(action);
        return action;
    }

    QAction* add(const QString& text, const QKeySequence& key,
                 const std::function<void()>& act) const { // NOLINT(modernize-use-nodiscard)
        auto* action = new QAction(text, &window);
        QObject::connect(action, &QAction::triggered, &window, act);
        return add(action, {key});
    }

    /// For a dialog that would tell an open problem's answer.
    void withholdFromProblem(QAction* action) const {
        follow([action, &workspace = window.workspace()] {
            action->setEnabled(!workspace.scene().lesson.leftOut.contains(numbersKey));
        });
    }

    /// Calls `refresh` now, and after each change of the document.
    void follow(const std::function<void()>& refresh) const {
        refresh();
        QObject::connect(&window.workspace().document, &Document::changed, &window, refresh);
    }
};

void addFileMenu(MainWindow& window) {
    const MenuBuilder file(window, tr("&File"));
    SceneFiles& files = window.files();
    file.add(tr("&New scene"), QKeySequence::New, [&] { files.startAfresh(); });
    file.add(tr("&Open scene…"), QKeySequence::Open, [&] { files.chooseScene(); });
    file.add(tr("Open e&vents…"), shortcut("Ctrl+Shift+O"), [&] { files.chooseEvents(); });
    file.add(tr("&Join more events…"), {}, [&] { files.chooseMoreEvents(); });
    file.add(tr("Open the e&xample events (simulated)"), {}, [&] { files.openExampleEvents(); });
    addRecentMenu(file.menu, files);
    file.menu.addSeparator();
    file.add(tr("&Save scene"), QKeySequence::Save, [&] { files.save(); });
    file.add(tr("Save scene &as…"), shortcut("Ctrl+Shift+S"), [&] { files.saveAs(); });
    file.menu.addSeparator();
    file.add(tr("&Export figure…"), shortcut("Ctrl+E"),
             [&] { emit window.workspace().requests.exportView({}); });
    file.add(tr("Export a slider's s&weep…"), shortcut("Ctrl+Shift+E"),
             [&] { window.exportDialog(true).openFor({}); });
    file.add(tr("Export a web &page…"), {}, [&] { askForWebPage(&window, window.workspace()); });
    file.add(tr("Export event &table…"), {}, [&] { window.central().eventPanel().exportTable(); });
    file.menu.addSeparator();
    file.add(tr("&Quit"), shortcut("Ctrl+Q"), [&] { window.close(); });
}

void addEditMenu(MainWindow& window) {
    const MenuBuilder edit(window, tr("&Edit"));
    Document& document = window.workspace().document;
    edit.add(document.history().createUndoAction(&window, tr("&Undo")), {QKeySequence::Undo});
    edit.add(document.history().createRedoAction(&window, tr("&Redo")),
             {shortcut("Ctrl+Shift+Z"), shortcut("Ctrl+Y")});
    edit.menu.addSeparator();
    edit.add(tr("&Copy figure"), QKeySequence::Copy, [&] { emit window.workspace().requests.copyView({}); });
    edit.withholdFromProblem(edit.add(tr("Copy the formula as LaTe&X"), {},
                                      [&] { emit window.workspace().requests.copyLatex({}); }));
    edit.menu.addSeparator();
    edit.add(tr("&Add particle"), shortcut("Ctrl+Shift+N"), [&] { window.central().particles().add(); });
    for (const SetupKind* kind : setupKinds())
        edit.withholdFromProblem(edit.add(tr(kind->menuLabel), shortcut(kind->shortcut),
                                          [&window, kind] { emit window.workspace().requests.setup(kind); }));
    edit.withholdFromProblem(edit.add(tr("&Solve for a value…"), QKeySequence("Ctrl+F"),
                                      [&] { emit window.workspace().requests.solve({}); }));
    edit.add(tr("&Title and notes…"), shortcut("Ctrl+T"), [&] { editSlide(&window, window.workspace()); });
    edit.add(tr("Reset a&ll"), shortcut("Ctrl+R"), [&] { window.workspace().lesson.resetAll(); });
}

void addThemeMenu(QMenu& parent) {
    QMenu* themes = parent.addMenu(tr("&Theme"));
    auto* group = new QActionGroup(themes);
    for (const auto& [text, appearance] : {std::pair{tr("&System"), Appearance::Desktop},
                                           {tr("&Light"), Appearance::Light},
                                           {tr("&Dark"), Appearance::Dark}}) {
        QAction* action = group->addAction(
            themes->addAction(text, themes, [chosen = appearance] { chooseAppearance(chosen); }));
        action->setCheckable(true);
        action->setChecked(appearance == chosenAppearance());
    }
}

void addViewMenu(MainWindow& window) {
    const MenuBuilder view(window, tr("&View"));
    Document& document = window.workspace().document;
    int number = 0;
    for (const Tab& tab : allTabs())
        view.add(tab.label, shortcut(QString("Ctrl+%1").arg(++number)),
                 [&document, name = tab.view] { document.showTab(name); });
    WindowRequests& requests = window.workspace().requests;
    view.add(tr("&All views…"), shortcut("Ctrl+K"), [&] { emit requests.views(false); });
    view.withholdFromProblem(
        view.add(tr("&Graph…"), shortcut("Ctrl+Shift+G"), [&] { emit requests.graph({}); }));
    view.menu.addSeparator();
    view.add(tr("&Freeze or clear ghosts"), shortcut("Ctrl+G"),
             [&] { document.edit(tr("Freeze"), toggleFreeze); });
    view.menu.addMenu(new CompareMenu(window.workspace(), &view.menu));
    LessonController& lesson = window.workspace().lesson;
    QAction* showAll = view.add(tr("Show e&verything"), {},
                                [&lesson] { lesson.setShowsEverything(!lesson.state().showsEverything); });
    showAll->setCheckable(true);
    addThemeMenu(view.menu);
    view.add(tr("&Present"), {}, [&] { lesson.setPresenting(!lesson.layout().isPresenting); })
        ->setShortcuts({Qt::Key_F5, shortcut("Shift+F5")});
    // Remotes send one key or the other. The menus are hidden while these work.
    auto* blank = new QShortcut(&window);
    QObject::connect(blank, &QShortcut::activated, &window, [&window] { new BlankScreen(window); });
    blank->setKeys({Qt::Key_B, Qt::Key_Period});
    blank->setAutoRepeat(false);
    view.follow([=, &lesson] {
        showAll->setEnabled(lesson.layout().offersEverything);
        showAll->setChecked(lesson.state().showsEverything);
        blank->setEnabled(lesson.layout().isPresenting);
    });
}

/// In their groups, if they have any.
void listCourse(QMenu& menu, QWidget* owner, MainWindow& window,
                const std::shared_ptr<const Course>& course) {
    const Origin& origin = window.workspace().document.origin();
    QMenu* group = &menu;
    int firstOfGroup = 0;
    for (int index = 0; index < std::ssize(course->lessons); ++index) {
        const Lesson& lesson = course->lessons[index];
        if (!lesson.group.isEmpty() && lesson.group != group->title()) {
            menu.addMenu(group = new QMenu(lesson.group, owner));
            firstOfGroup = index;
        }
        const QString title = lesson.caption().replace('&', "&&");
        auto* action = new QAction(QString::number(index - firstOfGroup + 1) + "  " + title, owner);
        QObject::connect(action, &QAction::triggered, &window,
                         [&window, course, index] { window.files().openLesson(course, index); });
        action->setCheckable(true);
        action->setChecked(origin.course == course && index == origin.lesson);
        group->addAction(action);
    }
}

/// Adds the lessons of a teacher's open course or else the built-in ones, and the problems. Deleting the
/// result removes them.
QWidget* listLessons(QMenu& menu, MainWindow& window) {
    auto* owner = new QWidget(&menu);
    owner->hide();
    const Origin& origin = window.workspace().document.origin();
    listCourse(menu, owner, window, origin.isOwnLesson() ? origin.course : builtInCourse());
    listCourse(menu, owner, window, builtInProblems());
    return owner;
}

void addLessonMenu(MainWindow& window) {
    const MenuBuilder lessons(window, tr("&Lessons"));
    SceneFiles& files = window.files();
    const Document& document = window.workspace().document;
    QAction* next = lessons.add(tr("&Next"), Qt::Key_PageDown, [&] { window.advanceLesson(); });
    QAction* previous = lessons.add(tr("&Previous"), Qt::Key_PageUp, [&] {
        if (!window.workspace().lesson.uncover(-1))
            files.stepLesson(-1);
    });

    lessons.add(tr("&Start the lessons"), shortcut("Ctrl+L"), [&] { files.startLessons(); });
    LessonController& lesson = window.workspace().lesson;
    QAction* asks = lessons.add(tr("Ask &questions"), {},
                                [&lesson] { lesson.setAsksQuestions(!lesson.asksQuestions()); });
    asks->setCheckable(true);
    asks->setChecked(lesson.asksQuestions());
    lessons.menu.addSeparator();
    lessons.add(tr("Open the &example course"), {}, [&] { files.openExampleCourse(); });
    lessons.add(tr("&Open a folder as a course…"), {}, [&] { files.chooseCourse(); });
    QAction* start = lessons.add(tr("Start the slide &here"), {}, [&lesson] { lesson.startHere(); });
    lessons.add(tr("A&dd this scene to a course…"), {}, [&] { files.addToCourse(); });
    QAction* arrange = lessons.add(tr("A&rrange the course…"), {}, [&] { files.arrangeCourse(); });
    lessons.follow([=, &lesson, &document] {
        // Elsewhere Page Up and Page Down are for the focused slider.
        const bool hasSteps =
            lesson.layout().isPresenting || document.origin().course || document.scene().lesson.question ||
            (document.scene().view.step > 0 && bearsOn(options::step, document.scene().view.name));
        next->setEnabled(hasSteps);
        previous->setEnabled(hasSteps);
        start->setEnabled(lesson.layout().hasLeftStart);
        arrange->setEnabled(document.origin().isOwnLesson());
    });
    lessons.menu.addSeparator();

    QObject::connect(&lessons.menu, &QMenu::aboutToShow, &window,
                     [&window, menu = &lessons.menu, listed = std::make_shared<QPointer<QWidget>>()] {
                         delete listed->data();
                         *listed = listLessons(*menu, window);
                     });
}

void addHelpMenu(MainWindow& window) {
    const MenuBuilder help(window, tr("&Help"));
    const auto page = [&window](HelpPage shown) {
        return [&window, shown] { showHelp(&window.central(), shown); };
    };
    help.add(tr("&Keys and mouse"), Qt::Key_F1, page(HelpPage::Shortcuts));
    help.add(tr("&Formulas"), Qt::Key_F2, page(HelpPage::Formulas));
    help.add(tr("The &published term"), {}, page(HelpPage::Erratum));
    help.add(tr("&About"), {}, page(HelpPage::About));
}

} // namespace

void addMenus(MainWindow& window) {
    addFileMenu(window);
    addEditMenu(window);
    addViewMenu(window);
    addLessonMenu(window);
    addHelpMenu(window);
}

} // namespace invmass
