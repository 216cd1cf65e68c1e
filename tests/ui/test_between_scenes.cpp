#include "tests/support/scratch.h"
#include "tests/ui/lessons.h"
#include "tests/ui/menu_driver.h"
#include "ui/storage/scene_json.h"
#include "ui/window/scene_files.h"

#include <QCheckBox>
#include <QSettings>
#include <QThreadPool>

using namespace invmass;
using namespace invmass::test;

/// What a scene keeps when it is left, and what must not reach the next.
class BetweenScenesTest : public QObject {
    Q_OBJECT

    static Origin lesson(int index) {
        return {builtInCourse()->lessons.at(index).scene, {}, builtInCourse(), index};
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aSlideIsFoundAsItWasLeftUntilItIsReset() {
        const Origin boost = builtInLesson("boost");
        WindowDriver user(boost);
        user.press(Qt::Key_F5);
        user.click("choice1");
        user.click("all-controls");
        user.type("m1-field", "0.2");
        const Scene left = user.scene();
        const QString verdict = user.label("question-verdict");
        user.press(Qt::Key_PageDown);
        QVERIFY(user.find("choice1").isVisible() && !user.find<QCheckBox>("all-controls").isChecked());
        user.press(Qt::Key_PageUp);
        QVERIFY(user.scene() == left && user.find<QCheckBox>("all-controls").isChecked());
        QVERIFY(!user.find("choice1").isVisible());
        QCOMPARE(user.label("question-verdict"), verdict);
        VERIFY_CONTAINS(verdict, "Not quite");

        // The one that was left unanswered still asks.
        user.press(Qt::Key_PageDown);
        QVERIFY(user.find("choice1").isVisible());
        user.press(Qt::Key_PageUp);
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.scene() == boost.scene && user.find("choice1").isVisible());
        QVERIFY(!user.find<QCheckBox>("all-controls").isChecked());
    }

    void anAnswerOnItsWayArrivesAndStartingTheLessonsForgetsIt() {
        const Origin boost = builtInLesson("boost");
        WindowDriver user(boost);
        user.click("show-me");
        user.click("previous-lesson");
        user.click("next-lesson");
        QCOMPARE(user.scene().physics.boost, 1.0);
        QVERIFY(user.find("question-why").isVisible());
        user.press(Qt::Key_L, Qt::ControlModifier);
        for (int step = 0; step < boost.lesson; ++step)
            user.click("next-lesson");
        QVERIFY(user.scene() == boost.scene && user.find("choice1").isVisible());
    }

    void theBlankKeyHidesAllAndTheNextKeyOnlyBringsItBack() {
        WindowDriver user(builtInLesson("boost"));
        const auto isBlack = [&] {
            const QImage shown = user.window().grab().toImage();
            QImage black = shown;
            black.fill(Qt::black);
            return shown == black;
        };
        user.press(Qt::Key_B);
        QVERIFY(!isBlack());
        user.press(Qt::Key_F5);
        for (const auto& [blank, back] : {std::pair{Qt::Key_B, Qt::Key_B},
                                          {Qt::Key_Period, Qt::Key_PageDown},
                                          {Qt::Key_B, Qt::Key_Escape}}) {
            user.press(blank);
            QVERIFY(isBlack());
            user.press(back);
            QVERIFY(!isBlack() && user.window().workspace().layout().isPresenting &&
                    user.find("show-me").hasFocus());
            QCOMPARE(user.window().workspace().lesson.state().phase, LessonState::Phase::Open);
        }
    }

    void aFileThatIsStillLoadingStaysOutOfTheNextScene() {
        const Scratch folder;
        const QString path =
            folder.write("pairs.csv", "px1,py1,pz1,PID1,px2,py2,pz2,PID2\n1,0,0,13,-1,0,2,-13\n");
        for (const Qt::Key key : {Qt::Key_L, Qt::Key_N}) {
            WindowDriver user;
            // However small the file, it arrives only through the event loop, and so after the key.
            user.window().files().openPath(path);
            QVERIFY(user.window().workspace().events.isBusy());
            user.press(key, Qt::ControlModifier);
            QThreadPool::globalInstance()->waitForDone();
            user.settle();
            QVERIFY(!user.window().workspace().events.isBusy());
            QVERIFY(user.scene() == (key == Qt::Key_N ? freshScene() : lesson(0).scene));
        }
    }

    void aHalfTypedValueAndAHeldHandleStayBehind() {
        const Scratch course;
        course.write("1.json", sceneToJson(freshScene()));
        course.write("2.json", sceneToJson(freshScene()));
        WindowDriver user;
        user.drop(course.path());
        user.fill("m1-field", "0.25");
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_Tab);
        QVERIFY(user.scene() == freshScene());
        user.press(Qt::Key_PageUp);
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.25);

        QWidget& slider = user.find("eta1-slider");
        const QPoint middle(slider.width() / 2, slider.height() / 3);
        QTest::mousePress(&slider, Qt::LeftButton, {}, middle);
        user.press(Qt::Key_PageDown);
        QTest::mouseMove(&slider, middle + QPoint(30, 0));
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, middle + QPoint(30, 0));
        QVERIFY(user.scene() == freshScene());
        user.slideBy("eta1-slider", 20);
        QVERIFY(user.scene() != freshScene());
    }

    void theAnimationAndHiddenCurvesFollowTheirParticle() {
        Scene scene = freshScene();
        scene.physics.insertParticle(scene.physics.count(), scene.physics.particles()[0]);
        scene.figure.sweep = FrameSweep{"eta3", {0, 1}};
        scene.view.plots["boost-energies"].hidden = {"energy1", "energy3"};
        WindowDriver user({scene});
        const auto animated = [&] { return user.scene().figure.sweep.value_or(FrameSweep{"none"}).slider; };
        user.click("remove1");
        QCOMPARE(animated(), "eta2");
        QVERIFY(user.scene().view.plot("boost-energies").hidden == std::set<QString>{"energy2"});
        user.press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(animated(), "eta3");
        user.click("remove3");
        QCOMPARE(animated(), "none");
    }

    void recentFilesAreListedWhileTheyExist() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("a&b.json", sceneToJson(openingScene())));
        user.drop(folder.write("gone.json", sceneToJson(freshScene())));
        user.drop(folder.write("pairs.csv", "px1,py1,pz1,PID1,px2,py2,pz2,PID2\n1,0,0,13,-1,0,2,-13\n"));
        QFile::remove(folder.filePath("gone.json"));
        user.press(Qt::Key_N, Qt::ControlModifier);
        user.answer(QMessageBox::Discard);
        chooseFromMenu(user, {"File", "Open recent", "ab.json"});
        QVERIFY(user.scene() == openingScene());
        const QList<QAction*> items = user.find<QMenu>("recent-menu").actions();
        QCOMPARE(items.size(), 2);
        QCOMPARE(items[0]->text(), "pairs.csv");
    }

    void aQuotedEtaIsRefusedAsNoNumber() {
        VERIFY_CONTAINS(
            refusalOf([] {
                sceneFromJson(
                    R"({"format": "invmass-scene", "version": 3, "particles": [{"m": 1, "E": 2, "eta": "0.5"}]})");
            }),
            R"(eta is "0.5"; it must be a number without quotes)");
    }
};

REGISTER_TEST(BetweenScenesTest)
#include "test_between_scenes.moc"
