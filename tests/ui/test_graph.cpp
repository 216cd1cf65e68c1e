#include "core/kinematics/species.h"
#include "core/text/number_parser.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "ui/controls/value_slider.h"
#include "ui/figures/hide_answer.h"
#include "ui/scene/comparisons.h"
#include "ui/scene/graph.h"
#include "ui/scene/particle_edits.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/storage/scene_json.h"

using namespace invmass;
using namespace invmass::test;

/// Any number against any slider.
class GraphTest : public QObject {
    Q_OBJECT

    static Scene graphScene(const QStringList& specs, const GraphSettings& graph) {
        Scene scene = sceneOf(specs);
        scene.view.name = "graph";
        scene.view.graph = graph;
        return scene;
    }

    static Panel graphOf(const Scene& scene) {
        FigureContext context;
        return buildFigure("graph", scene, context).panels.front();
    }

    static QPolygonF curveOf(const Panel& panel, const QString& key = "curve1", bool ghost = false) {
        return std::ranges::find_if(panel.series,
                                    [&](const Series& one) { return one.key == key && one.ghost == ghost; })
            ->points;
    }

    static int gapsIn(const QPolygonF& curve) {
        int gaps = 0;
        for (qsizetype i = 1; i < curve.size(); ++i)
            gaps += std::isnan(curve[i].y()) && !std::isnan(curve[i - 1].y()) ? 1 : 0;
        return gaps;
    }

    static void confirm(WindowDriver& user) {
        QTest::keyClick(&user.find("graph-to"), Qt::Key_Return);
        user.settle();
    }

private slots:
    void aSlidersMenuPlotsTheMassOnAFixedTarget() {
        WindowDriver user({sceneOf({"proton,E=3", "proton,E=2,theta=0"})});
        user.type("E1-field", "0");
        QWidget& slider = user.find("E2-slider");
        QTest::mouseClick(user.window().windowHandle(), Qt::RightButton, {},
                          slider.mapTo(&user.window(), QPoint(40, 10)));
        auto& menu = user.find<QMenu>("slider-menu");
        clickItem(menu, menu.actions().first());
        user.settle();
        confirm(user);
        QCOMPARE(user.panel(0).title, "M against E₂");
        QCOMPARE(user.panel(0).x.label, "Energy of particle 2, E₂ (GeV)");
        QCOMPARE(user.panel(0).y.label, "Invariant mass, M (GeV)");
        const double m = speciesNamed("proton").mass;
        for (const QPointF point : curveOf(user.panel(0)))
            VERIFY_RELATIVE(point.y(), std::sqrt(2 * m * (point.x() + m)), 1e-14);

        const Scene before = user.scene();
        user.drag(user.plots(), {user.pixelOf(0, {2, 4}), user.pixelOf(0, {5, 4}), user.pixelOf(0, {10, 4})});
        VERIFY_WITHIN(user.scene().physics.particles()[1].value, 10.0, 0.05);
        user.history().undo();
        QVERIFY(user.scene() == before);
    }

    void oneButtonMakesAFixedTargetAndAnExportKeepsTheRange() {
        Scene scene = sceneOf({"positron,pt=2", "photon,E=1", "muon,E=1"});
        scene.physics.nameParticle(0, findSpeciesName("positron"));
        WindowDriver user({scene});
        user.click("edit-graph");
        confirm(user);
        user.click("fixed-target");
        const double proton = speciesNamed("proton").mass;
        const double electron = speciesNamed("electron").mass;
        VERIFY_RELATIVE(user.scene().physics.expansion().msqExact,
                        proton * proton + electron * electron + 2 * proton * std::hypot(2, electron), 1e-14);
        QVERIFY(user.scene().physics.speciesOf(0)->name == "positron");
        QCOMPARE(user.panel(0).title, "M against beam E");

        user.click("edit-graph");
        user.pick("graph-y", "energy_sum");
        confirm(user);
        user.slideBy("beam-slider", 50);
        QVERIFY(graphOf(user.scene()).x.scale == user.panel(0).x.scale);
        user.press(Qt::Key_F, Qt::ControlModifier);
        user.type("solve-value", "3 + proton");
        VERIFY_RELATIVE(user.scene().physics.setup()->incoming()[0].value, 3.0, 1e-14);
    }

    void twoPhotonsAnglesStandAgainstEachOther() {
        Scene scene = openingScene();
        applyDecay(scene.physics, {{0.135, Given::Momentum, 0.2}, {0, 0}});
        WindowDriver user({scene});
        user.click("edit-graph");
        user.fill("graph-y-search", "photon angle");
        user.pick("graph-y", "delta2", true);
        QCOMPARE(user.label("graph-y-message"), "Ticked: δ₂");
        user.pick("graph-x", "delta1");
        confirm(user);
        QVERIFY((user.scene().view.graph == GraphSettings{"decay_angle", {"delta2"}, "delta1"}));
        // Aberration: each tan(δ/2) is that of the rest frame, times √((1 − β)/(1 + β)).
        const double beta = 0.2 / std::hypot(0.2, 0.135);
        const auto half = [](double degrees) { return radiansFromDegrees(degrees) / 2; };
        for (const QPointF point : curveOf(user.panel(0)))
            VERIFY_WITHIN(std::sin(half(point.x())) * std::sin(half(point.y())) * (1 + beta),
                          std::cos(half(point.x())) * std::cos(half(point.y())) * (1 - beta), 1e-13);

        user.drag(user.plots(),
                  {user.pixelOf(0, {34, 34}), user.pixelOf(0, {60, 20}), user.pixelOf(0, {90, 11})});
        QVERIFY(decayIn(*user.scene().physics.setup()) != nullptr);
        VERIFY_WITHIN(degreesFromRadians(Expression("delta1", 2).valueIn(Reading(user.scene()))), 90.0, 1.0);
        VERIFY_CONTAINS(user.panel(0).probe({10, 95}).join(' '), "θ* (°) = ");

        user.type("m1-field", "0.01");
        VERIFY_CONTAINS(user.panel(0).paragraphs.join(' '), "needs the slider “Decay angle”");
    }

    void theTransverseMassIsFoundByItsWords() {
        WindowDriver user({sceneOf({"muon,pt=40", "neutrino,pt=35,phi=2.8"})});
        user.press(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
        user.type("graph-y-search", "transverse mass");
        user.type("graph-x-search", "delta phi");
        QTest::keyClick(&user.find("graph-x-search"), Qt::Key_Return);
        user.settle();
        QCOMPARE(user.panel(0).title, "MT against Δφ₁₂");
        const double muon = speciesNamed("muon").mass;
        for (const QPointF point : curveOf(user.panel(0)))
            VERIFY_WITHIN(point.y() * point.y(),
                          muon * muon +
                              70 * (std::hypot(40, muon) - 40 * std::cos(radiansFromDegrees(point.x()))),
                          1e-10);
    }

    void typedExpressionsJoinTheListAndBadOnesAreExplained() {
        WindowDriver user;
        user.click("edit-graph");
        user.fill("graph-y-search", "E1/E3");
        VERIFY_CONTAINS(user.label("graph-y-message"), "E1/▸E3");
        confirm(user);
        VERIFY_CONTAINS(user.label("problem"), "E1/▸E3");
        user.type("graph-y-search", "E1/E2");
        user.fill("graph-y-search", "");
        for (const char* number : {"E1", "p1", "T1", "pt1", "mt", "m_exact"})
            user.pick("graph-y", number, true);
        VERIFY_CONTAINS(user.label("graph-y-message"), "6 is the limit");
        user.fill("graph-from", "proton + pi0");
        user.type("graph-to", "5");
        QCOMPARE(user.scene().view.graph.y, (QStringList{"E1/E2", "E1", "p1", "T1", "pt1", "mt"}));
        QCOMPARE(user.panel(0).x.scale.low, speciesNamed("proton").mass + speciesNamed("pi0").mass);
        QCOMPARE(user.panel(0).x.scale.high, 5.0);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
        QVERIFY(user.window().isWindowModified());
    }

    void theAxisHoldsStillWhileItsSliderMoves() {
        // A photon's slider has a fitted range that follows its value.
        WindowDriver user({graphScene({"photon,E=1", "photon,E=1,phi=2"}, {})});
        const Scale axis = user.panel(0).x.scale;
        user.slideBy("E1-slider", 45);
        QVERIFY(user.scene().physics.particles()[0].value > 1.5);
        QVERIFY(user.panel(0).x.scale == axis);
        QVERIFY(user.plotsAreUpToDate());
    }

    void aSliderThatIsOnNoCardStandsUnderTheGraph() {
        WindowDriver user({graphScene({"photon,E=1", "photon,E=1,phi=2"}, {"opening_angle"})});
        user.type("opening_angle-field", "60");
        QCOMPARE(user.label("m_exact"), "M = 1.00000 GeV");
    }

    void whereThereIsNoValueThereIsAGap() {
        const QStringList pair{"m=1,E=2", "m=1,E=3,phi=1"};
        const QPolygonF root = curveOf(graphOf(graphScene(pair, {"eta1", {"sqrt(eta1^2-1)"}})));
        QCOMPARE(gapsIn(root), 1);
        for (const QPointF point : root)
            QCOMPARE(std::isnan(point.y()), std::abs(point.x()) < 1);
        QCOMPARE(gapsIn(curveOf(graphOf(graphScene(pair, {"eta1", {"1/(eta1-0.31)"}})))), 1);
        QCOMPARE(gapsIn(curveOf(graphOf(graphScene(pair, {"phi1", {"atan2(sin(phi1+1), cos(phi1+1))"}})))),
                 1);
        QCOMPARE(gapsIn(curveOf(graphOf(graphScene({"m=0,E=1", "m=0,E=3,eta=0.123"}, {"eta1"})))), 0);
        // Past its energy the mass would raise that too, and the curve would no longer be at fixed E.
        Scene heavy = graphScene(pair, {"m1"});
        setGraphRange(heavy, {0, 4});
        for (const QPointF point : curveOf(graphOf(heavy)))
            QCOMPARE(std::isnan(point.y()), point.x() > 2);
    }

    void curvesHaveDashesAndColoursOfTheirOwn() {
        const Panel panel = graphOf(graphScene(
            {"m=1,E=2", "m=1,E=3"}, {"E1", {"m_order0", "E1", "p1", "m_exact", "msq_exact", "theta2"}}));
        std::set<Ink> inks;
        std::set<Dash> dashes;
        for (const Series& series : std::span(panel.series).first(6)) {
            inks.insert(series.look.ink);
            dashes.insert(series.look.dash);
        }
        QCOMPARE(inks.size() + dashes.size(), 12U);
        QVERIFY(panel.series[0].look == looks::order[0] && panel.series[3].look == looks::exact);
        QCOMPARE(panel.series[4].label, "M² (GeV²)");
        QCOMPARE(curveOf(panel, "curve6").first().y(), 90.0);

        const Panel sums = graphOf(graphScene({"m=1,E=2", "m=1,E=3"}, {"E1", {"total_p", "E2/1MeV"}}));
        QVERIFY(sums.series[0].look.ink == looks::total.ink && sums.series[1].look.ink == particleInk(1));
    }

    void aFrozenSystemIsMovedInTheSameQuantity() {
        Scene scene = graphScene({"m=1,E=2,eta=1", "m=1,E=3"}, {"E1", {"pt1"}});
        toggleFreeze(scene);
        setGiven(scene.physics, 0, Given::Pt);
        for (const QPointF point : curveOf(graphOf(scene), "curve1", true))
            QCOMPARE(point.y(), point.x());
        QCOMPARE(graphOf(scene).table().columns, (QStringList{"E1", "pt1", "ghost_pt1"}));
    }

    void anOpenQuestionHidesTheCurves() {
        for (const char* x : {"", "p1"}) {
            const Scene scene = graphScene({"m=1,E=2", "m=1,E=3"}, {"E1", {"m_exact"}, x});
            Figure figure{.panels = {graphOf(scene)}};
            FigureContext context;
            hideAnswer(figure, scene, context);
            QCOMPARE(figure.panels.size(), 1U);
            QCOMPARE(figure.panels[0].name, "collision");
        }
    }

    void theEventsThatPassAreCountedAlongACut() {
        const QPolygonF counts = curveOf(graphOf(graphScene({"m=1,E=2"}, {"pt_cut", {"events"}})));
        QCOMPARE(counts.first().y(), 10'000.0);
        QVERIFY(std::ranges::is_sorted(counts, std::greater(), &QPointF::y) && counts.last().y() < 2000);
    }
};

REGISTER_TEST(GraphTest)
#include "test_graph.moc"
