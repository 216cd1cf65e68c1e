#include "tests/ui/window_driver.h"
#include "ui/export/figure_export.h"
#include "ui/export/styling.h"
#include "ui/figures/views.h"
#include "ui/storage/scene_json.h"

using namespace invmass;
using namespace invmass::test;

class LegendPlacesTest : public QObject {
    Q_OBJECT

private slots:
    void everyLegendGoesToTheCornerThatIsAskedFor() {
        for (const char* view : {"mass-eta", "validity", "collision", "graph", "event-masses"}) {
            for (const NamedLegendSetting& one : std::span(namedLegendSettings).subspan(1)) {
                ExportJob job{openingScene(), {}, view};
                job.scene.figure.paper = job.view != "graph" && job.view != "validity";
                placeLegends(job.scene, view, one.setting);
                const Picture picture = job.picture();
                const QRectF box = picture.plotter().legendBox(0);
                const QRectF plot = picture.plotter().plot(0);
                const QString name = one.name;
                QVERIFY2(!box.isEmpty() && picture.plotter().cell(0).contains(box), view);
                QCOMPARE(box.bottom() <= plot.top() + 1, name == "above");
                if (name == "above")
                    continue;
                QCOMPARE(box.center().x() < plot.center().x(), name.endsWith("left"));
                QCOMPARE(box.center().y() < plot.center().y(), name.startsWith("top"));
            }
        }
    }

    void theTicksThatFitOnceALegendIsInsideArePainted() {
        for (int height = 600; height <= 760; height += 16) {
            WindowDriver user;
            user.window().resize(1280, height);
            QVERIFY(user.plotsAreUpToDate());
            user.window().workspace().document.edit(
                "Legend", [](Scene& scene) { scene.view.plots["mass-eta"].legend.inside = QPointF(1, 1); });
            QVERIFY2(user.plotsAreUpToDate(), QByteArray::number(height));
        }
    }

    void aLegendIsDraggedInAndOutInOneStepEach_data() {
        QTest::addColumn<QString>("view");
        for (const char* view : {"mass-eta", "validity", "collision"})
            QTest::newRow(view) << view;
    }
    void aLegendIsDraggedInAndOutInOneStepEach() {
        QFETCH(QString, view);
        Scene start = openingScene();
        start.view.name = view;
        WindowDriver user({start});
        const auto middle = [&] {
            return (user.plots().plotter().legendBox(0).center() * user.plots().scale());
        };
        const auto dragTo = [&](QPoint end) {
            QList<QPoint> path;
            for (int step = 0; step <= 20; ++step)
                path << middle() + (end - middle()) * step / 20;
            user.drag(user.plots(), path);
        };
        const QPoint above = middle();
        const QPoint inside =
            (user.plots().plotter().plot(0).center() * user.plots().scale()).toPoint() + QPoint(20, 40);
        dragTo(inside);
        QVERIFY((middle() - inside).manhattanLength() <= 4 && user.plotsAreUpToDate());
        dragTo(inside + QPoint(-30, -60));
        QVERIFY((middle() - inside - QPoint(-30, -60)).manhattanLength() <= 6);
        QCOMPARE(user.history().count(), 2);
        QVERIFY(user.scene().physics == start.physics && user.scene().view.plot(view).hidden.empty());
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());
        dragTo({above.x(), 3});
        QVERIFY(user.scene().view.plot(view).legend.isAbove && middle() == above);
    }
};

REGISTER_TEST(LegendPlacesTest)
#include "test_legend_places.moc"
