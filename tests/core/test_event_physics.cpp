#include "core/events/event_histograms.h"
#include "core/events/event_report.h"
#include "core/events/hypotheses.h"
#include "core/events/resonances.h"
#include "core/events/simulation.h"
#include "core/kinematics/random.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

/// Species, units, charges and masses of events: written here, simulated, and from CMS.
class EventPhysicsTest : public QObject {
    Q_OBJECT

    /// Pairs with the given masses, GeV, printed in units of `unit` GeV.
    static QByteArray pairTable(std::array<double, 2> masses, const QStringList& columns, double unit = 1,
                                int digits = 7) {
        Random random(5);
        QString text = columns.join(',') + '\n';
        for (int row = 0; row < 20; ++row) {
            QMap<QString, double> cells;
            FourVector total = FourVector::Zero();
            for (int i = 0; i < 2; ++i) {
                const ThreeVector p = random.direction() * (3 + i);
                const FourVector vector(std::hypot(masses.at(i), p.norm()), p.x(), p.y(), p.z());
                total += vector;
                for (int k = 0; k < 4; ++k)
                    cells[QStringList{"E", "px", "py", "pz"}[k] + QString::number(i + 1)] = vector[k] / unit;
                cells["Q" + QString::number(i + 1)] = i == 0 || row % 4 == 0 ? 1 : -1;
            }
            cells["M"] = std::sqrt(total[0] * total[0] - total.tail<3>().squaredNorm()) / unit;
            for (const QString& column : columns)
                text += QString::number(cells[column], 'g', digits) + (column == columns.last() ? '\n' : ',');
        }
        return text.toUtf8();
    }

    static QStringList momentaAnd(const QStringList& more) {
        return QStringList{"px1", "py1", "pz1", "px2", "py2", "pz2"} + more;
    }
    static double massOfSpecies(const char* name) { return speciesNamed(name).mass; }
    static std::array<double, 2> kaonPion() { return {massOfSpecies("kaon"), massOfSpecies("pion")}; }

private slots:
    void speciesFromEnergiesOrMassInEitherUnit() {
        for (const double unit : {1.0, 1e-3}) {
            for (const QStringList& evidence : {QStringList{"E1", "E2"}, QStringList{"M"}}) {
                const EventStudy study = studyOf(pairTable(kaonPion(), momentaAnd(evidence), unit));
                QCOMPARE(speciesSummary(study), "kaon + pion");
                QVERIFY(study.table().units.starts_with(unit == 1 ? "GeV" : "MeV"));
                QVERIFY(study.table().particles[0].reason.ends_with(evidence[0].toStdString()));
            }
        }
    }

    void unclearSpeciesStayUnknown() {
        QVERIFY(!allKnown(hypothesesOf(readTable(pairTable(kaonPion(), momentaAnd({}))))));
        QVERIFY(!allKnown(hypothesesOf(readTable(pairTable({0.42, 0.42}, momentaAnd({"E1", "E2", "M"}))))));
        // A mass column from the massless formula says nothing about charged particles. It takes
        // twelve digits to tell it from one for electrons.
        QVERIFY(!allKnown(hypothesesOf(readTable(pairTable({0, 0}, momentaAnd({"Q1", "Q2", "M"}), 1, 12)))));
    }

    void unclearUnitsAreAskedFor() {
        const QByteArray bytes = pairTable(kaonPion(), momentaAnd({}), 1e-3);
        VERIFY_CONTAINS(refusalOf<UnitNeeded>([&] { readTable(bytes, asMuons()); }), "MeV");
        const EventStudy inMeV = studyOf(bytes, {asMuons().species, MomentumUnit::MeV});
        VERIFY_RELATIVE(inMeV.exactMasses()[0],
                        studyOf(pairTable(kaonPion(), momentaAnd({})), asMuons()).exactMasses()[0], 1e-14);
        VERIFY_CONTAINS(
            refusalOf([] {
                readTable("px1 (GeV),py1,pz1,px2,py2,pz2\n1,2,3,4,5,6\n", {{}, MomentumUnit::MeV});
            }),
            "header says GeV");
    }

    void speciesRowByRow() {
        const EventStudy study = studyOf(
            "PID1,px1,py1,pz1,px2,py2,pz2,m2\n-13,0,0,0,0,0,0,1\n2212,0,0,0,0,0,0,2\n999,0,0,0,0,0,0,2\n");
        QCOMPARE(study.exactMasses()[0], massOfSpecies("muon") + 1);
        QCOMPARE(study.exactMasses()[1], massOfSpecies("proton") + 2);
        QCOMPARE(study.table().skipped.first.at(0).reason, "\"PID1\" is \"999\", which is no known particle");
    }

    void aWrongHypothesisShowsAndChargesSelect() {
        const auto table = std::make_shared<const EventTable>(
            readTable(pairTable(kaonPion(), momentaAnd({"Q1", "Q2", "M"}))));
        QVERIFY(EventStudy(table).agreement()->largest < 1e-5);
        const MassHypothesis proton{MassHypothesis::Kind::Fixed, massOfSpecies("proton")};
        const EventStudy wrong(table, {proton, proton}, true);
        QCOMPARE(wrong.size(), 15);
        QCOMPARE(wrong.line(0), 3U);
        QVERIFY(wrong.agreement()->median > 0.1);
        QCOMPARE(wrong.shortfalls()(wrong.worstEvent(), 0), wrong.shortfalls().col(0).maxCoeff());
        VERIFY_RELATIVE(expand(systemOf(wrong.particles(4))).mExact, wrong.exactMasses()[4], 1e-14);
    }

    void aContradictingPtIsMentionedOnce() {
        const EventTable table = readTable(
            "px1,py1,pz1,pt1,px2,py2,pz2,E2\n3,4,0,9,1,1,1,1\n3,4,0,5,1,1,1,1\n3,4,1,7,1,1,1,1\n", asMuons());
        QCOMPARE(table.eventCount, std::size_t{3});
        QCOMPARE(table.notes,
                 std::vector<std::string>{
                     "pt contradicts px and py, by over 1%, in 2 of the rows; px, py, pz are used."});
    }

    void simulatedDecaysHaveTheirParentsMass() {
        for (const Decay& decay : allDecays()) {
            const EventStudy study(
                std::make_shared<const EventTable>(simulateEvents({std::string(decay.parent), 20, 0, 300})));
            const double parent = speciesNamed(decay.parent).mass;
            VERIFY_WITHIN((study.exactMasses() - parent).abs().maxCoeff(), 0.0,
                          5 * decay.width + 1e-12 * parent);
            QVERIFY(study.table().source.starts_with("Simulated"));
        }
    }

    void resonancesFollowTheFinalState() {
        for (const Decay& decay : allDecays()) {
            const auto resonances = likelyResonances(EventStudy(
                std::make_shared<const EventTable>(simulateEvents({std::string(decay.parent), 20, 0, 9}))));
            QCOMPARE(std::ranges::count(resonances, findSpecies(decay.parent)), 1);
            QCOMPARE(std::ranges::count(resonances, findSpecies("Higgs")) == 1, decay.parent == "Higgs");
        }
        const auto fourLeptons =
            studyOf("PID1,px1,py1,pz1,PID2,px2,py2,pz2,PID3,px3,py3,pz3,PID4,px4,py4,pz4\n"
                    "13,1,2,3,11,3,2,1,-13,2,1,3,-11,1,3,2\n");
        QVERIFY(likelyResonances(fourLeptons) == std::vector({findSpecies("Z"), findSpecies("Higgs")}));
    }

    void chosenSpeciesReplaceTheOwnAtUnchangedMomenta() {
        const Species* kaon = findSpecies("kaon");
        const MassHypothesis asKaon{MassHypothesis::Kind::Fixed, kaon->mass};
        const std::vector<MassHypothesis> own(2, {MassHypothesis::Kind::RowByRow});
        QVERIFY(withSpecies(own, {}) == own);
        QVERIFY(withSpecies(own, std::array{kaon}) == std::vector(2, asKaon));
        const auto second = withSpecies(own, std::array<const Species*, 2>{nullptr, kaon});
        QVERIFY(second == std::vector({own[0], asKaon}));
        VERIFY_CONTAINS(refusalOf([&] { withSpecies(own, std::array{kaon, kaon, kaon}); }), "3 species");

        const auto particles = withMasses(std::vector<ParticleSpec>(2, {3, Given::Energy, 5}), second);
        QCOMPARE(particles[0].mass, 3.0);
        QCOMPARE(particles[1].mass, kaon->mass);
        VERIFY_RELATIVE(particles[1].particle().momentum, 4.0, 1e-15);
    }

    void usualRangeHoldsBothPeaksButNotTheTail() {
        Simulation simulation;
        simulation.decay = "D0";
        const EventHistograms events(
            EventStudy(std::make_shared<const EventTable>(simulateEvents(simulation))));
        const Range range = events.massRange();
        QVERIFY(range.contains(1.865) && range.contains(1.865 - events.study().medianShortfall(0)));
        QVERIFY(range.low > 1.2);
    }

    void simulationFollowsSeedAndResolution() {
        const auto masses = [](long long seed) {
            return EventStudy(
                       std::make_shared<const EventTable>(simulateEvents({"Higgs", 50, 0.02, 4000, seed})))
                .exactMasses();
        };
        QVERIFY((masses(1) == masses(1)).all() && !(masses(1) == masses(2)).any());
        // M² is the product of two momenta, so M spreads by the resolution over √2.
        VERIFY_RELATIVE(std::sqrt((masses(1) / 125.13).log().square().mean()), 0.02 / std::sqrt(2), 0.05);
    }

    /// A saved scene holds only the seed.
    void aSeedGivesTheEventsOfTheFirstRelease() {
        const EventStudy study(std::make_shared<const EventTable>(simulateEvents({"Z"})));
        VERIFY_RELATIVE(study.exactMasses()[0], 89.20518447726236, 1e-14);
        VERIFY_RELATIVE(study.exactMasses()[9999], 90.64597920058475, 1e-14);
    }

    void aSimulatorsEarlierRunsDoNotShowInItsEvents() {
        Simulator simulator;
        for (const Simulation& simulation : std::vector<Simulation>{{"Z", 15, 0.01, 50, 1},
                                                                    {"Z", 80, 0.01, 50, 1},
                                                                    {"Z", 80, 0.05, 50, 1},
                                                                    {"Z", 80, 0.05, 70, 1},
                                                                    {"Z", 80, 0.05, 70, 2},
                                                                    {"D0", 80, 0.05, 70, 2}})
            QVERIFY(simulator.run(simulation).blocks[0].momenta ==
                    simulateEvents(simulation).blocks[0].momenta);
    }

    void cmsFiles_data() {
        QTest::addColumn<int>("events");
        QTest::addColumn<QString>("species");
        QTest::addColumn<double>("agreement");
        QTest::newRow("dimuon-Jpsi.csv") << 2000 << "2 × muon" << 3e-5;
        QTest::newRow("peakdata4.csv") << 7915 << "2 × muon" << 2e-4;
        QTest::newRow("Zmumu.csv") << 2304 << "2 × muon" << 1e-7;
        QTest::newRow("dielectron-Jpsi.csv") << 2000 << "2 × electron" << 1e-3;
        QTest::newRow("2e2mu_2012.csv") << 104 << "species row by row" << 1e-3;
        QTest::newRow("diphoton.csv") << 10 << "2 × photon" << 1e-9;
    }
    void cmsFiles() {
        SKIP_WITHOUT_SHARED("data");
        QFETCH(double, agreement);
        const auto table = std::make_shared<const EventTable>(
            readEventFile(sharedPath("data/").toStdString() + QTest::currentDataTag()));
        QVERIFY(allKnown(hypothesesOf(*table)));
        const EventStudy study(table);
        QTEST(static_cast<int>(study.size()), "events");
        QTEST(QString::fromStdString(speciesSummary(study)), "species");
        VERIFY_WITHIN(study.agreement()->largest, 0.0, agreement);
        const bool ptContradicts = table->source == "Zmumu.csv" || table->source == "peakdata4.csv";
        QCOMPARE(table->notes.size(), std::size_t{ptContradicts});
    }

    void cmsFilesThatDoNotTell() {
        SKIP_WITHOUT_SHARED("data");
        QVERIFY(!allKnown(
            hypothesesOf(readEventFile(sharedPath("data/Zmumu_Run2011A-first500.csv").toStdString()))));
        VERIFY_CONTAINS(refusalOf([] { readEventFile(sharedPath("data/Wmunu-first50.csv").toStdString()); }),
                        "one particle a row");
    }
};

REGISTER_TEST(EventPhysicsTest)
#include "test_event_physics.moc"
