#include "tests/app/program.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

class SharingCommandsTest : public QObject {
    Q_OBJECT

    static QStringList firstCells(const QByteArray& csv) {
        QStringList cells;
        for (const QString& line : QString(csv).split('\n', Qt::SkipEmptyParts))
            cells << line.section(',', 0, 0);
        cells.removeDuplicates();
        return cells;
    }

private slots:
    void speciesAreSweptAtTheSameMomenta() {
        const Program program;
        const QString sweep =
            "sweep -p kaon,pt=2,eta=1 -p pion,pt=1,phi=2 --axis pt --from 4 --to 8 --points 2";
        QCOMPARE(firstCells(program.run(sweep).output), QStringList({"pt", "4", "8"}));
        const QByteArray csv = program.run(sweep + " --compare mu-,proton").output;
        QCOMPARE(firstCells(csv), QStringList({"system", "scene", "muon", "proton"}));
        const auto muons =
            QJsonDocument::fromJson(program.run("eval --json -p muon,pt=8,eta=1 -p muon,pt=4,phi=2").output);
        VERIFY_RELATIVE(csvRows(csv).at(3)["msq_rest0"], muons["msq_rest0"].toDouble(), 1e-14);

        const auto rows =
            csvRows(program.run("sweep --axis energy --from 0.5 --to 2 --points 2 --compare pion").output);
        QVERIFY(std::isnan(rows.at(0)["m_exact"]) && rows.at(1)["m_exact"] > 0 && rows.at(2)["m_exact"] > 0);
    }

    void fiveSpeciesTakeOneCommand() {
        const Program program;
        const QString plot = "plot --compare electron,muon,pion,kaon,proton --view error-pt ";
        QCOMPARE(program.run(plot + "--save-scene s.json -o a.csv").status, 0);
        QCOMPARE(firstCells(program.folder.read("a.csv")),
                 QStringList({"system", "electron", "muon", "pion", "kaon", "proton"}));
        QCOMPARE(program.run("plot --scene s.json -o b.csv").status, 0);
        QCOMPARE(program.folder.read("b.csv"), program.folder.read("a.csv"));
        QCOMPARE(firstCells(program.run("sweep --scene s.json --axis eta").output).first(), "eta");
        QCOMPARE(program.run(plot + "-o a.svg").status, 0);
        VERIFY_CONTAINS(program.folder.read("a.svg"), ">0.1%<");
        QCOMPARE(program.run(plot + "--tolerance 2% -o a.svg").status, 0);
        VERIFY_CONTAINS(program.folder.read("a.svg"), ">2%<");
    }

    void badInputIsNamed_data() {
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* command, const char* reason) { QTest::newRow(command) << reason; };
        row("sweep --axis pt --compare muon,moun", "moun");
        row("sweep --axis pt --compare e-,muon,pion,kaon,proton,tau,Z", "at most 6");
        row("sweep --axis pt --hold mass", "--hold");
        row("sweep --axis pt --from 0", "above 0");
        row("sweep --axis energy --from 0.5", "0.93827");
        row("plot --view geometry --compare muon -o a.svg", "geometry has none");
        row("plot --view error-pt --tolerance 3 -o a.svg", "100");
        row("plot --vary 2 -o a.svg", "error-pt");
        row("page", "-o FILE");
        row("page -o a.pdf", ".html");
        row("page --answers never -o a.html", "show, hide");
        row("page --all-lessons --lesson boost -o a.html", "only one");
        row("page --problems 0 -o a.html", "from 1 to 50");
        row("page --problems 2 --draw x -o a.html", "--draw");
        row("page nowhere -o a.html", "not a folder");
        row("page . -o a.html", "no scene file");
    }
    void badInputIsNamed() {
        QFETCH(QString, reason);
        const Program program;
        const Outcome outcome = program.run(QTest::currentDataTag());
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, reason);
        QCOMPARE(program.folder.names(), QStringList());
    }
};

REGISTER_TEST(SharingCommandsTest)
#include "test_sharing_commands.moc"
