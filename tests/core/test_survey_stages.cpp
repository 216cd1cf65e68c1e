#include "core/events/particles/survey_stages.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

/// Each stage is given a value made by hand, so that no test depends on the stages before it.
class SurveyStagesTest : public QObject {
    Q_OBJECT

    static LaidOutTable wideTable(std::string_view text) {
        const Header header = takeHeader(text);
        LaidOutTable table{{.header = header, .layout = std::make_shared<const EventLayout>(header)}, text};
        setUnit(table.format, gevExponent);
        return table;
    }
    static PickedTable pickedPair(std::string_view text) {
        PickedTable table{wideTable(text)};
        table.chosen = table.format.header.particles;
        table.choice = {{{table.chosen[0].name}, {table.chosen[1].name}}, {0, 1}};
        return table;
    }
    static GuessedTable guessedPions() {
        GuessedTable table{{pickedPair("px1,py1,pz1,px2,py2,pz2,E2\n1,2,3,4,5,6,9\n")}};
        for (const char* label : {"1", "2"})
            table.guesses.push_back({{}, {label, massOf("pion"), "guessed"}});
        return table;
    }
    static MassHypothesis massOf(const char* species) {
        return {MassHypothesis::Kind::Fixed, speciesNamed(species).mass};
    }
    static QString englishOf(const std::vector<Message>& messages) {
        return QString::fromStdString(listed(messages, "\n").english());
    }

private slots:
    void layOutWidensLists() {
        std::string_view text = "mu_pt;mu_eta;mu_phi\n[1,5 2,5 3,5];[0,1 0,2 0,3];[1,0 2,0 3,0]\n";
        const Header header = takeHeader(text);
        const LaidOutTable table = layOut(header, text, {});
        QCOMPARE(table.format.decimalMark, ',');
        QCOMPARE(table.format.header.particles.size(), 3U);
        QCOMPARE(table.sample().values(table.format.header.particles[2], Field::Pt), std::vector{3.5});
    }

    void layOutNoticesATargetAtRest() {
        std::string_view text = "px1,py1,pz1,px2,py2,pz2\n1.25,2,3,0,0,0\n2.75,1,3,0,0,0\n";
        const Header header = takeHeader(text);
        const LaidOutTable table = layOut(header, text, {});
        QVERIFY(table.format.hasFixedTarget);
        QVERIFY(table.format.hasMeasuredValues);
        VERIFY_CONTAINS(englishOf(table.warnings), "Particle 2 has no momentum");
    }

    void pickParticlesLeavesOutAParentAndTakesItsMass() {
        const LaidOutTable laidOut = wideTable("Z_px,Z_py,Z_pz,Z_m,a_px,a_py,a_pz,b_px,b_py,b_pz\n"
                                               "5,-3,9,7,1,2,3,4,-5,6\n");
        const PickedTable table = pickParticles(laidOut, {});
        QCOMPARE(table.choice.chosen, (std::vector<std::size_t>{1, 2}));
        QCOMPARE(table.choice.found[0].remark, "the parent of a + b");
        QCOMPARE(table.format.massColumn, 3);
        QCOMPARE(pickParticles(laidOut, {.particles = {"b", "a"}}).chosen[0].name, "b");
    }

    void pickParticlesTakesNeitherOfTwoMassColumns() {
        const PickedTable table =
            pickParticles(wideTable("px1,py1,pz1,px2,py2,pz2,mll,mee\n1,2,3,4,5,6,7,8\n"), {});
        QCOMPARE(table.format.massColumn, noColumn);
        VERIFY_CONTAINS(englishOf(table.notes), R"("mll", "mee")");
    }

    void settleUnitNotesADoubtAndTakesAnAnswer() {
        const PickedTable picked = pickedPair("px1,py1,pz1,px2,py2,pz2\n1000,2000,3000,4000,5000,6000\n");
        VERIFY_CONTAINS(QString::fromStdString(settleUnit(picked, {}).unit.doubt), "above 1000");
        const ScaledTable table = settleUnit(picked, {.unit = MomentumUnit::MeV});
        QVERIFY(table.unit.doubt.empty());
        QCOMPARE(table.sample().values(table.chosen[1], Field::Px).at(0), 4.0);
    }

    void settleUnitRefusesDegreesThatAreNotNamed() {
        const PickedTable picked = pickedPair("pt1,eta1,phi1,pt2,eta2,phi2\n10,1,170,20,2,45\n");
        VERIFY_CONTAINS(refusalOf([&] { settleUnit(picked, {}); }), R"("phi1" has values beyond 2π)");
    }

    void guessSpeciesPutsAColumnBeforeAName() {
        const GuessedTable table =
            guessSpecies({pickedPair("mu_px,mu_py,mu_pz,K_px,K_py,K_pz,K_PID\n1,2,3,4,5,6,211\n")});
        QVERIFY(table.guesses[0].particle.hypothesis == massOf("muon"));
        QVERIFY(table.guesses[0].source.column == Field::None);
        QVERIFY(table.guesses[1].source.column == Field::Pid);
        QVERIFY(table.choice.found[1].hypothesis.kind == MassHypothesis::Kind::RowByRow);
    }

    void concludeSurveyPutsAnswersBeforeGuesses() {
        const TableSurvey named = concludeSurvey(guessedPions(), {.species = {findSpecies("kaon"), nullptr}});
        QVERIFY(named.particles == (std::vector<EventParticle>{{"1", massOf("kaon"), "as given"},
                                                               {"2", massOf("pion"), "guessed"}}));
        const TableSurvey weighed = concludeSurvey(guessedPions(), {.fromEnergy = {false, true}});
        QVERIFY(weighed.format.rowByRow == (std::vector{noMassSource, Field::Energy}));
    }

    void concludeSurveyAsksAllAtOnce() {
        GuessedTable table = guessedPions();
        table.choice.doubt = "this";
        table.unit.doubt = "that";
        QCOMPARE(refusalOf<UnitNeeded>([&] { concludeSurvey(table, {}); }),
                 "it is not clear which particles to combine: this; also, that");
    }

    void aFormatMadeByHandNeedsNoMassSource() {
        LaidOutTable table = wideTable("px1,py1,pz1,px2,py2,pz2\n-1,2,3,-4,5,6\n");
        table.format.rowByRow = {noMassSource, Field()};
        const EventBlock block = parseChunk(table.format, table.rows).block;
        QCOMPARE(block.size(), 1U);
        QVERIFY(block.ownMasses.empty());
        QVERIFY(!table.format.header.particles[0].has(noMassSource));
    }
};

REGISTER_TEST(SurveyStagesTest)
#include "test_survey_stages.moc"
