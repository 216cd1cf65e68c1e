#include "core/kinematics/species.h"
#include "tests/support/scratch.h"
#include "tests/ui/menu_driver.h"
#include "ui/export/figure_csv.h"
#include "ui/export/figure_export.h"
#include "ui/figures/hide_answer.h"
#include "ui/scene/comparisons.h"
#include "ui/storage/scene_json.h"

#include <QMenu>

using namespace invmass;
using namespace invmass::test;

class ComparisonsTest : public QObject {
    Q_OBJECT

    /// Clicks Compare, and then the action of that name, through the submenu that has it.
    static void compare(WindowDriver& user, const QString& name) {
        user.click("compare");
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        auto* action = menu->findChild<QAction*>(name);
        if (auto* owner = qobject_cast<QMenu*>(action->parent()); owner != menu) {
            menu->setActiveAction(owner->menuAction());
            QTest::keyClick(menu, Qt::Key_Return);
            owner->setActiveAction(action);
            QTest::keyClick(owner, Qt::Key_Return);
        } else {
            clickItem(*menu, action);
        }
        while (QWidget* open = QApplication::activePopupWidget())
            open->close();
        user.settle();
    }

    static Scene fiveSpecies() {
        Scene scene = openingScene();
        scene.physics.setParticles({{speciesNamed("muon").mass, Given::Pt, 5},
                                    {speciesNamed("muon").mass, Given::Pt, 5, 0, std::numbers::pi}});
        scene.view.tolerance = 0.001;
        compareSpecies(scene.view, usualSpecies());
        return scene;
    }

private slots:
    void theFiveSpeciesFigureTakesTwoClicks() {
        WindowDriver user({freshScene()});
        compare(user, "compare-figure");
        QCOMPARE(user.panel(0).name, "error-pt");
        const QStringList texts = user.plots().plotter().texts(0);
        for (const char* text : {"e", "μ", "π", "K", "p", "0.1%"})
            QVERIFY2(texts.contains(text), text);
        const auto protonCrossing = [&] { return user.panel(0).curveLabels.at(4).places.first().x(); };
        const double before = protonCrossing();
        user.type("phi2-field", "20");
        QVERIFY(protonCrossing() > before);
        QVERIFY(user.plotsAreUpToDate());
    }

    /// Back to back, M = 2E and the massless formula gives 2p, so the error is 1 − p/E.
    void crossingsAreWhereTheErrorIsTheTolerance() {
        for (const QString view : {"error-pt", "error-energy"}) {
            Figure figure = ExportJob{fiveSpecies(), {}, view}.figure();
            QList<double> crossings;
            for (const Series& series : figure.panels[0].series) {
                if (series.isResult)
                    crossings << series.points.first().x();
            }
            QCOMPARE(crossings.size(), 5);
            for (int i = 0; i < 5; ++i) {
                const double energy =
                    speciesNamed(usualSpecies()[i].toStdString()).mass / std::sqrt(1 - 0.999 * 0.999);
                VERIFY_RELATIVE(crossings[i], view == "error-pt" ? 0.999 * energy : energy, 1e-12);
            }
            FigureContext context;
            hideAnswer(figure, fiveSpecies(), context);
            QVERIFY(figure.panels[0].curveLabels.empty());
        }
    }

    void aJournalColumnHasEveryNameAndValue() {
        Scene scene = fiveSpecies();
        scene.figure = {.canvas = {{86, 65}, Canvas::Unit::Millimetres}, .paper = true};
        const Picture picture = ExportJob{scene, {}, "error-pt"}.picture();
        QVERIFY(picture.typeSize() >= 7.9);
        for (const char* text : {"e", "μ", "π", "K", "p", "0.1%", "0.0114", "2.36", "3.12", "11.0", "21.0"})
            QVERIFY2(picture.plotter().texts(0).contains(text), text);
    }

    void colourTellsTheSystemAndTheDashTheQuantity() {
        std::map<int, std::set<Ink>> inks;
        std::map<QString, std::set<Dash>> dashes;
        const Figure figure = ExportJob{fiveSpecies(), {}, "mass-eta"}.figure();
        for (const Series& series : figure.panels[0].series) {
            if (!series.comparison)
                continue;
            inks[*series.comparison].insert(series.look.ink);
            dashes[series.key].insert(series.look.dash);
        }
        std::set<Ink> different;
        for (const auto& [system, used] : inks) {
            QCOMPARE(used.size(), 1U);
            different.insert(*used.begin());
        }
        QCOMPARE(different.size(), 5U);
        QVERIFY(dashes["exact"] == std::set{looks::exact.dash} &&
                dashes["order1"] == std::set{looks::order[1].dash});
    }

    void eachIsRenamedHiddenLoadedAndRemoved() {
        WindowDriver user;
        compare(user, "compare-keep");
        user.type("m1-field", "0.1");
        compare(user, "compare-five");
        compare(user, "compare-tau");
        QCOMPARE(user.scene().view.comparisons.size(), 6U);
        QVERIFY(!user.find("freeze").isEnabled());

        compare(user, "comparison1-rename");
        user.type("comparison-name-text", "=a, \"b\" <i>");
        VERIFY_CONTAINS(csvOf(user.plots().figure()), "\n\"'=a, \"\"b\"\" <i>\",mass-eta,-4,");
        QVERIFY(csvOf(user.plots().figure()).startsWith("system,plot,eta,m_over_e,"));
        VERIFY_CONTAINS((ExportJob{user.scene(), {}, "error-pt"}.picture().svg()), "&lt;i&gt;<");
        compare(user, "comparison3-hide");
        QVERIFY(!csvOf(user.plots().figure()).contains("muon"));
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());

        compare(user, "comparison1-load");
        QVERIFY(user.scene().physics.particles() == openingScene().physics.particles());
        compare(user, "comparison4-load");
        QCOMPARE(user.scene().physics.particles()[1].mass, speciesNamed("pion").mass);
        QCOMPARE(user.scene().physics.system()[1].momentum, openingScene().physics.system()[1].momentum);
        compare(user, "comparison1-remove");
        QCOMPARE(user.scene().view.comparisons.front().species, "electron");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.scene().view.comparisons.size(), 6U);
    }

    void aReleasedGhostComesFirst() {
        const auto read = [](const QByteArray& list) {
            return sceneFromJson(R"({"format": "invmass-scene", "version": 3, "particles": [{"m": 1, "E": 2}],
                "ghost": {"particles": [{"m": 1, "E": 3}]}, "ghost_name": "old", "comparisons": [)" +
                                 list + "]}");
        };
        const QByteArray muon = R"({"species": "mu+"})";
        const Scene scene = read(muon);
        QCOMPARE(scene.view.comparisons.at(0).name, "old");
        QCOMPARE(scene.view.comparisons.at(1).species, "muon");
        VERIFY_CONTAINS(refusalOf([&] { read((muon + ',').repeated(5) + muon); }), "at most 6");
        VERIFY_CONTAINS(refusalOf([&] { read(R"({"species": "moun"})"); }), "comparison 1");
        VERIFY_CONTAINS(refusalOf([&] { read(R"({"species": "muon", "boost": 1})"); }), "boost");
    }
};

REGISTER_TEST(ComparisonsTest)
#include "test_comparisons.moc"
