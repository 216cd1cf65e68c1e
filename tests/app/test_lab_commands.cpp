#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

/// Joined files, the histogram of a quantity, and a fit's figure.
class LabCommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject reportOf(const Program& program, const QString& arguments) {
        return QJsonDocument::fromJson(program.run("events --json " + arguments).output).object();
    }

    /// Photons back to back, so that M is twice px1: 2 and 4 GeV in the one file, and 6 GeV in the other.
    static void writeGroups(const Program& program) {
        program.folder.write(
            "a.csv", "Run,Event,Type,px1,py1,pz1,px2,py2,pz2\n1,1,GG,1,0,0,-1,0,0\n1,2,GT,2,0,0,-2,0,0\n");
        program.folder.write(
            "=b.csv",
            "pz2;py2;px2;Type;Event;Run;pz1;py1;px1\n0;0;-3,0;GG;3;1;0;0;3,0\n0;0;x;GG;4;1;0;0;3\n");
    }

private slots:
    void filesAreJoinedWhateverTheOrderOfTheirColumns() {
        const Program program;
        writeGroups(program);
        const QString files = "a.csv ./=b.csv --species photon";
        const QJsonObject json = reportOf(program, files + " --cut Type==GG --keep total_pt,Event -o t.csv");
        QCOMPARE(json["events_used"], 2);
        QCOMPARE(json["warnings"].toArray().size(), 0);
        QCOMPARE(program.folder.read("t.csv"), "line,m_exact,m_order0,m_order1,m_order2,file,total_pt,Event\n"
                                               "2,2,2,2,2,a.csv,0,1\n2,6,6,6,6,\"'=b.csv\",0,3\n");
        VERIFY_CONTAINS(program.run("events " + files).output, "=b.csv, line 3");
        QCOMPARE(program.run("events " + files + " -o ./=b.csv").status, 2);
    }

    void filesOfOneNameAreToldApartByTheirFolders() {
        const Program program;
        for (const QString group : {"1", "2"}) {
            QVERIFY(QDir(program.folder.path()).mkdir("g" + group));
            program.folder.write("g" + group + "/data.csv",
                                 "px1,py1,pz1,px2,py2,pz2\n1,0,0,-" + group.toUtf8() + ",0,0\n");
        }
        QCOMPARE(reportOf(program, "g1/data.csv g2/data.csv --species photon")["source"],
                 "g1/data.csv + g2/data.csv");
        VERIFY_CONTAINS(program.run("events g1/data.csv g2/data.csv g1/data.csv --species photon").output,
                        "repeat those of g1/data.csv");
    }

    void aFileThatDoesNotFitIsNamedWithTheReason() {
        const Program program;
        writeGroups(program);
        for (const auto& [text, reason] :
             {std::pair{"Run,Event,px1,py1,pz1,px2,py2,pz2\n1,7,1,0,0,-1,0,0\n", "no column \"Type\""},
              {"Run,Event,Type,iso,px1,py1,pz1,px2,py2,pz2\n1,7,GG,0,1,0,0,-1,0,0\n",
               "further column \"iso\""},
              {"Run,Event,Type,px1 [MeV],py1 [MeV],pz1 [MeV],px2 [MeV],py2 [MeV],pz2 "
               "[MeV]\n1,7,GG,1,0,0,-1,0,0\n",
               "another unit"},
              {"", "empty"}}) {
            program.folder.write("odd.csv", text);
            const auto result = program.run("events a.csv odd.csv --species photon -o t.csv");
            QCOMPARE(result.status, 2);
            VERIFY_CONTAINS(result.errors, "odd.csv");
            VERIFY_CONTAINS(result.errors, reason);
        }
        QCOMPARE(program.run("events a.csv none.csv --species photon").status, 1);
        QCOMPARE(program.run("events --species photon" + QString(" a.csv").repeated(100)).status, 0);
        VERIFY_CONTAINS(program.run("events --species photon" + QString(" none.csv").repeated(101)).errors,
                        "the limit is 100");
        QVERIFY(!program.folder.names().contains("t.csv"));
    }

    void repeatsAreFoundAcrossFiles() {
        const Program program;
        writeGroups(program);
        const QJsonArray warnings = reportOf(program, "a.csv a.csv --species photon")["warnings"].toArray();
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0].toString(), "2 of the 4 rows repeat");
        QCOMPARE(reportOf(program, "a.csv a.csv ./=b.csv --species photon --one-per-event")["events_used"],
                 3);
    }

    void onlyTheMassOfTheSameParticlesIsCompared() {
        const Program program;
        const QByteArray header = "M,PID1,px1,py1,pz1,PID2,px2,py2,pz2,PID3,px3,py3,pz3,PID4,px4,py4,pz4\n";
        const QByteArray photons = ",22,3,0,0,22,-3,0,0,22,0,2,0,22,0,-2,0\n";
        for (const auto& [mass, chosen, warnings] : {std::tuple{"10", "1,2", 0},
                                                     {"6", "1,2", 0},
                                                     {"4", "1,2", 0},
                                                     {"6", "1,2,3,4", 1},
                                                     {"8", "1,2", 1}}) {
            program.folder.write("four.csv", header + mass + photons);
            QCOMPARE(
                reportOf(program, QString("four.csv --particles ") + chosen)["warnings"].toArray().size(),
                warnings);
        }
        program.folder.write("four.csv", header + "10" + photons);
        VERIFY_CONTAINS(program.run("events four.csv --particles 1,2").output,
                        "the mass of particles 1, 2, 3, 4");
    }

    void histogramIsReportedBeforeAndAfterTheCuts() {
        const Program program;
        writeGroups(program);
        const QString options = "a.csv ./=b.csv --species photon --cut px1>1.5 --histogram ";
        const QJsonObject px = reportOf(program, options + "px")["histogram"].toObject();
        QCOMPARE(px["edges"].toArray(), QJsonArray({-3.5, -2.5, -1.5, -0.5, 0.5, 1.5, 2.5, 3.5}));
        QCOMPARE(px["counts_before"].toArray(), QJsonArray({1, 1, 1, 0, 1, 1, 1}));
        QCOMPARE(px["counts"].toArray(), QJsonArray({1, 1, 0, 0, 0, 1, 1}));
        const QJsonObject type = reportOf(program, options + "Type -o bars.svg")["histogram"].toObject();
        QCOMPARE(type["labels"].toArray(), QJsonArray({"GG", "GT"}));
        QCOMPARE(type["counts"].toArray(), QJsonArray({1, 1}));
        VERIFY_CONTAINS(program.folder.read("bars.svg"), "1 of 2");
        QCOMPARE(program.run("events " + options + "Tpye -o bad.svg").status, 2);
        QVERIFY(!program.folder.names().contains("bad.svg"));
    }

    void fitForAPaperStatesItsCutsAndTheQualityOfItsOwnBins() {
        const Program program;
        const QString fit = "--simulate Jpsi --count 600 --resolution 0.02 --fit gauss --from 2.9 --to 3.3 "
                            "--cut pt>1 --style paper -o f.svg";
        const QJsonObject drawn = reportOf(program, fit)["fit_as_drawn"].toObject();
        QCOMPARE(drawn["bins"], 40);
        const QString svg = program.folder.read("f.svg");
        for (const QString& words : {QString("μμ"), QString("signal"), QString("Pull"),
                                     QString::number(drawn["chi2"].toDouble(), 'g', 3) + "/35"})
            VERIFY_CONTAINS(svg, words);
        QVERIFY(!svg.contains("massless"));
        QCOMPARE(reportOf(program, fit + " --bins 25 --show order0 --hide selection")["fit_as_drawn"]
                     .toObject()["dof"],
                 20);
        QVERIFY(program.folder.read("f.svg").contains("massless") &&
                !program.folder.read("f.svg").contains("μμ"));
        VERIFY_CONTAINS(program.run("events " + fit + " --legend middle").errors, "top-left");
    }
};

REGISTER_TEST(LabCommandsTest)
#include "test_lab_commands.moc"
