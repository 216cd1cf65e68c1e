#include "core/kinematics/spec_parser.h"
#include "tests/ui/calculator.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/figures/boards/formula.h"
#include "ui/scene/particle_edits.h"

#include <QAccessible>
#include <QClipboard>
#include <QMenu>
#include <QTabBar>

using namespace invmass;
using namespace invmass::test;

/// The live formula, the shares, the orders, and what the symbols say of themselves.
class FormulaTest : public QObject {
    Q_OBJECT

    static void pointAt(QWidget& widget, QPoint place) {
        QTest::mouseMove(widget.window()->windowHandle(), widget.mapTo(widget.window(), place));
        QCoreApplication::processEvents();
    }

    static QString spokenFigure(WindowDriver& user) {
        return QAccessible::queryAccessibleInterface(&user.plots())->text(QAccessible::Description);
    }

private slots:
    void theNumbersShownMultiplyOutToEachTerm() {
        for (const Scene& scene : {openingScene(), sceneOf({"proton,p=10,theta=0", "pion,p=1,eta=1"})}) {
            const Formula formula = formulaOf(scene, 13);
            for (int k = 0; k < orderCount; ++k)
                VERIFY_RELATIVE(static_cast<double>(Calculator().valueOf(formula.terms.at(k).numbers)),
                                scene.physics.expansion().term.at(k), 1e-13);
        }
        VERIFY_CONTAINS(plainText(formulaOf(openingScene(), 4).terms[0].numbers),
                        printed(std::cosh(1.1) - std::cos(1.2), 6));
    }

    void theReadoutsTermsAddUpToTheLastDigit() {
        WindowDriver user;
        static const QRegularExpression number(R"(\d+\.\d+)");
        for (int step = 0; step < 60; ++step) {
            user.pressOn("E1-slider", Qt::Key_Right);
            std::vector<double> shown;
            for (const auto& match : number.globalMatch(user.label("msq_sum")))
                shown.push_back(match.captured().toDouble());
            QCOMPARE(shown.size(), 5);
            QCOMPARE(roundedToDigits(shown[0] + shown[1] + shown[2] + shown[3] + 1e-12, 4), shown[4]);
            QCOMPARE(roundedToDigits(user.scene().physics.expansion().msqExact, 4), shown[4]);
        }
    }

    void itIsOneClickAwayAndIsReadOut() {
        WindowDriver user({sceneOf({"m=1,E=10,eta=2", "m=0.5,E=20,eta=-0.5,phi=2"})});
        user.showView("formula-and-terms");
        for (const char* part :
             {"eq. (8)", "eq. (19)", "eq. (26), corrected", "0.025656", "M² = 617.527", "88.9%"})
            VERIFY_CONTAINS(spokenFigure(user), part);
        QVERIFY(!spokenFigure(user).contains("5.308"));
        user.click("more-options");
        user.click("published");
        VERIFY_CONTAINS(spokenFigure(user), "5.308");
        QCOMPARE(user.label("share2"), "11.1% of the error");
    }

    void noDigitMovesALine() {
        WindowDriver user;
        user.showView("formula-and-terms");
        const auto boxes = user.plots().plotter().keyedBoxes(0);
        QVERIFY(boxes.size() > 9);
        for (const char* energy : {"0.95", "12", "3e3", "1e9"}) {
            user.type("E1-field", energy);
            user.type("E2-field", energy);
            QVERIFY(user.plots().plotter().keyedBoxes(0) == boxes);
            QVERIFY(user.plotsAreUpToDate());
        }
    }

    void everyNumberOfParticlesFits() {
        WindowDriver user({sceneOf({"proton,E=2"})});
        user.showView("formula-and-terms");
        for (int count = 1; count <= 12; ++count) {
            const Plotter& plotter = user.plots().plotter();
            for (const auto& [key, box] : plotter.keyedBoxes(0))
                QVERIFY(plotter.cell(0).contains(box) && box.height() >= 15);
            QCOMPARE(spokenFigure(user).contains("others:"), count > 4);
            QCOMPARE(spokenFigure(user).contains("(others)"), count > 3);
            user.click("add-particle");
        }
    }

    void aTermAndItsCurveLightEachOther() {
        WindowDriver user;
        user.showView("formula-and-terms");
        PlotArea& plots = user.plots();
        const QImage unlit = plots.grab().toImage();
        const auto differsIn = [&](std::size_t panel) {
            const QRect plot = plots.plotter().plot(panel).toRect();
            return plots.grab().toImage().copy(plot) != unlit.copy(plot);
        };
        const auto boxes = plots.plotter().keyedBoxes(0);
        pointAt(plots,
                std::ranges::find(boxes, "order1", &std::pair<QString, QRect>::first)->second.center());
        QCOMPARE(plots.litKey(), "order1");
        QVERIFY(differsIn(1));

        const Series& curve = *std::ranges::find(user.panel(1).series, "order2", &Series::key);
        pointAt(plots, user.pixelOf(1, curve.points[curve.points.size() / 8]));
        QCOMPARE(plots.litKey(), "order2");
        QVERIFY(differsIn(0));
    }

    void itStandsBesideAnyCurveAndCopiesAsLatex() {
        WindowDriver user;
        user.click("enlarge1");
        user.click("more-options");
        user.click("with_formula");
        QCOMPARE(user.panel(1).name, "formula");
        user.click("plot-menu2");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_X);
        const QString latex = QGuiApplication::clipboard()->text();
        QVERIFY(latex.startsWith("\\begin{align*}") && latex.endsWith("\\end{align*}\n"));
        VERIFY_CONTAINS(latex, "M^2 &= 7.930");
        QVERIFY(std::ranges::all_of(latex, [](QChar c) { return c.unicode() < 128; }));
    }

    void anEnlargedPlotGoesBackToItsPage() {
        WindowDriver user;
        user.showView("formula-and-terms");
        user.click("enlarge2");
        QCOMPARE(user.scene().view.name, "terms-m-over-e");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.scene().view.name, "formula-and-terms");
    }

    void theOrdersSayHowTheSeriesConverges() {
        WindowDriver user;
        user.showView("orders");
        for (const auto& [energy, verdict] :
             {std::pair{"20", "fast"}, {"1", "slowly"}, {"0.93827208943", "never reaches"}}) {
            user.type("E1-field", energy);
            user.type("E2-field", energy);
            VERIFY_CONTAINS(user.panel(1).paragraphs.join(' '), verdict);
        }
        QCOMPARE(user.panel(0).table().rows.size(), 11);
    }

    void symbolsExplainThemselves() {
        WindowDriver user;
        for (const auto& [name, words] :
             {std::pair{"m1-slider", "own mass"}, {"phi2-field", "azimuth"}, {"given1", "whole energy"}}) {
            user.pressOn(name, Qt::Key_Shift);
            VERIFY_CONTAINS(user.label("meaning"), words);
        }
        pointAt(user.find("derived1-y"), {5, 5});
        VERIFY_CONTAINS(user.label("meaning"), "y is the rapidity");
        const QRectF plot = user.plots().plotter().plot(1);
        for (const int below : {20, 24})
            pointAt(user.plots(), QPointF(plot.center().x(), plot.bottom() + below).toPoint());
        VERIFY_CONTAINS(user.label("meaning"), "mass over its energy");
    }

    void theTabsNeverMove() {
        WindowDriver user;
        auto& tabs = user.find<QTabBar>("tabs");
        const auto place = [&] { return QRect(tabs.mapTo(&user.window(), QPoint()), tabs.size()); };
        const QRect first = place();
        for (int tab = 0; tab < tabs.count(); ++tab) {
            QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
            user.settle();
            QCOMPARE(place(), first);
        }
    }

    void aHandleThatIsNotTouchedStays() {
        WindowDriver user;
        const auto& mass = user.find<ValueSlider>("m1-slider");
        const double place = mass.pixelOf(mass.shownAt());
        user.slideBy("E1-slider", 60);
        user.pressOn("E1-slider", Qt::Key_Right);
        QVERIFY(user.scene().physics.particles()[0].value > 4);
        QCOMPARE(mass.pixelOf(mass.shownAt()), place);
    }

    void aMuonsMassSliderSuitsAMuon() {
        WindowDriver user({builtInCourse()->lessons.at(lessonNamed("z-to-muons")).scene});
        user.click("all-controls");
        QCOMPARE(user.find<ValueSlider>("m1-slider").track().range.high, 2.0);
    }
};

REGISTER_TEST(FormulaTest)
#include "test_formula.moc"
