#include "core/kinematics/spec_parser.h"
#include "core/text/number_parser.h"
#include "tests/ui/lessons.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/figures/views.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/particle_edits.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/storage/scene_json.h"

#include <QComboBox>

using namespace invmass;
using namespace invmass::test;

/// Three-body decays, frames, solving, speeds and species in the window.
class KinematicsWindowTest : public QObject {
    Q_OBJECT

    static bool isDecay(const Scene& scene, const DecayChain& decay) {
        return decayIn(*scene.physics.setup()) != nullptr && asDecay(scene.physics) == decay;
    }

    static Origin systemFrom(const QStringList& specs, const QString& view = "geometry") {
        Scene scene = sceneOf(specs);
        scene.view.name = view;
        return {scene};
    }

    static void pick(WindowDriver& user, const QString& box, const QString& item) {
        const int index = user.find<QComboBox>(box).findText(item, Qt::MatchStartsWith);
        QVERIFY2(index >= 0, qPrintable(item));
        user.choose(box, index);
    }

    static void chooseCommonDecay(WindowDriver& user, const QString& label) {
        user.click("choose-decay");
        pick(user, "decay-common", label);
        QTest::keyClick(&user.find("decay-parent"), Qt::Key_Return);
        user.settle();
    }

    static void flyTo(WindowDriver& user, const QString& frame) {
        pick(user, "frame", frame);
        QVERIFY(QTest::qWaitFor([&] { return !user.window().workspace().document.inGesture(); }, 30'000));
    }

    static void solve(WindowDriver& user, const QString& number, const QString& value,
                      const QString& slider) {
        user.click("m_exact");
        user.type("solve-number-search", number);
        pick(user, "solve-slider", slider);
        user.type("solve-value", value);
    }

    static bool survivesItsFile(const Scene& scene) { return sceneFromJson(sceneToJson(scene)) == scene; }

private slots:
    void aPionDecaysToAMuonAndANeutrino() {
        WindowDriver user;
        chooseCommonDecay(user, "π → μν");
        VERIFY_CONTAINS(user.panel(2).note, "p = 0.0297921 GeV");
        QCOMPARE(user.find<QComboBox>("species2").currentText(), "neutrino");
        QCOMPARE(user.find<QComboBox>("decay-choice").currentText(), "π → μν");
        QVERIFY(survivesItsFile(user.scene()));
    }

    void aThreeBodyDecayReadsOutItsPairs() {
        WindowDriver user;
        chooseCommonDecay(user, "D⁰ → K⁻π⁺π⁰");
        QCOMPARE(user.scene().view.name, "dalitz");
        for (const auto& [slider, value] : {std::pair{"parent_momentum", "15"},
                                            {"decay_angle", "0"},
                                            {"pair_mass", "0.892"},
                                            {"pair_angle", "120"}})
            user.type(slider + QString("-field"), value);
        VERIFY_CONTAINS(user.label("m_order0"), "0.500758 GeV");
        VERIFY_CONTAINS(user.panel(1).paragraphs.at(1), "m₁₃ = 1.24115");
        VERIFY_CONTAINS(user.panel(1).paragraphs.at(2), "m₂₃ = 1.19286");
        for (const QString name : {"pair_mass", "pair_angle", "pair_phi", "decay_angle"}) {
            const auto before = user.scene().physics.particles();
            user.slideBy(name + "-slider", 15);
            QVERIFY2(user.scene().physics.particles() != before, qPrintable(name));
            VERIFY_RELATIVE(expand(user.scene().physics.system()).mExact, 1.86484, 1e-11);
        }
        QVERIFY(survivesItsFile(user.scene()));
    }

    void thePointFollowsTheMouseAndStaysInTheRegion() {
        WindowDriver user;
        chooseCommonDecay(user, "μ → eνν");
        const int steps = user.history().count();
        user.drag(user.plots(), {user.pixelOf(0, {0.004, 0.004}), user.pixelOf(0, {0.002, 0.006})});
        VERIFY_WITHIN(user.scene().physics.pairs()[0].expansion.msqExact, 0.002, 5e-5);
        VERIFY_WITHIN(user.scene().physics.pairs()[2].expansion.msqExact, 0.006, 5e-5);
        QCOMPARE(user.history().count(), steps + 1);
        // Beyond the corner at which the last neutrino would have no energy.
        user.drag(user.plots(), {user.pixelOf(0, {0.004, 0.004}), user.pixelOf(0, {1, 1})});
        VERIFY_WITHIN(asDecay(user.scene().physics).pairMass, 0.1056, 2e-4);
        QCOMPARE(asDecay(user.scene().physics).pairAngle, std::numbers::pi);
        QCOMPARE(user.label("m_exact"), "M = 0.105658 GeV");
    }

    void theOpeningAnglesPeaksStayInThePlot() {
        WindowDriver user;
        chooseCommonDecay(user, "J/ψ");
        pick(user, "decay_plots", "opening angle");
        for (const char* momentum : {"20", "50", "200"}) {
            user.type("parent_momentum-field", momentum);
            const Panel& panel = user.panel(1);
            QVERIFY(panel.series.front().points.size() > 40);
            QVERIFY2(panel.series.front().points.boundingRect().bottom() <= panel.y.scale.high, momentum);
        }
    }

    void aDecaysPlotsShowTheOpeningAngleAndTheEnergies() {
        WindowDriver user;
        chooseCommonDecay(user, "π⁰ → γγ");
        user.type("decay_angle-field", "90");
        pick(user, "decay_plots", "opening angle");
        // Two photons of equal energy have tan(θ/2) = m/p.
        for (const auto& row : user.panel(0).table().rows)
            VERIFY_RELATIVE(std::get<double>(row[1]),
                            degreesFromRadians(2 * std::atan(0.1349768 / std::get<double>(row[0]))), 1e-12);
        pick(user, "decay_plots", "energies");
        const Particle parent = asDecay(user.scene().physics).parent.particle();
        for (const auto& row : user.panel(1).table().rows)
            VERIFY_RELATIVE(
                std::get<double>(row[1]),
                (parent.energy + parent.momentum * std::cos(radiansFromDegrees(std::get<double>(row[0])))) /
                    2,
                1e-12);
    }

    void theArrowsFlyToAFrameWhileTheMassHoldsStill() {
        WindowDriver user(systemFrom({"proton,T=0.28,eta=1,phi=0.3", "kaon,pt=0"}));
        const Scene laboratory = user.scene();
        std::vector<Expansion> steps;
        connect(&user.window().workspace().document, &Document::changed, &user.window(),
                [&] { steps.push_back(user.scene().physics.expansion()); });
        flyTo(user, "centre of mass");
        QVERIFY(steps.size() > 2);
        for (const Expansion& step : steps)
            VERIFY_RELATIVE(step.mExact, laboratory.physics.expansion().mExact, 1e-14);
        QVERIFY(steps.front().order[0] < steps.back().order[0]);
        QCOMPARE(user.history().count(), 1);
        QCOMPARE(restingInFrame(user.scene().physics), centreOfMass);
        QVERIFY(survivesItsFile(user.scene()));
        VERIFY_CONTAINS(user.panel(0).note, "seen from the centre of mass");

        user.press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(user.find("frame").isVisible());
        flyTo(user, "particle 1");
        QVERIFY(user.scene().physics.system()[0].atRest());
        flyTo(user, "laboratory");
        QVERIFY(user.scene().physics == laboratory.physics);
        QVERIFY(!user.find("frame").isVisible());
    }

    void whatIsEditedInAFrameIsBoostedBack() {
        WindowDriver user(systemFrom({"m=1,E=7,theta=0", "m=1,pt=0"}));
        flyTo(user, "centre of mass");
        // The frame has γ = 2, and so has in the laboratory whatever rests in it.
        user.type("E1-field", "1");
        QCOMPARE(user.find<QComboBox>("frame").currentText(), "moving frame");
        QVERIFY(survivesItsFile(user.scene()));
        flyTo(user, "laboratory");
        VERIFY_RELATIVE(user.scene().physics.system()[0].energy, 2.0, 1e-14);
        QVERIFY(user.scene().physics.system()[1].atRest());
    }

    void aBoostInAFrameOnlyMovesTheObserver() {
        WindowDriver user(systemFrom({"proton,E=1.8,eta=0.8", "kaon,pt=0", "pion,pt=2,phi=1"}, "boost"));
        const Scene laboratory = user.scene();
        for (const char* frame : {"centre of mass", "particle 2"}) {
            flyTo(user, frame);
            user.type("boost-field", "4");
            user.slideBy("boost-slider", -60);
            flyTo(user, "laboratory");
            QVERIFY2(user.scene() == laboratory, frame);
        }
        chooseCommonDecay(user, "K → π⁰eν");
        const DecayChain decay = asDecay(user.scene().physics);
        user.window().workspace().document.showView("boost");
        flyTo(user, "centre of mass");
        user.type("boost-field", "1");
        flyTo(user, "laboratory");
        QVERIFY(isDecay(user.scene(), decay));
    }

    void anEditAfterABoostGoesBackThroughBoth() {
        WindowDriver user(systemFrom({"m=1,E=7,theta=0", "m=1,pt=0"}, "boost"));
        flyTo(user, "centre of mass");
        user.type("boost-field", "0.6c");
        user.type("E1-field", "1");
        flyTo(user, "laboratory");
        VERIFY_RELATIVE(user.scene().physics.system()[0].energy, std::cosh(std::acosh(2) - std::atanh(0.6)),
                        1e-14);
        QVERIFY(user.scene().physics.system()[1].atRest());
    }

    void aDragDuringTheFlightStartsFromItsEnd() {
        WindowDriver user(systemFrom({"proton,E=3,eta=1", "pion,pt=1,phi=1"}, "boost"));
        pick(user, "frame", "centre of mass");
        user.slideBy("boost-slider", 20);
        QVERIFY(user.scene().physics.boost > 0);
        VERIFY_RELATIVE(user.scene().physics.system()[0].pt(), user.scene().physics.system()[1].pt(), 1e-13);
    }

    void theMassAsShownIsAnEnergyAtRest() {
        WindowDriver user;
        user.type("E2-field", user.find<QLineEdit>("m2-field").text());
        QVERIFY(user.scene().physics.system()[1].atRest());
    }

    void aDecayComesBackFromEveryFrame() {
        WindowDriver user;
        chooseCommonDecay(user, "K → π⁰eν");
        DecayChain decay = asDecay(user.scene().physics);
        flyTo(user, "particle 2");
        QVERIFY(survivesItsFile(user.scene()));
        flyTo(user, "centre of mass");
        QVERIFY(isDecay(user.scene(), decay.withMomentum(0)));
        user.type("pair_mass-field", "0.2");
        flyTo(user, "laboratory");
        decay.pairMass = 0.2;
        QVERIFY(isDecay(user.scene(), decay));
    }

    void aFlightCutShortStillLeadsBack() {
        WindowDriver user(systemFrom({"proton,E=30,eta=2", "pion,pt=1"}));
        const Scene laboratory = user.scene();
        Document& document = user.window().workspace().document;
        connect(&document, &Document::changed, &document, &Document::endGesture, Qt::SingleShotConnection);
        flyTo(user, "particle 1");
        QCOMPARE(user.find<QComboBox>("frame").currentText(), "moving frame");
        QVERIFY(survivesItsFile(user.scene()));
        flyTo(user, "laboratory");
        QVERIFY(user.scene() == laboratory);
    }

    void aLessonThatOffersFramesKeepsItsTextInEach() {
        Origin lesson = builtInLesson("boost");
        lesson.scene.lesson.controls << "frame";
        WindowDriver user(lesson);
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_PageDown);
        flyTo(user, "particle 1");
        QVERIFY(user.scene().physics.system()[0].atRest());
        QVERIFY(user.find("scene-notes").isVisible());
    }

    void aPhotonHasNoRestFrame() {
        WindowDriver user(systemFrom({"photon,E=1", "muon,E=1,eta=1"}));
        flyTo(user, "particle 1");
        VERIFY_CONTAINS(user.label("frame-message"), "no rest frame");
        QCOMPARE(user.find<QComboBox>("frame").currentText(), "laboratory");
        QCOMPARE(user.history().count(), 0);
    }

    void theAntiprotonsThreshold() {
        WindowDriver user;
        user.choose("polar1", 1);
        user.type("eta1-field", "0");
        for (const auto& [number, kinetic] : {std::pair{QString("1"), "280 MeV"}, {"2", "0"}}) {
            pick(user, "given" + number, "T");
            user.type("E" + number + "-field", kinetic);
        }
        QCOMPARE(user.label("m_exact"), "M = 2.01168 GeV");
        const Scene before = user.scene();
        solve(user, "invariant mass", "4 proton", "Kinetic energy of particle 1");
        QCOMPARE(user.label("solve-answer"), "T₁ = 5.629632537 GeV. There is no other solution.");
        VERIFY_RELATIVE(user.scene().physics.system()[0].energy, 6.56790462601, 1e-11);
        user.history().undo();
        QVERIFY(user.scene() == before);
    }

    void anExpressionAndASumOfSpeciesAreSolvedFor() {
        WindowDriver user(systemFrom({"proton,T=0.1,theta=0", "proton,pt=0"}));
        solve(user, "sqrt(msq_exact)", "2 proton + pi0", "Kinetic energy of particle 1");
        VERIFY_RELATIVE(user.scene().physics.particles()[0].value, 0.2796622638, 1e-10);
        user.fill("solve-number-search", "sum energies"); // without Enter
        user.type("solve-value", "5");
        VERIFY_RELATIVE(user.scene().physics.system()[0].energy + user.scene().physics.system()[1].energy,
                        5.0, 1e-14);
        user.fill("solve-number-search", "m_exakt/2");
        user.type("solve-value", "1");
        VERIFY_CONTAINS(user.label("solve-answer"), "(nearest: m_exact)");
    }

    void bothKaonsMoveTogether() {
        WindowDriver user(systemFrom({"kaon,pt=2", "kaon,pt=2,phi=pi"}));
        solve(user, "Relative error: massless", "0.1%", "All momenta");
        VERIFY_RELATIVE(user.scene().physics.particles()[1].value, 11.0306723689, 1e-11);
    }

    void anotherSolutionIsOneChoiceAwayAndNoneMovesNothing() {
        WindowDriver user(systemFrom({"photon,E=1", "photon,E=1,phi=0.2"}));
        solve(user, "invariant mass", "1", "Azimuth of particle 2");
        VERIFY_CONTAINS(user.label("solve-answer"), "φ₂ = 60°. There is 1 other");
        user.choose("solve-others", 1);
        VERIFY_RELATIVE(user.scene().physics.particles()[1].phi, radiansFromDegrees(-60), 1e-14);
        const Scene before = user.scene();
        user.type("solve-value", "3");
        VERIFY_CONTAINS(user.label("solve-answer"), "between 0 GeV and 2 GeV");
        QVERIFY(user.scene() == before);
    }

    void oneClickShowsTheSpeedAndTheFourVector() {
        WindowDriver user(systemFrom({"m=12,px=-3,py=0,pz=4", "electron,E=100"}, "boost-and-energies"));
        QVERIFY(!user.find("beta1").isVisible());
        user.click("details1");
        QCOMPARE(user.label("beta1"), "β = 0.38462");
        QCOMPARE(user.label("gamma1"), "γ = 1.0833");
        QCOMPARE(user.label("four-vector1"), "(E, px, py, pz) = (13, −3, 0, 4) GeV");
        user.click("derived2-m/E");
        QCOMPARE(user.label("beta2"), "β = 1 − 1.31×10⁻¹¹");
        user.type("boost-field", "0.6c");
        QCOMPARE(user.label("four-vector1"), "(E, px, py, pz) = (19.25, −3, 0, 14.75) GeV");
        user.type("m2-field", "1e-320");
        QCOMPARE(user.label("gamma2"), "γ = ∞");
    }

    void aRareSpeciesIsFoundAndKeepsItsName() {
        WindowDriver user;
        pick(user, "species2", "search all");
        user.type("species-search", "e+");
        QCOMPARE(user.find<QComboBox>("species2").currentText(), "positron");
        user.click("remove1");
        QCOMPARE(user.find<QComboBox>("species1").currentText(), "positron");
        VERIFY_CONTAINS(captionOf("overview", user.scene(), {}), "positron");
        QVERIFY(survivesItsFile(user.scene()));
        user.type("m1-field", "0.2");
        QVERIFY(user.scene().physics.speciesOf(0) == nullptr);
    }
};

REGISTER_TEST(KinematicsWindowTest)
#include "test_kinematics_window.moc"
