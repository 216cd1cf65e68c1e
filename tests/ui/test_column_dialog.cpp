#include "core/kinematics/species.h"
#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/storage/scene_json.h"

#include <QComboBox>

using namespace invmass;
using namespace invmass::test;

/// Saying what columns are, cutting on them, and what a fit says of itself.
class ColumnDialogTest : public QObject {
    Q_OBJECT

    static void waitForFile(WindowDriver& user) {
        QTRY_VERIFY(!user.window().workspace().events.isBusy());
        user.settle();
    }
    static void pick(WindowDriver& user, const QString& box, const QString& text) {
        user.choose(box, user.find<QComboBox>(box).findText(text));
    }
    static void confirm(WindowDriver& user) {
        QTest::keyClick(&user.find("column-dialog"), Qt::Key_Return);
        waitForFile(user);
    }

private slots:
    void ownHeadingsTakeOneChoiceEach() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write(
            "own.csv", "Versuch 7\nax;ay;az;bx;by;bz\n3000,0;0;0;-3000,0;0;0\n0;4000,0;0;0;-4000,0;0\n"));
        confirm(user);
        VERIFY_CONTAINS(user.label("problem"), "no masses yet");
        for (int column = 0; column < 6; ++column) {
            if (column > 0)
                VERIFY_CONTAINS(user.label("column-remarks"),
                                QString("Particle %1 has %2 of the 3").arg(1 + column / 3).arg(column % 3));
            user.choose(QString("column-meaning%1").arg(column + 1), 1 + column % 3);
        }
        pick(user, "column-unit1", "MeV");
        for (const char* box : {"column-species1", "column-species2"})
            pick(user, box, speciesNamed("photon").label.data());
        VERIFY_CONTAINS(user.label("first-masses"), "6;  8");
        confirm(user);
        VERIFY_CONTAINS(user.panel(0).note, "2 events, 2 × photon");

        saveScene(user.scene(), folder.filePath("scene.json"));
        WindowDriver next;
        next.drop(folder.filePath("scene.json"));
        waitForFile(next);
        QVERIFY(next.scene().events.file == user.scene().events.file);
        VERIFY_CONTAINS(next.panel(0).note, "2 events, 2 × photon");
    }

    void unknownUnitIsReplaced() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("grad.csv",
                               "mu1_pt,mu1_eta,mu1_phi,mu2_pt,mu2_eta,mu2_phi (Grad)\n50,0,0,50,0,180\n"));
        VERIFY_CONTAINS(user.label("column-remarks"), "Grad");
        pick(user, "column-unit6", "deg");
        VERIFY_CONTAINS(user.label("first-masses"), "100");
    }

    void repeatsAndColumnsAreCutInThePanel() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("z.csv", "Run,Event,iso,mu1_px,mu1_py,mu1_pz,mu2_px,mu2_py,mu2_pz\n"
                                        "1,7,0.1,3,0,0,-3,0,0\n1,7,0.2,4,0,0,-4,0,0\n1,8,5,5,0,0,-5,0,0\n"));
        VERIFY_CONTAINS(user.label("event-warnings"), "One row per event");
        user.type("other-cuts", "iso<1");
        waitForFile(user);
        QCOMPARE(user.label("events-kept"), "2 of 3 events kept");
        user.click("one-per-event");
        waitForFile(user);
        QCOMPARE(user.label("events-kept"), "1 of 3 events kept");
        user.type("other-cuts", "isolation<1");
        QCOMPARE(user.scene().events.cuts.at(0).column, "iso");
        QVERIFY(sceneFromJson(sceneToJson(user.scene())).events.cuts == user.scene().events.cuts);

        user.click("event-details");
        user.click("event-columns");
        QCOMPARE(user.find<QComboBox>("column-meaning2").currentText(), "event number");
        QCOMPARE(user.find<QComboBox>("column-particle7").currentText(), "mu2");
    }

    void fitSaysWhereItRanAndWhetherItIsPoor() {
        Scene scene = openingScene();
        scene.events.simulation.decay = "Z";
        scene.events.fit = {PeakShape::BreitWigner, {60, 120}};
        WindowDriver user({scene});
        user.press(Qt::Key_3, Qt::ControlModifier);
        VERIFY_CONTAINS(user.label("fit-narrowed"), "end abruptly");
        QCOMPARE(user.label("fit-warning"), "");
        QVERIFY(std::ranges::any_of(user.panel(0).series,
                                    [](const Series& one) { return one.label.contains("Γ = 2."); }));
        user.choose("fit-shape", 0);
        user.choose("fit-background", 1);
        QCOMPARE(user.scene().events.fit.value_or(FitRequest()).background, Background::Exponential);
        VERIFY_CONTAINS(user.label("fit-warning"), "does not describe");
        VERIFY_CONTAINS(user.panel(0).note, "does not describe");
    }
};

REGISTER_TEST(ColumnDialogTest)
#include "test_column_dialog.moc"
