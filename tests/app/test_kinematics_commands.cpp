#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

/// Three-body decays, frames, solving and species, each by one command.
class KinematicsCommandsTest : public QObject {
    Q_OBJECT

    const Program m_program;

    [[nodiscard]] QJsonDocument eval(const QString& options) const {
        return QJsonDocument::fromJson(m_program.run("eval --json " + options).output);
    }

private slots:
    void theTextbookProblems() {
        VERIFY_RELATIVE(eval("--parent pi+,p=0 --daughters mu+,neutrino")["particles"][0]["p"].toDouble(),
                        0.0297921409099, 1e-11);
        const QJsonDocument slow = eval("-p proton,T=280MeV,theta=0 -p proton,pt=0");
        VERIFY_RELATIVE(slow["m_exact"].toDouble(), 2.01167850943, 1e-11);
        QVERIFY(slow["particles"][0]["T"].toDouble() == 0.28);
        const QJsonDocument threshold =
            eval("-p proton,E=2,theta=0 -p proton,pt=0 --solve E1 --for m_exact=4*proton");
        VERIFY_RELATIVE(threshold["solved"].toDouble(), 6.56790462601, 1e-11);
        VERIFY_RELATIVE(threshold["particles"][0]["T"].toDouble(), 5.62963253658, 1e-11);
        VERIFY_RELATIVE(
            eval("-p K+,pt=2 -p K-,pt=2,phi=180deg --solve momenta --for error0=0.1%")["solved"].toDouble(),
            11.0306723689, 1e-11);
    }

    void theThreeBodyDecays() {
        for (const auto& [options, massless, m23, m13] :
             {std::tuple{"--parent kaon,p=0 --daughters pion,pion,pion --pair-mass 0.31 --pair-angle 60deg",
                         0.257028978228879, 0.304552389910863, 0.336607343091083},
              {"--parent D0,p=15 --daughters kaon,pion,pi0 --pair-mass 892MeV --pair-angle 120deg",
               0.500758180395425, 1.19286368485578, 1.24115110505703}}) {
            const QJsonDocument json = eval(options + QString(" --decay-angle 0 --save-scene three.json"));
            VERIFY_RELATIVE(json["m_order0"].toDouble(), massless, 1e-13);
            VERIFY_RELATIVE(json["pairs"][1]["m_exact"].toDouble(), m13, 1e-13);
            VERIFY_RELATIVE(json["pairs"][2]["m_exact"].toDouble(), m23, 1e-13);
            QCOMPARE(eval("--scene three.json"), json);
            QCOMPARE(m_program.run("plot --scene three.json --view dalitz -o dalitz.csv").status, 0);
            const auto here = csvRows(m_program.folder.read("dalitz.csv")).at(0);
            VERIFY_RELATIVE(here["msq23"], m23 * m23, 1e-13);
        }
        const QJsonValue usual = eval("--parent m=2,p=1 --daughters m=0.1,m=0.2,m=0.5")["decay"];
        QCOMPARE(usual["pair_mass"].toDouble(), 0.9);
        QCOMPARE(usual["pair_angle"].toDouble(), std::acos(0.0));
    }

    void aFrameKeepsTheMassAndTheWayBack() {
        const QString collision = "-p proton,T=280MeV,theta=0 -p proton,pt=0";
        const QJsonDocument centred = eval(collision + " --frame cm --save-scene cm.json");
        VERIFY_RELATIVE(centred["m_exact"].toDouble(), 2.01167850943, 1e-11);
        VERIFY_RELATIVE(centred["m_order0"].toDouble(), 2 * centred["particles"][1]["p"].toDouble(), 1e-14);
        QCOMPARE(eval("--scene cm.json"), centred);
        QCOMPARE(eval("--scene cm.json --frame lab"), eval(collision));
        const QJsonDocument reversed = eval("--scene cm.json --frame 1");
        QCOMPARE(reversed["m_order0"].toDouble(), 0.0);
        VERIFY_RELATIVE(reversed["particles"][1]["T"].toDouble(), 0.28, 1e-14);
    }

    void aGoalIsMetInTheChosenFrame() {
        // Each of two protons has half of M in their centre of mass, and M² = 2m(m + E).
        const QJsonDocument json = eval("-p m=1,E=2,theta=0 -p m=1,pt=0 --frame cm --solve E1 --for E2=3");
        VERIFY_RELATIVE(json["solved"].toDouble(), 17.0, 1e-13);
        VERIFY_RELATIVE(json["particles"][1]["E"].toDouble(), 3.0, 1e-14);
    }

    void otherSolutionsAreNamed() {
        const Outcome outcome =
            m_program.run("eval --json -p photon,E=1 -p photon,E=1,phi=-0.2 --solve phi2 --for m_exact=1");
        VERIFY_RELATIVE(QJsonDocument::fromJson(outcome.output)["solved"].toDouble(), -std::acos(0.5), 1e-14);
        VERIFY_CONTAINS(outcome.errors, "1 other, at phi2 = 1.0471975512");
    }

    void aBareAngleBeyondAFullTurnKeepsItsMeaning() {
        const Outcome outcome = m_program.run("eval --json -p muon,E=1,phi=90");
        QCOMPARE(QJsonDocument::fromJson(outcome.output)["particles"][0]["phi"].toDouble(), 90.0);
        VERIFY_CONTAINS(outcome.errors, "write phi=90deg");
        VERIFY_CONTAINS(m_program.run("eval --parent Z,p=1 --daughters e+,e- --decay-phi 45").errors,
                        "--decay-phi 45deg");
        QCOMPARE(m_program.run("eval -p muon,E=1,phi=90deg").errors, "");
    }

    void theSpeciesCanBeListedAndSearched() {
        VERIFY_CONTAINS(m_program.run("species").output, "\nB0\t5.27972\t511\t");
        QCOMPARE(m_program.run("species e+").output, "positron\t0.00051099895069\t-11\te+\n");
    }

    void refusals_data() {
        QTest::addColumn<QString>("reason");
        for (const auto& [arguments, reason] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"eval --parent kaon,p=0 --daughters pion,pion,pion --pair-mass 0.4",
                  "0.27914078 to 0.35410661"},
                 {"eval --parent kaon,p=0 --daughters pion,pion,kaon", "heavier"},
                 {"eval --parent kaon,p=0 --daughters pion,pion --pair-angle 1", "three daughters"},
                 {"eval --pair-mass 1", "three daughters"},
                 {"eval --frame 3", "from 1 to 2"},
                 {"eval -p photon,E=1 -p photon,E=2 --frame cm", "fly the same way"},
                 {"eval -p muon,E=1 -p photon,E=2,phi=90 --frame 2", "no rest frame"},
                 {"eval --parent m=1e-6,p=1e11,eta=-2 --daughters m=3e-7,m=2e-7 --frame 1",
                  "too close to the speed of light"},
                 {"eval --solve E1", "go together"},
                 {"eval --solve E1 --for beta1=1", "between 0 and 1"},
                 {"eval --solve E1 --for 3", "EXPRESSION=VALUE"},
                 {"eval --solve E9 --for m_exact=3", "its sliders are"},
                 {"eval --solve E1 --for m_exakt=3", "(nearest: m_exact)"},
                 {"eval --solve E1 --for m_exact=heavy", "is not a number"},
                 {"eval --solve boost --for m_exact=3", "does not depend on boost"},
                 {"eval -p m=1,E=2,theta=0 -p m=1,pt=0 --solve E1 --for m_exact=1", "between 2 GeV and"},
                 {"eval -p nuetrino,E=1", "nearest: neutrino"},
                 {"species xylophone", "no species"}})
            QTest::newRow(arguments) << QString(reason);
    }
    void refusals() {
        QFETCH(QString, reason);
        const Outcome outcome = m_program.run(QTest::currentDataTag());
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, reason);
        QCOMPARE(outcome.errors.count('\n'), 1);
        QVERIFY(outcome.output.isEmpty());
    }
};

REGISTER_TEST(KinematicsCommandsTest)
#include "test_kinematics_commands.moc"
