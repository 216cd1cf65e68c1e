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

    void cutsHaveAFlowAndTheTableKeepsColumns() {
        const Program program;
        program.folder.write("t.csv",
                             "Type,Run,px1,py1,pz1,Q1,px2,py2,pz2,Q2\n"
                             "GG,7,3,4,0,1,-3,0,0,-1\nGT,8,3,4,0,1,-3,0,0,-1\nGG,9,3,4,0,1,-3,0,0,1\n");
        const QString options = "t.csv --species muon --opposite-charges --cut Type==GG";
        QStringList steps;
        for (const QJsonValueRef step :
             jsonOf(program, options + " --keep Run,pt1,Q2 -o out.csv")["cut_flow"].toArray())
            steps << step.toObject()["step"].toString() + ' ' +
                         QString::number(step.toObject()["events"].toInt());
        QCOMPARE(steps, QStringList({"in the file 3", "opposite charges 2", "Type==GG 1"}));
        QVERIFY(program.folder.read("out.csv").endsWith(",7,5,-1\n"));
        VERIFY_CONTAINS(program.run("events " + options + " --keep Run").errors, "needs -o FILE.csv");
        QCOMPARE(program.run("events " + options + " --keep Rnu -o bad.csv").status, 2);
        QVERIFY(!QFile::exists(program.folder.filePath("bad.csv")));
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
        QCOMPARE(fit.keys(), QStringList({"exact", "order0", "order1", "order2", "window"}));
        QCOMPARE(fit["window"].toArray(), QJsonArray({82, 100}));
        const QJsonObject exact = fit["exact"].toObject();
        VERIFY_WITHIN(exact["mass"].toDouble(), 91.1879, 3 * exact["mass_error"].toDouble());
        VERIFY_WITHIN(exact["width"].toDouble(), 2.4955, 3 * exact["width_error"].toDouble());
        QVERIFY(exact["signal"].toDouble() > 9000);
        QCOMPARE(jsonOf(program, arguments + " --bins 7")["fit"].toObject(), fit);
    }

    void columnsAreListedAndRenamed() {
        const Program program;
        program.folder.write("own.csv",
                             "a,b,c,px2,py2,pz2,quality,note\n3,0,0,-3,0,0,0.9,x\n4,0,0,-4,0,0,0.1,y\n");
        const Outcome refused = program.run("events own.csv");
        QCOMPARE(refused.status, 2);
        VERIFY_CONTAINS(refused.errors, "--column ");
        VERIFY_CONTAINS(program.run("events own.csv --columns").output, "a\tnot used\n");
        const QString mapped =
            "own.csv --column a=px1 --column b=py1 --column c=pz1 --species photon --cut quality>0.5";
        const QString listing = program.run("events --columns " + mapped).output;
        QCOMPARE(listing.count('\n'), 8);
        for (const char* part : {"a\tpx of particle", "quality\tfor a cut\n", "note\tnot used\n"})
            VERIFY_CONTAINS(listing, part);
        QCOMPARE(jsonOf(program, mapped)["events_used"], 1);
    }

    void cmsFitsStayWithinTheData() {
        SKIP_WITHOUT_SHARED("data");
        const Program program;
        const auto fitOf = [&](const QString& file, const QString& options) {
            return jsonOf(program, '"' + sharedPath("data/" + file) + "\" " + options)["fit"].toObject();
        };
        const QJsonObject phi = fitOf("peakdata4.csv", "--fit gauss --from 0.8 --to 1.3");
        VERIFY_WITHIN(phi["window"][0].toDouble(), 0.90, 0.01);
        VERIFY_WITHIN(phi["window"][1].toDouble(), 1.13, 0.01);
        VERIFY_WITHIN(phi["exact"]["width"].toDouble(), 0.0121, 0.001);
        for (const char* window : {"--from 1 --to 6", "--from 2 --to 5"})
            VERIFY_WITHIN(
                fitOf("dimuon-Jpsi.csv", QString("--fit gauss ") + window).value("exact")["mass"].toDouble(),
                3.0975, 0.0086);
        const QJsonObject z = fitOf("Zmumu.csv", "--one-per-event --fit breit-wigner --from 70 --to 110");
        VERIFY_WITHIN(z["exact"]["mass"].toDouble(), 90.762, 0.002);
        VERIFY_WITHIN(z["exact"]["mass_error"].toDouble(), 0.125, 0.002);
    }

    void referenceTablesGiveTheirMasses() {
        SKIP_WITHOUT_SHARED("tables");
        for (const QString folder : {"tables/", "tables/columns/"}) {
            for (const QByteArray& line :
                 contentsOf(sharedPath(folder + "expected.jsonl")).trimmed().split('\n')) {
                const QJsonObject expected = QJsonDocument::fromJson(line).object();
                const Program program;
                program.folder.write("in.csv", contentsOf(sharedPath(folder + expected["file"].toString())));
                const QString options = expected["options"].toVariant().toStringList().join(' ');
                const QJsonArray masses = expected["m_exact"].toArray();
                const Outcome outcome = program.run("events in.csv -o out.csv " + options);
                if (outcome.status == 2 && expected.contains("or_names")) {
                    VERIFY_CONTAINS(outcome.errors, expected["or_names"].toString());
                    continue;
                }
                QCOMPARE(outcome.status, masses.isEmpty() ? 2 : 0);
                VERIFY_CONTAINS(outcome.output, expected["warns"].toString());
                const auto rows = csvRows(program.folder.read("out.csv"));
                QCOMPARE(rows.size(), masses.size());
                for (qsizetype i = 0; i < rows.size(); ++i)
                    VERIFY_WITHIN(rows[i]["m_exact"], masses[i].toDouble(), 1e-6);
            }
        }
    }
};

REGISTER_TEST(EventCommandsTest)
#include "test_event_commands.moc"
