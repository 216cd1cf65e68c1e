#include "tests/core/table_writer.h"
#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/export/figure_csv.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/shown_events.h"
#include "ui/scene/names.h"
#include "ui/storage/scene_json.h"
#include "ui/web/slider_stops.h"

#include <QRegularExpression>

using namespace invmass;
using namespace invmass::test;

/// From a file to the figure and the table of a report.
class LabReportTest : public QObject {
    Q_OBJECT

    Scratch m_folder;
    QString m_file;

    static void waitForEvents(WindowDriver& user) {
        QTRY_VERIFY(!user.window().workspace().events.isBusy());
        user.settle();
    }
    void openAndFit(WindowDriver& user) {
        user.drop(m_file);
        user.click("fit");
        user.type("fit-from", "0.9");
        user.type("fit-to", "1.15");
    }
    static ExportJob jobOf(WindowDriver& user) {
        return {user.scene(), {.events = user.window().workspace().events.shownFile()}, eventMassesPlot};
    }
    static double numberAfter(const QString& start, const QString& text) {
        return QRegularExpression(start + R"( ([\d.]+))").match(text).captured(1).toDouble();
    }

private slots:
    /// 1000 events in a peak on 2000 flat ones. One in four has like charges, and one in two the type GG.
    void initTestCase() {
        Random random(4);
        QByteArray text = "Type,mu1_Q,mu2_Q,mu1_px,mu1_py,mu1_pz,mu2_px,mu2_py,mu2_pz\n";
        for (int i = 0; i < 3000; ++i) {
            const double mass = i % 3 == 0 ? 1.02 + 0.012 * random.gaussian() : random.uniform(0.8, 1.3);
            text += QByteArray(i % 2 == 0 ? "GG" : "=GT") + (i % 4 == 0 ? ",1,1" : ",1,-1");
            for (const Body& muon :
                 decayed(flying(mass, 12, random), massNamed("muon"), massNamed("muon"), random)) {
                for (const double component : muon.p)
                    text += ',' + QByteArray::number(component, 'g', 12);
            }
            text += '\n';
        }
        m_file = m_folder.write("lab.csv", text);
    }

    void badCutIsMarkedAndTheFlowFollowsItsCorrection() {
        WindowDriver user;
        user.drop(m_file);
        user.click("opposite-charges");
        waitForEvents(user);
        QCOMPARE(user.label("events-kept"), "2,250 of 3,000 events kept");
        user.type("other-cuts", "M12>0.5;  Tpye==GG ; Q1>0");
        auto& field = user.find<QLineEdit>("other-cuts");
        QCOMPARE(field.selectedText(), "Tpye==GG");
        VERIFY_CONTAINS(user.label("other-cuts-message"), "Type");
        QTest::keyClicks(&field, "Type==GG");
        QTest::keyClick(&field, Qt::Key_Return);
        waitForEvents(user);
        QCOMPARE(user.label("cut-flow").simplified(),
                 "3,000 in the file 2,250 opposite charges 2,250 M12>0.5 750 Type==GG 750 Q1>0");
        QVERIFY(user.find("other-cuts-message").isHidden());
        QVERIFY(sceneFromJson(sceneToJson(user.scene())).events.cuts == user.scene().events.cuts);

        user.type("other-cuts", "pt>");
        user.pressOn("other-cuts", Qt::Key_Escape);
        QCOMPARE(field.text(), "M12>0.5; Type==GG; Q1>0");
        QVERIFY(user.find("other-cuts-message").isHidden());
    }

    void fitCanBeJudged() {
        WindowDriver user;
        openAndFit(user);
        const QString quality = user.label("fit-quality");
        VERIFY_WITHIN(numberAfter("signal", quality), 1000, 100);
        VERIFY_WITHIN(numberAfter("background", quality), 1000, 100);
        VERIFY_WITHIN(numberAfter("χ² =", quality), numberAfter("for", quality), 20);
        QCOMPARE(user.panel(1).y.label, "pull");
        QVERIFY(user.panel(1).x.scale == user.panel(0).x.scale);
        const auto rows = csvRows(csvOf({.panels = {user.panel(1)}}));
        double squares = 0;
        for (const auto& row : rows)
            squares += row["pull"] * row["pull"];
        QVERIFY(rows.size() > 30);
        VERIFY_WITHIN(squares / static_cast<double>(rows.size()), 1, 0.5);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())).events.pulls);
    }

    void paperStylePrintsAFitAsAJournalDoes() {
        WindowDriver user;
        openAndFit(user);
        ExportJob job = jobOf(user);
        job.scene.figure.paper = true;
        job.scene.view.bins = 50;
        job.scene.view.fixedBins = true;
        job.scene.figure.parts[FigurePart::Caption] = true;
        job.scene.view.plots[eventMassesPlot].hidden = {"order0"};
        const Figure figure = job.figure();
        const Panel& panel = figure.panels.front();
        QCOMPARE(panel.y.label, "Events / 0.005 GeV");
        QStringList legend;
        std::set<Ink> inks;
        double events = 0;
        for (const Series& series : panel.series) {
            if (!series.label.isEmpty() && series.shape != Shape::Caption) {
                legend << series.label;
                inks.insert(series.look.ink);
            }
            for (const QPointF point : series.shape == Shape::Points ? series.points : QPolygonF())
                events += point.y();
        }
        QCOMPARE(legend, QStringList({"data", "fit", "background"}));
        QCOMPARE(inks.size(), 3U);
        QVERIFY(panel.x.scale.low == 0.9 && panel.x.scale.high == 1.15);
        QCOMPARE(events, static_cast<double>(job.context.events->eventsWithin({0.9, 1.15}).size()));
        QVERIFY(figure.caption.contains("Exact: M =") && !figure.caption.contains("assless"));

        job.scene.view.plots[eventMassesPlot].hidden = {"exact-background"};
        job.scene = sceneFromJson(sceneToJson(job.scene));
        QCOMPARE(std::ranges::count(job.figure().panels.front().series, "background", &Series::label), 0);
    }

    void tableCarriesWhatIsTicked() {
        WindowDriver user;
        user.drop(m_file);
        user.type("other-cuts", "Q1*Q2<0");
        user.click("export-events");
        user.click("all-extras");
        QTest::keyClick(&user.find("table-dialog"), Qt::Key_Return);
        user.enterPath(m_folder.filePath("table.csv"));
        const auto rows = csvRows(m_folder.read("table.csv"));
        QCOMPARE(rows.size(), 2250);
        VERIFY_RELATIVE(rows[0]["pt2"], std::hypot(rows[0]["mu2_px"], rows[0]["mu2_py"]), 1e-14);
        QCOMPARE(rows[0]["Q2"], -1.0);
        QCOMPARE(m_folder.read("table.csv").count("\"'=GT\""), 1500);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())).events.tableExtras.contains("Type"));
    }

    void sweepOfACutSuitsTheFile() {
        Scene earlier = openingScene();
        earlier.figure.sweep = {"pt_cut", {0, 50}, 12};
        earlier.view.sliderRanges["pt_cut"] = {{0, 50}};
        WindowDriver user({earlier});
        user.drop(m_file);
        const ExportJob job = jobOf(user);
        for (const auto& [slider, end] : {std::pair{"pt_cut", &Range::high}, {"eta_cut", &Range::low}}) {
            user.type(QString(slider) + "-field",
                      QString::number(sweepOf(job.scene, slider, job.context).range.*end));
            VERIFY_WITHIN(user.label("events-kept").section(' ', 0, 0).toDouble(), 400, 100);
            user.click("clear-cuts");
        }
    }

    void cutInALessonAndOnAPageSuitsTheFile() {
        WindowDriver teacher;
        openAndFit(teacher);
        const Range onTab = teacher.find<ValueSlider>("pt_cut-slider").track().range;
        QVERIFY(onTab.high < 20);
        Scene scene = teacher.scene();
        scene.lesson.title = "A cut";
        scene.lesson.controls = {"pt_cut"};

        WindowDriver user({scene, {}, std::make_shared<const Course>(Course{.lessons = {{"cut", scene}}})});
        waitForEvents(user);
        QCOMPARE(user.find("lesson-sliders").findChild<ValueSlider*>()->track().range.high, onTab.high);

        const FigureContext context = jobOf(user).context;
        const SliderStops stops = sliderStops(scene, context);
        QVERIFY(stops.scenes.size() >= 24);
        VERIFY_WITHIN(static_cast<double>(shownEvents(stops.scenes.back(), context).events->kept().size()),
                      400, 100);
    }

    void legendOfAFitStaysWithinANarrowPicture() {
        WindowDriver user;
        openAndFit(user);
        const ExportJob job = jobOf(user);
        for (const int width : {360, 700}) {
            const QSize size(width, 360);
            const Picture picture(job.figure(), FigureStyle{.canvas = {size}}, size);
            const auto entries = picture.plotter().legend(0);
            QVERIFY(entries.size() >= 5);
            for (const auto& [key, box] : entries) {
                QVERIFY2(box.right() < width && box.bottom() < picture.plotter().plot(0).top(),
                         qPrintable(key));
                QCOMPARE(
                    std::ranges::count_if(
                        entries, [&box = box](const auto& other) { return other.second.intersects(box); }),
                    1);
            }
            // The short entries share their lines.
            QVERIFY(entries.back().second.left() > entries.front().second.left() ||
                    entries.end()[-2].second.left() > entries.front().second.left());
        }
    }
};

REGISTER_TEST(LabReportTest)
#include "test_lab_report.moc"
