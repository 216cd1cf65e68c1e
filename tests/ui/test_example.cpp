#include "tests/support/scratch.h"
#include "tests/ui/menu_driver.h"
#include "ui/storage/course.h"
#include "ui/storage/example.h"
#include "ui/storage/scene_json.h"
#include "ui/storage/text_faults.h"

#include <QSettings>
#include <QStandardPaths>

using namespace invmass;
using namespace invmass::test;

/// What a newcomer can open with no file of their own.
class ExampleTest : public QObject {
    Q_OBJECT

    Scratch m_home;
    QString m_name = QCoreApplication::applicationName();

    static bool showsTheEvents(WindowDriver& user) {
        const Workspace& workspace = user.window().workspace();
        const bool isRead = QTest::qWaitFor([&] { return !workspace.events.isBusy(); }, 60'000);
        user.settle();
        return isRead && workspace.scene().events.file && user.panel(0).kind == Panel::Kind::Plot &&
               user.panel(0).title.contains("simulated");
    }

private slots:
    void initTestCase() {
        qputenv("HOME", m_home.path().toLocal8Bit());
        QStandardPaths::setTestModeEnabled(true);
        // Windows ignores HOME, and tests that run side by side must not share the example's folder.
        QCoreApplication::setApplicationName(m_name + QString::number(QCoreApplication::applicationPid()));
    }

    void cleanupTestCase() { QCoreApplication::setApplicationName(m_name); }

    void cleanup() {
        QDir(exampleFolder()).removeRecursively();
        QSettings().clear();
    }

    void theEventsOpenFromTheMenuAndAreCalledSimulated() {
        WindowDriver user;
        chooseFromMenu(user, {"File", "example events"});
        QVERIFY(showsTheEvents(user));
    }

    void theCourseEndsInItsEvents() {
        WindowDriver user;
        chooseFromMenu(user, {"Lessons", "example course"});
        const auto course = user.window().workspace().document.origin().course;
        QVERIFY(course && !course->builtIn);
        QCOMPARE(std::ssize(course->lessons), 3);
        QVERIFY(course->missingData().isEmpty());
        for (const Lesson& lesson : course->lessons)
            QCOMPARE(faultsInTexts(lesson.scene), QStringList());
        // The first scene has a question, which takes a press to answer and may take one to end its move.
        for (int press = 0; press < 4; ++press)
            user.press(Qt::Key_PageDown);
        QVERIFY(showsTheEvents(user));
    }

    void changesToTheCourseStay() {
        const QStringList paths = sceneFilesIn(unpackExampleCourse());
        Scene scene = loadScene(paths.front());
        scene.lesson.title = "Mine";
        saveScene(scene, paths.front());
        QVERIFY(QFile::remove(paths.back()));

        QCOMPARE(sceneFilesIn(unpackExampleCourse()), paths.first(2));
        QCOMPARE(loadScene(paths.front()).lesson.title, "Mine");
    }
};

REGISTER_TEST(ExampleTest)
#include "test_example.moc"
