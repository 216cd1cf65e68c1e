#include "tests/ui/lessons.h"
#include "tests/ui/window_driver.h"
#include "ui/figures/description.h"
#include "ui/figures/views.h"

#include <QAccessible>
#include <QApplication>
#include <QRegularExpression>

using namespace invmass;
using namespace invmass::test;

class ScreenReadersTest : public QObject {
    Q_OBJECT

    static QAccessibleInterface& spoken(WindowDriver& user, const QString& name) {
        user.settle();
        return *QAccessible::queryAccessibleInterface(&user.find(name));
    }

private slots:
    void massesAndLessonsAreText() {
        WindowDriver user(builtInLesson("invariant-mass"));
        for (const auto& [name, text] :
             {std::pair{"m_exact", "M = 1.73205 GeV"}, {"scene-notes", "Add the energies"}}) {
            QCOMPARE(spoken(user, name).role(), QAccessible::StaticText);
            VERIFY_CONTAINS(spoken(user, name).text(QAccessible::Name), text);
        }
    }

    void slidersGiveAndTakeTheirValueInItsUnit() {
        WindowDriver user;
        user.type("m1-field", "105 MeV");
        QAccessibleInterface& mass = spoken(user, "m1-slider");
        QCOMPARE(mass.role(), QAccessible::Slider);
        QCOMPARE(mass.text(QAccessible::Value), user.find<QLineEdit>("m1-field").text());
        VERIFY_CONTAINS(mass.text(QAccessible::Description), "eV");
        QCOMPARE(mass.valueInterface()->currentValue().toDouble(), 0.105);

        QAccessibleInterface& azimuth = spoken(user, "phi1-slider");
        QCOMPARE(azimuth.valueInterface()->maximumValue().toDouble(), 180.0);
        azimuth.valueInterface()->setCurrentValue(90);
        QCOMPARE(user.scene().physics.particles()[0].phi, std::numbers::pi / 2);
        QCOMPARE(azimuth.text(QAccessible::Value), "90°");
    }

    void plotsSayWhatTheyShowNow() {
        WindowDriver user;
        QCOMPARE(spoken(user, "plots").role(), QAccessible::Chart);
        const auto said = [&] { return spoken(user, "plots").text(QAccessible::Description); };
        QCOMPARE(said().split('\n').size(), 4);
        VERIFY_CONTAINS(said(), "exact: 2.81611");
        user.type("eta1-field", "1.5");
        VERIFY_CONTAINS(said(), "= 1.5; exact: " + user.label("m_exact").mid(4, 6));
    }

    void picturesWithoutAMarkerSayTheirValues() {
        // A particle of 5 GeV at rest decays to two of 1.5 GeV, which have p = 2 GeV.
        Scene scene{
            Physics({{1.5, Given::Momentum, 2, 0, 0}, {1.5, Given::Momentum, 2, 0, std::numbers::pi}})};
        const auto said = [&](const char* view) {
            FigureContext context;
            return sentenceOn(buildFigure(view, scene, context).panels[0]);
        };
        VERIFY_CONTAINS(said("side-view"), "p₂ = 2 GeV, θ₂ = 90°");
        VERIFY_CONTAINS(said("beam-view"), "pT₂ = 2 GeV, φ₂ = 180°");
        VERIFY_CONTAINS(said("decay-at-rest"), "E₁ = 2.5 GeV");
        VERIFY_CONTAINS(said("validity"), "= 0.6; error: 20%");
        scene.physics.insertParticle(2, {1, Given::Momentum, 0});
        VERIFY_CONTAINS(said("dalitz"), "m₁₂ = 5 GeV");
    }

    void theVerdictTakesTheFocusAndPassesOnTheArrowKeys() {
        WindowDriver user;
        user.press(Qt::Key_L, Qt::ControlModifier);
        user.click("choice1");
        user.press(Qt::Key_PageDown);
        QCOMPARE(QApplication::focusWidget(), &user.find("question"));
        VERIFY_CONTAINS(spoken(user, "question").text(QAccessible::Name),
                        user.find("question-verdict").accessibleName());
        user.press(Qt::Key_Home);
        const Scene atHome = user.scene();
        user.press(Qt::Key_End);
        QVERIFY(QApplication::focusWidget()->objectName().endsWith("-slider") && user.scene() != atHome);
    }

    void everyPlotSaysANumber() {
        for (const QString& view : viewNames()) {
            FigureContext context;
            const Figure figure = buildFigure(view, openingScene(), context);
            if (figure.plotCount() > 1)
                continue;
            const QString sentence = sentenceOn(figure.panels[0]);
            QVERIFY2(sentence.contains(QRegularExpression(R"(\d)")) && !sentence.contains("—"),
                     qPrintable(sentence));
        }
    }
};

REGISTER_TEST(ScreenReadersTest)
#include "test_screen_readers.moc"
