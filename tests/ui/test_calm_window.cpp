#include "tests/ui/window_driver.h"
#include "ui/window/scene_files.h"

#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>

using namespace invmass;
using namespace invmass::test;

/// What the window keeps out of the way, and what it must not do unasked.
class CalmWindowTest : public QObject {
    Q_OBJECT

private slots:
    void welcomeIsDismissedForGood() {
        {
            WindowDriver user;
            QVERIFY(user.find("welcome").isVisible());
            QCOMPARE(user.plots().figure().plotCount(), 4);
            user.click("dismiss-welcome");
            QVERIFY(!user.find("welcome").isVisible());
        }
        WindowDriver again;
        QVERIFY(!again.find("welcome").isVisible());
        QSettings().clear();
    }

    void rareOptionsAreOneClickAway() {
        WindowDriver user;
        QVERIFY(!user.find("fractions").isVisible() && !user.find("published").isVisible());
        user.click("more-options");
        user.click("published");
        user.click("more-options");
        QVERIFY(!user.find("fractions").isVisible() && user.find("published").isVisible());
    }

    void lessonsShowNoNoise() {
        WindowDriver user;
        for (int lesson = 0; lesson < std::ssize(builtInCourse()->lessons); ++lesson) {
            user.window().files().openLesson(builtInCourse(), lesson);
            for (const Panel& panel : user.plots().figure().panels)
                QVERIFY2(std::ranges::none_of(panel.series, &Series::hidden), qPrintable(panel.name));
            for (const MathLabel* label : user.window().findChildren<MathLabel*>())
                QVERIFY2(!label->isVisible() ||
                             (!label->text().contains("+ 0 ") && !label->text().contains("10⁻¹")),
                         qPrintable(label->text()));
        }
    }

    void escapeClosesAListAndNotThePresentation() {
        WindowDriver user;
        user.press(Qt::Key_F5);
        QTest::keyClick(&user.find("species1"), Qt::Key_F4);
        QVERIFY(QApplication::activePopupWidget() != nullptr);
        QTest::keyClick(QApplication::activePopupWidget()->windowHandle(), Qt::Key_Escape);
        user.settle();
        QVERIFY(QApplication::activePopupWidget() == nullptr &&
                user.window().workspace().layout().isPresenting);
        user.press(Qt::Key_Escape);
        QVERIFY(!user.window().workspace().layout().isPresenting);
    }

    void aSidewaysScrollFixesNoAxis() {
        WindowDriver user;
        const QPoint place = user.pixelOf(0, {0, 2});
        QWheelEvent wheel(place, user.plots().mapToGlobal(place), {}, {120, 0}, {}, {}, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(&user.plots(), &wheel);
        QVERIFY(user.scene() == openingScene());
    }

    void anOldProjectorGetsLargerTypeAndWholeCards() {
        WindowDriver user;
        for (int added = 0; added < 3; ++added)
            user.click("add-particle");
        user.press(Qt::Key_F5);
        user.window().resize(1024, 768);
        QVERIFY(user.plots().scale() > 1.1 && zoomOf(user.find("m_exact")) > 1.2);
        QVERIFY(user.find("card2").isVisible() && !user.find("card5").isVisible());
        for (const QScrollArea* area : user.window().findChildren<QScrollArea*>())
            QVERIFY(!area->verticalScrollBar()->isVisible());
    }

    void ownNotesGetLiveNumbersAndScripts() {
        WindowDriver user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.fill("notes", "M^2 of m_1: {m_exact:3} in run_2.csv {unknown:3} <b>");
        const QString shown = "M² of m₁: 2.82 in run_2.csv {unknown:3} <b>";
        QCOMPARE(user.previewed("scene-notes"), shown);
        user.type("title", "Mine");
        QCOMPARE(user.label("scene-notes"), shown);
        user.type("E1-field", "10");
        VERIFY_CONTAINS(user.label("scene-notes"),
                        QString::number(user.scene().physics.expansion().mExact, 'g', 3));
    }
};

REGISTER_TEST(CalmWindowTest)
#include "test_calm_window.moc"
