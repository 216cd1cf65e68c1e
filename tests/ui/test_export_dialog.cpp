#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/export/clipboard.h"
#include "ui/export/figure_export.h"
#include "ui/scene/particle_edits.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/storage/scene_json.h"
#include "ui/window/appearance.h"

#include <QClipboard>
#include <QComboBox>
#include <QImageReader>
#include <QListWidget>
#include <QMimeData>
#include <QProgressDialog>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTimer>

using namespace invmass;
using namespace invmass::test;

/// Exports and the clipboard, through the window.
class ExportDialogTest : public QObject {
    Q_OBJECT

    /// Not of another shade: how Qt smooths the edges of large letters depends on what it drew before.
    static int pixelsOfAnotherInk(const QImage& first, const QImage& second) {
        int count = 0;
        for (int y = 0; y < first.height(); ++y) {
            for (int x = 0; x < first.width(); ++x)
                count += std::abs(qGray(first.pixel(x, y)) - qGray(second.pixel(x, y))) > 64 ? 1 : 0;
        }
        return count;
    }

    static void openTab(WindowDriver& user, int index) {
        if (!user.find("style-tabs").isVisible())
            user.click("more-options");
        auto* bar = user.find("style-tabs").findChild<QTabBar*>();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    }

    static void togglePart(WindowDriver& user, const QString& text) {
        auto& list = user.find<QListWidget>("parts");
        const int row = list.row(list.findItems(text, Qt::MatchExactly).at(0));
        QTest::keyClick(&list, Qt::Key_Home);
        for (int step = 0; step < list.count() && list.currentRow() != row; ++step)
            QTest::keyClick(&list, Qt::Key_Down);
        QTest::keyClick(&list, Qt::Key_Space);
    }

    static QString copiedSvg(WindowDriver& user) {
        user.pressOn("eta1-slider", Qt::Key_C, Qt::ControlModifier);
        return QApplication::clipboard()->mimeData()->data("image/svg+xml");
    }

    static void openSmallSweep(WindowDriver& user) {
        user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        user.fill("frames", "3");
        openTab(user, 0);
        user.fill("width", "500");
        user.fill("height", "400");
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void copiedNumbersHaveTheRegionsDecimalSign() {
        const Figure figure = ExportJob{openingScene(), {}, "formula"}.figure();
        QLocale::setDefault(QLocale("de_DE"));
        copyNumbers(figure);
        QLocale::setDefault(QLocale::system());
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\t7,930");
    }

    void aCopiedNameStaysAsItIs() {
        Scene scene = openingScene();
        scene.view.comparisons = {{.species = "muon", .name = "μ, 0.5 GeV"}};
        QLocale::setDefault(QLocale("de_DE"));
        copyNumbers(ExportJob{scene, {}, "mass-eta"}.figure());
        QLocale::setDefault(QLocale::system());
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\nμ, 0.5 GeV\t-3,");
    }

    void opensFromAFieldAndWarnsOfTinyText() {
        WindowDriver user;
        user.fill("m1-field", "0.25");
        user.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.25);
        QVERIFY(!user.find("width").isVisible());
        user.choose("preset", 1);
        QTRY_VERIFY(user.label("export-status").contains("only 4.9 pt"));
        user.choose("export-view", 1);
        QTRY_VERIFY(user.label("export-status").contains("type of 8 pt"));
        user.choose("export-view", 0);
        user.choose("preset", 2);
        QTRY_VERIFY(user.label("export-status").contains("178 × 120 mm, with type of 8 pt"));
    }

    void lookingChangesNothing() {
        WindowDriver user;
        user.press(Qt::Key_E, Qt::ControlModifier);
        QTest::keyClick(&user.find("export-dialog"), Qt::Key_Escape);
        QCOMPARE(user.history().count(), 0);
    }

    void exportsAreLightUnlessAskedAndCopyRemembersThePlot() {
        const Scratch folder;
        WindowDriver user;
        chooseAppearance(Appearance::Dark);
        user.press(Qt::Key_E, Qt::ControlModifier);
        openTab(user, 0);
        user.fill("width", "17000");
        QTRY_VERIFY(user.label("export-status").contains("16384"));
        user.choose("format", 1);
        QTRY_VERIFY(user.find("export-save").isEnabled());
        user.choose("format", 0);
        user.choose("preset", 1);
        user.choose("export-view", 1);
        user.click("export-save");
        user.enterPath(folder.filePath("column"));
        const QImage image(folder.filePath("column.png"));
        QCOMPARE(image.size(), QSize(2031, 1535));
        QCOMPARE(image.pixelColor(0, 0), QColor(Qt::white));
        VERIFY_CONTAINS(copiedSvg(user), R"(<g id="exact">)");
        QCOMPARE(QApplication::clipboard()->image().size(), image.size());
        QCOMPARE(pixelsOfAnotherInk(QApplication::clipboard()->image(), image), 0);
        chooseAppearance(Appearance::Desktop);
    }

    void sceneGivesTheSameFileAgain() {
        const Scratch folder;
        WindowDriver user;
        user.dragSlider("E1-slider", {0.55, 0.7, 0.56}); // leaves the window's axes wider than they need be
        const Scene before = user.scene();
        user.press(Qt::Key_E, Qt::ControlModifier);
        user.choose("preset", 1);
        user.choose("export-view", 1);
        user.choose("format", 2);
        openTab(user, 0);
        user.choose("font", 1);
        user.fill("font-size", "9");
        openTab(user, 1);
        togglePart(user, "Grid");
        togglePart(user, "massless");
        openTab(user, 2);
        user.fill("x-label", "<b>m</b> & E");
        user.fill("figure-x-from", "-2");
        QTRY_VERIFY(user.label("export-status").contains("both ends"));
        user.fill("figure-x-to", "2,5");
        QTRY_VERIFY(user.find("export-save").isEnabled());
        user.click("export-save");
        user.enterPath(folder.filePath("mine"));

        const Scene saved = sceneFromJson(sceneToJson(user.scene()));
        QVERIFY(saved == user.scene());
        QVERIFY(saved.figure.shows(FigurePart::Grid) && saved.figure.fontSize == 9);
        QVERIFY(saved.view.plot("mass-eta").x.range == Range({-2, 2.5}));
        const QString svg = folder.read("mine.svg");
        QCOMPARE(ExportJob({saved, {}, saved.figure.exportedFor(saved.view.name)}).picture().svg(), svg);
        VERIFY_CONTAINS(svg, ">&lt;b&gt;m&lt;/b&gt; &amp; E<");
        VERIFY_CONTAINS(svg, "Liberation Serif");
        QVERIFY(!svg.contains("massless") && !svg.contains("Sans"));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene() == before);
    }

    void sweepIsExportedAsFrames() {
        const Scratch folder;
        WindowDriver user;
        openSmallSweep(user);
        openTab(user, 1);
        togglePart(user, "Slider and its value");
        user.choose("format", 1);
        user.click("export-save");
        user.enterPath(folder.filePath("turn"));
        QCOMPARE(folder.names(), QStringList({"turn-001.png", "turn-002.png", "turn-003.png"}));
        QVERIFY(folder.read("turn-001.png") != folder.read("turn-002.png"));
        QVERIFY(folder.read("turn-002.png") != folder.read("turn-003.png"));
        QVERIFY(user.scene().physics.particles() == openingScene().physics.particles());
    }

    void sweepStartsWithASliderThatMovesThePage() {
        WindowDriver user;
        Document& document = user.window().workspace().document;
        document.edit({}, [](Scene& scene) { applyDecay(scene.physics, asDecay(scene.physics)); });
        for (const auto& [view, slider] :
             {std::pair{"decay", "decay_angle"}, {"boost", "boost"}, {"sum", "eta1"}}) {
            document.showView(view);
            user.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
            QCOMPARE(user.find<QComboBox>("sweep-slider").currentData().toString(), slider);
            QTest::keyClick(&user.find("sweep-dialog"), Qt::Key_Escape);
            user.settle();
        }
    }

    void gifCanBeCancelledAndMadeAgain() {
        const Scratch folder;
        WindowDriver user;
        openSmallSweep(user);
        user.fill("sweep-to", "2");
        QTimer canceller;
        canceller.callOnTimeout([&] {
            if (auto* progress = user.window().findChild<QProgressDialog*>())
                QTest::mouseClick(progress->findChild<QPushButton*>(), Qt::LeftButton);
        });
        canceller.start();
        user.click("export-save");
        user.enterPath(folder.filePath("turn"));
        QCOMPARE(folder.names(), QStringList());
        canceller.stop();
        user.click("export-save");
        user.enterPath(folder.filePath("turn"));
        QCOMPARE(QImageReader(folder.filePath("turn.gif")).imageCount(), 3);
        QVERIFY(user.scene().figure.sweep == FrameSweep({"eta1", {-4, 2}, 3}));
    }
};

REGISTER_TEST(ExportDialogTest)
#include "test_export_dialog.moc"
