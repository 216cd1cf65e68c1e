#pragma once

#include "tests/support/scratch.h"
#include "tests/ui/animation_clock.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/number_field.h"
#include "ui/controls/value_slider.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/export/figure_export.h"
#include "ui/scene/particle_edits.h"
#include "ui/storage/scene_json.h"
#include "ui/window/central_widget.h"

#include <QFileDialog>
#include <QListWidget>
#include <QMenu>
#include <QRandomGenerator>
#include <QRegularExpression>

namespace invmass::test {

/// Does to the window, at random, what a class might.
class Walker {
public:
    explicit Walker(quint32 seed) : m_random(seed) {
        user.watchesOpenings = true;
        user.window().workspace().lesson.seedDraws(seed);
        user.window().workspace().player.setClock([this] {
            ++m_clockReadings;
            return m_time;
        });
    }

    WindowDriver user;
    int editsByPlay = 0;
    int editsByPlotMenu = 0;
    int answers = 0;
    int saves = 0;
    /// What the last step may have changed of a slide's start.
    enum class Authoring { Nothing, AllButThePhysics, Anything } authoring = Authoring::Nothing;

    /// Returns what it did.
    QString step() {
        authoring = Authoring::Nothing;
        // An answer's move and a change of frame last a few steps, so that other steps cut into them.
        m_animations.pass(below(500));
        user.settle();
        if (below(6) == 0)
            return teach();
        const int roll = below(100);
        if (roll < 18)
            return slide();
        if (roll < 22)
            return play();
        if (roll < 36)
            return typeSomething();
        if (roll < 46)
            return chooseSomething();
        if (roll < 62)
            return clickSomething();
        if (roll < 72)
            return mouseInPlots();
        if (roll < 78)
            return usePlotMenu();
        if (roll < 79)
            return showCollision();
        if (roll < 82)
            return chooseViews();
        if (roll < 85)
            return makeGraph();
        if (roll < 94)
            return pressShortcut();
        if (roll < 96)
            return setRange();
        if (roll < 97) {
            const QString pairs =
                m_folder.write("pairs.csv", "Type,px1,py1,pz1,PID1,px2,py2,pz2,PID2\nGG,1,0,0,13,-1,0,2,-13\n"
                                            "GT,0,0,3,211,1,1,1,211\nGG,2,1,0,11,2,1,0,-11\n");
            user.dropAll(QStringList(1 + below(2), pairs));
            chooseWhereEventsOpen();
            return "drop";
        }
        if (roll < 99) {
            user.window().resize(anySize({700, 450}, {900, 550}));
            return "resize";
        }
        return exportSomething();
    }

private:
    /// Compilers evaluate a call's arguments in different orders, so two draws stand in braces or apart.
    int below(qsizetype count) { return m_random.bounded(static_cast<int>(count)); }
    QSize anySize(QSize least, QSize span) {
        return least + QSize{below(span.width()), below(span.height())};
    }
    template <typename List>
    auto oneOf(const List& list) {
        return list[below(std::ssize(list))];
    }

    template <typename Widget>
    QStringList usable() {
        QStringList names;
        for (const Widget* widget : user.window().central().findChildren<Widget*>()) {
            if (widget->isVisible() && widget->isEnabled() && !widget->objectName().isEmpty())
                names << widget->objectName();
        }
        return names;
    }

    void chooseWhereEventsOpen() {
        if (user.answer(below(2) == 0 ? QMessageBox::Yes : QMessageBox::No).isEmpty())
            return;
        user.answer(QMessageBox::Discard);
        user.waitForEvents();
    }

    QString teach() {
        const Workspace& workspace = user.window().workspace();
        const int roll = below(8);
        if (roll < 2 && user.find("choice1").isVisible()) {
            user.click(oneOf(std::array{"choice1", "choice2", "show-me"}));
            if (workspace.layout().awaitsAnswer)
                user.press(Qt::Key_PageDown);
            ++answers;
            return "answer";
        }
        if (roll < 4 && user.find("answer-field").isVisible()) {
            user.type("answer-field", oneOf(std::array{"2.09", "1,4", "x", "3 MeV", "1e400"}));
            if (below(2) == 0)
                return "try a number";
            while (workspace.layout().awaitsAnswer)
                user.press(Qt::Key_PageDown);
            ++answers;
            return "go on to the working";
        }
        if (roll < 2 && below(3) == 0) {
            user.window().files().openLesson(builtInProblems(), below(8));
            return "open a problem";
        }
        if (roll < 2) {
            user.drop(ownCourse());
            return "own course";
        }
        if (roll < 5 && user.find("all-controls").isVisible()) {
            user.click("all-controls");
            return "show everything";
        }
        if (roll == 5) {
            authoring = Authoring::AllButThePhysics;
            user.press(Qt::Key_T, Qt::ControlModifier);
            user.type("title", QString("Title %1").arg(below(1000)));
            return "correct the title";
        }
        return save();
    }

    /// A built-in lesson as a teacher's copy, and a slide that has only a question.
    QString ownCourse() {
        Scene bare = freshScene();
        addParticle(bare.physics);
        bare.lesson.notes = "{E2:3} and {m23:3}";
        bare.lesson.question = Question{"?", {"a", "b"}, 0, "{E3:3}", {{"E3", 9}}};
        const bool isFirst = below(2) == 0;
        m_course.write(isFirst ? "1.json" : "2.json", sceneToJson(bare));
        m_course.write(isFirst ? "2.json" : "1.json", sceneToJson(oneOf(builtInCourse()->lessons).scene));
        return m_course.path();
    }

    QString save() {
        const Document& document = user.window().workspace().document;
        user.press(Qt::Key_S, Qt::ControlModifier);
        if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            box != nullptr && box->standardButtons().testFlag(QMessageBox::Save)) {
            authoring = below(3) == 0 ? Authoring::Anything : Authoring::Nothing;
            user.answer(authoring == Authoring::Anything ? QMessageBox::SaveAll : QMessageBox::Save);
        }
        if (qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) != nullptr)
            user.enterPath(m_folder.filePath(QString("scene%1.json").arg(saves)));
        if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            box != nullptr && box->standardButtons().testFlag(QMessageBox::No))
            user.answer(QMessageBox::No); // to copying the events
        const QString said =
            user.answer(QMessageBox::Yes); // to replacing a file that ownCourse() has written anew
        if (document.origin().file().isEmpty())
            qFatal("the scene was not saved: %s",
                   qPrintable(said + sceneToJson(document.start()).simplified()));
        if (loadScene(document.origin().file()) != document.start())
            qFatal("%s does not hold the slide's start", qPrintable(document.origin().file()));
        ++saves;
        return "save";
    }

    QString slide() {
        const QStringList sliders = usable<ValueSlider>();
        if (sliders.isEmpty())
            return "nothing";
        QString name = oneOf(sliders);
        if (below(2) == 0) {
            user.dragSlider(name,
                            {m_random.bounded(1.0), oneOf(std::array{-0.2, 1.2, m_random.bounded(1.0)})});
        } else {
            const Qt::Key key =
                oneOf(std::array{Qt::Key_Home, Qt::Key_End, Qt::Key_Left, Qt::Key_Right, Qt::Key_Up});
            user.pressOn(name, key,
                         oneOf(std::array{Qt::NoModifier, Qt::ShiftModifier, Qt::ControlModifier}));
        }
        return name;
    }

    /// Whatever it is told, a dialog that a step has opened either closes or says why not.
    void answerForm() {
        QWidget* form = QApplication::activeModalWidget();
        if (form == nullptr || qobject_cast<QMessageBox*>(form) != nullptr)
            return;
        for (QLineEdit* field : form->findChildren<QLineEdit*>()) {
            if (field->isVisible() && below(2) == 0) {
                field->selectAll();
                field->insert(anyText());
            }
        }
        QTest::keyClick(form, Qt::Key_Return);
        closeDialog(); // or the graph's, to which the chooser has led
    }

    QString setRange() {
        const QStringList sliders = usable<ValueSlider>();
        if (sliders.isEmpty())
            return "nothing";
        const QString name = oneOf(sliders);
        authoring = Authoring::AllButThePhysics;
        user.pressOn(name, Qt::Key_Return);
        answerForm();
        return "range of " + name;
    }

    QString anyText() {
        static const QStringList texts{"0",      "1",     "-1",   "20",    "−20",  "1e12", "1e-30",
                                       "1e-320", "1e400", "0,5",  "3 MeV", "pi/2", "180°", "nan",
                                       "inf",    "",      "1..2", "<b>",   "1/0",  "5%",   "0.93827208943"};
        return oneOf(texts);
    }

    QString typeSomething() {
        const QStringList fields = usable<NumberField>();
        if (fields.isEmpty())
            return "nothing";
        const QString name = oneOf(fields);
        const QString text = anyText();
        user.type(name, text);
        return name + ' ' + text;
    }

    QString chooseSomething() {
        const QStringList boxes = usable<ChoiceBox>();
        if (boxes.isEmpty())
            return "nothing";
        QString name = oneOf(boxes);
        user.choose(name, below(user.find<ChoiceBox>(name).count()));
        answerForm();
        return name;
    }

    QString clickSomething() {
        // These open dialogs that are no forms, or have steps of their own.
        static const QRegularExpression leftOut(
            "^(plot-menu|erratum|open-events|export-events|qt_|Scroll)|-play$");
        QStringList buttons = usable<QAbstractButton>();
        buttons.removeIf([](const QString& name) { return name.contains(leftOut); });
        QString name = oneOf(buttons);
        if (name == "start-here" || name == "another-one")
            authoring = Authoring::Anything;
        user.click(name);
        // Compare opens a menu, with menus in it.
        while (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            for (int presses = 1 + below(menu->actions().size()); presses > 0; --presses)
                QTest::keyClick(menu, Qt::Key_Down);
            QTest::keyClick(menu, Qt::Key_Return);
        }
        answerForm();
        return name;
    }

    /// Starts or stops Play, and leaves it running for the next steps to cut into. Its time passes only here.
    QString play() {
        const QStringList buttons = usable<QAbstractButton>().filter(QRegularExpression("-play$"));
        if (buttons.isEmpty())
            return "nothing";
        QString name = oneOf(buttons);
        user.click(name);
        const Scene before = user.scene();
        m_time += below(10'000);
        const int readings = m_clockReadings;
        const Player& player = user.window().workspace().player;
        if (!QTest::qWaitFor([&] { return player.slider().isEmpty() || m_clockReadings > readings; }, 60'000))
            qFatal("%s does not play", qPrintable(name));
        editsByPlay += user.scene() != before ? 1 : 0;
        return name;
    }

    QString usePlotMenu() {
        const QStringList buttons = usable<QAbstractButton>().filter("plot-menu");
        if (buttons.isEmpty())
            return "nothing";
        const Scene before = user.scene();
        user.click(oneOf(buttons));
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu == nullptr)
            qFatal("a plot's menu does not open");
        for (int presses = 1 + below(menu->actions().size()); presses > 0; --presses)
            QTest::keyClick(menu, Qt::Key_Down);
        QString item = menu->activeAction()->text();
        if (item.endsWith(u'…'))
            authoring = Authoring::AllButThePhysics;
        QMenu* submenu = menu->activeAction()->menu();
        QTest::keyClick(menu, Qt::Key_Return);
        if (submenu != nullptr) {
            for (int presses = 1 + below(submenu->actions().size()); presses > 0; --presses)
                QTest::keyClick(submenu, Qt::Key_Down);
            QTest::keyClick(submenu, Qt::Key_Return);
        }
        user.settle();
        if (auto* dialog = user.window().findChild<ExportDialog*>(); dialog != nullptr && dialog->isVisible())
            QTest::keyClick(dialog, Qt::Key_Escape);
        answerForm();
        user.settle();
        editsByPlotMenu += user.scene() != before ? 1 : 0;
        return item;
    }

    QString mouseInPlots() {
        PlotArea& plots = user.plots();
        const auto anywhere = [&] {
            return QPoint{1 + below(plots.width() - 1), 1 + below(plots.height() - 1)};
        };
        const auto index = static_cast<std::size_t>(below(std::ssize(plots.figure().panels)));
        const Panel& panel = plots.figure().panels[index];
        const int roll = below(4);
        if (std::ranges::any_of(plots.figure().panels,
                                [](const Panel& one) { return !one.annotations.empty(); }))
            authoring = Authoring::AllButThePhysics; // a drag may move a note
        const QPoint place = anywhere();
        if (roll == 0)
            user.turnWheel(plots, place, oneOf(std::array{-60, -3, 1, 4, 40}));
        else if (roll == 1 && panel.marker)
            user.drag(plots,
                      {user.pixelOf(index, {panel.marker.value_or(0), panel.y.scale.fromUnit(0.5)}), place});
        else if (roll == 1 && !panel.grips.isEmpty())
            user.drag(plots, {user.pixelOf(index, oneOf(panel.grips)), place});
        else if (roll == 2)
            QTest::mouseMove(&plots, place);
        else
            user.drag(plots, {place, anywhere()});
        return "mouse " + QString::number(roll);
    }

    QString anyKeyOf(const QString& list) {
        const auto& view = user.find<QListWidget>(list);
        QString key;
        while (key.isEmpty())
            key = view.item(below(view.count()))->data(Qt::UserRole).toString();
        return key;
    }

    /// Its many controls are on one tab, which the other steps would seldom reach.
    QString showCollision() {
        user.press(Qt::Key_2, Qt::ControlModifier);
        if (usable<ChoiceBox>().contains("reaction-choice"))
            user.choose("reaction-choice", below(user.find<ChoiceBox>("reaction-choice").count() - 2));
        return "collision";
    }

    QString chooseViews() {
        user.press(Qt::Key_K, Qt::ControlModifier);
        for (int ticks = below(3); ticks > 0; --ticks)
            user.pick("views", anyKeyOf("views"), true);
        user.pick("views", anyKeyOf("views"));
        if (const QWidget* dialog = QApplication::activeModalWidget();
            dialog != nullptr && dialog->objectName() == "view-chooser")
            user.click("show-together");
        closeDialog();
        return "views " + user.scene().view.name;
    }

    QString makeGraph() {
        if (user.find("answer-field").isVisible())
            return "no graph in an open problem";
        user.press(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
        for (const char* list : {"graph-y", "graph-x", "graph-y"}) {
            // The numbers of events would make the walk slow.
            if (const QString key = anyKeyOf(list); !key.contains("fit_") && key != "events")
                user.pick(list, key, below(2) == 0);
        }
        QTest::keyClick(&user.find("graph-to"), Qt::Key_Return);
        closeDialog();
        const GraphSettings& graph = user.scene().view.graph;
        return "graph " + graph.y.join(' ') + " against " + graph.x + " along " + graph.along;
    }

    void closeDialog() {
        if (QWidget* dialog = QApplication::activeModalWidget())
            dialog->close();
        user.settle();
    }

    QString pressShortcut() {
        static const QStringList keys{"Ctrl+1", "Ctrl+1",       "Ctrl+2", "Ctrl+3",       "Ctrl+Z",
                                      "Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+G", "Ctrl+Shift+N", "Ctrl+Shift+N",
                                      "Ctrl+L", "PgDown",       "PgDown", "PgDown",       "PgUp",
                                      "F5",     "Esc",          "Esc",    "Tab",          "Ctrl+R"};
        QString key = oneOf(keys);
        if (key.endsWith('Z'))
            authoring = Authoring::Anything;
        const QKeyCombination combination = QKeySequence(key)[0];
        user.press(combination.key(), combination.keyboardModifiers());
        return key;
    }

    QString exportSomething() {
        QString path = m_folder.filePath("figure." + oneOf(formatEndings().first(4)));
        ExportJob job{
            user.scene(), {.events = user.window().workspace().events.shownFile()}, user.scene().view.name};
        job.scene.figure = {.canvas = {QSizeF(anySize({200, 200}, {600, 400}))}, .paper = below(2) == 0};
        job.scene.figure.parts[FigurePart::Caption] = below(2) == 0;
        const QString refusal = refusalOf([&] { exportFigure(job, path); });
        if (refusal != "(accepted)" && !refusal.contains("no numbers"))
            qFatal("%s", qPrintable(refusal));
        return path;
    }

    QRandomGenerator m_random;
    AnimationClock m_animations;
    Scratch m_folder;
    Scratch m_course;
    qint64 m_time = 0; ///< ms
    int m_clockReadings = 0;
};

} // namespace invmass::test
