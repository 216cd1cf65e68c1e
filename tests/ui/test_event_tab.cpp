#include "core/kinematics/species.h"
#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/storage/scene_json.h"

#include <QTableView>
#include <QThreadPool>

using namespace invmass;
using namespace invmass::test;

class EventTabTest : public QObject {
    Q_OBJECT

    /// Back to back, so that M = E₁ + E₂ where the momenta are equal. Line 4 has like charges.
    static QByteArray muonPairs(bool named = true) {
        return QByteArray("px1,py1,pz1,Q1,px2,py2,pz2,Q2,") + (named ? "PID1,PID2" : "a,b") +
               "\n1,0,0,1,-1,0,0,-1,-13,13\n0,0.2,0,1,0,-0.2,0,-1,-13,13\n3,0,4,1,-3,0,-4,1,-13,-13\n1,0,"
               "oops,1,-1,0,0,-1,-13,13\n";
    }
    static double pairMass(const char* species, double momentum) {
        return 2 * std::hypot(speciesNamed(species).mass, momentum);
    }
    static double shownMass(WindowDriver& user) {
        return user.label("m_exact").section(' ', 2, 2).toDouble();
    }
    static void waitForStudy(WindowDriver& user) { QTRY_VERIFY(!user.window().workspace().events.isBusy()); }

private slots:
    void simulationFillsTheEmptyTab() {
        WindowDriver user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        VERIFY_CONTAINS(user.panel(0).title, "Simulated J/ψ");
        VERIFY_CONTAINS(user.label("event-hint"), "opendata.cern.ch");
        user.choose("source", 4);
        user.type("resolution-field", "0");
        user.click("worst-event");
        VERIFY_WITHIN(shownMass(user), speciesNamed("Lambda").mass, 1e-5);
        user.choose("hypothesis1", 4);
        VERIFY_CONTAINS(user.panel(0).note, "2 × pion");
    }

    void droppedFileIsShownAndPicked() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("pairs.csv", muonPairs()));
        QCOMPARE(user.panel(0).title, "pairs.csv");
        VERIFY_CONTAINS(user.label("event-summary"), "3 used, 1 skipped");
        VERIFY_CONTAINS(user.label("event-summary"), "line 5");
        user.click("worst-event");
        VERIFY_RELATIVE(shownMass(user), pairMass("muon", 0.2), 1e-5);
        user.drag(user.plots(), {user.pixelOf(0, {pairMass("muon", 5), 0.5})});
        VERIFY_RELATIVE(shownMass(user), pairMass("muon", 5), 1e-5);
        user.click("all-events");
        auto& list = user.find<QTableView>("event-list");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualRect(list.model()->index(0, 1)).center());
        VERIFY_RELATIVE(shownMass(user), pairMass("muon", 1), 1e-5);

        user.click("opposite-charges");
        waitForStudy(user);
        user.click("export-events");
        QTest::keyClick(&user.find("table-dialog"), Qt::Key_Return);
        user.enterPath(folder.filePath("out"));
        const auto rows = csvRows(folder.read("out.csv"));
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows[1]["line"], 3.0);
        VERIFY_RELATIVE(rows[1]["m_order0"], 0.4, 1e-15);
    }

    void errorBinListsItsEvents() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("pairs.csv", muonPairs()));
        const double masslessError = pairMass("muon", 0.2) - 0.4;
        user.drag(user.plots(), {user.pixelOf(1, {masslessError, 0.5})});
        QCOMPARE(user.find<QTableView>("event-list").model()->rowCount(), 1);
        VERIFY_RELATIVE(shownMass(user), pairMass("muon", 0.2), 1e-5);
    }

    void aPickedEventFliesInTheCollision() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("pairs.csv", muonPairs()));
        user.click("worst-event");
        user.press(Qt::Key_2, Qt::ControlModifier);
        const Panel& picture = user.panel(0);
        QCOMPARE(picture.tags.size(), 2);
        const double speed = 0.2 / std::hypot(0.2, speciesNamed("muon").mass);
        for (const Tag& muon : picture.tags)
            VERIFY_RELATIVE(std::hypot(muon.centre.x(), muon.centre.y()), speed, 1e-12);
    }

    void doubleClickResetsTheZoomAndPicksNothing() {
        WindowDriver user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        const QPoint peak = user.pixelOf(0, {speciesNamed("Jpsi").mass, 5});
        user.turnWheel(user.plots(), peak, 2);
        QTest::mouseDClick(user.window().windowHandle(), Qt::LeftButton, {},
                           user.plots().mapTo(&user.window(), peak));
        QVERIFY(user.scene().physics.particles() == openingScene().physics.particles() &&
                user.scene().view.plots.empty());
        QCOMPARE(user.find<QTableView>("event-list").model()->rowCount(), 10'000);
    }

    void unknownSpeciesAreAskedFor() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("unnamed.csv", muonPairs(false)));
        QTest::keyClick(&user.find("species-dialog"), Qt::Key_Return);
        VERIFY_CONTAINS(user.label("problem"), "Choose a species");
        user.choose("hypothesis1", 6);
        QTest::keyClick(&user.find("species-dialog"), Qt::Key_Return);
        waitForStudy(user);
        VERIFY_CONTAINS(user.panel(0).note, "2 × kaon");
        VERIFY_CONTAINS(user.label("event-summary"), "your choice");
    }

    void sceneRemembersItsFileAndSpecies() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("pairs.csv", muonPairs()));
        user.click("worst-event");
        for (const char* box : {"hypothesis1", "hypothesis2"}) {
            user.choose(box, 6);
            waitForStudy(user);
        }
        VERIFY_RELATIVE(shownMass(user), pairMass("kaon", 0.2), 1e-5);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        waitForStudy(user);
        VERIFY_CONTAINS(user.panel(0).note, "kaon + row by row");

        saveScene(user.scene(), folder.filePath("scene.json"));
        const Scratch elsewhere;
        const QString moved = elsewhere.write("scene.json", folder.read("scene.json"));
        WindowDriver next;
        next.drop(moved);
        VERIFY_CONTAINS(next.label("missing-data"), "pairs.csv");
        VERIFY_CONTAINS(next.panel(0).paragraphs.join(' '), "not been read");
        next.drop(folder.filePath("scene.json"));
        VERIFY_CONTAINS(next.panel(0).note, "kaon + row by row");
    }

    void layoutComesBackAfterAPresentation() {
        WindowDriver user;
        user.press(Qt::Key_3, Qt::ControlModifier);
        const int width = user.find("event-panel").width();
        user.press(Qt::Key_F5);
        user.window().resize(1920, 1080);
        user.press(Qt::Key_Escape);
        QCOMPARE(user.find("event-panel").width(), width);
    }

    void refusedFileLeavesWhatWasOpen() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("pairs.csv", muonPairs()));
        user.drop(folder.write("picture.csv", "\x89PNG\r\n\x1a\n...."));
        VERIFY_CONTAINS(user.answer(), "picture");
        QCOMPARE(user.panel(0).title, "pairs.csv");
    }

    void cancelledLoadLeavesWhatWasOpen() {
        const Scratch folder;
        WindowDriver user;
        user.drop(folder.write("pairs.csv", muonPairs()));
        user.window().workspace().events.open({{folder.write("more.csv", muonPairs())}});
        QTest::mouseClick(&user.find("cancel-loading"), Qt::LeftButton);
        QThreadPool::globalInstance()->waitForDone();
        QCOMPARE(user.panel(0).title, "pairs.csv");
    }
};

REGISTER_TEST(EventTabTest)
#include "test_event_tab.moc"
