#include "tests/ui/window_driver.h"
#include "ui/export/figure_export.h"
#include "ui/storage/scene_json.h"

#include <QMenu>

using namespace invmass;
using namespace invmass::test;

/// The user's notes on plots and name for the ghosts, through the window.
class PlotNotesTest : public QObject {
    Q_OBJECT

    static void chooseInPlotMenu(WindowDriver& user, QPoint place, Qt::Key mnemonic) {
        QContextMenuEvent event(QContextMenuEvent::Mouse, place, user.plots().mapToGlobal(place));
        QCoreApplication::sendEvent(&user.plots(), &event);
        QTest::keyClick(QApplication::activePopupWidget(), mnemonic);
        user.settle();
    }

    static QPoint noteCentre(WindowDriver& user) {
        return (user.plots().plotter().annotations(0).at(0).center() * user.plots().scale()).toPoint();
    }

    static QString savedAndExported(const Scene& scene) {
        return ExportJob{sceneFromJson(sceneToJson(scene)), {}, "mass-eta"}.picture().svg();
    }

private slots:
    void noteIsAddedDraggedChangedAndUndone() {
        WindowDriver user;
        const QPoint place = user.pixelOf(0, {-1, 2});
        chooseInPlotMenu(user, place, Qt::Key_N);
        user.type("plot-note-text", "m <i>&");
        QVERIFY((noteCentre(user) - place).manhattanLength() <= 2);
        VERIFY_CONTAINS(savedAndExported(user.scene()), ">m &lt;i&gt;&amp;<");
        QVERIFY(user.window().isWindowModified());

        const Scene added = user.scene();
        const QPoint grip = place + QPoint(5, 2);
        user.drag(user.plots(), {grip, grip + QPoint(20, 5), grip + QPoint(60, -20)});
        QVERIFY((noteCentre(user) - place - QPoint(60, -20)).manhattanLength() <= 3);
        QVERIFY(!user.scene().view.plot("mass-eta").x.range);
        user.drag(user.plots(), {noteCentre(user), QPoint(5000, -5000)});
        QVERIFY(user.plots()
                    .plotter()
                    .plot(0)
                    .adjusted(0, 0, 1, 1)
                    .contains(user.plots().plotter().annotations(0).at(0)));
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.scene() == added);

        user.type("m1-field", "0.25");
        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.scene() == added);
        QTest::mouseDClick(&user.plots(), Qt::LeftButton, {}, noteCentre(user));
        user.click("plot-note-remove");
        QVERIFY(user.scene() == openingScene());
    }

    void ghostsAreNamed() {
        WindowDriver user;
        user.press(Qt::Key_G, Qt::ControlModifier);
        chooseInPlotMenu(user, user.pixelOf(0, {-1, 2}), Qt::Key_F);
        user.type("comparison-name-text", "pions, m small");
        const QString svg = savedAndExported(user.scene());
        VERIFY_CONTAINS(svg, ">pions, m small<");
        QVERIFY(!svg.contains("frozen"));
        user.press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(user.scene() == openingScene());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        VERIFY_CONTAINS(savedAndExported(user.scene()), ">frozen<");
    }
};

REGISTER_TEST(PlotNotesTest)
#include "test_plot_notes.moc"
