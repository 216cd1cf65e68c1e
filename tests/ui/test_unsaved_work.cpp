#include "tests/support/scratch.h"
#include "tests/ui/menu_driver.h"
#include "ui/common/files.h"
#include "ui/storage/course_files.h"
#include "ui/storage/scene_json.h"

#include <QFileDialog>
#include <QSettings>

using namespace invmass;
using namespace invmass::test;

/// The window asks before it loses work, and replaces no file that it should not.
class UnsavedWorkTest : public QObject {
    Q_OBJECT

    static QByteArray muons() { return contentsOf(sourcePath("resources/example/simulated-muon-pairs.csv")); }

    static Scene slide(const QString& title) {
        Scene scene = freshScene();
        scene.lesson.title = title;
        scene.lesson.question = Question{"Which?", {"this", "that"}, 0, "So."};
        return scene;
    }
    static void retitleSlide(WindowDriver& user, const QString& title) {
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", title);
    }
    static QString questionOnQuitting(WindowDriver& user) {
        user.press(Qt::Key_Q, Qt::ControlModifier);
        return user.answer(QMessageBox::Cancel);
    }
    /// The names after the last has been moved to the front.
    static QString rearranged(const QStringList& names) {
        const Scratch course;
        QStringList paths;
        for (const QString& name : names)
            paths << course.write(name + ".json", "");
        paths.move(paths.size() - 1, 0);
        putInOrder(paths);
        return course.names().join(", ").remove(".json");
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aChangeMadeElsewhereIsNotReplacedUnasked() {
        for (const bool inCourse : {false, true}) {
            const Scratch folder;
            const QString path = folder.write("1.json", sceneToJson(slide("Old")));
            WindowDriver user;
            user.drop(inCourse ? folder.path() : path);
            const QByteArray theirs = sceneToJson(slide("Theirs"));
            folder.write("1.json", theirs);
            retitleSlide(user, "Mine");
            user.press(Qt::Key_S, Qt::ControlModifier);
            VERIFY_CONTAINS(user.answer(QMessageBox::Cancel), "1.json has been changed elsewhere");
            user.press(Qt::Key_Q, Qt::ControlModifier);
            user.answer(QMessageBox::Save);
            VERIFY_CONTAINS(user.answer(QMessageBox::Cancel), "changed elsewhere");
            QVERIFY(folder.read("1.json") == theirs && user.window().isVisible());

            user.press(Qt::Key_S, Qt::ControlModifier);
            user.answer(QMessageBox::SaveAll);
            user.enterPath(folder.filePath("2.json"));
            QVERIFY(folder.read("1.json") == theirs && loadScene(folder.filePath("2.json")) == slide("Mine"));

            folder.write("2.json", "{ half typed");
            retitleSlide(user, "Again");
            user.press(Qt::Key_S, Qt::ControlModifier);
            VERIFY_CONTAINS(user.answer(QMessageBox::Yes), "changed elsewhere");
            QVERIFY(loadScene(folder.filePath("2.json")) == slide("Again"));
        }
    }

    void aFileThatWasOnlyTouchedIsSavedWithNoQuestion() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("a.json", contentsOf(sourcePath("tests/examples/scene-version-2.json"))));
        for (const QString title : {"One", "Two"}) {
            folder.write("a.json", folder.read("a.json") + '\n');
            retitleSlide(user, title);
            user.press(Qt::Key_S, Qt::ControlModifier);
            QCOMPARE(loadScene(folder.filePath("a.json")).lesson.title, title);
        }
    }

    void noExportReplacesTheEvents() {
        const Scratch folder;
        const QString path = folder.write("ev.csv", muons());
        WindowDriver user;
        user.drop(path);
        const std::vector<std::function<void()>> exports{
            [&] {
                user.click("export-events");
                QTest::keyClick(&user.find("table-dialog"), Qt::Key_Return);
            },
            [&] { user.press(Qt::Key_S, Qt::ControlModifier); },
            [&] {
                chooseFromMenu(user, {"File", "web page"});
                QTest::keyClick(&user.find("web-page"), Qt::Key_Return);
            },
            [&] {
                user.press(Qt::Key_E, Qt::ControlModifier);
                user.click("export-save");
            }};
        for (const auto& askForFile : exports) {
            askForFile();
            user.settle();
            // Qt's own question would wait in an event loop of its own.
            qobject_cast<QFileDialog*>(QApplication::activeModalWidget())
                ->setOption(QFileDialog::DontConfirmOverwrite);
            user.enterPath(path);
            VERIFY_CONTAINS(user.answer(), "is being read");
            QVERIFY(folder.read("ev.csv") == muons());
        }
    }

    void quittingAsksAfterACutOrAFit() {
        const Scratch folder;
        const QString path = folder.write("ev.csv", muons());
        WindowDriver idle;
        idle.drop(path);
        QVERIFY(idle.window().close());

        WindowDriver user;
        user.drop(path);
        user.type("other-cuts", "pt1>1,500");
        VERIFY_CONTAINS(user.label("other-cuts-message"), "1,500 is taken as 1.500");
        VERIFY_CONTAINS(questionOnQuitting(user), "Save your changes?");
        user.click("clear-cuts");
        QVERIFY(!user.window().isWindowModified() && !user.find("other-cuts-message").isVisible());
        user.click("fit");
        VERIFY_CONTAINS(questionOnQuitting(user), "Save your changes?");
    }

    void quittingAsksAfterAnAdditionToASlide() {
        const std::vector<std::function<void(WindowDriver&)>> additions{
            [](WindowDriver& user) { user.press(Qt::Key_N, Qt::ControlModifier | Qt::ShiftModifier); },
            [](WindowDriver& user) { user.click("fit"); },
            [](WindowDriver& user) { user.type("other-cuts", "M>1"); }};
        const Scratch course;
        Scene scene = freshScene();
        scene.view.name = "events";
        course.write("1.json", sceneToJson(scene));
        for (const auto& add : additions) {
            WindowDriver user;
            user.drop(course.path());
            user.slideBy("pt_cut-slider", 20);
            QVERIFY(!user.window().isWindowModified());
            add(user);
            VERIFY_CONTAINS(questionOnQuitting(user), "1.json has been edited");
        }
    }

    void eventsStartANewSceneUnlessTheTeacherSaysOtherwise() {
        const Scratch course;
        const QString events = course.write("ev.csv", muons());
        const QByteArray saved = sceneToJson(slide("Protons"));
        course.write("1.json", saved);
        WindowDriver user;
        user.drop(course.path());
        user.drop(course.write("broken.csv", ""));
        user.answer(QMessageBox::Yes);
        user.waitForEvents();
        VERIFY_CONTAINS(user.answer(), "not opened");
        QCOMPARE(user.scene().lesson.title, "Protons");

        user.drop(events);
        VERIFY_CONTAINS(user.answer(QMessageBox::Yes), "in a new scene?");
        user.waitForEvents();
        QVERIFY(user.scene().events.paths() == QStringList{events} && user.scene().lesson == LessonPlan());
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.enterPath(course.filePath("2.json"));
        QCOMPARE(course.read("1.json"), saved);

        user.drop(course.path());
        user.drop(events);
        user.answer(QMessageBox::No);
        user.waitForEvents();
        QVERIFY(user.scene().events.paths() == QStringList{events} && user.scene().lesson.title == "Protons");
    }

    void duplicateAndRemoveTakeTheEditedText() {
        const Scratch course;
        course.write("01 a.json", sceneToJson(slide("Old")));
        WindowDriver user;
        user.drop(course.path());
        retitleSlide(user, "3-body decay");
        chooseFromMenu(user, {"Lessons", "Arrange"});
        user.click("duplicate-scene");
        QVERIFY(loadScene(course.filePath("02 3-body decay.json")) == slide("3-body decay"));
        QTest::keyClick(&user.find("course-scenes"), Qt::Key_Home);
        user.click("remove-scene");
        VERIFY_CONTAINS(user.answer(QMessageBox::Cancel), "01 a.json has been edited");
        QVERIFY(QFileInfo::exists(course.filePath("01 a.json")));
        user.click("remove-scene");
        user.answer(QMessageBox::Save);
        QVERIFY(loadScene(course.filePath("removed/01 a.json")) == slide("3-body decay"));
    }

    void arrangingKeepsANumberThatIsPartOfAName() {
        QCOMPARE(rearranged({"3-body decay", "4 leptons", "intro"}),
                 "01 intro, 02 3-body decay, 03 4 leptons");
        QCOMPARE(rearranged({"01 a", "02 3-body decay", "4 leptons", "13 TeV"}),
                 "01 13 TeV, 02 a, 03 3-body decay, 04 4 leptons");
        QCOMPARE(rearranged({"1 intro", "3-body decay", "4 leptons"}),
                 "01 4 leptons, 02 1 intro, 03 3-body decay");
        QCOMPARE(rearranged({"1-a", "2-b", "3-c"}), "01 c, 02 a, 03 b");
        QCOMPARE(rearranged({"1", "2", "91"}), "01 91, 02, 03");
        const QStringList eleven =
            QString("01 a,02 b,03 c,04 d,05 e,06 f,07 g,08 h,09 i,10 j,11 k").split(',');
        QCOMPARE(rearranged(eleven), "01 k, 02 a, 03 b, 04 c, 05 d, 06 e, 07 f, 08 g, 09 h, 10 i, 11 j");

        const Scratch course;
        for (const char* name : {"3-body decay.json", "4 leptons.json"})
            course.write(name, sceneToJson(freshScene()));
        addLesson(course.path(), slide("2 photons"));
        QCOMPARE(course.names().join(", "), "01 3-body decay.json, 02 4 leptons.json, 03 2 photons.json");
    }

    void aRenamingThatCannotBeTakenBackSaysWhereTheFilesAre() {
        const Scratch course;
        const QStringList paths{course.write("b.json", "b"), course.write("a.json", "a")};
        int renames = 0;
        const Renaming renaming = putInOrder(paths, {}, [&](const QString& from, const QString& to) {
            if (++renames > 3)
                throw FileError("held by another program");
            renameFile(from, to);
        });
        QCOMPARE(renaming.failure, "held by another program");
        QCOMPARE(contentsOf(renaming.moved[paths[0]]) + contentsOf(renaming.moved[paths[1]]), "ba");
    }

    void aBusyFileIsTriedAgain() {
        int tries = 0;
        QVERIFY(keepTrying([&] { return ++tries == 3; }));
        QCOMPARE(tries, 3);
    }

    void aDoubtfulUnitInAFieldGetsAWarning() {
        WindowDriver user;
        user.type("m1-field", "0.6 meV");
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.6e-3);
        VERIFY_CONTAINS(user.find("m1-field").accessibleDescription(), "is taken as MeV");
        user.pressOn("m1-slider", Qt::Key_Return);
        QTest::keyClick(QApplication::activeModalWidget()->findChild<QLineEdit*>(), Qt::Key_A,
                        Qt::ControlModifier);
        QTest::keyClicks(QApplication::activeModalWidget()->findChild<QLineEdit*>(), "1meV");
        VERIFY_CONTAINS(user.label("problem"), "is taken as MeV");
    }
};

REGISTER_TEST(UnsavedWorkTest)
#include "test_unsaved_work.moc"
