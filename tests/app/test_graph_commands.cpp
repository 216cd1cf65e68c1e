#include "tests/app/program.h"

#include <numbers>

using namespace invmass::test;

/// Expressions, graphs and layouts on the command line.
class GraphCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void printGivesOnlyItsValues() {
        const Program program;
        const QByteArrayList lines = program
                                         .run("eval -p muon,pt=40 -p neutrino,pt=35,phi=2.8 --print mt "
                                              "--print pt1/(pt1+pt2) --print phi2")
                                         .output.split('\n');
        QCOMPARE(lines.size(), 4);
        VERIFY_RELATIVE(lines[0].toDouble(), 73.7444471522, 1e-12);
        QCOMPARE(lines[1], "0.5333333333333333");
        QCOMPARE(lines[2], "2.8");
        QCOMPARE(program.run("eval --print events").output, "10000\n");
    }

    void forTakesExpressionsAndThresholds() {
        const Program program;
        const auto printed = [&](const QString& options) {
            return program.run("eval " + options).output.toDouble();
        };
        VERIFY_RELATIVE(
            printed(
                R"(-p pion,E=2,theta=0 -p proton,pt=0 --solve E1 --for "m_exact=Lambda + K0" --print T1)"),
            0.767886595053, 1e-11);
        VERIFY_RELATIVE(printed("--solve eta1 --for theta1=60 --print theta1"), std::numbers::pi / 3, 1e-14);
        VERIFY_RELATIVE(printed("--solve eta1 --for theta2-theta1=0.5 --print theta2-theta1"), 0.5, 1e-14);
        VERIFY_RELATIVE(printed("--solve E1 --for E1/(E1+E2)=75% --print E1"), 5.4, 1e-14);
        VERIFY_RELATIVE(printed("--solve E1 --for msq_exact=9e6MeV^2 --print M"), 3.0, 1e-14);
    }

    void theGraphsTableHasTheSliderAndEachExpressionAsTyped() {
        const Program program;
        QCOMPARE(program
                     .run("plot -p m=0,pt=2 -p m=0,pt=8 --view graph --along phi2 --from 0.5 --to 180deg --x "
                          "dphi12 "
                          "--y mt --y \"max(phi2, 1)\" --y sqrt(1-phi2) -o g.csv --save-scene g.json")
                     .errors,
                 "");
        const QByteArrayList lines = contentsOf(program.folder.filePath("g.csv")).trimmed().split('\n');
        QCOMPARE(lines.size(), 402);
        QCOMPARE(lines.first(), "phi2,dphi12,mt,\"max(phi2, 1)\",sqrt(1-phi2)");
        QVERIFY(lines[1].startsWith("0.5,0.5,"));
        VERIFY_RELATIVE(lines[1].split(',')[2].toDouble(), 8 * std::sin(0.25), 1e-14);
        QVERIFY2(lines.last().startsWith("3.141592653589793,") &&
                     lines.last().endsWith(",3.141592653589793,"),
                 lines.last());
        program.run("plot --scene g.json -o again.csv");
        QCOMPARE(contentsOf(program.folder.filePath("again.csv")).trimmed(), lines.join('\n'));

        // This slider sets pT, and so is not the energy of the same name.
        program.run("plot -p m=3,pt=1 --view graph --along E1 --from 1 --to 4 --y E1 -o e.csv");
        const QByteArray both = contentsOf(program.folder.filePath("e.csv"));
        QVERIFY(both.startsWith("E1,E1\n") && both.endsWith("\n4,5\n"));

        // A spreadsheet would show the negative of its own cell E1.
        program.run("plot --view graph --y -E1 -o minus.csv");
        QVERIFY(contentsOf(program.folder.filePath("minus.csv")).startsWith("E1,'-E1\n"));
    }

    void aGraphBesideAPictureReachesEveryFormat() {
        const Program program;
        QCOMPARE(program
                     .run("plot --view graph,side-view --along eta1 --y y1 --compare muon --size 600x300 -o "
                          "g.svg --save-scene g.json")
                     .status,
                 0);
        VERIFY_CONTAINS(contentsOf(program.folder.filePath("g.svg")), "Side view");
        for (const char* rest :
             {"plot -o g.pdf", "plot --animate E1 --from 1 --to 2 --frames 3 -o g.gif", "page -o g.html"})
            QCOMPARE(program.run(rest + QString(" --scene g.json")).status, 0);
        VERIFY_CONTAINS(contentsOf(program.folder.filePath("g.html")), "Rapidity of particle 1");
    }

    void badInputIsNamedAndLeavesNothing_data() {
        QTest::addColumn<QString>("reason");
        QTest::newRow("eval --print E1 --print m_exakt") << "(nearest: m_exact)";
        QTest::newRow("eval --print sqrt(-E1)") << "has no value";
        QTest::newRow("eval --print E1 --json") << "goes with none";
        QTest::newRow("eval --solve pt_cut --for events=5") << "change in steps";
        QTest::newRow("plot --view graph --y E1+ -o a.png") << "E1+▸";
        QTest::newRow("plot --view graph --x E3 -o a.png") << "needs particle 3";
        QTest::newRow("plot --view graph --along decay_angle -o a.png") << "not a slider of this scene";
        QTest::newRow("plot --view graph --from 5 --to 2 -o a.png") << "clearly above";
        QTest::newRow("plot --view graph --y 1 --y 2 --y 3 --y 4 --y 5 --y 6 --y 7 -o a.png") << "limit of 6";
        QTest::newRow("plot --y E1 -o a.png") << "--view graph";
        QTest::newRow("plot --view boost,shares,orders,graph,dalitz -o a.png") << "limit of 4";
        QTest::newRow("plot --view overview,mass-eta -o a.png") << "mass-eta twice";
        QTest::newRow("plot --view boost, -o a.png") << "is not one of";
    }
    void badInputIsNamedAndLeavesNothing() {
        QFETCH(QString, reason);
        const Program program;
        const Outcome outcome = program.run(QTest::currentDataTag() + QString(" --save-scene a.json"));
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, reason);
        QVERIFY(outcome.output.isEmpty() && QDir(program.folder.path()).entryList({"a.*"}).isEmpty());
    }
};

REGISTER_TEST(GraphCommandsTest)
#include "test_graph_commands.moc"
