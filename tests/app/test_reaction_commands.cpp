#include "tests/app/program.h"

#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

/// Reactions and the picture of the collision, from the command line.
class ReactionCommandsTest : public QObject {
    Q_OBJECT

    static QList<QByteArrayList> rowsOf(const Program& program, const QString& options) {
        QList<QByteArrayList> rows;
        if (program.run("plot --view collision -o rows.csv " + options).status != 0)
            return rows;
        for (const QByteArray& line : program.folder.read("rows.csv").trimmed().split('\n'))
            rows << line.split(',');
        return rows;
    }

private slots:
    void comptonsPhotonHasTheTextbookEnergy() {
        const Outcome outcome =
            Program().run("eval --beam photon,E=662keV --target electron --products photon,electron "
                          "--solve decay_angle --for theta1=60 --print E1");
        VERIFY_RELATIVE(outcome.output.toDouble(), 401.759770698e-6, 1e-11);
    }

    void aSavedReactionGivesTheSameNumbers() {
        const Program program;
        const Outcome first = program.run("eval --beam pi-,p=2 --target proton --products K0S,Lambda "
                                          "--decay-angle 40deg --json --save-scene a.json");
        QCOMPARE(first.errors, "");
        const QJsonObject reaction = QJsonDocument::fromJson(first.output)["reaction"].toObject();
        VERIFY_RELATIVE(reaction["t"].toDouble(), -0.311563267675, 1e-11);
        QCOMPARE(program.run("eval --scene a.json --json").output, first.output);
        VERIFY_RELATIVE(program.run("eval --scene a.json --frame cm --print u").output.toDouble(),
                        -1.95828744723, 1e-11);
        VERIFY_RELATIVE(
            program.run("eval --scene a.json --decay-angle 1 --print decay_angle").output.toDouble(), 1.0,
            1e-15);
    }

    void aGlancingHitIsKeptBeyondTheLimitForEta() {
        const Program program;
        const Outcome first = program.run("eval --beam proton,E=7TeV --target proton --products p,p "
                                          "--decay-angle 1e-9 --print eta1 --save-scene a.json");
        QVERIFY(first.output.toDouble() > 25);
        QCOMPARE(program.run("eval --scene a.json --print eta1").output, first.output);
    }

    void aPairsMassCanBeASpecies() {
        const Outcome outcome = Program().run(
            "eval --beam photon,E=30 --target proton --products K-,pi+,proton --pair-mass D0 --print m12");
        VERIFY_RELATIVE(outcome.output.toDouble(), 1.86484, 1e-13);
    }

    void belowTheThresholdACommandGivesIt() {
        const Program program;
        const QString reaction = " --beam proton,T=0.2 --target proton --products proton,proton,pi0";
        for (const char* command : {"eval", "plot --view collision -o a.png", "sweep", "page -o a.html"}) {
            const Outcome outcome = program.run(command + reaction);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, "0.2796622638 GeV");
        }
        const Outcome solved =
            program.run("eval" + reaction + R"( --solve beam --for "m_exact=2 proton + pi0" --print beam)");
        VERIFY_RELATIVE(solved.output.toDouble(), 0.2796622638, 1e-10);
    }

    void aBrokenLawIsRemarkedAndNotRefused() {
        const Outcome outcome = Program().run("eval --beam pi+,p=2 --target proton --products K0,Lambda");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.errors, "does not conserve charge");
    }

    void badInputNamesItsCause() {
        const QString good = " --beam proton,T=2 --target proton --products ";
        for (const auto& [options, cause] : QList<std::pair<QString, QString>>{
                 {"--beam proton,T=2 --target proton", "give all three"},
                 {"--beam proton,T=2,eta=1 --target proton --products p,p", "beam axis"},
                 {"--beam proton,T=2 --target photon --products p,photon", "no energy"},
                 {"--beam proton,E=1e12 --target proton,E=1e12 --products p,p", "limit of 1e12"},
                 {good + "p", "2 to 6"},
                 {good + "p,p,pi0,pi0,pi0,pi0,pi0", "2 to 6"},
                 {good + "p,p --pair-angle 1", "three daughters"},
                 {good + "p,p,pi0 --pair-mass 5", "outside its range"},
                 {good + "p,p --decay-angle 4", "outside the range"},
                 {good + "p,p -p muon,E=1", "only one of"},
                 {"--time 1.5", "-1 to 1"},
                 {"--camera top", "side, beam, plane"}}) {
            const Outcome outcome = Program().run("eval " + options);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.errors, cause);
        }
    }

    void eachParticleIsWhereItsSpeedTakesIt() {
        const Program program;
        const auto flying =
            rowsOf(program, "-p m=4,p=3,theta=90deg -p photon,E=2,theta=180deg -p proton,p=0 --time 0.5");
        QCOMPARE(flying.size(), 4);
        QCOMPARE(flying[0].join(','), "particle,x,y,z,px,py,pz");
        QCOMPARE(flying[1].join(','), "1,0.3,0,0,3,0,0");
        QCOMPARE(flying[2].join(','), "2,0,0,-0.5,0,0,-2");
        QCOMPARE(flying[3].join(','), "3,0,0,0,0,0,0");
        const auto coming = rowsOf(program, "--beam m=4,p=3 --target m=1 --products m=4,m=1 --time -1");
        QCOMPARE(coming.size(), 3);
        QCOMPARE(coming[1].join(','), "beam,0,0,-0.6,0,0,3");
        QCOMPARE(coming[2].join(','), "target,0,0,0,0,0,0");
    }

    void thePictureIsAFigureLikeAnyOther() {
        const Program program;
        const QString plot = "plot --lesson z-to-muons --view collision --camera 110deg,25deg ";
        for (const char* output : {"-o a.png", "-o a.pdf", "-o a.svg", "--animate time --frames 4 -o a.gif"})
            QCOMPARE(program.run(plot + output).errors, "");
        QVERIFY(program.folder.read("a.gif").startsWith("GIF89a"));
        QVERIFY(!program.folder.read("a.pdf").contains("/Subtype /Image"));
        const QString svg = program.folder.read("a.svg");
        VERIFY_CONTAINS(svg, "stroke-opacity");
        VERIFY_CONTAINS(svg, ">μ<");
        QVERIFY(!svg.contains("<image"));
        // The bar stays with its letter.
        program.run("plot -p pbar,p=1 --view collision -o b.svg");
        VERIFY_CONTAINS(program.folder.read("b.svg"), ">p̄<");
    }
};

REGISTER_TEST(ReactionCommandsTest)
#include "test_reaction_commands.moc"
