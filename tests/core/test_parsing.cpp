#include "core/kinematics/spec_parser.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "tests/support/testing.h"

#include <numbers>

using namespace invmass;
using namespace invmass::test;

class ParsingTest : public QObject {
    Q_OBJECT

private slots:
    void spellingsOfOneMassGiveOneDouble() {
        for (const char* text :
             {"0.105", "0,105", "1.05e-1", "105 MeV", "0.105GeV", " +.105 gev ", "105000keV", "1.05E8 eV",
              "105 MeV/c²", "105MeV/c^2", "1.05×10⁻¹ GeV", "1.05*10^-1", "105\u00A0MeV"})
            QVERIFY2(parseNumber(text, Dimension::Energy) == 0.105, text);
        QVERIFY(parseNumber("−0.5") == -0.5);
    }

    void angles() {
        for (const char* text :
             {"90deg", "90°", "90 DEG", "pi/2", "π/2", "0.5pi", "2*pi/4", "1.5707963267948966 rad"}) {
            QVERIFY2(parseNumber(text, Dimension::Radians) == std::numbers::pi / 2, text);
            QVERIFY2(parseNumber(text, Dimension::Degrees) == std::numbers::pi / 2, text);
        }
        QVERIFY(parseNumber("-180", Dimension::Degrees) == -std::numbers::pi);
        QVERIFY(parseNumber("-180", Dimension::Radians) == -180);
    }

    void junkIsRefusedByName() {
        for (const char* text : {"", "abc", "nan", "inf", "1e999", "1e-999", "1.2.3", "1,000.5", "--1", "1 2",
                                 "0x10", "1e", "5 kg", "pi/0", "2²", "."}) {
            for (const Dimension dimension : {Dimension::Plain, Dimension::Energy, Dimension::Radians})
                VERIFY_CONTAINS(refusalOf([&] { parseNumber(text, dimension); }), '"' + QString(text) + '"');
        }
        VERIFY_CONTAINS(refusalOf([] { parseNumber("3 deg", Dimension::Energy); }), "105 MeV");
    }

    void wholeNumbers() {
        QCOMPARE(parseWholeNumber("1e6", "n", 2, 1'000'000), 1'000'000);
        for (const char* text : {"1", "1000001", "2.5", "1,000", "x", "1e99", "25e-1"})
            VERIFY_CONTAINS(refusalOf([&] { parseWholeNumber(text, "n", 2, 1'000'000); }),
                            "from 2 to 1000000");
    }

    void numbersAreSetAsInPrint() {
        QCOMPARE(printedText(-0.5, 4), "−0.5");
        QCOMPARE(printedText(2.1, 4, TrailingZeros::Keep), "2.100");
        QCOMPARE(printedText(1e-6, 3), "10⁻⁶");
        QCOMPARE(printedText(2.5e12, 3), "2.5×10¹²");
        QCOMPARE(printedText(99.996, 4), "100");
        QCOMPARE(printedText(NAN, 4), "—");
        QCOMPARE(exactText(-0.0), "0");
        QCOMPARE(countText(1234567), "1,234,567");
    }

    void everyWayToGiveAParticleAgrees() {
        // m = 12, p = 5, E = 13, pT = 3, pz = 4
        const std::string y = exactText(std::log(17.0 / 9) / 2);
        const std::string eta = exactText(std::log(3.0));
        for (const std::string& text :
             {"m=12,E=13,eta=" + eta, "M=12, PT=3, Y=" + y, "m=12,p=5,y=" + y, "m=12,e=13,y=" + y,
              "m=12000MeV,p=5,theta=" + exactText(std::atan2(3, 4)), std::string("m=12,px=3,py=0,pz=4"),
              std::string("E=13,px=3,py=0,pz=4")}) {
            const Particle particle = parseParticleSpec(text).particle();
            VERIFY_RELATIVE(particle.mass, 12.0, 1e-15);
            VERIFY_RELATIVE(particle.energy, 13.0, 1e-15);
            VERIFY_RELATIVE(particle.pz(), 4.0, 1e-14);
            VERIFY_RELATIVE(particle.pt(), 3.0, 1e-14);
        }
    }

    void namesDefaultsAndRest() {
        QVERIFY(parseParticleSpec("MUON,pt=45,theta=90deg") ==
                (ParticleSpec{0.1056583755, Given::Pt, 45, 0, 0, true}));
        QVERIFY(parseParticleSpec("phi,E=5,phi=1") == (ParticleSpec{1.019460, Given::Energy, 5, 0, 1}));
        for (const char* text : {"m=2,E=2", "m=2,pt=0", "m=2,pt=0,eta=3", "m=2,px=0,py=0,pz=0",
                                 "E=2,px=0,py=0,pz=0", "m=2,p=0,theta=0"})
            QVERIFY2(parseParticleSpec(text).particle().atRest(), text);
        QVERIFY(parseParticleSpec("E=42.8325,px=-16.4724,py=4.63309,pz=-39.266").mass == 0);
    }

    void kineticEnergyKeepsItsDigits() {
        for (const double kinetic : {1e-30, 2.5e-11, 0.28, 1e6}) {
            const ParticleSpec spec = parseParticleSpec("m=2,T=" + exactText(kinetic));
            const Particle particle = spec.particle();
            QVERIFY(spec.kineticEnergy() == kinetic);
            VERIFY_RELATIVE(particle.kineticEnergy(), kinetic, 1e-15);
            // p² = E² − m² = T² + 2mT
            VERIFY_RELATIVE(particle.momentum * particle.momentum, kinetic * kinetic + 4 * kinetic, 1e-15);
        }
        VERIFY_RELATIVE(parseParticleSpec("m=2,p=1e-9").kineticEnergy(), 1e-18 / 4, 1e-15);
        QVERIFY(parseParticleSpec("proton,T=0").particle().atRest());
    }

    void onlyABareAngleBeyondAFullTurnGetsAWarning() {
        VERIFY_CONTAINS(specWarning("muon,E=1,PHI = -90").english().c_str(), "write phi=-90deg");
        for (const char* text :
             {"phi,E=2,phi=6.28", "muon,E=1,phi=400deg", "muon,E=1,phi=90rad", "muon,E=90,phi=5pi"})
            QVERIFY2(specWarning(text).empty(), text);
    }

    void badParticles_data() {
        QTest::addColumn<QString>("reason");
        for (const auto& [text, reason] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"m=2,E=1", "E must be at least m"},
                 {"m=-1,E=1", "negative"},
                 {"photon,E=0", "above 0"},
                 {"photon,pt=0", "above 0"},
                 {"muon,E=2e12", "1e12"},
                 {"muon,pt=1e11,eta=5", "1e12"},
                 {"muon,E=5,eta=20.5", "-20 to 20"},
                 {"muon,pt=-1", "negative"},
                 {"muon,pt=5,theta=0", "along the beam"},
                 {"muon,pt=0,y=1", "along the beam"},
                 {"muon,E=5,theta=30", "0 to 180deg"},
                 {"m=1,E=2,y=3", "out of reach"},
                 {"E=1,px=2,py=0,pz=0", "spacelike"},
                 {"squark,E=1", "photon, electron"},
                 {"muon,T=-1", "T = -1 GeV is negative"},
                 {"muon,T=1,E=2", "kinetic energy T"},
                 {"muon,E=1,foo=2", "the keys are"},
                 {"muon,m=1,E=2", "twice"},
                 {"E=2", "mass is missing"},
                 {"muon", "one of E, pt and p"},
                 {"muon,E=1,pt=1", "one of E, pt and p"},
                 {"muon,E=1,eta=1,y=1", "only one of"},
                 {"muon,px=1,py=1", "all three"},
                 {"muon,E=9,px=1,py=1,pz=1", "either a mass or E"},
                 {"m=0,105,E=1", "with a point"},
                 {"muon,E=nan", "\"nan\""}})
            QTest::newRow(text) << QString(reason);
    }
    void badParticles() {
        QFETCH(QString, reason);
        VERIFY_CONTAINS(refusalOf([] { parseParticleSpec(QTest::currentDataTag()); }), reason);
    }
};

REGISTER_TEST(ParsingTest)
#include "test_parsing.moc"
