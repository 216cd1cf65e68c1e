#include "core/kinematics/species.h"
#include "tests/ui/window_driver.h"

#include <numbers>

using namespace invmass;
using namespace invmass::test;

/// The particle cards and the read-out.
class SlidersTest : public QObject {
    Q_OBJECT

    static int speciesIndex(const char* name) {
        return static_cast<int>(findSpecies(name) - allSpecies().data());
    }

private slots:
    void cmsEventTypedIn() {
        WindowDriver user;
        const QList<QStringList> muons{{"5.49280060444", "1.56470815297", "-0.47428997466 rad"},
                                       {"0.864477617695", "2.12546365453", "2.48219549563 rad"}};
        for (int i = 0; i < 2; ++i) {
            const QString number = QString::number(i + 1);
            user.choose("species" + number, speciesIndex("muon"));
            user.choose("given" + number, 1);
            user.type("E" + number + "-field", muons[i][0]);
            user.type("eta" + number + "-field", muons[i][1]);
            user.type("phi" + number + "-field", muons[i][2]);
        }
        VERIFY_WITHIN(user.label("m_exact").section(' ', 2, 2).toDouble(), 4.52006, 5e-5);
        VERIFY_WITHIN(user.label("m_order0").section(' ', 0, 0).toDouble(), 4.5127, 1e-4);
    }

    void typedNumbersMeanTheSameInGerman() {
        QLocale::setDefault(QLocale::German);
        WindowDriver user;
        for (const char* text : {"0.105", "0,105", "1.05e-1", "105 MeV", "0.105GeV"}) {
            user.type("m1-field", "0");
            user.type("m1-field", text);
            QVERIFY2(user.scene().physics.particles()[0].mass == 0.105, text);
        }
        user.type("eta1-field", "−0,5");
        QCOMPARE(user.scene().physics.particles()[0].eta, -0.5);
        for (const char* text : {"90", "90°", "90 deg", "pi/2"}) {
            user.type("phi1-field", text);
            QCOMPARE(user.scene().physics.particles()[0].phi, std::numbers::pi / 2);
        }
        QLocale::setDefault(QLocale::c());
    }

    void refusedTextLeavesTheValue() {
        WindowDriver user;
        for (const auto& [field, text, reason] : {std::tuple{"m1", "heavy", "heavy"},
                                                  {"m1", "-1", "negative"},
                                                  {"E1", "0.5", "below the mass"},
                                                  {"E1", "1e13", "1e12"},
                                                  {"eta1", "21", "20"},
                                                  {"phi1", "nan", "nan"}}) {
            const QString shown = user.find<QLineEdit>(field + QString("-field")).text();
            user.type(field + QString("-field"), text);
            VERIFY_CONTAINS(user.label(field + QString("-message")), reason);
            QCOMPARE(user.find<QLineEdit>(field + QString("-field")).text(), shown);
        }
        QVERIFY(user.scene() == openingScene());
    }

    void typedTextCountsBeforeAnythingElse() {
        WindowDriver user;
        user.fill("E1-field", "9");
        user.press(Qt::Key_G, Qt::ControlModifier);
        QCOMPARE(user.scene().view.comparisons.at(0).frozen.value_or(Physics()).particles().at(0).value, 9.0);
        user.fill("E1-field", "12");
        QTest::mouseClick(user.window().windowHandle(), Qt::LeftButton, {},
                          user.plots().mapTo(&user.window(), QPoint(200, 8)));
        QCOMPARE(user.scene().physics.particles()[0].value, 12.0);
    }

    void speciesTriedOnTheWayLeaveNoTrace() {
        WindowDriver user;
        user.choose("species1", speciesIndex("top"));
        VERIFY_RELATIVE(user.scene().physics.particles()[0].particle().momentum,
                        openingScene().physics.particles()[0].particle().momentum, 1e-9);
        user.choose("species1", speciesIndex("muon"));
        QCOMPARE(user.scene().physics.particles()[0].value, 1.8);
    }

    void tabbingThroughRoundsNothing() {
        WindowDriver user;
        for (int step = 0; step < 70; ++step)
            user.press(Qt::Key_Tab);
        QCOMPARE(user.history().count(), 0);
    }

    void oneDragIsOneStep() {
        WindowDriver user;
        user.dragSlider("eta1-slider", {0.2, 0.3, 0.5, 0.9});
        user.dragSlider("eta1-slider", {0.4, 0.1});
        const Scene dragged = user.scene();
        QCOMPARE(user.history().count(), 2);
        user.pressOn("m1-field", Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene() == openingScene());
        for (int step = 0; step < 2; ++step)
            user.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(user.scene() == dragged);
        user.click("reset-all");
        QVERIFY(user.scene() == openingScene());
    }

    void keysStepCoarselyAndFinely() {
        WindowDriver user;
        user.pressOn("eta1-slider", Qt::Key_Right);
        QCOMPARE(user.scene().physics.particles()[0].eta, 0.9);
        user.press(Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(user.scene().physics.particles()[0].eta, 0.89);
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.scene().physics.particles()[0].eta, -0.11);
        user.pressOn("m1-slider", Qt::Key_Home);
        user.press(Qt::Key_Right);
        QVERIFY(user.scene().physics.particles()[0].mass > 0);
        user.press(Qt::Key_Left);
        QCOMPARE(user.scene().physics.particles()[0].mass, 0.0);
    }

    void wheelNeedsFocus() {
        WindowDriver user;
        for (const char* name : {"eta2-slider", "species2"})
            user.turnWheel(user.find(name), {20, 8}, 1);
        QVERIFY(user.scene() == openingScene());
        user.find("eta2-slider").setFocus();
        user.turnWheel(user.find("eta2-slider"), {20, 8}, 2);
        QCOMPARE(user.scene().physics.particles()[1].eta, -0.1);
    }

    void oneToTwelveParticles() {
        WindowDriver user;
        user.click("duplicate1");
        QVERIFY(user.scene().physics.particles()[1] == openingScene().physics.particles()[0]);
        for (int step = 0; step < 11; ++step)
            user.click("add-particle");
        QCOMPARE(user.scene().physics.particles().size(), std::size_t{12});
        user.choose("eta-particle", 11);
        for (int step = 0; step < 13; ++step)
            user.click("remove1");
        QCOMPARE(user.scene().physics.particles().size(), std::size_t{1});
        QCOMPARE(user.scene().physics.alongEta.particle, 0);
        QCOMPARE(user.label("m_exact"), "M = 0.938272 GeV");
    }

    void otherVariablesDescribeTheSameParticle() {
        WindowDriver user;
        const QString mass = user.label("m_exact");
        user.choose("given1", 1);
        user.choose("polar1", 1);
        QCOMPARE(user.label("m_exact"), mass);
        QCOMPARE(user.scene().physics.alongEta.hold, Hold::Pt);
        user.type("eta1-field", "0");
        VERIFY_CONTAINS(user.label("eta1-message"), "along the beam");
        user.choose("given1", 0);
        user.type("eta1-field", "180");
        QCOMPARE(user.scene().physics.particles()[0].eta, -HUGE_VAL);
        VERIFY_CONTAINS(user.label("derived1-pT"), "on the beam axis");
        user.type("eta1-field", "90");
        QCOMPARE(user.scene().physics.particles()[0].eta, 0.0);
    }
};

REGISTER_TEST(SlidersTest)
#include "test_sliders.moc"
