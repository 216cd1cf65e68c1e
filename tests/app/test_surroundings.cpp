#include "tests/app/program.h"

using namespace invmass::test;

/// Languages, file names, and systems that lack something.
class SurroundingsTest : public QObject {
    Q_OBJECT

private slots:
    void commandsSpeakEnglishUnlessTold() {
        Program program;
        program.environment.insert("LANGUAGE", "de");
        VERIFY_CONTAINS(program.run("eval").output, "massless term");
        VERIFY_CONTAINS(program.run("eval --lang de").output, "masseloser Term");
        VERIFY_CONTAINS(program.run("--lang es eval").output, "término sin masa");
        VERIFY_CONTAINS(program.run("sweep --help --lang=de").output, "in eine Datei schreiben");
        VERIFY_CONTAINS(program.run("lessons --lang es").output, "invariant-mass\tQué es la masa invariante");
        QCOMPARE(program.run("plot --lang de -o a.svg").status, 0);
        VERIFY_CONTAINS(program.folder.read("a.svg"), "Masse gegen");
        QVERIFY(QString(program.folder.read("a.svg")).contains(QRegularExpression(R"(>\d,\d+</tspan>)")));
        QCOMPARE(program.run("sweep --lang de").output, program.run("sweep").output);

        const Outcome refusal = program.run("eval -p m=2,E=1 --lang es");
        QCOMPARE(refusal.status, 2);
        VERIFY_CONTAINS(refusal.errors, "es menor que la masa");
        const Outcome unknown = program.run("eval --lang xx");
        QCOMPARE(unknown.status, 2);
        VERIFY_CONTAINS(unknown.errors, "en, de, es");
    }

    void keysAndNumbersAreTheSameInEveryLanguage() {
        const auto dataIn = [](const QString& language) {
            const Program program;
            const QString option = " --lang " + language;
            program.run("plot -o a.csv" + option);
            program.run("events --simulate Z --count 100 -o b.csv" + option);
            return QByteArrayList{program.run("eval --json" + option).output,
                                  program.run("sweep --axis eta" + option).output,
                                  program.folder.read("a.csv"), program.folder.read("b.csv")};
        };
        const QByteArrayList english = dataIn("en");
        QVERIFY(!english.contains(""));
        QVERIFY(dataIn("de") == english);
        QVERIFY(dataIn("es") == english);
    }

    void pathsMayHaveSpacesAndAnyScript() {
        const Program program;
        QVERIFY(QDir(program.folder.path()).mkdir("Übung 物理"));
        program.folder.write("Übung 物理/μ пары.csv", "px1,py1,pz1,px2,py2,pz2\n1,2,3,4,5,6\n");
        const Outcome outcome = program.run(R"(events "Übung 物理/μ пары.csv" --species muon -o "ώ 1.png")");
        VERIFY_CONTAINS(outcome.output, "μ пары.csv");
        QVERIFY(program.folder.read("ώ 1.png").startsWith("\x89PNG"));
    }

    void aNameMayBeginWithAColon() {
        SKIP_ON_WINDOWS("no name has a colon");
        const Program program;
        QCOMPARE(program.run("eval -p m=3,E=5 --save-scene :a.json").status, 0);
        QCOMPARE(program.folder.names(), QStringList{":a.json"});
        QCOMPARE(program.run("eval --scene :a.json").output, program.run("eval -p m=3,E=5").output);
    }

    void aNameThatIsNotUtf8IsRefused() {
        SKIP_ON_WINDOWS("every name is Unicode");
        Program program;
        program.shellSetUp = R"sh(set -- "$@" "$(printf 'caf\351.csv')")sh";
        const Outcome outcome = program.run("sweep --axis eta -o");
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, "not UTF-8");
        QCOMPARE(program.folder.names(), QStringList());
    }

    void withNoFontNothingIsDrawn() {
        SKIP_ON_WINDOWS("the fonts are built in");
        Program program;
        program.environment.insert("FONTCONFIG_FILE", program.folder.write("fonts.conf", "<fontconfig/>"));
        const Outcome outcome = program.run("plot -o a.png");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "no font");
        QCOMPARE(program.folder.names(), QStringList{"fonts.conf"});
    }

    void aMissingPluginIsNamed() {
        SKIP_ON_WINDOWS("the plugins are built in");
        Program program;
        program.environment.insert("QT_QPA_PLATFORM", "absent");
        const Outcome outcome = program.run("");
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, R"(plugin "absent")");
        QVERIFY(!outcome.errors.contains("no display"));
    }
};

REGISTER_TEST(SurroundingsTest)
#include "test_surroundings.moc"

#include <QRegularExpression>
