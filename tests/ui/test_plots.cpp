#include "tests/ui/window_driver.h"

#include <QMenu>

#include <numbers>

using namespace invmass;
using namespace invmass::test;

/// The mouse and the keyboard in the plots.
class PlotsTest : public QObject {
    Q_OBJECT

private slots:
    void markersMoveTheSliders() {
        WindowDriver user;
        user.drag(user.plots(),
                  {user.pixelOf(0, {0.8, 2}), user.pixelOf(0, {0, 2}), user.pixelOf(0, {-2, 2})});
        VERIFY_WITHIN(user.find<QLineEdit>("eta1-field").text().replace(u'−', '-').toDouble(), -2.0, 0.03);
        user.drag(user.plots(), {user.pixelOf(3, {0.521, 1e-6}), user.pixelOf(3, {0.01, 1e-6})});
        for (const ParticleSpec& spec : user.scene().physics.particles())
            VERIFY_RELATIVE(spec.mass, 0.018, 0.02);
        QCOMPARE(user.history().count(), 2);
    }

    void zoomPanAndReset() {
        WindowDriver user;
        user.turnWheel(user.plots(), user.pixelOf(0, {-2, 2}), 3);
        const Scale zoomed = user.panel(0).x.scale;
        VERIFY_RELATIVE(zoomed.high - zoomed.low, 8 * 0.512, 1e-9);
        user.drag(user.plots(), {user.pixelOf(0, {-1, 2}), user.pixelOf(0, {-2, 2})});
        VERIFY_WITHIN(user.panel(0).x.scale.low, zoomed.low + 1, 0.03);
        user.turnWheel(user.plots(), user.pixelOf(1, {0.2, 2}), -20);
        QVERIFY(user.panel(1).x.scale == (Scale{{0, 1}}));
        QTest::mouseDClick(&user.plots(), Qt::LeftButton, {}, user.pixelOf(0, {-1, 2}));
        QVERIFY(user.panel(0).x.scale == (Scale{{-4, 4}}));
    }

    void legendButtonsAndSwitches() {
        WindowDriver user;
        QTest::mouseClick(&user.plots(), Qt::LeftButton, {},
                          user.plots().plotter().legend(0)[1].second.center());
        QVERIFY(user.panel(0).series[1].hidden && !user.panel(1).series[1].hidden);
        user.click("log1");
        QVERIFY(user.panel(0).y.scale.log);
        QVERIFY(!user.find("fractions").isVisible());
        user.click("more-options");
        user.click("fractions");
        QCOMPARE(user.panel(2).y.label, "fraction of M²");
        user.click("relative_error");
        VERIFY_CONTAINS(user.panel(1).title, "Relative error");
        user.click("enlarge4");
        QCOMPARE(user.plots().figure().panels.size(), std::size_t{1});
        QCOMPARE(user.panel(0).name, "terms-m-over-e");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.plots().figure().panels.size(), std::size_t{4});
        user.click("erratum");
        QVERIFY(user.find("help").isVisible());
    }

    void rangesCanBeTyped() {
        WindowDriver user;
        user.pressOn("plot-menu4", Qt::Key_Space);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_A);
        user.type("x-from", "0");
        VERIFY_CONTAINS(user.label("problem"), "this axis reaches");
        user.type("x-from", "1e-9");
        QCOMPARE(user.panel(3).x.scale.low, 1e-9);
    }

    void hoverShowsValues() {
        WindowDriver user;
        const QImage before = user.plots().grab().toImage();
        QTest::mouseMove(user.window().windowHandle(),
                         user.plots().mapTo(&user.window(), user.pixelOf(0, {-2, 2})));
        QVERIFY(user.plots().grab().toImage() != before);
        VERIFY_CONTAINS(user.panel(0).probe({0.8, 0}).join('\n'), "exact:  2.81611");
    }

    void axesHoldStillUntilTheDataLeave() {
        WindowDriver user;
        const Scale before = user.panel(1).y.scale;
        QWidget& slider = user.find("E1-slider");
        QTest::mousePress(&slider, Qt::LeftButton, {}, {slider.width() / 8, 8});
        QVERIFY(user.scene().physics.particles()[0].value < 1.5);
        QVERIFY(user.panel(1).y.scale == before);
        QTest::mouseMove(&slider, {slider.width() * 9 / 10, 8});
        QVERIFY(user.panel(1).y.scale.high > 2 * before.high);
        QTest::mouseRelease(&slider, Qt::LeftButton);
    }

    void etaAxisReturnsToItsUsualRange() {
        WindowDriver user;
        user.type("eta1-field", "-4.5");
        QCOMPARE(user.panel(0).x.scale.low, -5.0);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.panel(0).x.scale.low, -4.0);
    }

    void clickOnTheValidityMap() {
        WindowDriver user;
        user.showView("validity");
        user.drag(user.plots(), {user.pixelOf(0, {-3, 0.05})});
        VERIFY_WITHIN(user.scene().physics.particles()[0].eta, -3.0, 0.02);
        VERIFY_RELATIVE(user.scene().physics.particles()[1].particle().massRatio(), 0.05, 0.02);
        user.type("tolerance-field", "10 %");
        QCOMPARE(user.panel(1).title, "Good to 10%?");
    }

    void arrowsSetTheAngles() {
        WindowDriver user;
        user.showView("geometry");
        user.drag(user.plots(), {user.pixelOf(1, user.panel(1).grips[1]), user.pixelOf(1, {0, -0.7})});
        VERIFY_WITHIN(user.scene().physics.particles()[1].phi, -std::numbers::pi / 2, 0.02);
        user.drag(user.plots(), {user.pixelOf(0, user.panel(0).grips[0]), user.pixelOf(0, {-0.6, 0.6})});
        VERIFY_WITHIN(user.scene().physics.particles()[0].eta, -std::asinh(1.0), 0.02);
    }

    void boostKeepsTheExactMassOfAParticleAtRest() {
        WindowDriver user;
        user.choose("given1", 2);
        user.type("E1-field", "0");
        const QString exact = user.label("m_exact");
        const QString massless = user.label("m_order0");
        user.showView("boost-and-energies");
        user.type("boost-field", "2");
        QCOMPARE(user.scene().physics.particles()[0].eta, HUGE_VAL);
        QCOMPARE(user.label("m_exact"), exact);
        QVERIFY(user.label("m_order0") != massless);
        for (const char* boost : {"-5", "5", "21"}) {
            user.type("boost-field", boost);
            QCOMPARE(user.label("m_exact"), exact);
        }
        QCOMPARE(user.scene().physics.boost, 5.0);
        VERIFY_CONTAINS(user.label("boost-message"), "limit");
        user.type("boost-field", "0");
        QVERIFY(user.scene().physics.particles()[0].particle().atRest());
    }
};

REGISTER_TEST(PlotsTest)
#include "test_plots.moc"
