#include "core/events/event_report.h"
#include "core/events/hypotheses.h"
#include "core/events/resonances.h"
#include "core/text/strings.h"
#include "tests/core/table_writer.h"

using namespace invmass;
using namespace invmass::test;

/// Which particles of a file are combined, and with what masses.
class EventParticlesTest : public QObject {
    Q_OBJECT

    static constexpr int events = 40;
    const double m_muon = massNamed("muon");
    Random m_random{1};

    std::array<Body, 2> zTo(double first, double second) {
        return decayed(flying(m_random.uniform(85, 95), m_random.uniform(30, 400), m_random), first, second,
                       m_random);
    }
    static QString warningsOn(const WrittenTable& table, const ReadOptions& options) {
        return QString::fromStdString(joined(eventWarnings(studyOf(table.text, options))));
    }
    static QString useOf(const EventTable& table, std::size_t particle) {
        return QString::fromStdString(table.found.at(particle).name + ' ' +
                                      useText(table.found.at(particle)));
    }

private slots:
    void init() { m_random = Random(1); }

    void refittedParentIsLeftOut() {
        WrittenTable table("Z_PX,Z_PY,Z_PZ,Z_M,mup_PX,mup_PY,mup_PZ,mum_PX,mum_PY,mum_PZ");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_muon, m_muon);
            const Body z = a + b;
            table.add({xyz(z, 1000 * (1 + 0.015 * m_random.gaussian())), cellsOf({1000 * z.mass}),
                       xyz(a, 1000), xyz(b, 1000)},
                      z.mass);
        }
        ReadOptions options{.unit = MomentumUnit::MeV};
        VERIFY_MASSES(table, options);
        QCOMPARE(useOf(readTable(table.text, options), 0), "Z left out: the parent of mup + mum");
        QCOMPARE(warningsOn(table, options), "");
        options.particles = {"z", "MUP", "mum"};
        VERIFY_CONTAINS(warningsOn(table, options), "counted twice");
        VERIFY_CONTAINS(warningsOn(table, options), "contradict the file's column Z_M");
    }

    void chainGivesItsFinalParticlesOrThoseChosen() {
        WrittenTable star("Dst_PX,Dst_PY,Dst_PZ,D0_PX,D0_PY,D0_PZ,K_PX,K_PY,K_PZ,pi_PX,pi_PY,pi_PZ,"
                          "pis_PX,pis_PY,pis_PZ");
        for (int i = 0; i < events; ++i) {
            const Body parent = flying(2.01026, 50, m_random);
            const auto [d0, slow] = decayed(parent, massNamed("D0"), massNamed("pion"), m_random);
            const auto [kaon, pion] = decayed(d0, massNamed("kaon"), massNamed("pion"), m_random);
            star.add({xyz(parent), xyz(d0), xyz(kaon), xyz(pion), xyz(slow)}, parent.mass);
        }
        VERIFY_MASSES(star);
        star.masses.assign(events, massNamed("D0"));
        VERIFY_MASSES(star, {.particles = {"k", "pi"}});
        VERIFY_CONTAINS(refusalOf([&] {
                            readTable(star.text, {.particles = {"K", "mu"}});
                        }),
                        "Dst, D0, K, pi, pis");
        VERIFY_CONTAINS(refusalOf([&] { readTable(star.text, {.particles = {"K", "k"}}); }), "twice");
    }

    void parentWithAnUnseenDaughterRaisesAQuestion() {
        WrittenTable table("B_PX,B_PY,B_PZ,D0_PX,D0_PY,D0_PZ,mu_PX,mu_PY,mu_PZ");
        for (int i = 0; i < 30; ++i) {
            const Body parent = flying(5.28, 80, m_random);
            const auto [d0, leptons] = decayed(parent, massNamed("D0"), 2.5, m_random);
            table.add({xyz(parent), xyz(d0), xyz(decayed(leptons, m_muon, 0, m_random)[0])});
        }
        VERIFY_CONTAINS(refusalOf([&] { readTable(table.text); }), "B may be the parent of D0 + mu");
    }

    void missingEnergyIsLeftOut() {
        WrittenTable table("mu1_pt,mu1_eta,mu1_phi,mu2_pt,mu2_eta,mu2_phi,met_pt,met_eta,met_phi");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_muon, m_muon);
            table.add({ptEtaPhi(a), ptEtaPhi(b), ptEtaPhi(flying(0, 20, m_random))}, (a + b).mass);
        }
        VERIFY_MASSES(table);
        QCOMPARE(useOf(readTable(table.text), 2), "met left out: missing energy");
    }

    void absentParticleCostsOnlyTheEventsThatNeedIt() {
        for (const char* placeholder : {"-999,-999,-999", "0,0,0", ",,", "nan,nan,nan", "-1,-99,-99"}) {
            WrittenTable pair("e_pt,e_eta,e_phi,mu_pt,mu_eta,mu_phi,gamma_pt,gamma_eta,gamma_phi");
            std::vector<double> withPhoton;
            for (int i = 0; i < events; ++i) {
                const auto [a, b] = zTo(massNamed("electron"), m_muon);
                const Body photon = flying(0, 25, m_random);
                pair.add({ptEtaPhi(a), ptEtaPhi(b), i % 4 == 1 ? ptEtaPhi(photon) : QByteArray(placeholder)},
                         (a + b).mass);
                if (i % 4 == 1)
                    withPhoton.push_back((b + photon).mass);
            }
            QVERIFY2(questionsOn(pair.text).particles, placeholder);
            VERIFY_MASSES(pair, {.particles = {"e", "mu"}});
            pair.masses = withPhoton;
            const ReadOptions other{.particles = {"mu", "gamma"}};
            VERIFY_MASSES(pair, other);
            QCOMPARE(readTable(pair.text, other).skipped.absent, events - withPhoton.size());
        }
    }

    void photonBesideLeptonsRaisesAQuestion() {
        const QByteArray header =
            "mu1_px,mu1_py,mu1_pz,mu1_mass,mu2_px,mu2_py,mu2_pz,gamma_px,gamma_py,gamma_pz";
        WrittenTable table(header);
        WrittenTable withMass(header + ",M");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_muon, m_muon);
            const Body photon = flying(0, 25, m_random);
            const QByteArrayList cells{xyz(a), cellsOf({m_muon}), xyz(b), xyz(photon)};
            const double all = (a + b + photon).mass;
            table.add(cells, all);
            withMass.add(cells + QByteArrayList{cellsOf({all})}, all);
        }
        QVERIFY(questionsOn(table.text).particles);
        VERIFY_MASSES(table, {.particles = {"mu1", "mu2", "gamma"}});
        VERIFY_MASSES(table, {{findSpecies("muon"), findSpecies("muon"), findSpecies("photon")}});
        VERIFY_MASSES(withMass);
    }

    void equalWholeComponentsAreAPlaceholderOnlyAmongMeasuredValues() {
        WrittenTable measured("px1,py1,pz1,px2,py2,pz2");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_muon, m_muon);
            measured.add({xyz(a), xyz(b)}, (a + b).mass);
        }
        for (const char* flag : {"-1,-1,-1", "-9.0,-9.0,-9.0", "-100,-100,-100"})
            measured.add({xyz(flying(m_muon, 30, m_random)), flag});
        VERIFY_MASSES(measured, asMuons());
        QCOMPARE(readTable(measured.text, asMuons()).skipped.absent, 3U);

        WrittenTable exercise("px1,py1,pz1,px2,py2,pz2");
        exercise.add({"1.5,1,1", "-1,-1,-1"}, (Body{m_muon, {1.5, 1, 1}} + Body{m_muon, {-1, -1, -1}}).mass);
        VERIFY_MASSES(exercise, asMuons());
    }

    void softPionsInMeVAreNotTakenForGeVUnnoticed() {
        WrittenTable table("pip_px,pip_py,pip_pz,pim_px,pim_py,pim_pz");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = decayed(flying(massNamed("K0S"), 0.4, m_random), massNamed("pion"),
                                        massNamed("pion"), m_random);
            table.add({xyz(a, 1000), xyz(b, 1000)}, massNamed("K0S"));
        }
        QVERIFY(questionsOn(table.text).unit);
        VERIFY_MASSES(table, {.unit = MomentumUnit::MeV});
        QCOMPARE(warningsOn(table, {.unit = MomentumUnit::GeV}), "");
        VERIFY_CONTAINS(warningsOn(table, {{findSpecies("pion")}}), "If the momenta are in MeV");
        QVERIFY(!questionsOn(QByteArray(table.text).replace("pip_", "k1_").replace("pim_", "k2_")).unit);
        table.text.replace("pip_", "h1_").replace("pim_", "h2_");
        VERIFY_CONTAINS(warningsOn(table, {{findSpecies("pion")}}), "If the momenta are in MeV");
        QCOMPARE(warningsOn(table, asMuons()), "");
    }

    void onlyACapitalKWithANumberIsAKaon() {
        WrittenTable table("K1_px,K1_py,K1_pz,K2_px,K2_py,K2_pz");
        const auto [a, b] =
            decayed(flying(1.0195, 5, m_random), massNamed("kaon"), massNamed("kaon"), m_random);
        table.add({xyz(a), xyz(b)}, 1.0195);
        VERIFY_MASSES(table);
        QVERIFY(!allKnown(hypothesesOf(readTable(table.text.toLower()))));
    }

    void aBranchIsNamedOnce() {
        WrittenTable table("Muon/Muon.PT,Muon/Muon.Eta,Muon/Muon.Phi");
        const auto [a, b] = zTo(m_muon, m_muon);
        const auto list = [](double first, double second) {
            return "\"[" + cellsOf({first, second}) + "]\"";
        };
        table.add({list(a.pt(), b.pt()), list(a.eta(), b.eta()), list(a.phi(), b.phi())}, (a + b).mass);
        VERIFY_MASSES(table);
        QCOMPARE(readTable(table.text).found.at(1).name, "Muon2");
    }

    void aDoubledConstructorCostsItsRow() {
        const EventTable table = readTable("mu_pt,mu_eta,mu_phi\n[4 3],[0 1],[1 2]\n[4 3],[0 1],[1 2]\n"
                                           "[4 3],[0 1],array(array([1 2])\n");
        QCOMPARE(table.eventCount, 2U);
        QCOMPARE(table.skipped.count, 1U);
    }

    void listsOfOneParticleAreRefusedAsSuch() {
        for (const QByteArray row : {"[40],[0.1],[1]", "[40 ... 3],[0.1 ... 1],[1 ... 2]"})
            VERIFY_CONTAINS(refusalOf([&] { readTable("mu_pt,mu_eta,mu_phi\n" + row + '\n'); }),
                            "no event lists a second particle");
    }

    void unitAndSpeciesAreAskedTogether() {
        WrittenTable table("H1_PX,H1_PY,H1_PZ,H2_PX,H2_PY,H2_PZ");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_muon, m_muon);
            table.add({xyz(a, 1000), xyz(b, 1000)});
        }
        const OpenQuestions questions = questionsOn(table.text);
        QVERIFY(questions.unit && !questions.particles);
        QCOMPARE(questions.found.size(), 2U);
        QCOMPARE(questions.found[1].name, "H2");
        QVERIFY(questions.found[1].hypothesis.kind == MassHypothesis::Kind::Unknown);
    }

    void jetsTakeTheirOwnMasses() {
        WrittenTable table("E1,Px1,Py1,Pz1,E2,Px2,Py2,Pz2");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_random.uniform(5, 35), m_random.uniform(5, 35));
            table.add({cellsOf({a.energy()}), xyz(a), cellsOf({b.energy()}), xyz(b)}, (a + b).mass);
        }
        QVERIFY(!allKnown(hypothesesOf(readTable(table.text))));
        ReadOptions options;
        setSpecies(options, std::array<std::string, 1>{"from-energy"});
        VERIFY_MASSES(table, options);
        table.text.replace("E1,Px1,Py1,Pz1,E2,Px2,Py2,Pz2",
                           "jet1_E,jet1_px,jet1_py,jet1_pz,jet2_E,jet2_px,jet2_py,jet2_pz");
        VERIFY_MASSES(table);
    }

    void medianOfRoundedEnergiesTellsTheSpecies() {
        WrittenTable table("E1,px1,py1,pz1,E2,px2,py2,pz2");
        for (int i = 0; i < 6000; ++i) {
            QByteArrayList cells;
            for (const Body& body : zTo(m_muon, m_muon))
                cells << cellsOf({body.energy(), body.p.x(), body.p.y(), body.p.z()}, 6);
            table.add(cells);
        }
        for (const MassHypothesis& hypothesis : hypothesesOf(readTable(table.text)))
            QCOMPARE(hypothesis.mass, m_muon);
    }

    void noisyMassColumnGivesWayToTheName() {
        WrittenTable table("Electron_pt_1,Electron_eta_1,Electron_phi_1,Electron_mass_1,"
                           "Electron_pt_2,Electron_eta_2,Electron_phi_2,Electron_mass_2");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] =
                decayed(flying(3.0969, 12, m_random), massNamed("electron"), massNamed("electron"), m_random);
            table.add({ptEtaPhi(a), cellsOf({0.02 * m_random.gaussian()}), ptEtaPhi(b),
                       cellsOf({0.02 * m_random.gaussian()})},
                      3.0969);
        }
        VERIFY_MASSES(table);
        VERIFY_CONTAINS(QString::fromStdString(joined(readTable(table.text).notes)), "Electron_mass_2");
    }

    void massColumnInAnotherUnitIsNoticed() {
        WrittenTable table("pt1,eta1,phi1,m1,pt2,eta2,phi2,m2");
        for (int i = 0; i < events; ++i) {
            const auto [a, b] = zTo(m_muon, m_muon);
            table.add({ptEtaPhi(a), "105.6583755", ptEtaPhi(b), "105.6583755"}, (a + b).mass);
        }
        VERIFY_MASSES(table);
        VERIFY_CONTAINS(warningsOn(table, {}), "taken to be in MeV");
    }

    void pdgNumbersGiveMassesAndCharges() {
        struct Pair {
            double firstId, firstMass, secondId, secondMass;
            bool neutral;
        };
        WrittenTable table("pdgId1,px1,py1,pz1,m1,pdgId2,px2,py2,pz2,m2");
        std::vector<ChargeSum> charges;
        for (const Pair& pair : {Pair{5, 4.7, -5, 4.7, true},
                                 {2, 0, -1, 0, false},
                                 {21, 0, 21, 0, true},
                                 {15, 0.8, -15, 1.777, true},
                                 {13, m_muon, -14, 0, false},
                                 {13, m_muon, 13, m_muon, false},
                                 {13, m_muon, -13, m_muon, true},
                                 {4122, 2.28646, -211, massNamed("pion"), true}}) {
            const auto [a, b] = zTo(pair.firstMass, pair.secondMass);
            table.add({cellsOf({pair.firstId}), xyz(a), cellsOf({a.mass, pair.secondId}), xyz(b),
                       cellsOf({b.mass})},
                      (a + b).mass);
            charges.push_back(pair.neutral ? ChargeSum::Zero : ChargeSum::NotZero);
        }
        VERIFY_MASSES(table);
        QVERIFY(readTable(table.text).blocks.front().charges == charges);
        QCOMPARE(allSpecies().size(), 20U);
    }

    void muonPairsGetNoHiggsLabel() {
        WrittenTable table("px1,py1,pz1,px2,py2,pz2");
        const auto [a, b] = zTo(m_muon, m_muon);
        table.add({xyz(a), xyz(b)});
        const auto resonances = likelyResonances(studyOf(table.text, asMuons()));
        QCOMPARE(std::ranges::count(resonances, findSpecies("Z")), 1);
        QCOMPARE(std::ranges::count(resonances, findSpecies("Higgs")), 0);
    }
};

REGISTER_TEST(EventParticlesTest)
#include "test_event_particles.moc"
