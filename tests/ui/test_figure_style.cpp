#include "tests/support/scratch.h"
#include "tests/support/testing.h"
#include "tests/ui/scenes.h"
#include "ui/export/presets.h"
#include "ui/export/styling.h"
#include "ui/export/sweep_export.h"
#include "ui/figures/views.h"
#include "ui/storage/course.h"
#include "ui/storage/scene_json.h"

#include <QImageReader>

using namespace invmass;
using namespace invmass::test;

/// The paper style, and animations.
class FigureStyleTest : public QObject {
    Q_OBJECT

    static ExportJob journalJob(const Scene& scene, const QString& view) {
        ExportJob job{.scene = scene, .view = view};
        const bool isWide = panelsOf(view).size() > 1 || scene.view.withFormula || view == "derivation";
        presets().at(isWide ? 2 : 1).applyTo(job.scene.figure);
        return job;
    }

    /// From the curves' own points, not from a drawing as the search for a place is.
    static QString curveUnderLegend(const Picture& picture, std::size_t index) {
        const Panel& panel = picture.figure().panels[index];
        const auto pixelOf = [&](QPointF point) {
            return picture.plotter().pixelOf(
                index, {point.x(), panel.y.scale.log ? std::abs(point.y()) : point.y()});
        };
        for (const auto& [key, box] : picture.plotter().legend(index)) {
            for (const Series& series : panel.series) {
                for (qsizetype i = 1; i < series.points.size() && !series.isShade(); ++i) {
                    const QLineF piece(pixelOf(series.points[i - 1]), pixelOf(series.points[i]));
                    for (int step = 0; step <= 50; ++step) {
                        const QPointF point = piece.pointAt(step / 50.0);
                        if (std::isfinite(point.x() + point.y()) && QRectF(box).contains(point))
                            return panel.name + ' ' + series.label;
                    }
                }
            }
        }
        return {};
    }

private slots:
    void legendsAreInsideAndCoverNoCurve_data() {
        QTest::addColumn<int>("lesson");
        for (int lesson = 0; lesson < std::ssize(builtInCourse()->lessons); ++lesson)
            QTest::newRow(qPrintable(builtInCourse()->lessons[lesson].name)) << lesson;
    }
    void legendsAreInsideAndCoverNoCurve() {
        QFETCH(int, lesson);
        Scene scene = builtInCourse()->lessons[lesson].scene;
        for (const QString& view : {scene.view.name, QString("overview")}) {
            scene.view.withFormula = scene.view.withFormula && view == scene.view.name;
            const Picture picture = journalJob(scene, view).picture();
            QVERIFY(picture.typeSize() > 7.99);
            for (std::size_t i = 0; i < picture.figure().panels.size(); ++i) {
                const auto legend = picture.plotter().legend(i);
                if (!picture.figure().panels[i].legend) {
                    QVERIFY2(legend.empty() || view == scene.view.name ||
                                 scene.view.plot(picture.figure().panels[i].name).y.range,
                             qPrintable(picture.figure().panels[i].name));
                    continue;
                }
                QCOMPARE(curveUnderLegend(picture, i), QString());
                for (const auto& [key, box] : legend)
                    QVERIFY(picture.plotter().plot(i).contains(box));
            }
        }
    }

    void usersRangeStaysEvenIfTheLegendMustGoAbove() {
        ExportJob job = journalJob(openingScene(), "terms-eta");
        const Scale tight = job.figure().panels[0].y.scale;
        job.scene.figure.fontSize = 12;
        job.scene.view.plots["terms-eta"].y.range = tight;
        const Picture picture = job.picture();
        QVERIFY(picture.figure().panels[0].y.scale == tight);
        QVERIFY(picture.plotter().legend(0).back().second.bottom() < picture.plotter().plot(0).top());
        VERIFY_WITHIN(picture.typeSize(), 12.0, 1e-9);
    }

    void paperIsBareUntilPartsAreShown() {
        Scene scene = openingScene();
        scene.lesson.title = "A lesson";
        ExportJob job = journalJob(scene, "overview");
        const QString grid = colorOf(Ink::Grid, Theme::Light).name();
        const QString bare = job.picture().svg();
        for (const char* tag : {">(a)<", ">(b)<", ">(c)<", ">(d)<"})
            VERIFY_CONTAINS(bare, tag);
        QVERIFY(!job.figure().panels[0].marker);
        QCOMPARE(job.figure().panels[0].series.size(), 4U);
        for (const auto& [part, sign] : {std::pair<FigurePart, QString>{FigurePart::Heading, "Terms of"},
                                         {FigurePart::SceneTitle, "A lesson"},
                                         {FigurePart::Note, "at fixed"},
                                         {FigurePart::Grid, grid},
                                         {FigurePart::Caption, "proton"}}) {
            QVERIFY2(!bare.contains(sign), qPrintable(sign));
            job.scene.figure.parts = {{part, true}};
            VERIFY_CONTAINS(job.picture().svg(), sign);
        }
        job.scene.figure.parts = {{FigurePart::Marker, true}, {FigurePart::Legend, false}};
        QVERIFY(job.figure().panels[0].marker);
        QVERIFY(bare.contains("massless") && !job.picture().svg().contains("massless"));
    }

    void labelGoesOnlyToAxesOfTheSameQuantity() {
        ExportJob job = journalJob(openingScene(), "overview");
        job.scene.figure.setWording("overview", {.xLabel = "mine"});
        QStringList labels;
        for (const Panel& panel : job.figure().panels)
            labels << panel.x.label;
        QCOMPARE(labels, QStringList({"mine", "largest m/E", "mine", "largest m/E"}));
    }

    void plotsHoldStillWhileLegendsChange() {
        // At m = 0 the legend gains "= 0", and with it a line.
        ExportJob job{.scene = openingScene(), .view = "terms-eta"};
        setValue(job.scene, 1, &ParticleSpec::mass, 0);
        job.scene.figure.canvas = {{400, 300}};
        SweepFrames frames(job, {"m1", {1, 0}, 5}, 5);
        const QRectF plot = frames.picture(0).plotter().plot(0);
        const Scale y = frames.picture(0).figure().panels[0].y.scale;
        const QStringList values{"1", "0.75", "0.5", "0.25", "0"};
        QSet<int> legendBottoms;
        for (int frame = 0; frame < frames.count(); ++frame) {
            const Picture& picture = frames.picture(frame);
            QCOMPARE(picture.plotter().plot(0), plot);
            QVERIFY(picture.figure().panels[0].y.scale == y);
            QCOMPARE(picture.plotter().texts(1), QStringList("m₁ = " + values[frame] + " GeV"));
            legendBottoms << picture.plotter().legend(0).back().second.bottom();
        }
        QCOMPARE(legendBottoms.size(), 2);
    }

    void paperAnimationKeepsTheMarkerUnlessHidden() {
        ExportJob job = journalJob(openingScene(), "mass-eta");
        const FrameSweep sweep{"eta1", {-2, 2}, 2};
        QVERIFY(SweepFrames(job, sweep, 2).picture(1).figure().panels[0].marker == 2);
        job.scene.figure.parts[FigurePart::Marker] = false;
        QVERIFY(!SweepFrames(job, sweep, 2).picture(1).figure().panels[0].marker);
    }

    void curveThatALessonLeavesOutCanBeShown() {
        ExportJob job = journalJob(openingScene(), "mass-eta");
        job.scene.lesson.leftOut = {"order1"};
        VERIFY_CONTAINS(job.picture().svg(), "<title>Mass against η</title>");
        QVERIFY(!job.picture().svg().contains("order1"));
        setCurveShown(job.scene, job.view, "order1", true);
        VERIFY_CONTAINS(job.picture().svg(), R"(id="order1")");
    }

    void narrowSweepStillHasEvenSteps() {
        SweepFrames frames({.scene = openingScene(), .view = "mass-eta"}, {"E1", {91.18, 91.19}, 6}, 2);
        QCOMPARE(frames.picture(2).plotter().texts(1), QStringList("E₁ = 91.184 GeV"));
    }

    void gifLoopsAndShowsEachFrameInItsColours() {
        if (!QImageReader::supportedImageFormats().contains("gif"))
            QSKIP("this Qt reads no GIF");
        const Scratch folder;
        for (const char* view : {"mass-eta", "validity"}) {
            ExportJob job{.scene = openingScene(), .view = view};
            job.scene.figure.canvas = {{480, 320}};
            const FrameSweep sweep{"eta2", {-2, 2}, 7};
            exportSweep(job, sweep, folder.filePath("sweep.gif"), [](int) { return true; });
            QImageReader gif(folder.filePath("sweep.gif"));
            QCOMPARE(gif.imageCount(), 7);
            QCOMPARE(gif.loopCount(), -1);
            SweepFrames frames(job, sweep, 7);
            QImage last;
            for (int frame = 0; frame < 7; ++frame) {
                const QImage shown = gif.read();
                const QImage drawn = frames.picture(frame).image();
                QCOMPARE(shown.size(), drawn.size());
                QVERIFY(shown != std::exchange(last, shown));
                int farOff = 0;
                for (int i = 0; i < 480 * 320; ++i) {
                    const QRgb got = shown.pixel(i % 480, i / 480);
                    const QRgb wanted = drawn.pixel(i % 480, i / 480);
                    if (wanted == 0xffffffff || wanted == colorOf(Ink::Orange, Theme::Light).rgb())
                        QCOMPARE(got, wanted);
                    farOff +=
                        std::max({std::abs(qRed(got) - qRed(wanted)), std::abs(qGreen(got) - qGreen(wanted)),
                                  std::abs(qBlue(got) - qBlue(wanted))}) > 32
                            ? 1
                            : 0;
                }
                QVERIFY2(farOff < 480 * 320 / 500, qPrintable(QString::number(farOff)));
            }
        }
    }

    void damagedStyleIsRefusedWithItsPlace() {
        for (const auto& [member, reason] :
             {std::pair{R"("figure": {"font_size": 0})", "figure.font_size"},
              {R"("figure": {"width": -3})", "figure.width"},
              {R"("figure": {"parts": {"gird": true}})", "figure.parts.gird"},
              {R"("figure": {"exported": {"overview": "boots"}})", "figure.exported.overview"},
              {R"("figure": {"animation": {"slider": "m1", "from": 0}})", "figure.animation.to"},
              {R"("view": {"plots": {"boost": {"notes": [{"text": "a", "x": 2}]}}})", "notes[1].x"}}) {
            const QByteArray json =
                R"({"format": "invmass-scene", "version": 2, "particles": [{"m": 1, "E": 2}], )";
            VERIFY_CONTAINS(refusalOf([&, more = member] { sceneFromJson(json + more + '}'); }), reason);
        }
    }
};

REGISTER_TEST(FigureStyleTest)
#include "test_figure_style.moc"
