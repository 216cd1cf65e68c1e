#include "core/kinematics/spec_parser.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/storage/scene_json.h"

using namespace invmass;
using namespace invmass::test;

/// How far a slider reaches, and when that changes.
class SliderRangesTest : public QObject {
    Q_OBJECT

    static Scale rangeOf(WindowDriver& user, const QString& slider) {
        return user.find<ValueSlider>(slider + "-slider").track().range;
    }
    static double ratioOf(WindowDriver& user) {
        return user.scene().physics.particles()[0].particle().massRatio();
    }

    static void setRange(WindowDriver& user, const QString& slider, const QString& from, const QString& to) {
        QWidget& widget = user.find(slider + "-slider");
        QTest::mouseClick(&widget, Qt::LeftButton, {}, {widget.width() - 6, widget.height() - 3});
        user.settle();
        user.fill("range-from", from);
        user.type("range-to", to);
    }

private slots:
    void theUsefulSpanTakesAHundredPixels() {
        for (const char* spec :
             {"proton,E=1.8", "electron,E=1MeV", "top,E=190", "kaon,p=6", "pion,pt=0.3,eta=2"}) {
            Scene scene = openingScene();
            scene.physics.setParticle(0, parseParticleSpec(spec));
            WindowDriver user({scene});
            user.window().resize(1366, 768);
            user.settle();
            for (const char* name : {"m1-slider", "E1-slider"}) {
                auto& slider = user.find<ValueSlider>(name);
                const QPoint grip(qRound(slider.pixelOf(slider.shownAt())), 10);
                QTest::mousePress(&slider, Qt::LeftButton, {}, grip);
                int within = 0;
                for (int x = 0; x < slider.width(); ++x) {
                    QTest::mouseMove(&slider, {x, 10});
                    within += static_cast<int>(ratioOf(user) >= 0.05 && ratioOf(user) <= 0.95);
                    QVERIFY(ratioOf(user) < 0.99);
                }
                QTest::mouseRelease(&slider, Qt::LeftButton, {}, grip);
                QVERIFY2(within >= 100, qPrintable(QString("%1 %2: %3").arg(spec, name).arg(within)));
                user.press(Qt::Key_Z, Qt::ControlModifier);
            }
        }
    }

    void aSmallDragMakesASmallChange() {
        for (const char* name : {"m1-slider", "E1-slider"}) {
            WindowDriver user;
            const double before = ratioOf(user);
            user.slideBy(name, 6);
            QVERIFY(std::abs(ratioOf(user) - before) > 0.01 && std::abs(ratioOf(user) - before) < 0.07);
        }
    }

    void rangeMovesOnOnlyWhenLetGoAtItsEnd() {
        WindowDriver user;
        const Scale first = rangeOf(user, "m1");
        user.dragSlider("m1-slider", {0.3, 1, 1.4, 0.3});
        QVERIFY(rangeOf(user, "m1") == first);
        user.slideBy("m1-slider", 400);
        QCOMPARE(user.scene().physics.particles()[0].mass, first.high);
        QCOMPARE(user.scene().physics.particles()[0].value, 1.8);
        QCOMPARE(rangeOf(user, "m1").high, 2 * first.high);
        user.dragSlider("m1-slider", {0.5, 0.9, 0.4});
        QCOMPARE(user.scene().physics.particles()[0].value, 1.8);
        user.dragSlider("m1-slider", {0.5, 0.9});
        VERIFY_WITHIN(ratioOf(user), 0.98, 1e-3);
        VERIFY_CONTAINS(user.label("m1-message"), "E was raised");

        user.slideBy("E2-slider", -400);
        QVERIFY(!user.scene().physics.particles()[1].particle().atRest());
        user.slideBy("E2-slider", -400);
        QVERIFY(user.scene().physics.particles()[1].particle().atRest());
        user.pressOn("eta2-slider", Qt::Key_End);
        user.press(Qt::Key_Right);
        QVERIFY(user.scene().physics.particles()[1].eta > 4);
    }

    void rangeFollowsATypedValueOrASpecies() {
        WindowDriver user;
        user.type("E1-field", "6800");
        QVERIFY(rangeOf(user, "E1").contains(6800) && rangeOf(user, "E1").low > 1000);
        QVERIFY(rangeOf(user, "m1").high > 6000);
        user.choose("species2", 19);
        QVERIFY(rangeOf(user, "m2").contains(172.6) &&
                rangeOf(user, "E2").contains(user.scene().physics.particles()[1].value));
    }

    void usersRangeIsKeptPlayedAndUndone() {
        WindowDriver user;
        setRange(user, "E2", "2", "2500 MeV");
        const Scale own{{2, 2.5}, true};
        QVERIFY(rangeOf(user, "E2") == own);
        user.slideBy("E2-slider", 400);
        QVERIFY(rangeOf(user, "E2") == own);
        user.click("E2-play");
        QTRY_VERIFY(user.scene().physics.particles()[1].value < 2.49);
        QVERIFY(own.contains(user.scene().physics.particles()[1].value));
        user.click("E2-play");
        QVERIFY(parameterOf(sceneFromJson(sceneToJson(user.scene())), "E2").play == own);
        user.type("E2-field", "3");
        QCOMPARE(rangeOf(user, "E2").high, 3.0);
        user.click("remove1");
        QCOMPARE(rangeOf(user, "E1").high, 3.0);
        user.history().setIndex(0);
        QVERIFY(user.scene() == openingScene() && rangeOf(user, "E2").high > 20);
    }

    void impossibleRangesAreRefused() {
        for (const auto& [slider, from, to] :
             {std::tuple{"eta1", "-30", "2"}, {"m1", "2", "1"}, {"E1", "0", "5"}}) {
            WindowDriver user;
            setRange(user, slider, from, to);
            QVERIFY(user.find("slider-range-dialog").isVisible());
            QVERIFY(user.scene() == openingScene());
        }
    }

    void aLogarithmicTrackMaySpanMoreThanADoubleHolds() {
        for (const Range ends : {Range{1e-320, 300}, Range{1e-300, 1e12}, Range{1e-250, 1}}) {
            const SliderTrack track{{ends, true}, Quantity::Energy};
            const double middle = std::sqrt(ends.low) * std::sqrt(ends.high);
            VERIFY_WITHIN(track.position(middle), 0.5, 1e-12);
            VERIFY_RELATIVE(track.valueAt(0.5), middle, 0.01);
            QVERIFY(track.stepped(middle, 1) > middle && track.stepped(middle, 1) < 1e6 * middle);
            for (const double end : {ends.low, ends.high}) {
                const Scale moved = track.movedOn(end, {0, 1e12});
                QVERIFY(moved.low > 0 && moved.low < moved.high && moved.contains(end));
            }
        }
    }

    void aMessageGoesWithItsRow() {
        WindowDriver user;
        user.type("m2-field", "heavy");
        const QPointer<QWidget> message = &user.find("m2-message");
        QVERIFY(message->isVisible());
        user.click("remove2");
        QVERIFY(!message || !message->isVisible());
    }

    void aMessageMovesNoRow() {
        WindowDriver user;
        const auto place = [&] { return user.find("phi2-slider").mapTo(&user.window(), QPoint()); };
        const QPoint before = place();
        user.type("m1-field", "heavy");
        QVERIFY(user.find("m1-message").isVisible());
        QCOMPARE(place(), before);
    }
};

REGISTER_TEST(SliderRangesTest)
#include "test_slider_ranges.moc"
