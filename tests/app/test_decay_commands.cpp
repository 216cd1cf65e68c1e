#include "tests/app/program.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass::test;

class DecayCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aDecayIsEvaluatedSavedAndSwept() {
        const Program program;
        const QByteArray answer = program
                                      .run("eval --json --parent D0,p=15,eta=1 --daughters kaon,pion "
                                           "--decay-angle 60deg --save-scene d.json")
                                      .output;
        VERIFY_RELATIVE(QJsonDocument::fromJson(answer)["m_order0"].toDouble(), 1.75382139049972, 1e-13);
        QCOMPARE(program.run("eval --json --scene d.json").output, answer);
        const auto byMomentum = csvRows(
            program.run("sweep --scene d.json --axis parent-momentum --from 1 --to 1TeV --log --points 4")
                .output);
        QCOMPARE(byMomentum[3]["parent_momentum"], 1000.0);
        VERIFY_RELATIVE(byMomentum[3]["m_order0"], 1.75385940928768, 1e-13);
        const auto byAngle =
            csvRows(program.run("sweep --scene d.json --axis decay-angle --points 7").output);
        VERIFY_WITHIN(byAngle[5]["decay_angle"], 2.617993877991494, 1e-15);
        VERIFY_RELATIVE(byAngle[5]["m_order0"], 1.27757167662039, 1e-13);
        for (const auto& row : byMomentum + byAngle)
            VERIFY_RELATIVE(row["m_exact"], 1.86484, 1e-14);
    }

    void whatIsInfiniteOnTheBeamIsNullOrEmpty() {
        const Program program;
        const QString beams = " -p proton,E=6800,theta=0 -p proton,E=6800,theta=180deg";
        const QJsonDocument json =
            QJsonDocument::fromJson(program.run("eval --json --save-scene s.json" + beams).output);
        QCOMPARE(json["m_exact"].toDouble(), 13600.0);
        QVERIFY(json["msq_term1_surd"].isNull() && json["particles"][1]["eta"].isNull());
        QCOMPARE(program.run("eval --json --scene s.json").output, json.toJson());
        for (const QString command : {"eval", "sweep --axis m-over-e", "sweep --axis eta"}) {
            const Outcome outcome = program.run(command + beams);
            QCOMPARE(outcome.status, 0);
            QVERIFY2(!outcome.output.contains("nan") && !outcome.output.contains(",inf"),
                     outcome.output.constData());
        }
        VERIFY_CONTAINS(program.run("sweep --axis m-over-e" + beams).output, ",,,\n");
    }
};

REGISTER_TEST(DecayCommandsTest)
#include "test_decay_commands.moc"
