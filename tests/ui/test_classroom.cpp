#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/scene/parameters.h"
#include "ui/storage/scene_json.h"
#include "ui/window/appearance.h"

#include <QAccessible>
#include <QMenuBar>
#include <QScrollBar>
#include <QSettings>

using namespace invmass;
using namespace invmass::test;

/// Lessons, presenting, Play, ghosts, themes and access by keyboard.
class ClassroomTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { QSettings().clear(); }

    void remoteStepsThroughEveryLesson() {
        WindowDriver user;
        user.press(Qt::Key_F5);
        for (const Lesson& lesson : builtInCourse()->lessons) {
            user.press(Qt::Key_PageDown);
            QCOMPARE(user.label("scene-title"), lesson.scene.lesson.title);
            QVERIFY(user.find("show-me").isVisible());
            // It takes a press for each hint, and one to hurry the slider.
            for (int presses = 0; presses < 5 && !user.find("question-why").isVisible(); ++presses)
                user.press(Qt::Key_PageDown);
            QVERIFY2(user.find("question-why").isVisible(), qPrintable(lesson.name));
            for (const QString& control : lesson.scene.lesson.controls) {
                const bool isSlider = sliderNames(lesson.scene).contains(control);
                QVERIFY2(user.find(isSlider ? control + "-slider" : control).isVisible(),
                         qPrintable(control));
            }
        }
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_PageUp);
        QCOMPARE(user.label("scene-title"), builtInCourse()->lessons.rbegin()[1].scene.lesson.title);
    }

    void arrowKeysMoveThePresentedSlider() {
        WindowDriver user;
        user.window().workspace().lesson.setAsksQuestions(false);
        user.press(Qt::Key_F5);
        for (const Lesson& lesson : builtInCourse()->lessons) {
            user.press(Qt::Key_PageDown);
            while (user.window().workspace().layout().awaitsAnswer)
                user.press(Qt::Key_PageDown); // a problem is asked anyway
            const Scene before = user.scene();
            user.press(lesson.scene.lesson.isProblem() ? Qt::Key_Left : Qt::Key_Right);
            QVERIFY2(user.scene() != before, qPrintable(lesson.name));
        }
    }

    void presentationShowsLessAndLarger() {
        WindowDriver user;
        user.press(Qt::Key_F5);
        QVERIFY(user.window().isFullScreen());
        user.window().resize(1920, 1080);
        QVERIFY(user.plots().scale() > 1.6);
        QVERIFY(!user.window().menuBar()->isVisible() && !user.find("freeze").isVisible());
        QVERIFY(user.find("m2-slider").isVisible());
        user.click("all-controls");
        QVERIFY(user.find("freeze").isVisible());
        user.press(Qt::Key_Escape);
        QVERIFY(!user.window().isFullScreen() && user.window().menuBar()->isVisible());
        QCOMPARE(user.plots().scale(), 1.0);
    }

    void playHoldsTheAxesAndIsOneStep() {
        WindowDriver user;
        user.click("eta2-play");
        QTRY_VERIFY(user.scene().physics.particles()[1].eta != -0.3);
        const Scale axis = user.panel(0).y.scale;
        const double eta = user.scene().physics.particles()[1].eta;
        QTRY_VERIFY(std::abs(user.scene().physics.particles()[1].eta - eta) > 0.5);
        QVERIFY(user.panel(0).y.scale == axis);
        user.pressOn("eta2-slider", Qt::Key_Space);
        QVERIFY(user.window().workspace().player.slider().isEmpty());
        QCOMPARE(user.history().count(), 1);
    }

    void ghostsStayBehind() {
        WindowDriver user;
        user.click("freeze");
        user.type("m1-field", "0.1");
        const Table table = user.panel(0).table();
        const auto cell = [&](const char* column) {
            return std::get<double>(table.rows[240][table.columns.indexOf(column)]);
        };
        QCOMPARE(cell("eta"), 0.8);
        VERIFY_WITHIN(cell("ghost_m_exact"), 2.816, 1e-3);
        QVERIFY(cell("m_exact") < 2.7);
        user.press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(user.scene().view.comparisons.empty());
    }

    void folderOpensAsACourse() {
        const Scratch folder;
        for (const char* name : {"10 last", "2 first"}) {
            Scene scene = openingScene();
            scene.lesson.title = name;
            saveScene(scene, folder.filePath(name + QString(".json")));
        }
        folder.write("3 broken.json", "{");
        WindowDriver user;
        user.drop(folder.path());
        VERIFY_CONTAINS(user.answer(), "3 broken.json");
        QCOMPARE(user.label("scene-title"), "2 first");
        user.click("next-lesson");
        QCOMPARE(user.label("scene-title"), "10 last");
    }

    void themesReachThePlots() {
        WindowDriver user;
        const auto paper = [&] { return user.plots().grab().toImage().pixelColor(2, 2).lightness(); };
        chooseAppearance(Appearance::Dark);
        QVERIFY(paper() < 60);
        chooseAppearance(Appearance::Desktop);
        QVERIFY(paper() > 240);
    }

    void everyControlIsNamedAndReachedByTab() {
        WindowDriver user;
        user.press(Qt::Key_L, Qt::ControlModifier);
        for (int tab = 0; tab < 7; ++tab) {
            user.press(static_cast<Qt::Key>(Qt::Key_1 + tab), Qt::ControlModifier);
            QSet<QWidget*> reached;
            for (int step = 0; step < 90; ++step) {
                user.press(Qt::Key_Tab);
                reached << QApplication::focusWidget();
            }
            QVERIFY(reached.contains(&user.plots()));
            for (QWidget* widget : user.window().findChildren<QWidget*>()) {
                if (!widget->isVisible() || !widget->isEnabled() ||
                    (widget->focusPolicy() & Qt::TabFocus) == 0 || widget->focusProxy() != nullptr)
                    continue;
                const QByteArray name =
                    widget->metaObject()->className() + (' ' + widget->objectName()).toUtf8();
                QVERIFY2(reached.contains(widget), name.constData());
                QVERIFY2(!(widget->accessibleName() +
                           QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name))
                              .isEmpty(),
                         name.constData());
            }
        }
    }

    void fitsASmallScreen() {
        WindowDriver user;
        user.press(Qt::Key_L, Qt::ControlModifier);
        for (std::size_t lesson = 0; lesson < builtInCourse()->lessons.size(); ++lesson) {
            QVERIFY(user.window().minimumSizeHint().width() <= 960 &&
                    user.window().minimumSizeHint().height() <= 680);
            user.click("next-lesson");
        }
    }
};

REGISTER_TEST(ClassroomTest)
#include "test_classroom.moc"
