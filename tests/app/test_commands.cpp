#include "tests/app/program.h"
#include "tests/support/german_locale.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

class CommandsTest : public QObject {
    Q_OBJECT

    static QJsonObject evalJson(const Program& program, const QString& options) {
        return QJsonDocument::fromJson(program.run("eval --json " + options).output).object();
    }

private slots:
    void evalAgreesWithCms() {
        const QJsonObject json = evalJson(
            {}, "-p muon,px=4.88649,py=-2.5086,pz=12.5569 -p muon,px=-0.68325,py=0.529614,pz=3.56917");
        VERIFY_WITHIN(json["m_exact"].toDouble(), 4.52006, 5e-5);
        VERIFY_WITHIN(json["m_order0"].toDouble(), 4.5127, 5e-5);
        QCOMPARE(json.keys().join(' '),
                 "m_exact m_order0 m_order1 m_order2 msq_exact msq_rest0 msq_rest1 msq_rest2 msq_term0 "
                 "msq_term1 msq_term1_rapidity msq_term1_surd msq_term2 msq_term2_published pairs particles");
        QCOMPARE(json["particles"].toArray()[1].toObject().keys().join(' '),
                 "E T eta m m_over_e p phi pt share theta y");
        VERIFY_CONTAINS(Program().run("eval").output, "2.8161");
    }

    void problemsAreListedDrawnAndWorkedOut() {
        const Program program;
        QCOMPARE(program.run("problems").output.count('\t'), 8);
        const auto drawn = [&](const QString& seed) {
            return QJsonDocument::fromJson(
                       program.run("eval --json --problem massless --draw " + seed).output)
                .object();
        };
        const QJsonObject json = drawn("3");
        QCOMPARE(json["question"]["answer"].toDouble(), json["m_order0"].toDouble());
        QCOMPARE(json["question"]["slips"][0].toDouble(), json["m_exact"].toDouble());
        QVERIFY(json == drawn("3") && json != drawn("4"));
        QCOMPARE(program.run("plot --view derivation --route paper --step 4 -o d.tex").status, 0);
        const QByteArray latex = contentsOf(program.folder.filePath("d.tex"));
        QVERIFY(latex.contains("(12)") && !latex.contains("(14)"));
        QCOMPARE(program.run("page --problem threshold -o p.html").status, 0);
        for (const auto& [arguments, words] : {std::pair{"eval --problem none", "any-angle"},
                                               {"eval --problem energy --draw -1", "--draw"},
                                               {"eval --draw 1", "draw"},
                                               {"plot --view derivation --step 10 -o x.tex", "9"},
                                               {"plot --view derivation --route long -o x.tex", "paper"},
                                               {"plot --view validity -o x.tex", "working"}}) {
            const Outcome refused = program.run(arguments);
            QCOMPARE(refused.status, 2);
            VERIFY_CONTAINS(refused.errors, words);
        }
        QVERIFY(!QFile::exists(program.folder.filePath("x.tex")));
    }

    void evalGivesSharesOrdersAndLatex() {
        const Program program;
        const QString pair = "-p m=1,E=10,eta=2 -p m=0.5,E=20,eta=-0.5,phi=2 ";
        const QJsonObject json = evalJson(program, pair + "--orders 10");
        VERIFY_WITHIN(json["particles"][0]["share"].toDouble(), 0.889121085264, 1e-12);
        QCOMPARE(json["orders"].toArray().size(), 11);
        VERIFY_RELATIVE(json["orders"][3]["msq_term"].toDouble(), 2.284164621982e-4, 1e-12);
        VERIFY_RELATIVE(json["orders"][10]["msq_rest"].toDouble(), 1.698919867102e-20, 1e-12);
        QCOMPARE(json["orders"][2]["m"], json["m_order2"]);
        const QJsonObject photons = evalJson(program, "-p photon,E=1 -p photon,E=1,phi=1");
        QVERIFY(photons["particles"][0]["share"].isNull());
        VERIFY_CONTAINS(program.run("eval --orders 3 " + pair).output, "0.000228416462198");
        VERIFY_CONTAINS(program.run("eval --latex " + pair).output, "M^2 &= 617.527");
        QCOMPARE(program.run("eval --orders 11").status, 2);
        QCOMPARE(program.run("eval --latex --json").status, 2);
    }

    void sweepRowsAreEvalsAnswers() {
        const Program program;
        const QByteArray csv = program
                                   .run("sweep -p m=1,pt=3 -p m=0.5,E=20,eta=-0.5,phi=2 --axis eta --from -1 "
                                        "--to 2 --points 4 --hold pt")
                                   .output;
        QVERIFY(csv.startsWith("eta,"));
        const auto rows = csvRows(csv);
        QCOMPARE(rows.size(), 4);
        const QJsonObject last = evalJson(program, "-p m=1,pt=3,eta=2 -p m=0.5,E=20,eta=-0.5,phi=2");
        for (const QString& name : rows[3].keys())
            QVERIFY2(rows[3][name] == (name == "eta" ? 2 : last[name].toDouble()), qPrintable(name));
        QCOMPARE(program.run("sweep --axis m-over-e --log --from 1e-9 --to 1 --points 10 -o out.csv").status,
                 0);
        QCOMPARE(csvRows(program.folder.read("out.csv"))[3]["m_over_e"], 1e-6);
    }

    void plotDrawsEveryViewOfTheInterface() {
        const Program program;
        for (const QString view : {"overview", "mass-eta", "mass-m-over-e", "terms-eta", "terms-m-over-e",
                                   "validity", "sources", "rapidity", "multiplicity", "boost", "geometry"}) {
            const QString published = view.startsWith("terms") ? " --published" : "";
            const Outcome outcome = program.run("plot --size 50x40mm --dpi 254 --view " + view + published +
                                                " -o " + view + ".png");
            QCOMPARE(outcome.status, 0);
            // So small a page earns the warning about its type, and nothing else.
            const QRegularExpression smallType("^invmass: warning: The text is only .*\\n");
            QCOMPARE(QString(outcome.errors).remove(smallType), "");
            QCOMPARE(QImage(program.folder.filePath(view + ".png")).size(), QSize(500, 400));
        }
    }

    void savedSceneGivesTheSameAnswer() {
        const Program program;
        const QJsonObject first =
            evalJson(program, "-p m=139.57MeV,pt=2,y=-1 -p E=20,px=3,py=4,pz=10 --save-scene s.json");
        QVERIFY(!first.isEmpty());
        QCOMPARE(evalJson(program, "--scene s.json"), first);
    }

    void lessonsAreListedByName() {
        const Program program;
        QStringList lines = QString::fromUtf8(program.run("lessons").output).split('\n', Qt::SkipEmptyParts);
        const QString problems = QString::fromUtf8(program.run("problems").output);
        QCOMPARE(lines.removeIf([&](const QString& line) { return problems.split('\n').contains(line); }), 3);
        const QStringList files = lessonFiles();
        QVERIFY(!files.isEmpty());
        QCOMPARE(lines.size(), files.size());
        for (qsizetype i = 0; i < lines.size(); ++i) {
            const QString& line = lines[i];
            QFile file(sourcePath("resources/lessons/" + files[i]));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QCOMPARE(line, QFileInfo(file).baseName().section('-', 1) + '\t' +
                               QJsonDocument::fromJson(file.readAll())["title"].toString());
            QCOMPARE(program.run("eval --lesson " + line.section('\t', 0, 0)).status, 0);
        }
    }

    void eventsWritesARowForEachEvent() {
        const Program program;
        program.folder.write(
            "in.csv", "pt1;eta1;phi1;pt2;eta2;phi2;Mass\n3;0;0;3;0;3,141592653589793;6,5\n\n3;0;0;;0;1;2\n");
        VERIFY_CONTAINS(program.run("events in.csv --species photon -o out.csv").output, "line 4");
        QCOMPARE(program.folder.read("out.csv"),
                 "line,m_exact,m_order0,m_order1,m_order2,m_file\n2,6,6,6,6,6.5\n");
        const QByteArray simulated =
            program.run("events --simulate Lambda --count 300 --seed 4 -o peak.svg").output;
        VERIFY_CONTAINS(simulated, "Simulated");
        VERIFY_CONTAINS(program.folder.read("peak.svg"), "Simulated");
        QCOMPARE(program.run("events --simulate lambda --count 300 --seed 4").output, simulated);
        QVERIFY(program.run("events --simulate Lambda --count 300 --seed 5").output != simulated);
    }

    void eachHelpsExampleRuns() {
        const Program program;
        program.folder.write("dimuon.csv", "px1,py1,pz1,PID1,px2,py2,pz2,PID2\n1.5,0,0,13,-1.5,0,0,-13\n");
        for (const QString command : {"eval", "sweep", "plot", "lessons", "events"}) {
            const QString example =
                QString::fromUtf8(program.run(command + " --help").output).section("Example:\n  invmass ", 1);
            QVERIFY(example.startsWith(command));
            QCOMPARE(program.run(example).status, 0);
        }
        VERIFY_CONTAINS(program.run("--help").output, "Example");
        QVERIFY(program.run("--version").output.startsWith("invmass 1."));
    }

    void germanAndCLocalesGiveTheSameFiles() {
        const GermanLocale german;
        if (!german.works())
            QSKIP("localedef could not make a German locale");
        const auto filesIn = [&](bool inGerman) {
            Program program;
            program.environment.insert("LC_ALL", "C");
            if (inGerman)
                german.applyTo(program.environment);
            QByteArrayList files{program.run("eval --json --save-scene scène.json").output,
                                 program.run("eval").output, program.run("sweep --axis eta").output,
                                 program.run("events --simulate Z").output};
            for (const QString name : {"a.csv", "a.svg", "a.png"})
                program.run("plot --caption --size 85.5x60mm -o " + name);
            for (const char* name : {"scène.json", "a.csv", "a.svg", "a.png"})
                files << program.folder.read(name);
            return files;
        };
        const QByteArrayList plain = filesIn(false);
        QVERIFY(!plain.contains(""));
        QVERIFY(filesIn(true) == plain);
    }
};

REGISTER_TEST(CommandsTest)
#include "test_commands.moc"
