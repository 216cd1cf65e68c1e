#include "core/kinematics/species.h"
#include "tests/ui/lessons.h"
#include "tests/ui/window_driver.h"
#include "ui/storage/scene_json.h"

#include <QComboBox>

using namespace invmass;
using namespace invmass::test;

/// Decays, the beam axis and the sum of momenta in the window.
class DecayWindowTest : public QObject {
    Q_OBJECT

    static void askFor(WindowDriver& user, const QString& parent, const QString& first,
                       const QString& second) {
        user.click("choose-decay");
        user.fill("decay-parent", parent);
        user.fill("decay-daughter1", first);
        user.type("decay-daughter2", second);
    }

private slots:
    void trueMassHoldsStillUnderEverySlider() {
        WindowDriver user;
        askFor(user, "3", "500 MeV", "kaon");
        QCOMPARE(user.scene().view.name, "decay");
        QCOMPARE(user.scene().physics.particles()[1].mass, speciesNamed("kaon").mass);
        for (const QString name :
             {"parent_momentum", "decay_angle", "parent_eta", "parent_phi", "decay_phi"}) {
            const auto before = user.scene().physics.particles();
            user.slideBy(name + "-slider", -20);
            QVERIFY2(user.scene().physics.particles() != before, qPrintable(name));
            VERIFY_RELATIVE(expand(user.scene().physics.system()).mExact, 3.0, 1e-11);
            QCOMPARE(user.label("m_exact"), "M = 3.00000 GeV");
        }
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
    }

    void editingADaughterFreesBothInOneStep() {
        WindowDriver user;
        askFor(user, "D0", "kaon", "pion");
        const Scene bound = user.scene();
        user.slideBy("eta2-slider", 15);
        QVERIFY(user.scene().physics.setup()->kind() == nullptr);
        QVERIFY(user.scene().physics.particles()[0] == bound.physics.particles()[0]);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene() == bound);
    }

    void daughtersTooHeavyAreRefused() {
        WindowDriver user;
        askFor(user, "phi", "proton", "proton");
        QVERIFY(user.find("decay-dialog").isVisible());
        QVERIFY(user.scene() == openingScene());
    }

    void aCommonDecayIsOneChoiceAway() {
        WindowDriver user;
        user.showView("decay");
        const int z = user.find<QComboBox>("decay-choice").findText("Z →", Qt::MatchStartsWith);
        user.choose("decay-choice", z);
        VERIFY_RELATIVE(user.scene().physics.expansion().mExact, speciesNamed("Z").mass, 1e-11);
    }

    void aHeadOnCollisionCanBeTyped() {
        WindowDriver user;
        for (const auto& [number, angle] : {std::pair{QString("1"), "0"}, {"2", "180"}}) {
            user.choose("polar" + number, 1);
            user.type("eta" + number + "-field", angle);
            user.type("E" + number + "-field", "6800");
        }
        QCOMPARE(user.label("m_exact"), "M = 13600.0 GeV");
        VERIFY_CONTAINS(user.label("derived2-pT"), "on the beam axis");
    }

    void photonsBackToBackWeighTheirEnergy() {
        WindowDriver user(builtInLesson("invariant-mass"));
        user.click("show-me");
        user.press(Qt::Key_PageDown);
        user.type("opening_angle-field", "90");
        const QPointF tip = user.panel(1).grips.at(0);
        user.drag(user.plots(), {user.pixelOf(1, tip), user.pixelOf(1, {0, -0.05})});
        QCOMPARE(user.label("m_exact"), "M = 2.00000 GeV");
        QCOMPARE(user.find<QLineEdit>("opening_angle-field").text(), "180°");
    }
};

REGISTER_TEST(DecayWindowTest)
#include "test_decay_window.moc"
