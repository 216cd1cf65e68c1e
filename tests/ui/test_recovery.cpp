#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/common/files.h"
#include "ui/scene/particle_edits.h"
#include "ui/storage/scene_json.h"
#include "ui/window/recovery.h"

#include <QProcess>
#include <QSettings>

using namespace invmass;
using namespace invmass::test;

class RecoveryTest : public QObject {
    Q_OBJECT

    struct GuardedWindow {
        WindowDriver user;
        Recovery recovery;

        GuardedWindow() {
            recovery.watch(user.window());
            recovery.offer();
            user.settle();
        }
    };

    std::optional<Scratch> m_data;

    static QStringList copies() { return QDir(recoveryFolder()).entryList({"*.json"}, QDir::Files); }
    static bool copiesBecome(int count) {
        return QTest::qWaitFor([count] { return copies().size() == count; }, 60'000);
    }

    /// Starts this program again, to run workUntilKilled(), and waits until that has kept its copy.
    static bool startWorker(QProcess& worker, const QString& course) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("INVMASS_TEST_COURSE", course);
        worker.setProcessEnvironment(environment);
        worker.start(QCoreApplication::applicationFilePath(), {"recovery", "workUntilKilled"});
        const auto isWhole = [](const QString& name) {
            return contentsOf(QDir(recoveryFolder()).filePath(name)).contains("Half typed");
        };
        return QTest::qWaitFor([&] { return std::ranges::any_of(copies(), isWhole); }, 60'000);
    }

    static Scene threeParticles() {
        Scene scene = freshScene();
        addParticle(scene.physics);
        scene.lesson.notes = "{E3:3}";
        return scene;
    }

private slots:
    void init() {
        SKIP_ON_WINDOWS("the data folder cannot be moved");
        if (!qEnvironmentVariableIsSet("INVMASS_TEST_COURSE"))
            qputenv("XDG_DATA_HOME", m_data.emplace().path().toUtf8());
    }
    void cleanup() { QSettings().clear(); }

    /// Run by itself, it checks that a clean exit leaves no copy.
    void workUntilKilled() {
        const Scratch own;
        own.write("1.json", sceneToJson(threeParticles()));
        {
            GuardedWindow window;
            WindowDriver& user = window.user;
            user.drop(qEnvironmentVariable("INVMASS_TEST_COURSE", own.path()));
            user.press(Qt::Key_T, Qt::ControlModifier);
            user.type("title", "Mine");
            user.click("remove1");
            user.type("m1-field", "0.25");
            user.press(Qt::Key_T, Qt::ControlModifier);
            user.fill("task", "Half typed");
            QVERIFY(copiesBecome(1));
            if (qEnvironmentVariableIsSet("INVMASS_TEST_COURSE"))
                QTest::qWait(120'000);
        }
        QVERIFY(QDir(recoveryFolder()).isEmpty());
    }

    void workOutlivesAKill() {
        const Scratch course;
        const QByteArray saved = sceneToJson(threeParticles());
        course.write("1.json", saved);
        QProcess worker;
        QVERIFY(startWorker(worker, course.path()));
        QCOMPARE(GuardedWindow().user.answer(QMessageBox::Cancel), ""); // it is still the worker's
        worker.kill();
        QVERIFY(worker.waitForFinished());
        VERIFY_CONTAINS(GuardedWindow().user.answer(QMessageBox::Cancel), "changes to 1.json");

        GuardedWindow window;
        QCOMPARE(GuardedWindow().user.answer(QMessageBox::Cancel), ""); // the first is asking about it
        WindowDriver& user = window.user;
        const QStringList abandoned = copies();
        VERIFY_CONTAINS(user.answer(QMessageBox::Open), "Restore your unsaved work?");
        const Document& document = user.window().workspace().document;
        QVERIFY(document.start().lesson.title == "Mine" && document.start().lesson.task == "Half typed");
        QVERIFY(document.origin().isOwnLesson() && user.window().isWindowModified());
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.25);
        user.type("m1-field", "0.3");
        QCOMPARE(user.scene().lesson.notes, "{E2:3}");
        QVERIFY(course.read("1.json") == saved && course.names().size() == 1);
        QVERIFY(QTest::qWaitFor([&] { return copies().size() == 1 && copies() != abandoned; }, 60'000));

        user.press(Qt::Key_S, Qt::ControlModifier);
        user.answer(QMessageBox::SaveAll);
        QCOMPARE(loadScene(course.filePath("1.json")).physics.particles()[0].mass, 0.3);
        QVERIFY(copiesBecome(0));
    }

    void aDiscardedCopyIsGoneAndADamagedOneIsLeft() {
        for (int copy = 0; copy < 2; ++copy)
            RecoveryFile().write({freshScene(), threeParticles(), threeParticles()});
        writeFile(QDir(recoveryFolder()).filePath("damaged.json"), "{");
        GuardedWindow window;
        for (int copy = 0; copy < 2; ++copy)
            VERIFY_CONTAINS(window.user.answer(QMessageBox::Discard), "a scene without a title");
        QCOMPARE(window.user.answer(QMessageBox::Cancel), "");
        QCOMPARE(copies(), QStringList{"damaged.json"});
    }

    void onlyExploringABuiltInLessonNeedsNoCopy() {
        WindowDriver user;
        const Workspace& workspace = user.window().workspace();
        const auto needsCopy = [&] {
            return hasUnsavedWork(workspace.document.snapshot(), workspace.layout());
        };
        user.press(Qt::Key_2, Qt::ControlModifier);
        QVERIFY(!needsCopy());
        user.type("m1-field", "0.25");
        QVERIFY(needsCopy());
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.click("all-controls");
        user.type("m1-field", "0.25");
        QVERIFY(!needsCopy());
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", "Mine");
        QVERIFY(needsCopy());
    }
};

REGISTER_TEST(RecoveryTest)
#include "test_recovery.moc"
