#include "tests/ui/animation_clock.h"
#include "tests/ui/lessons.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/setups/reaction/reaction_setup.h"
#include "ui/storage/scene_json.h"

#include <QComboBox>

using namespace invmass;
using namespace invmass::test;

/// The picture of the collision, and reactions, under the mouse and the keys.
class CollisionWindowTest : public QObject {
    Q_OBJECT

    static Origin collisionOf(Scene scene = freshScene()) {
        scene.view.name = "collision";
        return {scene};
    }
    static void chooseExample(WindowDriver& user, const QString& kind, const QString& start) {
        user.choose(kind + "-choice",
                    user.find<QComboBox>(kind + "-choice").findText(start, Qt::MatchStartsWith));
    }
    /// A few pixels at a time.
    static void dragBetween(WindowDriver& user, QPointF from, QPointF to, std::size_t panel = 0) {
        constexpr int steps = 20;
        QList<QPoint> path;
        for (int step = 0; step <= steps; ++step)
            path << user.pixelOf(panel, from + (to - from) * step / steps);
        user.drag(user.plots(), path);
    }
    static double distance(QPointF a, QPointF b) { return QLineF(a, b).length(); }

private slots:
    void theBackgroundTurnsThePictureAndAButtonSetsIt() {
        WindowDriver user(collisionOf(sceneOf({"proton,p=2,phi=90deg"})));
        user.click("camera-side");
        VERIFY_WITHIN(distance(user.panel(0).grips[0], {}), 0.0, 1e-12);
        const Physics before = user.scene().physics;
        const int steps = user.history().count();
        // What is nearest follows the hand.
        dragBetween(user, {-1, -1}, {-0.7, -0.8});
        QVERIFY(user.panel(0).grips[0].x() > 0.25 && user.panel(0).grips[0].y() > 0.15);
        QVERIFY(user.scene().physics == before);
        QCOMPARE(user.history().count(), steps + 1);
        QVERIFY(user.plotsAreUpToDate());
        user.click("camera-beam");
        VERIFY_WITHIN(distance(user.panel(0).grips[0], {0, before.system()[0].beta()}), 0.0, 1e-12);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
    }

    void theCameraDoesNotTurnWithASlider() {
        WindowDriver user(collisionOf());
        const QPointF first = user.panel(0).grips[0];
        user.slideBy("phi2-slider", 30);
        QCOMPARE(user.panel(0).grips[0], first);
    }

    void anArrowFollowsTheMouseInOneStep() {
        WindowDriver user(collisionOf());
        const Physics before = user.scene().physics;
        const ArrowKey key = user.panel(0).arrowKey.value_or(ArrowKey());
        const QPointF aim(-0.6, -0.8);
        dragBetween(user, user.panel(0).grips[1], aim);
        VERIFY_WITHIN(distance(user.panel(0).grips[1], aim), 0.0, 0.03);
        QVERIFY(user.scene().physics.system()[0].momentum < 0.8 * before.system()[0].momentum);
        QVERIFY(user.scene().physics.particles()[1] == before.particles()[1]);
        QVERIFY(user.panel(0).arrowKey.value_or(ArrowKey()).samples == key.samples);
        QCOMPARE(user.find<ValueSlider>("eta1-slider").shownAt(), user.scene().physics.particles()[0].eta);
        QCOMPARE(user.history().count(), 1);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene().physics == before);
    }

    void theScaleHoldsThroughADragOverDecades() {
        WindowDriver user(collisionOf());
        const auto samples = user.panel(0).arrowKey.value_or(ArrowKey()).samples;
        auto& slider = user.find<ValueSlider>("E1-slider");
        QTest::mousePress(&slider, Qt::LeftButton, {}, {slider.width() - 12, 10});
        const ArrowKey held = user.panel(0).arrowKey.value_or(ArrowKey());
        QVERIFY(held.samples == samples);
        VERIFY_CONTAINS(held.words, "longer than drawn");
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, {slider.width() - 12, 10});
        QCOMPARE(user.panel(0).arrowKey.value_or(ArrowKey()).words, "momentum");
    }

    void aDraggedProductKeepsItsSetup() {
        for (const auto& [kind, example] : {std::pair{"decay", "D⁰"},
                                            {"decay", "K → πππ"},
                                            {"reaction", "elastic"},
                                            {"reaction", "pp → ppπ"},
                                            {"reaction", "pp → pppp"}}) {
            WindowDriver user(collisionOf());
            chooseExample(user, kind, example);
            const Physics before = user.scene().physics;
            // Some angle leads to this place, which is then what the drag must find.
            user.type(before.count() == 3 ? "pair_angle-field" : "decay_angle-field", "125");
            const QPointF aim = user.panel(0).grips[1];
            user.press(Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(user.scene().physics == before);
            const int steps = user.history().index();
            dragBetween(user, user.panel(0).grips[1], aim);
            const Physics after = user.scene().physics;
            QVERIFY2(after.setup()->kind() == before.setup()->kind() && after != before, example);
            QVERIFY(after.setup()->incoming() == before.setup()->incoming());
            VERIFY_WITHIN(distance(user.panel(0).grips[1], aim), 0.0, 0.03);
            QCOMPARE(user.history().index(), steps + 1);
        }
    }

    void theBeamsArrowSetsItsEnergy() {
        WindowDriver user(collisionOf());
        chooseExample(user, "reaction", "elastic");
        user.type("time-field", "-1");
        const Panel& panel = user.panel(0);
        const double before = user.scene().physics.setup()->incoming()[0].particle().momentum;
        dragBetween(user, panel.grips[1], (panel.grips[1] + panel.gripStarts[1]) / 2);
        VERIFY_RELATIVE(user.scene().physics.setup()->incoming().at(0).particle().momentum, before / 2, 0.05);
    }

    void theParentFollowsTheHand() {
        WindowDriver user(collisionOf());
        chooseExample(user, "decay", "D⁰");
        user.type("time-field", "-0.6");
        const QPointF aim(-distance(user.panel(0).grips[0], {}), 0);
        const double momentum = anglesIn(user.scene().physics).parent.particle().momentum;
        dragBetween(user, user.panel(0).grips[0], aim);
        VERIFY_WITHIN(distance(user.panel(0).grips[0], aim), 0.0, 0.02);
        VERIFY_RELATIVE(anglesIn(user.scene().physics).parent.particle().momentum, momentum, 1e-12);
        QVERIFY(decayIn(*user.scene().physics.setup()) != nullptr);
    }

    void aDragInTheCentreOfMassLeavesTheLaboratoryChosen() {
        WindowDriver user(collisionOf());
        chooseExample(user, "reaction", "elastic");
        user.showView("collision-frames");
        const Physics before = user.scene().physics;
        const QPointF ball = user.panel(1).grips[0];
        dragBetween(user, ball, {0, distance(ball, {})}, 1);
        VERIFY_WITHIN(anglesIn(user.scene().physics).angle, std::numbers::pi / 2, 0.04);
        QVERIFY(!user.scene().physics.frame &&
                user.scene().physics.setup()->incoming() == before.setup()->incoming());
    }

    void theKeysDoWhatTheMouseDoes() {
        WindowDriver user(collisionOf());
        const Scene before = user.scene();
        user.pressOn("plots", Qt::Key_Left);
        QVERIFY(user.scene().camera() != before.camera() && user.scene().physics == before.physics);
        user.press(Qt::Key_Return);
        user.press(Qt::Key_Return);
        const QPointF tip = user.panel(0).grips[3];
        user.press(Qt::Key_Right);
        VERIFY_WITHIN(distance(user.panel(0).grips[3], tip + QPointF(0.08, 0)), 0.0, 0.02);
        QVERIFY(user.scene().physics.particles()[0] == before.physics.particles()[0]);
        user.press(Qt::Key_Space);
        QVERIFY(user.window().workspace().time.isRunning());
    }

    void timeRunsForwardRepeatsAndIsNoEdit() {
        AnimationClock clock;
        WindowDriver user(collisionOf());
        chooseExample(user, "reaction", "pp → ppπ");
        const int steps = user.history().count();
        const auto after = [&](int milliseconds) {
            user.settle();
            clock.pass(milliseconds);
            user.settle();
            return user.scene().view.time;
        };
        user.click("time-play");
        QCOMPARE(after(1300), -0.5);
        QCOMPARE(user.panel(0).tags.size(), 2);
        QCOMPARE(after(2000), 0.5);
        QCOMPARE(user.panel(0).tags.size(), 3);
        QCOMPARE(user.find<ValueSlider>("time-slider").shownAt(), 0.5);
        QVERIFY(user.plotsAreUpToDate());
        QCOMPARE(user.history().count(), steps);

        user.slideBy("beam-slider", 20);
        QCOMPARE(user.history().count(), steps + 1);
        QCOMPARE(after(3300), -0.5);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(after(500), -0.25);
        user.click("time-play");
        QCOMPARE(after(500), -0.25);

        user.click("time-play");
        user.slideBy("time-slider", 60);
        const double scrubbed = user.scene().view.time;
        QVERIFY(scrubbed > -0.25);
        QCOMPARE(after(500), scrubbed);
        QCOMPARE(user.history().index(), steps);
        QVERIFY(user.history().canRedo());
        QCOMPARE(sceneFromJson(sceneToJson(user.window().workspace().document.start())).view.time, scrubbed);
    }

    void scrubbingLeavesALessonAtItsStart() {
        WindowDriver user(builtInLesson("z-to-muons"));
        user.slideBy("time-slider", -80);
        QVERIFY(user.scene().view.time < 1);
        QVERIFY(user.window().workspace().layout().awaitsAnswer &&
                !user.find("parent_momentum-slider").isEnabled());
        user.click("show-me");
        user.press(Qt::Key_PageDown);
        QVERIFY(!user.window().workspace().layout().hasLeftStart);
    }

    void belowTheThresholdTheWindowStaysCalm() {
        WindowDriver user(collisionOf());
        chooseExample(user, "reaction", "pp → pppp");
        auto& slider = user.find<ValueSlider>("beam-slider");
        VERIFY_RELATIVE(slider.threshold().value_or(0), 5.62963253658, 1e-11);
        QVERIFY(slider.track().range.contains(5.7));
        const QRect place(slider.mapTo(&user.window(), QPoint()), slider.size());
        const QRectF picture = user.plots().plotter().plot(0);
        const Scene open = user.scene();

        user.type("beam-field", "5");
        QCOMPARE(QRect(slider.mapTo(&user.window(), QPoint()), slider.size()), place);
        QCOMPARE(user.plots().plotter().plot(0), picture);
        QCOMPARE(user.panel(0).tags.size(), 2);
        VERIFY_CONTAINS(user.panel(0).labels.at(0).text, "0.63 GeV short");
        QCOMPARE(user.label("m_exact"), "M = 3.59223 GeV");
        QVERIFY(!user.find("card1").isVisible());
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
        for (const QString& view : wholeViews()) {
            FigureContext context;
            for (const Panel& panel : buildFigure(view, user.scene(), context).panels)
                QVERIFY2(panel.kind == Panel::Kind::Words || showsCollision(view) || view == "graph" ||
                             view == "events",
                         qPrintable(view));
        }
        user.showView("collision-frames");
        QCOMPARE(user.panel(1).labels.at(0).text, user.panel(0).labels.at(0).text);
        user.showView("collision");
        user.type("beam-field", "10");
        QVERIFY(user.scene() == open);
    }

    void theBeamsTrackStillSuitsItsOwnEnd() {
        Scene scene;
        reactionKind().choose(scene, membersNamed("proton proton proton proton pi0"));
        const Parameter beam = parameterOf(scene, "beam");
        beam.set(scene, beam.fitted.high, Entry::Slid);
        QVERIFY(parameterOf(scene, "beam").fitted == beam.fitted);
    }

    void aGraphHasAGapBelowTheThreshold() {
        Scene scene;
        reactionKind().choose(scene, membersNamed("proton proton proton proton pi0"));
        scene.view.graph = {"beam", {"m_exact", "E3"}};
        FigureContext context;
        const Table table = buildFigure("graph", scene, context).panels[0].table();
        QVERIFY(std::get<double>(table.rows.front()[0]) < 0.2);
        for (const auto& row : table.rows) {
            const double beam = std::get<double>(row[0]);
            const double proton = speciesNamed("proton").mass;
            VERIFY_RELATIVE(std::get<double>(row[1]), std::sqrt(2 * proton * (2 * proton + beam)), 1e-14);
            QCOMPARE(std::isnan(std::get<double>(row[2])), beam < 0.2796622637);
        }
    }

    void aReactionSurvivesFramesAndBoosts() {
        AnimationClock clock;
        WindowDriver user(collisionOf());
        chooseExample(user, "reaction", "π⁻p");
        const Physics laboratory = user.scene().physics;
        const double s = reactionIn(*laboratory.setup())->s();
        for (const int frame : {1, 0}) {
            user.choose("frame", frame);
            for (int step = 0; step < 4; ++step) {
                user.settle();
                clock.pass(300);
                QVERIFY(reactionIn(*user.scene().physics.setup()) != nullptr);
                VERIFY_RELATIVE(reactionIn(*user.scene().physics.setup())->s(), s, 1e-13);
            }
            QCOMPARE(user.scene().physics.setup()->incoming()[1].particle().atRest(), frame == 0);
        }
        QVERIFY(user.scene().physics == laboratory);
        user.showView("boost");
        for (const char* boost : {"3", "-5", "0"}) {
            user.type("boost-field", boost);
            QVERIFY(reactionIn(*user.scene().physics.setup()) != nullptr);
            VERIFY_RELATIVE(reactionIn(*user.scene().physics.setup())->s(), s, 1e-12);
        }
        QVERIFY(user.scene().physics.setup()->incoming()[1].particle().atRest());
    }

    void anyReactionCanBeChosenBySpecies() {
        WindowDriver user;
        user.click("choose-reaction");
        user.fill("reaction-beam", "pi+");
        user.fill("reaction-product1", "K0");
        user.fill("reaction-product2", "Lambda");
        user.type("reaction-product3", "none");
        QCOMPARE(user.scene().view.name, "collision");
        QCOMPARE(user.panel(0).title, "π⁺ + proton → K⁰ + Λ");
        VERIFY_CONTAINS(user.label("reaction-remarks"), "does not conserve charge");
        const double momentum = user.scene().physics.setup()->incoming()[0].particle().momentum;
        user.choose("beam-given", 2);
        QCOMPARE(user.find<ValueSlider>("beam-slider").shownAt(), momentum);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
    }
};

REGISTER_TEST(CollisionWindowTest)
#include "test_collision_window.moc"
