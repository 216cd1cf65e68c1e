#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/storage/scene_json.h"
#include "ui/window/appearance.h"

#include <QFileDialog>
#include <QSettings>

using namespace invmass;
using namespace invmass::test;

/// Saving, opening, closing, exporting and settings, through the window.
class WindowFilesTest : public QObject {
    Q_OBJECT

    static void replaceSettings(const QByteArray& bytes) {
        QSettings settings;
        settings.setValue("placeholder", 1);
        settings.sync();
        QFile file(settings.fileName());
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(bytes);
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void saveAndOpenAgain() {
        const Scratch folder;
        WindowDriver user;
        user.type("m1-field", "0.25");
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", "<b>&\"=1+1");
        QCOMPARE(user.label("scene-title"), "<b>&\"=1+1");
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.enterPath(folder.filePath("mine"));
        const Scene saved = user.scene();
        user.press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(user.scene() == freshScene());
        user.press(Qt::Key_O, Qt::ControlModifier);
        QCOMPARE(user.window().findChild<QFileDialog*>()->directory().path(), folder.path());
        user.enterPath(folder.filePath("mine.json"));
        QVERIFY(user.scene() == saved);
    }

    void nameWithoutEndingAsksBeforeReplacing() {
        const Scratch folder;
        folder.write("week1.json", "earlier");
        WindowDriver user;
        for (const auto button : {QMessageBox::No, QMessageBox::Yes}) {
            QCOMPARE(folder.read("week1.json"), "earlier");
            user.press(Qt::Key_S, Qt::ControlModifier);
            user.enterPath(folder.filePath("week1"));
            VERIFY_CONTAINS(user.answer(button), "week1.json already exists");
        }
        QVERIFY(loadScene(folder.filePath("week1.json")) == user.scene());
    }

    void resetAllReturnsToTheFile() {
        const Scratch folder;
        Scene scene = openingScene();
        scene.physics.removeParticle(scene.physics.count() - 1);
        WindowDriver user;
        user.drop(folder.write("one.json", sceneToJson(scene)));
        user.type("m1-field", "0.25");
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.scene() == scene && !user.window().isWindowModified());
    }

    void escapeAsksBeforeLosingNotes() {
        WindowDriver user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.fill("title", "Mine");
        QTest::keyClick(&user.find("title"), Qt::Key_Escape);
        VERIFY_CONTAINS(user.answer(QMessageBox::Cancel), "Discard");
        QTest::keyClick(&user.find("title"), Qt::Key_Return);
        QCOMPARE(user.scene().lesson.title, "Mine");
    }

    void damagedFileLeavesTheScene() {
        const Scratch folder;
        WindowDriver user;
        user.type("m1-field", "0.25");
        const Scene before = user.scene();
        user.drop(folder.write("cut.json", sceneToJson(before).left(100)));
        VERIFY_CONTAINS(user.answer(), "damaged");
        user.drop(folder.write("new.json", sceneToJson(before).replace("\"version\": 4", "\"version\": 5")));
        VERIFY_CONTAINS(user.answer(), "newer");
        QVERIFY(user.scene() == before);
    }

    void closingAsksOnlyIfThereIsSomethingToLose() {
        const Scratch folder;
        const QString path = folder.write("scene.json", sceneToJson(openingScene()));
        WindowDriver idle;
        idle.type("m1-field", "0.25");
        QVERIFY(idle.window().close());

        WindowDriver user({openingScene(), path});
        user.type("m1-field", "0.25");
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.answer(QMessageBox::Cancel), "scene.json");
        QVERIFY(user.window().isVisible());
        user.press(Qt::Key_Q, Qt::ControlModifier);
        user.answer(QMessageBox::Save);
        QVERIFY(!user.window().isVisible());
        QCOMPARE(loadScene(path).physics.particles()[0].mass, 0.25);
    }

    void failedSaveKeepsTheWindowOpen() {
        WindowDriver user({openingScene(), "no such folder/scene.json"});
        user.type("m1-field", "0.25");
        user.press(Qt::Key_Q, Qt::ControlModifier);
        user.answer(QMessageBox::Save);
        VERIFY_CONTAINS(user.answer(), "cannot write");
        QVERIFY(user.window().isVisible() && user.window().isWindowModified());
    }

    void sizeIsRemembered() {
        WindowDriver first;
        first.window().resize(790, 560);
        first.settle();
        const QSize size = first.window().size();
        QVERIFY(first.window().close());
        QCOMPARE(WindowDriver().window().height(), size.height());
    }

    void firstReleasesSettingsOpen() {
        replaceSettings(contentsOf(sourcePath("tests/examples/settings-version-1.conf")));
        QCOMPARE(chosenAppearance(), Appearance::Dark);
        QCOMPARE(QSettings().value("last_folder").toString(), "/usr/share");
        QCOMPARE(WindowDriver().window().height(), 560);
    }

    void damagedSettingsDoNotStopTheStart() {
        replaceSettings(QByteArray("[General]\nwindow_geometry=@ByteArray(\\x1\\xd9\\xd0\\xcb\\0\\x3\\xff)"
                                   "\ntheme=@Variant(\\xff\nlast_folder=@Rect(\n[[\n") +
                        QByteArray(50, '\xff'));
        WindowDriver user;
        QCOMPARE(chosenAppearance(), Appearance::Desktop);
        QCOMPARE(user.label("m_exact"), "M = 2.81611 GeV");
        QVERIFY(user.window().width() >= 700);
    }
};

REGISTER_TEST(WindowFilesTest)
#include "test_window_files.moc"
