#include "core/events/event_report.h"
#include "tests/core/table_writer.h"
#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/export/figure_csv.h"
#include "ui/figures/shown_events.h"
#include "ui/figures/views.h"
#include "ui/storage/scene_json.h"
#include "ui/window/scene_files.h"

#include <QRegularExpression>
#include <QTableView>

using namespace invmass;
using namespace invmass::test;

/// Choosing, cutting and fitting in the window.
class EventAnalysisTest : public QObject {
    Q_OBJECT

    static constexpr double peakMass = 1.02;
    static constexpr double peakWidth = 0.012;
    std::vector<std::array<Body, 2>> m_pairs;
    Scratch m_folder;
    QString m_peakFile;

    static void waitForEvents(WindowDriver& user) {
        QTRY_VERIFY(!user.window().workspace().events.isBusy());
        user.settle();
    }
    static void confirm(WindowDriver& user) {
        QTest::keyClick(&user.find("species-dialog"), Qt::Key_Return);
        waitForEvents(user);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        user.window().activateWindow();
        user.settle();
    }
    /// The first value and its error in a text.
    static std::pair<double, double> measuredIn(const QString& text) {
        const auto match = QRegularExpression(R"(([\d.]+).±.([\d.]+))").match(text);
        return {match.captured(1).toDouble(), match.captured(2).toDouble()};
    }
    static QStringList drawnKeys(const Panel& panel) {
        QStringList keys;
        for (const Series& series : panel.series) {
            if (!series.hidden && !series.key.isEmpty())
                keys << series.key;
        }
        return keys;
    }
    static void dragAcross(WindowDriver& user, double from, double to) {
        user.drag(user.plots(), {user.pixelOf(0, {from, 20}), user.pixelOf(0, {(from + to) / 2, 20}),
                                 user.pixelOf(0, {to, 20})});
    }
    /// With no species, and in MeV, where a jet makes the choice unclear.
    static QByteArray threeParticles() {
        QByteArray text = "a_px,a_py,a_pz,b_px,b_py,b_pz,jet_px,jet_py,jet_pz\n";
        return text + QByteArray("3000,0,4000,-3000,0,4000,0,12000,5000\n").repeated(4);
    }

private slots:
    void initTestCase() {
        Random random(4);
        WrittenTable table("mu1_px,mu1_py,mu1_pz,mu2_px,mu2_py,mu2_pz");
        for (int i = 0; i < 3000; ++i) {
            const double mass =
                i % 3 == 0 ? peakMass + peakWidth * random.gaussian() : random.uniform(0.8, 1.25);
            m_pairs.push_back(
                decayed(flying(mass, 12, random), massNamed("muon"), massNamed("muon"), random));
            table.add({xyz(m_pairs.back()[0]), xyz(m_pairs.back()[1])});
        }
        m_peakFile = m_folder.write("peak.csv", table.text);
    }

    void cutsAreSlidTypedUndoneAndExported() {
        WindowDriver user;
        user.drop(m_peakFile);
        const int steps = user.history().index();
        user.slideBy("pt_cut-slider", 60);
        QCOMPARE(user.history().index(), steps + 1);
        const double least = user.find<ValueSlider>("pt_cut-slider").shownAt();
        user.type("eta_cut-field", "1.5");
        user.type("other-cuts", "M<1.1; p2>4");
        const auto passes = [&](const auto& pair) {
            const auto& [a, b] = pair;
            return std::min(a.pt(), b.pt()) > least && std::max(std::abs(a.eta()), std::abs(b.eta())) < 1.5 &&
                   (a + b).mass < 1.1 && b.p.norm() > 4;
        };
        const auto kept = std::ranges::count_if(m_pairs, passes);
        QVERIFY(least > 0.5 && kept > 100 && kept < 1000);
        QCOMPARE(user.label("events-kept"), QString("%1 of 3,000 events kept").arg(kept));
        QCOMPARE(user.find<QTableView>("event-list").model()->rowCount(), kept);
        user.click("export-events");
        QTest::keyClick(&user.find("table-dialog"), Qt::Key_Return);
        user.enterPath(m_folder.filePath("kept.csv"));
        QCOMPARE(csvRows(m_folder.read("kept.csv")).size(), kept);

        const Scene cut = user.scene();
        QVERIFY(sceneFromJson(sceneToJson(cut)) == cut);
        user.type("other-cuts", "pt3>1");
        VERIFY_CONTAINS(user.label("other-cuts-message"), "only 2 are combined");
        user.click("clear-cuts");
        QCOMPARE(user.label("events-kept"), "3,000 of 3,000 events kept");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene() == cut);
    }

    void emptySelectionSaysWhyAndWritesNoTable() {
        WindowDriver user;
        user.drop(m_peakFile);
        user.type("pt_cut-field", "500");
        VERIFY_CONTAINS(user.label("cut-problem"), "pT > 500 GeV");
        user.click("fit");
        VERIFY_CONTAINS(user.label("fit-exact"), "too few events");
        user.click("worst-event");
        user.click("export-events");
        VERIFY_CONTAINS(user.answer(), "no table to export");
    }

    void draggedWindowMeasuresThePeak() {
        WindowDriver user;
        user.drop(m_peakFile);
        user.click("fit");
        // The first window already avoids the ends of the data, which no straight line could follow.
        VERIFY_WITHIN(measuredIn(user.label("fit-exact")).first, peakMass, 0.002);
        const Scene first = user.scene();
        dragAcross(user, 1.12, 0.91);
        const Range window = user.scene().events.fit.value_or(FitRequest()).window;
        VERIFY_WITHIN(window.low, 0.91, 0.002);
        VERIFY_WITHIN(window.high, 1.12, 0.002);
        QVERIFY(user.scene().view.plots.empty());
        const auto [mass, error] = measuredIn(user.label("fit-exact"));
        VERIFY_WITHIN(mass, peakMass, 3 * error);
        VERIFY_WITHIN(error, 0.0005, 0.0002);
        VERIFY_WITHIN(mass - measuredIn(user.label("fit-massless")).first, 0.025, 0.005);
        for (const char* key : {"exact-fit", "exact-errors", "order0-fit"})
            QVERIFY2(drawnKeys(user.panel(0)).contains(key), key);
        QVERIFY(!drawnKeys(user.panel(0)).contains("order0-errors"));

        double seen = 0;
        double expected = 0;
        for (const auto& row : csvRows(csvOf({.panels = {user.panel(0)}}))) {
            seen += std::isnan(row["fit_exact"]) ? 0 : row["m_exact"];
            expected += std::isnan(row["fit_exact"]) ? 0 : row["fit_exact"];
        }
        QVERIFY(seen > 1500);
        VERIFY_WITHIN(expected, seen, 20);

        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene() == first);
        user.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        dragAcross(user, window.high, 1.18);
        QCOMPARE(user.scene().events.fit.value_or(FitRequest()).window.low, window.low);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
        dragAcross(user, 1.1, 1.2);
        QCOMPARE(user.label("fit-exact"), "exact: no peak stands out from the background");
        QVERIFY(!drawnKeys(user.panel(0)).contains("exact-fit"));
    }

    void oneDialogAsksForParticlesSpeciesAndUnit() {
        WindowDriver user;
        user.drop(m_folder.write("three.csv", threeParticles()));
        auto& dialog = user.find("species-dialog");
        const auto answerWith = [&](const char* box, int presses) {
            for (int i = 0; i < presses; ++i)
                QTest::keyClick(dialog.findChild<QWidget*>(box), Qt::Key_Down);
        };
        QTest::keyClick(&dialog, Qt::Key_Return);
        VERIFY_CONTAINS(user.label("problem"), "Tick 2 to 12");
        user.click("use1");
        user.click("use2");
        answerWith("hypothesis1", 1);
        QTest::keyClick(&dialog, Qt::Key_Return);
        VERIFY_CONTAINS(user.label("problem"), "unit");
        answerWith("event-unit", 2);
        confirm(user);
        VERIFY_CONTAINS(user.label("event-remarks"), "jet (not chosen)");
        user.click("worst-event");
        VERIFY_CONTAINS(user.label("m_exact"), "6.00000");

        user.click("choose-particles");
        user.click("use2");
        user.click("use3");
        QTest::keyClick(user.find("species-dialog").findChild<QWidget*>("hypothesis3"), Qt::Key_Down);
        confirm(user);
        QCOMPARE(user.scene().events.file.value_or(EventFile()).particles, QStringList({"a", "jet"}));
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
        QVERIFY(!user.find("m_exact").isVisible());
        const auto firstMass = [&] {
            return user.window().workspace().events.shownFile()->study().exactMasses()[0];
        };
        VERIFY_RELATIVE(firstMass(), std::sqrt(90.0), 1e-14);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        waitForEvents(user);
        VERIFY_RELATIVE(firstMass(), 6.0, 1e-14);
    }

    void jetsTakeTheirMassFromTheEnergy() {
        WindowDriver user;
        user.drop(m_folder.write("jets.csv", "E1,px1,py1,pz1,E2,px2,py2,pz2\n50,30,0,0,34,-30,0,0\n"
                                             "130,0,120,0,122,0,-120,0\n"));
        QTest::keyClick(user.find("species-dialog").findChild<QWidget*>("hypothesis1"), Qt::Key_End);
        confirm(user);
        user.click("worst-event");
        VERIFY_CONTAINS(user.label("m_exact"), "84.0000");
    }

    void contradictionIsSaidBesideTheResult() {
        WindowDriver user;
        user.drop(m_folder.write("m.csv", "px1,py1,pz1,px2,py2,pz2,M\n1,0,0,-1,0,0,2.0111327\n"
                                          "2,0,0,-2,0,0,4.0055780\n0.5,0,0,-0.5,0,0,1.0220835\n"));
        QVERIFY(!user.find("event-warnings").isVisible() && !user.find("event-summary").isVisible());
        user.choose("hypothesis1", 8);
        waitForEvents(user);
        QVERIFY(user.find("event-warnings").isVisible());
        VERIFY_CONTAINS(user.panel(0).note, "contradict the file's column M");
        user.click("event-details");
        QVERIFY(user.find("event-summary").isVisible());
    }

    void fileStandsUnderNoOtherSystem() {
        WindowDriver user;
        user.drop(m_peakFile);
        const auto showsSystem = [&] {
            return user.find("m_exact").isVisible() || user.find("m1-slider").isVisible() ||
                   user.panel(0).marker;
        };
        QVERIFY(!showsSystem());
        user.click("worst-event");
        QVERIFY(showsSystem());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!showsSystem());
        user.click("worst-event");
        user.drop(m_folder.write("other.csv", "mu1_px,mu1_py,mu1_pz,mu2_px,mu2_py,mu2_pz\n1,0,0,-1,0,0\n"));
        QVERIFY(!showsSystem());
    }

    void histogramStartsPlainAndKeepsItsColumns() {
        WindowDriver user;
        user.drop(m_peakFile);
        QCOMPARE(drawnKeys(user.panel(0)), QStringList({"exact", "order0", "resonances"}));
        QCOMPARE(user.panel(0).table().columns.mid(2),
                 QStringList({"m_exact", "m_order0", "m_order1", "m_order2"}));
        QCOMPARE(user.panel(0).labels.size(), 1U);
        for (const auto& [key, box] : user.plots().plotter().legend(0)) {
            if (key == "resonances")
                QTest::mouseClick(&user.plots(), Qt::LeftButton, {}, box.center() * user.plots().scale());
        }
        QVERIFY(user.panel(0).labels.empty());
        user.click("more-options");
        user.click("corrections");
        QCOMPARE(drawnKeys(user.panel(0)), QStringList({"exact", "order0", "order1", "order2"}));
    }

    void zoomKeepsThePeakClearAndCountsTheRest() {
        WindowDriver user;
        user.drop(m_peakFile);
        user.turnWheel(user.plots(), user.pixelOf(0, {peakMass, 20}), 8);
        const Scale range = user.panel(0).x.scale;
        const auto outside = std::ranges::count_if(
            m_pairs, [&](const auto& pair) { return !range.contains((pair[0] + pair[1]).mass); });
        VERIFY_CONTAINS(user.panel(0).note,
                        QLocale(QLocale::English).toString(qint64{outside}) + " outside the range");
        const auto highest = [&] {
            return std::ranges::max(csvRows(csvOf({.panels = {user.panel(0)}})), {},
                                    [](const auto& row) { return row["m_exact"]; })["m_exact"];
        };
        QVERIFY(highest() > 70);
        user.click("more-options");
        user.click("fixed_bins");
        QCOMPARE(user.panel(0).bins.count, 100);
        QVERIFY(highest() < 55);
    }

    void versionOneSceneLooksAsItDid() {
        const Scene scene = sceneFromJson(R"({"format": "invmass-scene", "version": 1,
            "particles": [{"m": 1, "E": 2}], "view": {"plots": {"event-masses": {"x_range": [3.09, 3.091]}}}})");
        FigureContext context;
        const Panel panel = buildFigure("event-masses", scene, context).panels.front();
        QCOMPARE(drawnKeys(panel), QStringList({"exact", "order0", "order1", "order2"}));
        QCOMPARE(panel.bins.count, 100);
    }

    void lessonsPeakIsWhereItSays() {
        WindowDriver user;
        user.window().files().openLesson(builtInCourse(), lessonNamed("measure-a-peak"));
        user.press(Qt::Key_F5);
        QVERIFY(user.find("pt_cut-slider").isVisible() && !user.find("event-list").isVisible());
        user.click("all-controls");
        const auto [mass, error] = measuredIn(user.label("fit-exact"));
        const double spread = measuredIn(user.label("fit-exact").section('\n', 1)).first;
        VERIFY_WITHIN(mass, massNamed("Jpsi"), 2 * error);
        VERIFY_WITHIN(spread, 0.02, 0.003);
        VERIFY_WITHIN(spread / error, 100.0, 10);
        QVERIFY(mass - measuredIn(user.label("fit-massless")).first > 20 * error);
        user.dragSlider("pt_cut-slider", {0.05, 0.3, 0.5});
        QVERIFY(measuredIn(user.label("fit-exact")).second > 1.5 * error);
    }
};

REGISTER_TEST(EventAnalysisTest)
#include "test_event_analysis.moc"
