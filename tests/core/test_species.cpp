#include "core/decay/decay_chain.h"
#include "core/kinematics/spec_parser.h"
#include "core/kinematics/species_names.h"
#include "core/text/strings.h"
#include "tests/core/event_tables.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class SpeciesTest : public QObject {
    Q_OBJECT

private slots:
    void everyNameServesEverywhere() {
        for (const SpeciesName& entry : speciesNames()) {
            const std::string name(entry.name);
            const double mass = entry.species->mass;
            QVERIFY2(findSpeciesName(name) == &entry && findSpeciesName(entry.label) == &entry, name.c_str());
            QVERIFY(findSpecies(name) == entry.species);
            QVERIFY(speciesWithPdgId(entry.species->pdgId) == entry.species);
            QVERIFY(parseParticleSpec(name + ",p=1").mass == mass);
            QVERIFY(parseDaughterMasses("photon," + name).back() == mass);
            QCOMPARE(chargeInThirds(entry.species->pdgId) != 0, entry.species->charged);
            for (const std::string_view spelling : split(entry.spellings, ' '))
                QVERIFY2(spelling.empty() || findSpeciesName(spelling) == &entry, name.c_str());
        }
    }

    void antiparticlesAndCharges() {
        for (const auto& [spelling, name] : {std::pair{"e+", "positron"},
                                             {"anti-electron", "positron"},
                                             {"electron-", "electron"},
                                             {"MU−", "muon"},
                                             {"muon+", "antimuon"},
                                             {"π⁺", "pion"},
                                             {"K-", "kaon"},
                                             {"tau+", "tau"},
                                             {"pbar", "antiproton"},
                                             {"antiLambda", "Lambda"},
                                             {"D0bar", "D0"},
                                             {"W-", "W"},
                                             {"Sigma-", "Sigma-"},
                                             {"anti-Sigma+", "Sigma+"},
                                             {"OMEGA", "omega"},
                                             {"J/psi", "Jpsi"}})
            QCOMPARE(knownSpeciesName(spelling).name, name);
        for (const char* text : {"photon+", "pi0-", "Sigma", "Omega", "anti", "", "+"})
            QVERIFY2(findSpeciesName(text) == nullptr, text);
    }

    void aWrongNameGetsTheNearest() {
        for (const auto& [slip, nearest] : {std::pair{"kayon", "nearest: kaon"},
                                            {"nuetrino", "nearest: neutrino"},
                                            {"Sigma", "nearest: Sigma+, Sigma-"},
                                            {"Omega", "nearest: omega, Omega-"},
                                            {"xylophone", "particle; `invmass species`"}})
            VERIFY_CONTAINS(refusalOf([text = slip] { speciesNamed(text); }), nearest);
    }

    void theListCanBeSearched() {
        QCOMPARE(searchSpecies("").size(), speciesNames().size());
        QCOMPARE(searchSpecies("neutrino").size(), 4U);
        QCOMPARE(searchSpecies("p").front()->name, "proton");
        QCOMPARE(searchSpecies("Higs").front()->name, "Higgs");
    }

    void anEventFileTakesTheSameNames() {
        const EventStudy study =
            studyOf("pid1,px1,py1,pz1,pid2,px2,py2,pz2\npsi2S,3,0,0,anti-Lambda,-3,0,0\n");
        VERIFY_RELATIVE(study.expansion(0).mExact, std::hypot(3, 3.686097) + std::hypot(3, 1.115683), 1e-14);
    }
};

REGISTER_TEST(SpeciesTest)
#include "test_species.moc"
