#include "tests/core/table_writer.h"
#include "tests/support/scratch.h"
#include "tests/ui/menu_driver.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/value_slider.h"
#include "ui/export/figure_csv.h"
#include "ui/export/figure_export.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/names.h"
#include "ui/storage/scene_json.h"

#include <QRegularExpression>

using namespace invmass;
using namespace invmass::test;

/// Choosing cuts by looking, in joined files, and the fit that follows them.
class LowerPlotTest : public QObject {
    Q_OBJECT

    Scratch m_folder;
    QStringList m_files;

    /// A few pixels at a time, between two values on the lower plot's axis.
    static void dragBelow(WindowDriver& user, double from, double to) {
        QList<QPoint> path;
        for (int step = 0; step <= 12; ++step)
            path << user.pixelOf(1, {std::lerp(from, to, step / 12.0), user.panel(1).y.scale.fromUnit(0.5)});
        user.drag(user.plots(), path);
        user.waitForEvents();
    }
    static std::vector<double> cutValues(WindowDriver& user) {
        std::vector<double> values;
        std::ranges::transform(user.scene().events.cuts, std::back_inserter(values), &Cut::value);
        return values;
    }
    static const Series& seriesOf(const Panel& panel, const QString& key) {
        return *std::ranges::find(panel.series, key, &Series::key);
    }

private slots:
    /// Two files of 600 events. One in four is in the peak and has the type GG, as has one in eight of the
    /// others.
    void initTestCase() {
        Random random(5);
        for (const char* name : {"one.csv", "two.csv"}) {
            QByteArray text = "Type,hits,mu1_px,mu1_py,mu1_pz,mu2_px,mu2_py,mu2_pz\n";
            for (int i = 0; i < 600; ++i) {
                const double mass = i % 4 == 0 ? 3.1 + 0.03 * random.gaussian() : random.uniform(2.5, 3.7);
                text += (i % 4 == 0 || i % 8 == 1 ? "GG," : "=GT,") + QByteArray::number(i % 10);
                for (const Body& muon :
                     decayed(flying(mass, 12, random), massNamed("muon"), massNamed("muon"), random)) {
                    for (const double component : muon.p)
                        text += ',' + QByteArray::number(component, 'g', 12);
                }
                text += '\n';
            }
            m_files << m_folder.write(name, text);
        }
    }

    void touchingACutShowsItsQuantityAndItsLineCanBeDragged() {
        WindowDriver user;
        user.dropAll(m_files);
        const int steps = user.history().count();
        user.slideBy("pt_cut-slider", 60);
        QCOMPARE(user.history().count(), steps + 1);
        QCOMPARE(user.panel(1).title, "pT of each particle");
        const double bound = user.scene().events.cuts.at(0).value;
        const QPolygonF masses = seriesOf(user.panel(0), "exact").points;
        dragBelow(user, bound, 3);
        QCOMPARE(user.scene().events.cuts.size(), 1U);
        VERIFY_WITHIN(user.scene().events.cuts.at(0).value, 3, 0.11);
        QVERIFY(seriesOf(user.panel(0), "exact").points != masses &&
                typedCuts(user.scene().events).isEmpty());
        dragBelow(user, 5, 8);
        QCOMPARE(cutValues(user), std::vector<double>({5, 8}));
        dragBelow(user, 8, 1000);
        QCOMPARE(cutValues(user), std::vector<double>({5}));
        QCOMPARE(user.history().count(), steps + 4);
        QVERIFY(user.plotsAreUpToDate());
    }

    void typedCutsAndExpressionsAreShown() {
        WindowDriver user;
        user.dropAll(m_files);
        user.type("other-cuts", "2 < total_pt/2 < 5; hits>2");
        user.waitForEvents();
        QCOMPARE(user.panel(1).x.label, "hits");
        dragBelow(user, 2.5, 6.3);
        QCOMPARE(typedCuts(user.scene().events), "2 < total_pt/2 < 5; hits>=7");
        QTest::mouseClick(&user.find("other-cuts"), Qt::LeftButton, {}, {12, 10});
        user.waitForEvents();
        QCOMPARE(user.panel(1).x.label, "total pT/2 (GeV)");
        dragBelow(user, 5, 4);
        QVERIFY(typedCuts(user.scene().events)
                    .contains(QRegularExpression(R"(^total_pt/2>2; total_pt/2<(4|4\.01|3\.99); hits>=7$)")));
        auto& flow = user.find("cut-flow");
        QTest::mouseClick(&flow, Qt::LeftButton, {}, {30, flow.height() - 6});
        QCOMPARE(user.scene().events.histogram, "hits");
        user.type("histogram", "pt1+");
        VERIFY_CONTAINS(user.label("histogram-message"), "\"pt1+\" has no histogram");
        QVERIFY(user.find("histogram-message").isVisible() && user.scene().events.histogram == "hits");
    }

    void theProgramsQuantitiesAreLabelledAsInPrint() {
        WindowDriver user;
        user.dropAll(m_files);
        for (const auto& [typed, label] : {std::pair{"pt1 + pt2", "pT₁ + pT₂ (GeV)"},
                                           {"eta1*eta2", "η₁·η₂"},
                                           {"m12", "M₁₂ (GeV)"},
                                           {"|eta_2|", "|η₂|"},
                                           {"total_y", "total y"},
                                           {"hits+eta1", "hits+eta1"}}) {
            user.type("histogram", typed);
            user.waitForEvents();
            QCOMPARE(user.panel(1).x.label, label);
            QCOMPARE(user.panel(1).x.labelIsUsers, QString(typed).contains("hits"));
        }
        user.type("other-cuts", "pt1+pt2>=1; Type!=phi");
        user.waitForEvents();
        user.click("fit");
        ExportJob job{user.scene(), {.events = user.window().workspace().events.shownFile()}, eventsView};
        job.scene.figure.paper = true;
        QCOMPARE(job.picture().figure().panels.at(0).statement.first().simplified(),
                 "μμ, pT₁+pT₂ ≥ 1, Type ≠ phi");
    }

    void theListShowsAColumnsNameLetterForLetter() {
        ChoiceBox list("list", {});
        list.setFont(textFont(TextStyle().size));
        list.present({"pT"}, 0);
        const QImage asSymbol = list.grab().toImage();
        list.setUsersWords({"pT"});
        QVERIFY(list.grab().toImage() != asSymbol);
        QCOMPARE(list.itemTypeset(0).size(), typeset("pT", {.plain = true}).size());
    }

    void aColumnOfTextIsOfferedAndAClickOnItsBarCuts() {
        WindowDriver user;
        user.dropAll(m_files);
        user.click("column-Type");
        user.waitForEvents();
        QCOMPARE(user.panel(1).x.categories, QStringList({"=GT", "GG"}));
        QTest::mouseClick(&user.plots(), Qt::LeftButton, {}, user.pixelOf(1, {1, 100}));
        QCOMPARE(user.label("events-kept"), "450 of 1,200 events kept");
        QCOMPARE(csvOf({.panels = {user.panel(1)}}),
                 "bin_low,bin_high,count,count_before,text\n-0.5,0.5,0,750,'=GT\n0.5,1.5,450,450,GG\n");
        user.click("fit");
        QCOMPARE(user.panel(1).y.label, "pull");
        VERIFY_CONTAINS(user.label("cut-effects"), "Type==GG helps");
        user.click("column-Type");
        QTest::mouseClick(&user.plots(), Qt::LeftButton, {}, user.pixelOf(1, {1, 100}));
        QVERIFY(user.scene().events.cuts.empty() && user.find("cut-effects").isHidden());
    }

    void theFitFollowsADragAndIsNeverShownLate() {
        WindowDriver user;
        user.dropAll(m_files);
        user.click("fit");
        const Bins bins = user.panel(0).bins;
        auto& slider = user.find<ValueSlider>("pt_cut-slider");
        const QPoint end(slider.width() / 4, slider.height() / 3);
        QTest::mousePress(&slider, Qt::LeftButton, {}, end);
        static const QRegularExpression digit("[0-9]");
        QVERIFY(!user.scene().events.cuts.empty() && !user.label("fit-exact").contains(digit));
        const ExportJob job{
            user.scene(), {.events = user.window().workspace().events.shownFile()}, eventMassesPlot};
        QTRY_VERIFY(user.label("fit-exact").contains(digit));
        QVERIFY(!seriesOf(user.panel(0), "exact-fit").ghost && user.panel(0).bins == bins);
        const QString whileHeld = seriesOf(user.panel(0), "exact").label;
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, end);
        QCOMPARE(
            seriesOf(ExportJob{job.scene, contextWithEvents(job.scene), job.view}.figure().panels.front(),
                     "exact")
                .label,
            whileHeld);
    }

    void playShowsTheQuantityAndKeepsTheFitsNumbers() {
        WindowDriver user;
        user.dropAll(m_files);
        user.click("fit");
        user.click("pt_cut-play");
        QTRY_VERIFY(!user.scene().events.cuts.empty());
        QCOMPARE(user.panel(1).title, "pT of each particle");
        QVERIFY(!user.label("fit-exact").contains(u'\u2012') &&
                !seriesOf(user.panel(0), "exact").label.contains(u'\u2012'));
    }

    void pointsPullsAndChiSquaredBelongTogether() {
        WindowDriver user;
        user.dropAll(m_files);
        user.type("other-cuts", "Type==GG; hits<2");
        user.waitForEvents();
        user.click("fit");
        user.type("fit-from", "2.63");
        user.type("fit-to", "3.58");
        ExportJob job{user.scene(), {.events = user.window().workspace().events.shownFile()}, eventsView};
        job.scene.figure.paper = true;
        const Picture picture = job.picture();
        const Panel& masses = picture.figure().panels.at(0);
        const QPolygonF points = seriesOf(masses, "exact").points;
        const auto rows = csvRows(csvOf({.panels = {picture.figure().panels.at(1)}}));
        QCOMPARE(rows.size(), points.size());
        QVERIFY(std::ranges::count(points, 0.0, &QPointF::y) > 0);
        double squares = 0;
        for (qsizetype i = 0; i < rows.size(); ++i) {
            VERIFY_WITHIN(points[i].x(), (rows[i]["bin_low"] + rows[i]["bin_high"]) / 2, 1e-12);
            squares +=
                std::pow(points[i].y() - rows[i]["fit_exact"], 2) / std::max(1.0, rows[i]["fit_exact"]);
        }
        const QString chiSquared = QString::asprintf("%.3g", squares);
        QCOMPARE(masses.statement.last(), QString("χ²/dof = %1/%2").arg(chiSquared).arg(points.size() - 5));
        VERIFY_CONTAINS(user.label("fit-quality"),
                        QString("χ² = %1 for %2 ").arg(chiSquared).arg(points.size() - 5));
        QCOMPARE(masses.statement.first().simplified(), "μμ, Type = GG, hits < 2");
        const QRect statement = picture.plotter().statementBox(0);
        QVERIFY(picture.plotter().plot(0).contains(statement) &&
                !statement.intersects(picture.plotter().legendBox(0)));
    }

    void aFileThatIsJoinedLaterKeepsTheCuts() {
        WindowDriver user;
        user.drop(m_files[0]);
        user.type("other-cuts", "Type==GG");
        user.waitForEvents();
        chooseFromMenu(user, {"File", "Join more events"});
        user.enterPath(m_files[1]);
        user.waitForEvents();
        QCOMPARE(user.label("events-kept"), "450 of 1,200 events kept");
    }

    void aFileThatDoesNotFitLeavesWhatWasOpen() {
        WindowDriver user;
        user.dropAll(m_files);
        const Scene before = user.scene();
        user.dropAll({m_files[0], m_folder.write("odd.csv", "a,b\n1,2\n")});
        VERIFY_CONTAINS(user.answer(), "odd.csv");
        QVERIFY(user.scene() == before);
        QCOMPARE(user.label("events-kept"), "1,200 of 1,200 events kept");
    }

    void allTheFilesAreCopiedInAndFoundAgain() {
        const Scratch course;
        const Scratch moved;
        {
            WindowDriver teacher;
            teacher.press(Qt::Key_O, Qt::ControlModifier | Qt::ShiftModifier);
            teacher.enterPath('"' + m_files.join("\" \"") + '"');
            teacher.waitForEvents();
            QCOMPARE(teacher.scene().events.paths(), m_files);
            teacher.press(Qt::Key_S, Qt::ControlModifier);
            teacher.enterPath(course.filePath("lab.json"));
            VERIFY_CONTAINS(teacher.answer(QMessageBox::Yes), "two.csv");
        }
        QCOMPARE(course.names(), QStringList({"lab.json", "one.csv", "two.csv"}));
        for (const char* name : {"one.csv", "two.csv"})
            QVERIFY(QFile::rename(course.filePath(name), moved.filePath(name)));
        WindowDriver student;
        student.drop(course.filePath("lab.json"));
        student.click("locate-events");
        student.enterPath(moved.filePath("one.csv"));
        student.waitForEvents();
        QCOMPARE(student.label("events-kept"), "1,200 of 1,200 events kept");
    }
};

REGISTER_TEST(LowerPlotTest)
#include "test_lower_plot.moc"
