#include "tests/ui/lessons.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "ui/storage/course.h"

#include <QListWidget>
#include <QTabBar>

using namespace invmass;
using namespace invmass::test;

/// The three tabs, the chooser, and views that stand together.
class ViewChooserTest : public QObject {
    Q_OBJECT

    static void usePlotMenu(WindowDriver& user, const QString& button, const QString& text) {
        user.click(button);
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        const QList<QAction*> items = menu->actions();
        clickItem(*menu, *std::ranges::find_if(items, [&](const QAction* item) {
            return item->text().remove('&').startsWith(text);
        }));
        user.settle();
    }

private slots:
    void theMapStandsBesideTheFormulaWithTheOptionsOfBoth() {
        WindowDriver user;
        user.click("all-views");
        user.pick("views", "validity", true);
        user.pick("views", "formula"); // after a tick, a click ticks too
        user.click("show-together");
        QCOMPARE(user.scene().view.name, "validity,formula");
        QCOMPARE(user.panel(0).cell, QRectF(0, 0, 0.5, 1));
        QCOMPARE(user.panel(1).cell, QRectF(0.5, 0, 0.5, 1));
        QVERIFY(user.find("order").isVisible() && user.find("more-options").isVisible());
        for (const char* other : {"freeze", "relative_error", "eta-hold", "frame", "bins"})
            QVERIFY2(!user.find(other).isVisible(), other);
        user.click("enlarge2");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.scene().view.name, "validity,formula");
    }

    void itIsSearchedAndWorkedByKeys() {
        WindowDriver user;
        const auto key = [&](Qt::Key one) { QTest::keyClick(user.find("view-chooser").focusWidget(), one); };
        user.press(Qt::Key_K, Qt::ControlModifier);
        user.type("views-search", "CONVÉRGE");
        QCOMPARE(user.scene().view.name, "orders");

        user.press(Qt::Key_K, Qt::ControlModifier);
        user.fill("views-search", "side view");
        key(Qt::Key_Down);
        key(Qt::Key_Space);
        key(Qt::Key_Return);
        user.settle();
        QCOMPARE(user.scene().view.name, "orders,side-view");
    }

    void theArrowKeysReachEveryView() {
        WindowDriver user;
        user.click("all-views");
        auto& list = user.find<QListWidget>("views");
        QSet<QString> reached;
        for (int row = 0; row < viewNames().size(); ++row) {
            for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Left}) {
                for (int step = 0; step < 5; ++step) {
                    QTest::keyClick(&list, key);
                    reached << list.currentItem()->data(Qt::UserRole).toString();
                }
            }
            QTest::keyClick(&list, Qt::Key_Down);
        }
        QCOMPARE(reached.size(), viewNames().size());
        for (const QString& view : viewNames())
            QVERIFY2(QString(viewNamed(view).question).endsWith('?'), qPrintable(view));
    }

    void aFifthViewAndARepeatedPlotAreRefused() {
        WindowDriver user;
        user.click("all-views");
        for (const char* view : {"geometry", "side-view"})
            user.pick("views", view, true);
        VERIFY_CONTAINS(user.label("views-hint"), "Untick “Directions” first");
        for (const char* view : {"graph", "shares", "event-masses", "dalitz"})
            user.pick("views", view, true);
        VERIFY_CONTAINS(user.label("views-hint"), "4 is the limit");
        user.click("show-together");
        QCOMPARE(user.scene().view.name, "geometry,graph,shares,event-masses");
        QCOMPARE(user.plots().figure().plotCount(), 5);
    }

    void aPlotsMenuTakesItAwayAndAddsAnother() {
        WindowDriver user;
        usePlotMenu(user, "plot-menu2", "Take this plot away");
        usePlotMenu(user, "plot-menu1", "Put another view");
        user.pick("views", "side-view");
        user.click("show-together");
        QCOMPARE(user.scene().view.name, "mass-eta,terms-eta,terms-m-over-e,side-view");
    }

    void aTabKeepsItsViewUntilItsKeyIsPressedAgain() {
        WindowDriver user;
        auto& tabs = user.find<QTabBar>("tabs");
        QCOMPARE(tabs.count(), 3);
        user.showView("validity");
        for (const auto& [tab, view] :
             {std::pair{1, "collision"}, {2, "events"}, {0, "validity"}, {0, "validity"}}) {
            QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
            QCOMPARE(user.scene().view.name, view);
        }
        user.press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(user.scene().view.name, "overview");
    }

    void anotherViewBringsBackWhatALessonHides() {
        WindowDriver user(builtInLesson("slopes"));
        QVERIFY(!user.find("tabs").isVisible());
        user.showView("validity");
        QVERIFY(user.find("tabs").isVisible() && user.find("order").isVisible());
    }

    void anyTwoViewsShareTheFigureWithoutOverlap() {
        const Scene scene = openingScene();
        FigureContext context{.pixels = 30, .quick = true};
        for (const QString& view : viewNames()) {
            const QString other = panelsOf(view).contains("side-view") ? "shares" : "side-view";
            const Figure figure = buildFigure(checkedView(view + ", " + other.toUpper()), scene, context);
            double area = 0;
            QRectF whole;
            for (const Panel& panel : figure.panels) {
                area += panel.cell.width() * panel.cell.height();
                whole |= panel.cell;
            }
            QCOMPARE(figure.plotCount(), panelsOf(view).size() + 1);
            QCOMPARE(area, 1.0);
            QCOMPARE(whole, QRectF(0, 0, 1, 1));
        }
    }
};

REGISTER_TEST(ViewChooserTest)
#include "test_view_chooser.moc"
