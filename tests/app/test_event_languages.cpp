#include "tests/app/program.h"

using namespace invmass::test;

/// `events` translates its own words, and never the user's.
class EventLanguagesTest : public QObject {
    Q_OBJECT

    static Outcome runOn(const QString& name, const QByteArray& table, const QString& options) {
        const Program program;
        program.folder.write(name, table);
        return program.run("events \"" + name + "\" " + options);
    }

private slots:
    void aRefusalKeepsTheFilesName() {
        const Outcome outcome = runOn("Particle data.csv", "", "--lang de");
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.errors, "Particle data.csv: die Datei ist leer");
    }

    void theSummaryIsTranslatedAroundTheFilesWords() {
        const QByteArray table =
            "muon_px,muon_py,muon_pz,kaon_px,kaon_py,kaon_pz\n1,2,3,4,5,6\nused,2,3,4,5,6\n";
        const QString german = runOn("as given", table, "--lang de").output;
        VERIFY_CONTAINS(german, "Quelle:        as given\n");
        VERIFY_CONTAINS(german, R"(Zeile 3: "muon_px" ist "used", keine endliche Zahl)");
        VERIFY_CONTAINS(german, "GeV (angenommen: Die Kopfzeile nennt keine Einheit)");
        VERIFY_CONTAINS(german, "Teilchen muon: Myon (aus den Namen seiner Spalten)");
        VERIFY_CONTAINS(runOn("a.csv", table, "--lang de --list").output, "muon\tverwendet\n");
        QCOMPARE(runOn("a.csv", table, "--lang de --json").output, runOn("a.csv", table, "--json").output);
    }

    void countsTakeTheirPlurals() {
        const QByteArray table = "px1,py1,pz1,px2,py2,pz2\n1,2,3,4,5,6\n1,2\n3\n";
        const QString spanish = runOn("a.csv", table, "--species muon --lang es").output;
        VERIFY_CONTAINS(spanish, "1 usado, 2 omitidos");
        VERIFY_CONTAINS(spanish, "tiene 2 celdas y");
        VERIFY_CONTAINS(spanish, "tiene 1 celda y");
    }

    void aQuestionIsTranslatedWhole() {
        const QString errors =
            runOn("a.csv", "px1,py1,pz1,px2,py2,pz2,met_pt,met_phi\n1e3,2e3,3e3,4e3,5e3,6e3,7,1\n",
                  "--lang de")
                .errors;
        VERIFY_CONTAINS(errors, "a.csv: die Kopfzeile nennt keine Einheit");
        VERIFY_CONTAINS(errors,
                        "Gefundene Teilchen: 1, 2, met (fehlende Energie). Bitte nennen Sie die Einheit");
    }
};

REGISTER_TEST(EventLanguagesTest)
#include "test_event_languages.moc"
