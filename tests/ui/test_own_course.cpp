#include "tests/support/scratch.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "ui/figures/views.h"
#include "ui/storage/course_files.h"
#include "ui/storage/scene_json.h"

#include <QListWidget>
#include <QSettings>

using namespace invmass;
using namespace invmass::test;

/// A teacher's own course: building it, taking it elsewhere, and changing it.
class OwnCourseTest : public QObject {
    Q_OBJECT

    /// Muons back to back, with masses around 3.1 GeV.
    static QByteArray muonPairs() {
        QByteArray rows = "px1,py1,pz1,PID1,px2,py2,pz2,PID2\n";
        for (int i = 0; i < 400; ++i) {
            const QByteArray p =
                QByteArray::number(1.546 + 0.01 * (std::sin(i) + std::sin(2.3 * i) + std::sin(5.1 * i)));
            rows += p + ",0,0,13,-" + p + ",0,0,-13\n";
        }
        return rows;
    }

    static Scene titled(const QString& title, const QString& data = {}) {
        Scene scene = freshScene();
        scene.lesson.title = title;
        if (data.isEmpty())
            return scene;
        scene.view.name = "events";
        scene.events.file = EventFile{{data}};
        scene.events.cuts = parseCuts("pt>1");
        scene.events.fit = FitRequest{.window = {2.9, 3.3}};
        scene.view.plots["event-masses"].x.range = Range{2.8, 3.4};
        return scene;
    }

    static QStringList titlesIn(const QString& folder) {
        QStringList titles;
        for (const QString& path : sceneFilesIn(folder))
            titles << loadScene(path).lesson.title;
        return titles;
    }

    static void retitle(WindowDriver& user, const QString& title) {
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", title);
    }

    static void addToCourse(WindowDriver& user, const QString& folder) {
        chooseFromMenu(user, {"Lessons", "Add this scene"});
        user.enterPath(folder);
    }

    static bool showsItsData(WindowDriver& user) {
        return QTest::qWaitFor([&] { return !user.window().workspace().events.isBusy(); }, 60'000) &&
               user.panel(0).kind == Panel::Kind::Plot && !user.find("locate-events").isVisible();
    }

    static void chooseRow(WindowDriver& user, int row) {
        auto& list = user.find<QListWidget>("course-scenes");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(row)).center());
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aTextAboutParticlesDoesNotStandAboveAFilesEvents() {
        const Scratch folder;
        const Scratch elsewhere;
        Scene scene = titled("Two protons");
        scene.lesson.notes = "M is {m_exact:3} GeV.";
        saveScene(scene, folder.filePath("1.json"));
        WindowDriver user;
        user.drop(folder.path());
        QVERIFY(user.find("scene-notes").isVisible());
        user.drop(elsewhere.write("pairs.csv", muonPairs()));
        user.answer(QMessageBox::No); // in this slide
        QVERIFY(showsItsData(user) && !user.find("scene-notes").isVisible());
        user.click("back-to-lesson");
        QVERIFY(user.find("scene-notes").isVisible() && user.scene() == scene);
    }

    void isBuiltMovedPresentedAndCorrected() {
        const Scratch home;
        const Scratch hall;
        QVERIFY(QDir(home.path()).mkdir("course"));
        Scene prepared;
        {
            WindowDriver teacher;
            retitle(teacher, "Two protons");
            addToCourse(teacher, home.filePath("course"));
            teacher.press(Qt::Key_N, Qt::ControlModifier);
            teacher.drop(home.write("muons.csv", muonPairs()));
            teacher.type("pt_cut-field", "1.52");
            teacher.click("fit");
            teacher.turnWheel(teacher.plots(), teacher.pixelOf(0, {3.1, 5}), 1);
            retitle(teacher, R"(The $J/\psi$ paek)");
            addToCourse(teacher, home.filePath("course"));
            VERIFY_CONTAINS(teacher.answer(QMessageBox::Yes), "muons.csv");
            prepared = teacher.scene();
            QVERIFY(prepared.events.fit && prepared.events.cuts.size() == 1 &&
                    prepared.view.plot("event-masses").x.range);
            QVERIFY(teacher.window().close());
        }
        const QString course = QDir(hall.path()).canonicalPath() + "/week 1";
        QVERIFY(QDir().rename(home.filePath("course"), course) && QFile::remove(home.filePath("muons.csv")));
        {
            WindowDriver teacher;
            teacher.drop(course);
            teacher.press(Qt::Key_F5);
            QCOMPARE(teacher.label("scene-title"), "Two protons");
            teacher.press(Qt::Key_PageDown);
            QVERIFY(showsItsData(teacher));
            QCOMPARE(teacher.answer(), "");
            prepared.events.file->paths = {course + "/muons.csv"};
            QVERIFY(teacher.scene() == prepared);
            retitle(teacher, R"(The $J/\psi$ peak)");
            teacher.press(Qt::Key_PageUp);
            VERIFY_CONTAINS(teacher.answer(QMessageBox::Save), "02 The J");
            QCOMPARE(teacher.label("scene-title"), "Two protons");
            teacher.press(Qt::Key_PageDown);
            QCOMPARE(teacher.label("scene-title"), R"(The $J/\psi$ peak)");
        }
        WindowDriver nextYear;
        chooseFromMenu(nextYear, {"File", "Open recent", "Course: week 1"});
        chooseFromMenu(nextYear, {"Lessons", "2  The J/ψ peak"});
        prepared.lesson.title = R"(The $J/\psi$ peak)";
        QVERIFY(showsItsData(nextYear) && nextYear.scene() == prepared);
        QCOMPARE(hall.names(), QStringList{"week 1"});
    }

    void missingDataIsReportedAtOnceAndLocatedForAllScenes() {
        const Scratch course;
        const Scratch elsewhere;
        saveScene(titled("a"), course.filePath("1.json"));
        saveScene(titled("b", "/nowhere/old.csv"), course.filePath("2.json"));
        saveScene(titled("c", "/nowhere/other.csv"), course.filePath("3.json"));
        saveScene(titled("d", "/nowhere/old.csv"), course.filePath("4.json"));
        elsewhere.write("other.csv", muonPairs());
        WindowDriver user;
        user.drop(course.path());
        VERIFY_CONTAINS(user.answer(QMessageBox::Open), "Scenes 2, 4 need");
        user.enterPath(elsewhere.write("renamed.csv", muonPairs()));
        user.answer(QMessageBox::Yes);
        for (const auto& [title, data] :
             {std::pair{"b", "renamed.csv"}, {"c", "other.csv"}, {"d", "renamed.csv"}}) {
            user.press(Qt::Key_PageDown);
            QVERIFY(showsItsData(user));
            QVERIFY(user.scene() == titled(title, resolvedFile(course.filePath(data))));
        }
        QCOMPARE(loadCourse(course.path())->missingData(), QStringList());
    }

    void aSlideWithoutItsDataOffersLocateAndKeepsWhatWasPrepared_data() {
        QTest::addColumn<bool>("byHand");
        QTest::newRow("Locate") << false;
        QTest::newRow("the file is dropped") << true;
    }
    void aSlideWithoutItsDataOffersLocateAndKeepsWhatWasPrepared() {
        QFETCH(bool, byHand);
        const Scratch folder;
        const Scratch elsewhere;
        saveScene(titled("a", "/nowhere/muons.csv"), folder.filePath("a.json"));
        const QString data = resolvedFile(elsewhere.write("muons.csv", muonPairs()));
        WindowDriver user;
        user.drop(folder.filePath("a.json"));
        QCOMPARE(user.answer(), "");
        QVERIFY(user.find("missing-data").isVisible());
        if (byHand) {
            user.drop(data);
        } else {
            user.click("locate-events");
            user.enterPath(data);
        }
        QVERIFY(showsItsData(user) && user.scene() == titled("a", data));
        // Asked once.
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(user.answer(QMessageBox::No), "muons.csv");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(user.answer(), "");
        QCOMPARE(folder.names(), QStringList{"a.json"});
        QVERIFY(loadScene(folder.filePath("a.json")) == user.scene());
    }

    void dataPutBesideTheSceneIsFound() {
        const Scratch folder;
        saveScene(titled("a", "/nowhere/muons.csv"), folder.filePath("a.json"));
        const QString data = resolvedFile(folder.write("muons.csv", muonPairs()));
        QVERIFY(loadScene(folder.filePath("a.json")) == titled("a", data));
    }

    void aCopyReplacesNothing() {
        const Scratch course;
        const Scratch elsewhere;
        course.write("data.csv", "one");
        const QString other = elsewhere.write("data.csv", "two");
        for (int time = 0; time < 2; ++time)
            QCOMPARE(copyInto(course.path(), other), course.filePath("data (2).csv"));
        QCOMPARE(course.read("data.csv") + course.read("data (2).csv"), "onetwo");
        QCOMPARE(course.names().size(), 2);
    }

    void scenesAreReorderedDuplicatedAndRemoved() {
        const Scratch course;
        saveScene(titled("a"), course.filePath("01 scene.json"));
        saveScene(titled("b"), course.filePath("02 scene.json"));
        saveScene(titled("c"), course.filePath("last.json"));
        WindowDriver user;
        user.drop(course.path());
        user.type("m1-field", "0.5");
        user.press(Qt::Key_PageDown);
        chooseFromMenu(user, {"Lessons", "Arrange"});
        user.click("move-up");
        QCOMPARE(titlesIn(course.path()).join(""), "bac");
        user.click("duplicate-scene");
        QCOMPARE(titlesIn(course.path()).join(""), "bbac");
        chooseRow(user, 0);
        user.click("remove-scene");
        QCOMPARE(titlesIn(course.path()).join(""), "bac");
        QCOMPARE(titlesIn(course.filePath("removed")).join(""), "b");
        chooseRow(user, 1);
        user.click("move-down");
        user.click("go-to-scene");
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.5);
        QVERIFY(!user.find("next-lesson").isEnabled());
        retitle(user, "A");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(titlesIn(course.path()).join(""), "bcA");

        // Undo reaches scenes from before the renaming, whose Save must go to their own files.
        while (user.scene().lesson.title != "a" || user.scene().physics.particles()[0].mass == 0.5)
            user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(titlesIn(course.path()).join(""), "bca");
    }

    void aFailedRenamingLeavesTheFolder() {
        const Scratch course;
        const QStringList paths{course.write("b.json", "b"), course.write("a.json", "a")};
        course.write("02 a.json", "in the way");
        const QStringList before = course.names();
        VERIFY_CONTAINS(refusalOf<FileError>([&] { putInOrder(paths); }), "cannot rename");
        QCOMPARE(course.names(), before);
    }

    void saveAsStartsInTheCourseAndJoinsIt() {
        const Scratch course;
        saveScene(titled("a"), course.filePath("1.json"));
        WindowDriver user;
        user.drop(course.path());
        retitle(user, "b");
        user.press(Qt::Key_S, Qt::ControlModifier | Qt::ShiftModifier);
        user.enterPath("2");
        QCOMPARE(titlesIn(course.path()).join(""), "ab");
        user.press(Qt::Key_PageUp);
        QCOMPARE(user.scene().lesson.title, "a");
    }

    void aCorrectionSavesNeitherTheAnswerNorShowEverything() {
        for (const Lesson& lesson : builtInCourse()->lessons) {
            const Scratch course;
            Scene expected = lesson.scene;
            saveScene(expected, course.filePath("1.json"));
            const auto opened = loadCourse(course.path());
            WindowDriver user({expected, {}, opened});
            user.press(Qt::Key_PageDown);
            user.click("all-controls");
            QVERIFY2(!user.window().isWindowModified(), qPrintable(lesson.name));
            retitle(user, expected.lesson.title = "Corrected");
            user.press(Qt::Key_S, Qt::ControlModifier);
            QCOMPARE(sceneToJson(loadScene(course.filePath("1.json"))), sceneToJson(expected));
            QVERIFY2(!user.window().isWindowModified(), qPrintable(lesson.name));
        }
    }

    void theTextsCanBeSavedAloneOrDiscarded() {
        const Scratch course;
        saveScene(titled("a"), course.filePath("1.json"));
        saveScene(titled("b"), course.filePath("2.json"));
        WindowDriver user;
        user.drop(course.path());
        user.type("m1-field", "0.5");
        retitle(user, "A");
        user.press(Qt::Key_PageDown);
        user.answer(QMessageBox::Save);
        QVERIFY(loadScene(course.filePath("1.json")) == titled("A"));
        retitle(user, "B");
        user.press(Qt::Key_PageUp);
        user.answer(QMessageBox::Discard);
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.5);
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.scene().lesson.title, "b");
    }

    void everyControlThatIsOfferedAppears() {
        for (const QString& page : wholeViews()) {
            Scene scene = builtInCourse()->lessons.at(lessonNamed("decay-angle")).scene;
            scene.lesson.question.reset();
            scene.lesson.controls.clear();
            scene.view.name = page;
            WindowDriver user({scene});
            user.press(Qt::Key_T, Qt::ControlModifier);
            auto& list = user.find<QListWidget>("controls");
            for (int row = 0; row < list.count(); ++row) {
                list.setCurrentRow(row);
                QTest::keyClick(&list, Qt::Key_Space);
            }
            user.type("title", "All");
            user.press(Qt::Key_F5);
            const QStringList controls = user.scene().lesson.controls;
            QCOMPARE(controls.contains("momentum"), isAboutEvents(page));
            QCOMPARE(controls.contains("parent_momentum"), !isAboutEvents(page));
            const QMap<QString, QString> widgets{{"eta_sweep", "eta-particle"},
                                                 {"m_over_e_sweep", "ratio-particle"}};
            for (const QString& control : controls) {
                const bool isSlider = user.window().findChild<QWidget*>(control + "-slider") != nullptr;
                QVERIFY2(
                    user.find(isSlider ? control + "-slider" : widgets.value(control, control)).isVisible(),
                    qPrintable(page + ": " + control));
            }
        }
    }
};

REGISTER_TEST(OwnCourseTest)
#include "test_own_course.moc"
