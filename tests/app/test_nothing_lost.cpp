#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <filesystem>
#include <numbers>

using namespace invmass::test;

/// The commands replace no file that they need, and pass over nothing that was typed.
class NothingLostTest : public QObject {
    Q_OBJECT

    static constexpr const char* events = "px1,py1,pz1,PID1,px2,py2,pz2,PID2\n1,0,0,13,-1,0,2,-13\n";
    static constexpr const char* scene = R"({"format": "invmass-scene", "version": 3,
        "particles": [{"m": 1, "E": 2}, {"m": 1, "E": 3, "phi": 1}], "event_file": {"path": "ev.csv"}})";

    static double solved(const QString& options) {
        return QJsonDocument::fromJson(Program().run("eval --json " + options).output)["solved"].toDouble(
            NAN);
    }

private slots:
    void noOutputReplacesAnInput() {
        SKIP_ON_WINDOWS("a link needs special rights");
        const Program program;
        const Scratch& folder = program.folder;
        folder.write("ev.csv", events);
        folder.write("s.json", scene);
        for (const char* name : {"link.csv", "link.png", "link.html", "frame-002.png"})
            QVERIFY(QFile::link("ev.csv", folder.filePath(name)));
        QVERIFY(QFile::link("s.json", folder.filePath("scene.svg")) &&
                QFile::link(".", folder.filePath("here")));
        std::filesystem::create_hard_link(folder.filePath("ev.csv").toStdString(),
                                          folder.filePath("hard.csv").toStdString());
        const QStringList before = folder.names();
        for (const char* command :
             {"plot --scene s.json -o ev.csv", "plot --scene s.json -o here/./ev.csv",
              "plot --scene s.json -o link.png", "plot --scene s.json -o scene.svg",
              "plot --scene s.json --animate eta1 --frames 3 -o frame.png",
              "plot --scene s.json -o new.png --save-scene ev.csv",
              "sweep --scene s.json --axis eta -o link.csv", "sweep --scene s.json --axis eta -o hard.csv",
              "sweep --scene s.json --axis eta --save-scene ev.csv",
              "eval --scene s.json --save-scene ev.csv", "page --scene s.json -o link.html",
              "page . -o link.html", "events ev.csv -o link.csv", "ev.csv --save-scene link.csv",
              "s.json --save-scene ev.csv", ". --save-scene s.json"}) {
            const Outcome outcome = program.run(command);
            QVERIFY2(outcome.status == 2 && outcome.errors.contains("is being read"), command);
            QCOMPARE(folder.read("ev.csv") + folder.read("s.json"), QByteArray(events) + scene);
            QCOMPARE(folder.names(), before);
        }
        QCOMPARE(program.run("eval --scene s.json --frame cm --save-scene here/s.json").status, 0);
        QVERIFY(folder.read("s.json").contains("frame"));
    }

    void noOutputReplacesAnother() {
        SKIP_ON_WINDOWS("a link needs special rights");
        const Program program;
        QVERIFY(QFile::link("y.png", program.folder.filePath("dangling.json")));
        for (const char* command :
             {"plot -o y.png --save-scene y.png", "plot -o y.png --save-scene ./dangling.json",
              "plot --animate eta1 --frames 3 -o y.png --save-scene y-003.png",
              "page -o y.html --save-scene y.html", "sweep --axis eta -o y.csv --save-scene ./y.csv"}) {
            const Outcome outcome = program.run(command);
            QVERIFY2(outcome.status == 2 && outcome.errors.contains("written twice"), command);
        }
        QVERIFY(!QFileInfo::exists(program.folder.filePath("y.png")));
        QCOMPARE(program.run("sweep --axis eta -o /dev/null --save-scene /dev/null").status, 0);
    }

    void solveFindsKinksAndExtremes() {
        // The total has E = 6 and p = √21.
        VERIFY_WITHIN(solved("-p m=2,E=5,theta=0 -p m=1,pt=0 --solve boost --for total_p=0"),
                      -std::atanh(std::sqrt(21.0) / 6), 1e-12);
        const QString pions = "-p pion,pt=3,phi=50deg -p pion,pt=7 --solve phi2 --for opening_angle=";
        VERIFY_WITHIN(solved(pions + "180"), -130 * std::numbers::pi / 180, 1e-12);
        VERIFY_WITHIN(solved(pions + "0"), 50 * std::numbers::pi / 180, 1e-12);
        VERIFY_WITHIN(solved("-p m=1,p=4 -p m=1,p=9,phi=180deg --solve E1 --for total_p=0"), 9.0, 1e-11);
        VERIFY_WITHIN(solved("-p m=1,p=4 -p m=1,p=9 --solve E1 --for m_exact=2"), 9.0, 1e-6);
        const Program program;
        VERIFY_CONTAINS(
            program.run("eval -p m=2,E=5,theta=1e-7 -p m=1,pt=0 --solve boost --for total_p=0").errors,
            "between 4.58258e-07 GeV");
        VERIFY_CONTAINS(program.run("eval -p m=1,p=4 -p m=1,p=9 --solve E1 --for m_exact=1.9999999").errors,
                        "= 1.9999999 GeV; what can be reached lies between 2 GeV");
        QCOMPARE(program.run("eval -p photon,E=1 -p photon,E=1,phi=1 --solve E1 --for m_exact=0").status, 2);
    }

    void whatIsSolvedForEtaIsEta() {
        const QString options =
            "-p pion,p=4,theta=70deg -p pion,p=9,theta=90deg --solve eta1 --for opening_angle=30";
        VERIFY_WITHIN(solved(options), -std::log(std::tan(std::numbers::pi / 6)), 1e-12);
        const Outcome outcome = Program().run("eval " + options);
        VERIFY_CONTAINS(outcome.output, "eta1 = 0.5493061");
        VERIFY_CONTAINS(outcome.errors, "eta1 = -0.5493061");
    }

    void anOptionThatCannotApplyIsRefusedOrWarnedOf() {
        struct Case {
            QString command;
            QString option;
            QString good;
            QString bad;
        };
        const Program program;
        program.folder.write("ev.csv", events);
        program.folder.write("s.json", scene);
        const QString page = "page . -o p.html";
        for (const auto& [command, option, good, bad] :
             {Case{page, "--frame", "3", "banana"},
              {page, "--solve", "pair_mass", "banana"},
              {page, "--for", "m12=3", "m_exact=banana"},
              {page, "--decay-angle", "30deg", "banana"},
              {page, "--daughters", "kaon,pion", "kaon,banana"},
              {"plot -o p.csv", "--font", "serif", "banana"},
              {"plot -o p.csv", "--decay-plots", "energies", "banana"},
              {"plot -o p.csv", "--tolerance", "1%", "banana"},
              {"events ev.csv", "--bins", "20", "banana"},
              {"events ev.csv -o t.csv", "--size", "90x90", "banana"},
              {"events ev.csv --list", "--cut", "pt>1", "pt>>1"},
              {"events ev.csv --columns", "--style", "paper", "banana"}}) {
            const Outcome ignored = program.run(QStringList{command, option, good}.join(' '));
            QCOMPARE(ignored.status, 0);
            VERIFY_CONTAINS(ignored.errors, option + " is ignored");
            const Outcome refused = program.run(QStringList{command, option, bad}.join(' '));
            QVERIFY2(refused.status == 2 && refused.errors.count('\n') == 1,
                     qPrintable(option + refused.errors));
        }
        QCOMPARE(program.run("s.json --frame banana").status, 2);
        QCOMPARE(program.run("plot --font serif --save-scene t.json -o p.csv").errors, "");
    }

    void doubtfulSpellingsGetAWarning() {
        const Program program;
        for (const auto& [command, warning] :
             {std::pair{"eval -p photon,E=0.6meV", "“meV” is taken as MeV"},
              {"eval --parent kaon,p=1 --daughters pion,m=0.6meV", "“meV” is taken as MeV"},
              {"eval --solve E1 --for m_exact=3000meV", "“meV” is taken as MeV"},
              {"sweep --axis pt --points 2 --to 1,500", "1,500 is taken as 1.500"},
              {"eval -p anti-Sigma-,p=1", "antiparticle of Sigma-, but some programs mean that of Sigma+"},
              {"plot -p pion,p=1,theta=1 --animate eta1 --from 1 --frames 2 --size 400x300 -o a.pdf",
               "eta1 moves theta"},
              {"species Sigma+bar", "is ambiguous"}}) {
            const Outcome outcome = program.run(command);
            QCOMPARE(outcome.status, 0);
            VERIFY_CONTAINS(outcome.errors, warning);
        }
        const auto photon = QJsonDocument::fromJson(program.run("eval --json -p photon,E=0.6meV").output);
        QCOMPARE(photon["particles"][0]["E"].toDouble(), 0.6e-3);
        QCOMPARE(
            program.run("eval -p photon,E=0.6MeV -p anti-Xi-,p=1 -p Sigma-,p=1 -p anti-Lambda,p=1").errors,
            "");
        program.folder.write("ev.csv", events);
        for (const QString format : {"", " --json"})
            VERIFY_CONTAINS(program.run("events ev.csv --cut pt1>40,000MeV" + format).output,
                            "40,000 is taken as");
    }

    void referenceCutsKeepTheirEvents() {
        SKIP_WITHOUT_SHARED("tables/cuts");
        for (const QByteArray& line :
             contentsOf(sharedPath("tables/cuts/expected.jsonl")).trimmed().split('\n')) {
            const QJsonObject expected = QJsonDocument::fromJson(line).object();
            const Outcome outcome =
                Program().run(QString(R"(events --json "%1" "%2")")
                                  .arg(sharedPath("tables/cuts/" + expected["file"].toString()),
                                       expected["options"].toVariant().toStringList().join(R"(" ")")));
            const QJsonDocument result = QJsonDocument::fromJson(outcome.output);
            QCOMPARE(outcome.status, expected["events_used"].isNull() ? 2 : 0);
            VERIFY_CONTAINS(result["warnings"].toVariant().toStringList().join(' '),
                            expected["warns"].toString());
            if (const QJsonArray between = expected["fit_between"].toArray(); between.isEmpty())
                QCOMPARE(result["events_used"].toInt(), expected["events_used"].toInt());
            else
                VERIFY_WITHIN(result["fit"]["exact"]["mass"].toDouble(),
                              (between[0].toDouble() + between[1].toDouble()) / 2,
                              (between[1].toDouble() - between[0].toDouble()) / 2);
        }
    }
};

REGISTER_TEST(NothingLostTest)
#include "test_nothing_lost.moc"
