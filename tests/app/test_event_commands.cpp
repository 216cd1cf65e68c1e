#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

class EventCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject jsonOf(const Program& program, const QString& arguments) {
        return QJsonDocument::fromJson(program.run("events --json " + arguments).output).object();
    }

private slots:
    void particlesAreListedAndChosen() {
        const Program program;
        program.folder.write("z.csv", "Z_px,Z_py,Z_pz,a_px,a_py,a_pz,b_px,b_py,b_pz\n"
                                      "0,0,8,3,0,4,-3,0,4\n0,0,10,0,12,5,0,-12,5\n0,30,0,8,15,0,-8,15,0\n");
        QCOMPARE(program.run("events z.csv --list").output,
                 "Z\tleft out: the parent of a + b\na\tused\nb\tused\n");
        const QJsonObject json =
            jsonOf(program, "z.csv --particles B,a --species photon --cut M>7 --cut pt1>9");
        QCOMPARE(json["particles"].toArray(), QJsonArray({"b", "a"}));
        QCOMPARE(json["events_used"], 2);
        QCOMPARE(json["events_cut"], 1);
        QCOMPARE(json["events_skipped"], 0);
        QCOMPARE(program.run("events z.csv --species photon --cut M<20 -o out.csv").status, 0);
        const auto rows = csvRows(program.folder.read("out.csv"));
        QCOMPARE(rows.size(), 2);
        VERIFY_RELATIVE(rows[1]["m_exact"], 16.0, 1e-14);
    }

    void everyOpenQuestionIsInOneMessage() {
        const Program program;
        program.folder.write("b.csv",
                             "H1_PX,H1_PY,H1_PZ,H2_PX,H2_PY,H2_PZ\n3771,-3133,47869,506,-592,19973\n");
        const Outcome outcome = program.run("events b.csv");
        QCOMPARE(outcome.status, 2);
        for (const char* part : {"--units", "--species", "H1, H2"})
            VERIFY_CONTAINS(outcome.errors, part);
    }

    void emptySelectionOrFitWritesNothing() {
        const Program program;
        program.folder.write("three.csv", "px1,py1,pz1,Q1,px2,py2,pz2,Q2,px3,py3,pz3,Q3\n"
                                          "1,0,0,1,0,2,0,-1,0,0,3,1\n");
        for (const auto& [arguments, reason] :
             {std::pair{"three.csv --species kaon --opposite-charges", "3 singly charged particles never"},
              {"--simulate Z --cut pt>1000", "pT > 1000 GeV"},
              {"--simulate Z --fit gauss --from 1 --to 2", "too few events"},
              {"--simulate Z --fit gauss", "--from"},
              {"--simulate Z --fit landau --from 1 --to 2", "breit-wigner"}}) {
            const Outcome outcome = program.run(QString("events -o out.csv ") + arguments);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, reason);
            QCOMPARE(program.folder.names(), QStringList{"three.csv"});
        }
    }

    void fitFindsTheSimulatedZWhateverTheBins() {
        const Program program;
        const QString arguments = "--simulate Z --resolution 0 --fit breit-wigner --from 82 --to 100";
        const QJsonObject fit = jsonOf(program, arguments)["fit"].toObject();
        QCOMPARE(fit.keys(), QStringList({"exact", "order0", "order1", "order2"}));
        const QJsonObject exact = fit["exact"].toObject();
        VERIFY_WITHIN(exact["mass"].toDouble(), 91.1879, 3 * exact["mass_error"].toDouble());
        VERIFY_WITHIN(exact["width"].toDouble(), 2.4955, 3 * exact["width_error"].toDouble());
        QVERIFY(exact["signal"].toDouble() > 9000);
        QCOMPARE(jsonOf(program, arguments + " --bins 7")["fit"].toObject(), fit);
    }

    void referenceTablesGiveTheirMasses() {
        SKIP_WITHOUT_SHARED("tables");
        const QByteArrayList lines = contentsOf(sharedPath("tables/expected.jsonl")).trimmed().split('\n');
        for (const QByteArray& line : lines) {
            const QJsonObject expected = QJsonDocument::fromJson(line).object();
            const Program program;
            program.folder.write("in.csv", contentsOf(sharedPath("tables/" + expected["file"].toString())));
            const QString options = expected["options"].toVariant().toStringList().join(' ');
            const QJsonArray masses = expected["m_exact"].toArray();
            QCOMPARE(program.run("events in.csv -o out.csv " + options).status, masses.isEmpty() ? 2 : 0);
            const auto rows = csvRows(program.folder.read("out.csv"));
            QCOMPARE(rows.size(), masses.size());
            for (qsizetype i = 0; i < rows.size(); ++i)
                VERIFY_WITHIN(rows[i]["m_exact"], masses[i].toDouble(), 1e-6);
        }
    }
};

REGISTER_TEST(EventCommandsTest)
#include "test_event_commands.moc"
