#include "core/kinematics/spec_parser.h"
#include "tests/support/scratch.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/export/figure_csv.h"
#include "ui/export/figure_export.h"
#include "ui/figures/axes.h"
#include "ui/figures/views.h"
#include "ui/render/plotter.h"
#include "ui/render/ticks.h"

#include <QPainter>
#include <QRegularExpression>
#include <QTabBar>

using namespace invmass;
using namespace invmass::test;

/// Figures as data, and where their curves come to lie.
class FiguresTest : public QObject {
    Q_OBJECT

    static Figure figureOf(const QString& view, const Scene& scene) {
        FigureContext context{.pixels = 1600};
        return buildFigure(view, scene, context);
    }

    static QString legendOf(const Panel& panel) {
        QStringList labels;
        for (const Series& series : panel.series)
            labels << series.label;
        return labels.join('|');
    }

    static double distanceTo(const QPolygonF& line, QPointF point) {
        double least = INFINITY;
        for (qsizetype i = 1; i < line.size(); ++i) {
            const QPointF way = line[i] - line[i - 1];
            const double along =
                QPointF::dotProduct(point - line[i - 1], way) / QPointF::dotProduct(way, way);
            least = std::fmin(least, QLineF(point, line[i - 1] + std::clamp(along, 0.0, 1.0) * way).length());
        }
        return least;
    }

private slots:
    void curvesAreWithinHalfAPixel() {
        Scene sharp =
            sceneOf({"electron,E=50,eta=0.37", "muon,E=80,eta=1.234,phi=0.002", "pion,E=0.2,eta=-3"});
        sharp.view.published = true;
        for (const Scene& scene : {openingScene(), sharp}) {
            for (const char* view : {"mass-eta", "mass-m-over-e", "terms-eta", "terms-m-over-e", "boost",
                                     "sources", "rapidity-shift"}) {
                const Figure figure = figureOf(view, scene);
                const Panel& panel = figure.panels[0];
                Plotter plotter;
                plotter.show(figure, {1600, 1000}, Theme::Light);
                const auto pixelOf = [&](double x, double y) {
                    return plotter.pixelOf(0, {x, panel.y.scale.log ? std::abs(y) : y});
                };
                const Table truth = panel.table();
                for (qsizetype curve = 0; curve + 1 < truth.columns.size(); ++curve) {
                    QPolygonF line;
                    for (const QPointF point : panel.series[curve].points)
                        line << pixelOf(point.x(), point.y());
                    for (const auto& row : truth.rows) {
                        const QPointF pixel =
                            pixelOf(std::get<double>(row[0]), std::get<double>(row[curve + 1]));
                        if (plotter.plot(0).contains(pixel))
                            QVERIFY2(distanceTo(line, pixel) < 0.5,
                                     qPrintable(QString("%1 %2 at %3")
                                                    .arg(view, truth.columns[curve + 1])
                                                    .arg(std::get<double>(row[0]))));
                    }
                }
            }
        }
    }

    void termsStayStraightToABillionth() {
        Scene scene = openingScene();
        scene.view.plots["terms-m-over-e"].x.range = {1e-9, 1e-4};
        const Panel panel = figureOf("terms-m-over-e", scene).panels[0];
        for (int curve = 0; curve < 4; ++curve) {
            const QPolygonF& points = panel.series[curve].points;
            QCOMPARE(points.front().x(), 1e-9);
            for (const QPointF point : points)
                VERIFY_RELATIVE(point.y(), points.front().y() * std::pow(point.x() / 1e-9, 2 * curve), 1e-7);
        }
    }

    void negativesAndZerosAreShownAsSuch() {
        Scene scene = sceneOf({"m=1,E=10,eta=2", "m=0.5,E=20,eta=-0.5,phi=2"});
        scene.view.published = true;
        VERIFY_CONTAINS(legendOf(figureOf("terms-eta", scene).panels[0]), "negative");
        VERIFY_CONTAINS(legendOf(figureOf("mass-eta", scene).panels[0]), "M² < 0");
        VERIFY_CONTAINS(
            legendOf(figureOf("terms-eta", sceneOf({"photon,E=1", "photon,E=1,phi=1"})).panels[0]),
            "remainder = 0");
        VERIFY_CONTAINS(legendOf(figureOf("sources", sceneOf({"photon,E=1", "photon,E=1,phi=1"})).panels[0]),
                        "term = 0");
        scene.physics.insertParticle(scene.physics.count(), scene.physics.particles()[0]);
        VERIFY_CONTAINS(legendOf(figureOf("terms-eta", scene).panels[0]), "extended to N > 2");
    }

    void divergenceIsShadedFromItsThreshold() {
        VERIFY_CONTAINS(legendOf(figureOf("rapidity", openingScene()).panels[0]), "as published");
        const Panel panel = figureOf("rapidity-shift", sceneOf({"m=1,E=4"})).panels[0];
        VERIFY_WITHIN(panel.series.back().points.boundingRect().left(), std::asinh(4.0), 1e-3);
    }

    void awkwardSystemsDraw_data() {
        QTest::addColumn<QStringList>("specs");
        QTest::newRow("one photon") << QStringList{"photon,E=1"};
        QTest::newRow("parallel photons") << QStringList{"photon,E=1", "photon,E=2"};
        QTest::newRow("at rest") << QStringList{"m=1,E=1", "m=2,pt=0"};
        QTest::newRow("at the limits")
            << QStringList{"m=1e12,E=1e12,eta=20", "m=1e-30,E=1e12,eta=-20,phi=1e9"};
        QTest::newRow("head on") << QStringList{"proton,E=6800,theta=0", "proton,E=6800,theta=pi"};
        QTest::newRow("fixed target") << QStringList{"proton,p=450,theta=0", "proton,p=0"};
        QTest::newRow("photon on the axis") << QStringList{"muon,E=3", "photon,E=1,theta=0"};
        QTest::newRow("vanishing") << QStringList{"m=1e-300,E=2e-300", "m=0,E=5e-324,eta=20"};
    }
    void awkwardSystemsDraw() {
        QFETCH(QStringList, specs);
        static const QRegularExpression notANumber(R"(\b(nan|inf)\b)",
                                                   QRegularExpression::CaseInsensitiveOption);
        for (const Hold hold : {Hold::Energy, Hold::Pt, Hold::Mass}) {
            Scene scene = sceneOf(specs);
            scene.physics.alongRatio.hold = hold;
            scene.physics.alongEta.hold = hold == Hold::Pt ? hold : Hold::Energy;
            scene.view.published = true;
            scene.view.fractions = scene.view.relativeError = hold == Hold::Mass;
            for (const QString& view : wholeViews()) {
                const Figure figure = figureOf(view, scene);
                for (const Panel& panel : figure.panels)
                    QVERIFY2(panel.kind == Panel::Kind::Words ||
                                 (isUsable(panel.x.scale) && isUsable(panel.y.scale)),
                             qPrintable(panel.name));
                QVERIFY2(!QString::fromUtf8(Picture(figure, {}, logicalSize(figure, {})).svg())
                              .remove(QRegularExpression("base64,[^\"]*"))
                              .contains(notANumber),
                         qPrintable(view));
                if (figure.panels[0].table)
                    QVERIFY2(!QString::fromUtf8(csvOf(figure)).contains(notANumber), qPrintable(view));
            }
        }
    }

    void eachViewOpensInItsTabAndDrawsItsPlots() {
        const QList<std::pair<QString, QString>> released{
            {"Masses", "overview mass-eta mass-m-over-e terms-eta terms-m-over-e"},
            {"Masses", "validity"},
            {"Masses", "sources-and-rapidity sources rapidity rapidity-shift transverse-mass"},
            {"Masses", "multiplicity pair-masses pairwise-correction particle-count"},
            {"Collision", "boost-and-energies boost boost-energies decay decay-momentum decay-angle "
                          "decay-at-rest decay-in-lab"},
            {"Collision", "graph geometry side-view beam-view sum momentum-sum mass-triangle opening-angle"},
            {"Events", "events event-masses event-errors"}};
        for (const auto& [tab, views] : released) {
            for (const QString& view : views.split(' ')) {
                Scene scene = openingScene();
                scene.view.name = view;
                WindowDriver user({scene});
                const auto& tabs = user.find<QTabBar>("tabs");
                QCOMPARE(tabs.tabText(tabs.currentIndex()), tab);
                QVERIFY2(user.plots().figure().plotCount() > 0, qPrintable(view));
                for (const Panel& panel : user.plots().figure().panels) {
                    if (panel.name.isEmpty())
                        continue;
                    QVERIFY2(views.split(' ').contains(panel.name), qPrintable(panel.name));
                    QVERIFY2(!panel.series.empty() || panel.map, qPrintable(panel.name));
                }
            }
        }
    }

    void aChangeOfTypeOrFinishAloneIsRepainted() {
        Figure plain = figureOf("mass-eta", openingScene());
        plain.title = "A title";
        plain.caption = "A caption";
        // As a user's words these lose their italics, and little else.
        plain.panels[0].title = plain.panels[0].x.label = plain.panels[0].series[0].label = "E";
        const QList<std::function<void(Figure&)>> changes{
            [](Figure& figure) { figure.options.grid = false; },
            [](Figure& figure) { figure.options.paper = true; },
            [](Figure& figure) { figure.options.serif = true; },
            [](Figure& figure) { figure.panels[0].titleIsUsers = true; },
            [](Figure& figure) { figure.panels[0].x.labelIsUsers = true; },
            [](Figure& figure) { figure.panels[0].series[0].labelIsUsers = true; }};
        for (const auto& change : changes) {
            Plotter plotter;
            QRegion repainted;
            const auto pictureOf = [&](const Figure& figure) {
                QImage image(600, 400, QImage::Format_RGB32);
                image.fill(Qt::white);
                repainted = plotter.show(figure, image.size(), Theme::Light);
                plotter.paintOnScreen(image, 1);
                return image;
            };
            QImage screen = pictureOf(plain);
            Figure changed = plain;
            change(changed);
            const QImage wanted = pictureOf(changed);
            QVERIFY(screen != wanted);
            QPainter painter(&screen);
            painter.setClipRegion(repainted);
            painter.drawImage(0, 0, wanted);
            painter.end();
            QVERIFY(screen == wanted);
        }
    }

    void ticksAreSetAsInPrint() {
        const auto labels = [](const Scale& scale) {
            QStringList texts;
            for (const Tick& tick : ticksOf({.scale = scale}, 4).major)
                texts << tick.label;
            return texts.join(' ');
        };
        QCOMPARE(labels({{-1, 1}}), "−1.0 −0.5 0 0.5 1.0");
        QCOMPARE(labels({{1e-6, 1}, true}), "10⁻⁶ 10⁻⁵ 10⁻⁴ 10⁻³ 10⁻² 10⁻¹ 1");
        QCOMPARE(labels({{91.187895, 91.187935}}), "91.18790 91.18791 91.18792 91.18793");
        QCOMPARE(labels({{-0.1, 0.3}}), "−0.1 0 0.1 0.2 0.3");
        QCOMPARE(labels({{0, 1.7e6}}), "0 5×10⁵ 1.0×10⁶ 1.5×10⁶");
        QCOMPARE(labels({{-1e-4, 1e-4}}), "−1.0×10⁻⁴ −5×10⁻⁵ 0 5×10⁻⁵ 1.0×10⁻⁴");
        QCOMPARE(labels({{1.5e5, 2.5e6}, true}), "2×10⁵ 5×10⁵ 10⁶ 2×10⁶");
    }
};

REGISTER_TEST(FiguresTest)
#include "test_figures.moc"
