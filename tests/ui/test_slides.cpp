#include "tests/support/scratch.h"
#include "tests/ui/animation_clock.h"
#include "tests/ui/lessons.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "ui/controls/value_slider.h"
#include "ui/figures/views.h"
#include "ui/scene/parameters.h"
#include "ui/storage/scene_json.h"

#include <QCheckBox>
#include <QComboBox>
#include <QListWidget>
#include <QSettings>
#include <QTabWidget>

using namespace invmass;
using namespace invmass::test;

/// A slide's start apart from the exploring of it, and a teacher's slide beside ours.
class SlidesTest : public QObject {
    Q_OBJECT

    static Scene slide() {
        Scene scene = sceneOf({"proton,E=3,eta=0.8", "proton,E=1.8,eta=-0.3,phi=1.2"});
        scene.lesson.title = "Faster";
        scene.lesson.question =
            Question{"What does M do?", {"It rises.", "It stays."}, 0, "It is {m_exact:3}.", {{"E1", 10}}};
        return scene;
    }

    /// As a file of its own, or as a course.
    static QString openSlide(WindowDriver& user, const Scratch& folder, bool inCourse) {
        QString path = folder.write("1.json", sceneToJson(slide()));
        user.drop(inCourse ? folder.path() : path);
        return path;
    }

    static void addRows() {
        QTest::addColumn<bool>("inCourse");
        QTest::newRow("a file") << false;
        QTest::newRow("a course") << true;
    }

    static void answer(WindowDriver& user) {
        user.click("choice1");
        if (user.window().workspace().layout().awaitsAnswer)
            user.press(Qt::Key_PageDown);
    }

    static void openTab(WindowDriver& user, int tab) {
        if (QApplication::activeModalWidget() == nullptr)
            user.press(Qt::Key_T, Qt::ControlModifier);
        auto& bar = *user.find<QTabWidget>("notes-pages").tabBar();
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(tab).center());
    }

    static void setTicked(QListWidget& list, const QString& key, bool ticked) {
        const QModelIndexList rows =
            list.model()->match(list.model()->index(0, 0), Qt::UserRole, key, 1, Qt::MatchExactly);
        QVERIFY2(!rows.isEmpty(), qPrintable(key));
        list.setCurrentIndex(rows[0]);
        if ((list.currentItem()->checkState() == Qt::Checked) != ticked)
            QTest::keyClick(&list, Qt::Key_Space);
    }

    /// The names of the parts of the window that are on the screen, and the places of the large ones.
    static QStringList looksOf(WindowDriver& user) {
        QStringList parts;
        for (const char* name : {"tabs", "card1", "small-geometry", "plot-menu1", "msq_sum", "m_exact",
                                 "m_order0", "m_order1", "freeze", "lesson-sliders", "start-here"}) {
            if (user.find(name).isVisible())
                parts << name;
        }
        for (const char* name : {"plots", "lesson-bar", "lesson-sliders"})
            parts << QDebug::toString(
                QRect(user.find(name).mapTo(&user.window(), QPoint()), user.find(name).size()));
        return parts << QString::number(user.plots().figure().plotCount()) << user.panel(0).note
                     << QString::number(user.find("question-ask").font().pixelSize());
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void theBoxAndTheCurvesAgree() {
        const Origin lesson = builtInLesson("z-to-muons");
        for (const QKeyCombination key : {QKeyCombination(Qt::Key_F5), Qt::CTRL | Qt::Key_Z}) {
            WindowDriver user(lesson);
            user.press(Qt::Key_PageDown);
            user.click("all-controls");
            QVERIFY(user.window().workspace().document.scene().lesson == lesson.scene.lesson);
            user.press(key.key(), key.keyboardModifiers());
            const bool isTicked = user.find<QCheckBox>("all-controls").isChecked();
            QCOMPARE(isTicked, key.key() != Qt::Key_F5);
            QCOMPARE(std::ranges::count(user.panel(1).series, "order1", &Series::key) > 0, isTicked);
            QCOMPARE(user.find("m_order1").isVisible(), isTicked);
        }
    }

    void showingWhatASceneLeavesOutIsNoEdit() {
        Scene scene = openingScene();
        scene.lesson.leftOut = {"order1"};
        WindowDriver user({scene});
        chooseFromMenu(user, {"View", "Show everything"});
        QVERIFY(user.find("m_order1").isVisible() && user.find<QCheckBox>("all-controls").isChecked());
        QVERIFY(user.window().workspace().document.start() == scene && user.history().count() == 0);
    }

    void correctingWordsNeverMovesTheStart_data() { addRows(); }
    void correctingWordsNeverMovesTheStart() {
        QFETCH(bool, inCourse);
        const Scratch folder;
        WindowDriver user;
        const QString path = openSlide(user, folder, inCourse);
        Scene expected = slide();
        answer(user);
        QVERIFY(!user.find("start-here").isVisible());
        openTab(user, 1);
        user.fill("ask", "And M?");
        QTest::keyClick(&user.find("move-to"), Qt::Key_Return);
        user.settle();
        user.press(Qt::Key_S, Qt::ControlModifier);
        expected.lesson.question =
            Question{"And M?", {"It rises.", "It stays."}, 0, "It is {m_exact:3}.", {{"E1", 10}}};
        QCOMPARE(sceneToJson(loadScene(path)), sceneToJson(expected));
        QVERIFY(user.find("question-verdict").isVisible());

        user.slideBy("E1-slider", -20);
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", expected.lesson.title = "Quicker");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(sceneToJson(loadScene(path)), sceneToJson(expected));
        VERIFY_CONTAINS(user.label("message"), "starts where it did");
        QVERIFY(!user.window().isWindowModified());
    }

    void theTeacherChoosesAnotherStart_data() { addRows(); }
    void theTeacherChoosesAnotherStart() {
        QFETCH(bool, inCourse);
        const Scratch folder;
        WindowDriver user;
        const QString path = openSlide(user, folder, inCourse);
        answer(user);
        user.type("E1-field", "4");
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(user.answer(QMessageBox::Save), "Where should the slide start?");
        QVERIFY(loadScene(path) == slide());
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answer(QMessageBox::SaveAll);
        QCOMPARE(loadScene(path).physics.particles()[0].value, 4.0);

        // A slider that only the answer has moved goes back, so that there is still something to ask.
        answer(user);
        user.click("all-controls");
        user.type("m2-field", "0.5");
        user.click("start-here");
        QVERIFY(user.find("choice1").isVisible() && user.window().isWindowModified());
        QCOMPARE(user.scene().physics.particles()[0].value, 4.0);
        QCOMPARE(user.window().workspace().document.start().physics.massOf(1), 0.5);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.window().workspace().document.start() == loadScene(path));
    }

    void anAddedParticleIsNotLeftUnasked_data() { addRows(); }
    void anAddedParticleIsNotLeftUnasked() {
        QFETCH(bool, inCourse);
        const Scratch folder;
        WindowDriver user;
        const QString path = openSlide(user, folder, inCourse);
        user.click("all-controls");
        user.click("add-particle");
        QVERIFY(!user.window().close());
        user.answer(QMessageBox::SaveAll);
        QCOMPARE(loadScene(path).physics.count(), 3);
    }

    void aRangeThatIsTypedBelongsToTheSlide() {
        WindowDriver user({slide()});
        answer(user);
        user.pressOn("E1-slider", Qt::Key_Return);
        QVERIFY(user.find<QCheckBox>("range-automatic").isChecked());
        user.type("range-to", "12");
        const Scene& start = user.window().workspace().document.start();
        QVERIFY(start.physics == slide().physics && start.view.sliderRanges.at("E1").high == 12);
    }

    void anotherRangeDoesNotChangeWhereABuiltInTextIsTrue() {
        WindowDriver user(builtInLesson("boost"));
        answer(user);
        for (const auto& [end, boost, holds] : {std::tuple{"1", "1.4", true}, {"9", "8", false}}) {
            user.pressOn("boost-slider", Qt::Key_Return);
            user.type("range-to", end);
            user.type("boost-field", boost);
            QCOMPARE(user.find("scene-notes").isVisible(), holds);
        }
    }

    void aSavedRangeThatLeavesOutTheAnswerHidesNoText() {
        const Scratch folder;
        WindowDriver user(builtInLesson("invariant-mass"));
        AnimationClock clock;
        answer(user);
        user.pressOn("opening_angle-slider", Qt::Key_Return);
        user.type("range-to", "20");
        user.click("reset-all");
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.enterPath(folder.filePath("narrow.json"));
        user.click("choice2");
        clock.pass(700);
        QVERIFY(user.scene().physics != user.window().workspace().document.start().physics);
        QVERIFY(user.find("scene-notes").isVisible() && user.find("choice1").isVisible());
        clock.pass(800);
        QVERIFY(user.find("question-verdict").isVisible());
        user.press(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(user.find("scene-notes").isVisible());
    }

    void rangesAndAxesHoldFromTheQuestionToTheAnswer() {
        for (const char* view : {"overview", "sum", "shares", "boost-and-energies", "pair-masses"}) {
            Scene scene = slide();
            scene.view.name = view;
            scene.lesson.question = Question{"?", {"a", "b"}, 0, {}, {{"E1", 60}}};
            WindowDriver user({scene});
            user.press(Qt::Key_F5);
            QVERIFY(!user.find("tabs").isVisible() && !user.find("card1").isVisible());
            const auto scales = [&] {
                std::vector<Scale> all;
                for (const Panel& panel : user.plots().figure().panels) {
                    if (panel.kind == Panel::Kind::Plot)
                        all.push_back(panel.x.scale);
                    all.push_back(panel.fullLength.value_or(panel.y).scale);
                }
                return all;
            };
            const auto& slider = user.find<ValueSlider>("E1-slider");
            const double handle = slider.pixelOf(slider.shownAt());
            const AnimationClock stopped;
            user.click("choice1");
            QCOMPARE(user.scene().physics.particles()[0].value, 3.0);
            const std::vector<Scale> asked = scales();
            user.press(Qt::Key_PageDown);
            QCOMPARE(user.scene().physics.particles()[0].value, 60.0);
            QVERIFY2(scales() == asked, view);
            user.press(Qt::Key_Left);
            QVERIFY(user.scene().physics.particles()[0].value < 60);
            QCOMPARE(user.scene().physics.massOf(0), scene.physics.massOf(0));
            user.type("E1-field", "3");
            QVERIFY2(scales() == asked, view);
            QCOMPARE(slider.pixelOf(slider.shownAt()), handle);
        }
    }

    void aTriangleThatWouldOutgrowItsTypedLengthStillHasOneScale() {
        Scene scene = slide();
        scene.view.name = "mass-triangle";
        scene.view.plots["mass-triangle"].y.range = Range{0, 6};
        WindowDriver user({scene});
        const auto length = [&] { return user.panel(0).fullLength.value_or(Axis()).scale.high; };
        const double asked = length();
        answer(user);
        QVERIFY(asked >= 10 + 1.8);
        QCOMPARE(length(), asked);
    }

    void aTypedValueLeavesTheHeldRange() {
        WindowDriver user({slide()});
        answer(user);
        const Scale range = user.find<ValueSlider>("E1-slider").track().range;
        user.type("E1-field", "500");
        QCOMPARE(user.scene().physics.particles()[0].value, 500.0);
        QVERIFY(user.find<ValueSlider>("E1-slider").track().range == range);
    }

    void aTitleAndAQuestionLookLikeABuiltInLesson() {
        WindowDriver user({freshScene()});
        openTab(user, 0);
        user.fill("title", "Faster");
        openTab(user, 1);
        user.fill("ask", "What does M do?");
        QCOMPARE(user.previewed("question-ask"), "What does M do?");
        user.fill("choice-text1", "It rises.");
        user.fill("why", "E is {E1:2}.");
        QTest::keyClick(&user.find("choice-right1"), Qt::Key_Space);
        user.choose("move-slider-name", 2);
        user.fill("move-to", "10");
        user.click("preview-answered");
        QCOMPARE(user.previewed("question-why"), "E is 10.");
        user.type("choice-text2", "It stays.");
        const auto presented = [](WindowDriver& one) {
            one.press(Qt::Key_F5);
            one.window().resize(1280, 720);
            one.settle();
            return looksOf(one);
        };
        const QStringList own = presented(user);
        WindowDriver ours(builtInLesson("z-to-muons"));
        QCOMPARE(own, presented(ours));
    }

    void theChosenPicturesMarkerTravelsWithTheAnswer() {
        Scene decay = builtInCourse()->lessons.at(lessonNamed("decay-angle")).scene;
        decay = {decay.physics};
        for (const auto& [scene, slider, to] : {std::tuple{freshScene(), "eta2", "2"},
                                                {freshScene(), "E1", "50"},
                                                {freshScene(), "m2", "0.2"},
                                                {freshScene(), "phi2", "170"},
                                                {freshScene(), "boost", "3"},
                                                {decay, "parent_momentum", "40"},
                                                {decay, "decay_angle", "150"}}) {
            WindowDriver user({scene});
            openTab(user, 1);
            user.fill("ask", "?");
            user.fill("choice-text1", "a");
            user.fill("choice-text2", "b");
            QTest::keyClick(&user.find("choice-right1"), Qt::Key_Space);
            user.choose("move-slider-name", user.find<QComboBox>("move-slider-name").findData(slider));
            user.type("move-to", to);
            const auto markerPlace = [&] {
                const std::vector<Panel>& panels = user.plots().figure().panels;
                const Panel& panel =
                    *std::ranges::find_if(panels, [](const Panel& one) { return one.marker.has_value(); });
                return panel.x.scale.toUnit(panel.marker.value_or(NAN));
            };
            QVERIFY(user.scene().physics.particles() == scene.physics.particles());
            const AnimationClock stopped;
            user.click("choice1");
            const double asked = markerPlace();
            user.press(Qt::Key_PageDown);
            QVERIFY2(std::abs(markerPlace() - asked) > 0.2 && Range().contains(markerPlace()), slider);
        }
    }

    void threeSlidersKeepTheirTracks() {
        Scene scene = slide();
        scene.lesson.controls = {"E1", "m1", "eta1"};
        WindowDriver user({scene});
        user.press(Qt::Key_F5);
        user.window().resize(1280, 720);
        user.settle();
        for (const QString& name : scene.lesson.controls)
            QVERIFY2(user.find(name + "-slider").width() > 180, qPrintable(name));
    }

    void theDialogSetsWhatEachBuiltInLessonDoes() {
        for (const Lesson& lesson : lessonsWithChoices()) {
            const LessonPlan& wanted = lesson.scene.lesson;
            Scene bare = lesson.scene;
            bare.lesson = {.question = wanted.question, .controls = {wanted.controls.first()}};
            // Views together, and a graph, are put together in the window.
            if (!bare.view.name.contains(','))
                bare.view.name = "overview";
            WindowDriver user({bare});
            openTab(user, 2);
            user.choose("slide-picture",
                        user.find<QComboBox>("slide-picture").findData(lesson.scene.view.name));
            for (const QString& key : wanted.leftOut)
                setTicked(user.find<QListWidget>("shown-parts"), key, false);
            openTab(user, 3);
            auto& controls = user.find<QListWidget>("controls");
            for (const QString& key : wanted.controls)
                setTicked(controls, key, true);
            openTab(user, 0);
            user.type("title", "Mine");
            const Scene& made = user.window().workspace().document.start();
            QCOMPARE(made.view.name, lesson.scene.view.name);
            QCOMPARE(made.lesson.controls, wanted.controls);
            QVERIFY2(made.lesson.leftOut == wanted.leftOut, qPrintable(lesson.name));
        }
    }

    void barsAndTrianglesTakeARangeToo() {
        for (const char* view : {"pair-masses", "mass-triangle"}) {
            Scene scene = openingScene();
            scene.view.name = view;
            WindowDriver user({scene});
            user.click("plot-menu1");
            auto& menu = *qobject_cast<QMenu*>(QApplication::activePopupWidget());
            const QList<QAction*> items = menu.actions();
            clickItem(menu, *std::ranges::find(items, "&Axis ranges…", &QAction::text));
            user.type("y-to", "20");
            QCOMPARE(user.panel(0).fullLength.value_or(user.panel(0).y).scale.high, 20.0);
        }
    }
};

REGISTER_TEST(SlidesTest)
#include "test_slides.moc"
