#include "core/kinematics/energy_parser.h"
#include "core/kinematics/species.h"
#include "core/limits.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"
#include "tests/ui/scenes.h"
#include "ui/language/language.h"
#include "ui/scene/parameters.h"
#include "ui/scene/references.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/storage/text_faults.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

using namespace invmass;
using namespace invmass::test;

/// The table of numbers, and expressions over it.
class NumbersTest : public QObject {
    Q_OBJECT

    using Real = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<100>,
                                               boost::multiprecision::et_off>;
    struct Vector {
        Real e, x, y, z;
    };

    static double valueOf(const QString& text, const Scene& scene) {
        return Expression(text, scene.physics.count()).valueIn(Reading(scene));
    }

    static Vector vectorOf(const ParticleSpec& spec) {
        const Real mass = spec.mass;
        const Real value = spec.value;
        const Real pt =
            spec.given == Given::Pt ? value : sqrt(value * value - mass * mass) / cosh(Real(spec.eta));
        const Real pz = pt * sinh(Real(spec.eta));
        return {sqrt(mass * mass + pt * pt + pz * pz), pt * cos(Real(spec.phi)), pt * sin(Real(spec.phi)),
                pz};
    }

    static double massOfSum(const std::vector<Vector>& vectors) {
        Vector sum{};
        for (const Vector& one : vectors)
            sum = {sum.e + one.e, sum.x + one.x, sum.y + one.y, sum.z + one.z};
        return static_cast<double>(sqrt(abs(sum.e * sum.e - sum.x * sum.x - sum.y * sum.y - sum.z * sum.z)));
    }

    static double transverseMassOfSum(std::vector<Vector> vectors) {
        for (Vector& one : vectors)
            one = {sqrt(one.e * one.e - one.z * one.z), one.x, one.y, 0};
        return massOfSum(vectors);
    }

private slots:
    void theNewNumbersFollowTheirDefinitions_data() {
        QTest::addColumn<QString>("kind");
        for (const char* kind :
             {"ordinary", "light", "slow", "slow by pT", "forward", "parallel", "seam", "many"})
            QTest::newRow(kind) << kind;
    }
    void theNewNumbersFollowTheirDefinitions() {
        QFETCH(QString, kind);
        Random random(27);
        for (int round = 0; round < 25; ++round) {
            ParticleSpecs specs = hardSystem(random, kind);
            std::vector<Vector> vectors;
            std::ranges::transform(specs, std::back_inserter(vectors), vectorOf);
            const Scene scene{Physics(specs)};
            const Vector& first = vectors[0];
            VERIFY_RELATIVE(valueOf("mt", scene), transverseMassOfSum(vectors), 1e-13);
            VERIFY_RELATIVE(valueOf("mt1", scene),
                            static_cast<double>(sqrt(first.e * first.e - first.z * first.z)), 1e-13);
            VERIFY_RELATIVE(valueOf("px1", scene), static_cast<double>(first.x), 1e-13);
            VERIFY_RELATIVE(valueOf("py1", scene), static_cast<double>(first.y), 1e-13);
            VERIFY_RELATIVE(valueOf("pz1", scene), static_cast<double>(first.z), 1e-13);
            VERIFY_RELATIVE(valueOf("y1", scene),
                            static_cast<double>(log((first.e + first.z) / (first.e - first.z)) / 2), 1e-13);
            // The hard system is then what is missing.
            if (specs.size() == limits::particles)
                continue;
            specs.insert(specs.begin(), ordinaryParticle(random));
            VERIFY_RELATIVE(valueOf("missing1", {Physics(specs)}), massOfSum(vectors), 1e-13);
        }
    }

    void aFastParentsDaughtersKeepTheirTransverseMass() {
        // With the parent at η = 0 and the decay in the transverse plane, mt is the parent's mass.
        Scene scene = openingScene();
        applyDecay(scene.physics, {{0.135, Given::Momentum, 1e6, 0, 2.5}, {0, 0}, 1, std::numbers::pi / 2});
        VERIFY_RELATIVE(valueOf("mt", scene), 0.135, 1e-13);
        DecayChain three = DecayChain::of({2, Given::Momentum, 1e6, 1, 2.5}, {0, 0, 0.1});
        three.pairMass = 1e-4;
        applyDecay(scene.physics, three);
        VERIFY_RELATIVE(valueOf("missing3", scene), 1e-4, 1e-13);
    }

    void knownValues() {
        const Scene leptons = sceneOf({"muon,pt=40", "neutrino,pt=35,phi=2.8"});
        VERIFY_RELATIVE(valueOf("mt", leptons), 73.7444471522, 1e-12);
        VERIFY_RELATIVE(valueOf("dphi12", leptons), 2.8, 1e-15);
        VERIFY_RELATIVE(valueOf("angle12 - delta1", leptons), valueOf("delta2", leptons), 1e-14);
        const Scene onAxis = sceneOf({"photon,E=1,theta=0", "photon,E=1,theta=180deg"});
        QCOMPARE(valueOf("mt", onAxis), 0.0);
        QVERIFY(std::isnan(valueOf("delta1", onAxis)));
        QVERIFY(std::isnan(valueOf("missing1^0", sceneOf({"muon,E=1"}))));
    }

    void eachNumberIsDeclaredOnceAndWhole() {
        for (const int count : {1, 2, 3, 12}) {
            for (const Number& number : numbersOf(count)) {
                for (const QString& spelling : {number.name, number.name.toUpper(), number.name.toLower()})
                    QVERIFY2(Expression(spelling, count).bareNumber() == &number, qPrintable(spelling));
                for (const QString& text : {translated(number.symbol), translated(number.meaning)})
                    QVERIFY2(!text.isEmpty() && !text.contains('%'), qPrintable(number.name));
            }
        }
        for (const auto& [spelling, name] :
             {std::pair{"θ₁", "theta1"}, {"p_T1", "pt1"}, {"M", "m_exact"}, {"M12", "m12"}})
            QCOMPARE(findNumber(2, spelling)->name, name);
        const Scene scene = openingScene();
        for (const QString& slider : sliderNames(scene)) {
            const QString name = numberOfSlider(scene.physics, controlNamed(scene.physics, slider));
            QCOMPARE(valueOf(name, scene), parameterOf(scene, slider).value);
            QCOMPARE(Expression(name, 2).quantity(), parameterOf(scene, slider).quantity);
        }
    }

    void symbolsAndUnitsFollowTheArithmetic_data() {
        QTest::addColumn<QString>("symbol");
        QTest::addColumn<QString>("unit");
        QTest::newRow("E1/(E1+E2)") << "E₁/(E₁ + E₂)"
                                    << "";
        QTest::newRow("sqrt(E1^2-p1^2)") << "√(E₁² − p₁²)"
                                         << "GeV";
        QTest::newRow("-2*pt1*pt2") << "−2·pT₁·pT₂"
                                    << "GeV²";
        QTest::newRow("1/m_exact") << "1/M"
                                   << "GeV⁻¹";
        QTest::newRow("pi-theta1") << "π − θ₁"
                                   << "°";
        QTest::newRow("acos(beta1)") << "acos(β₁)"
                                     << "°";
        QTest::newRow("theta1*180/pi") << "θ₁·180/π"
                                       << "";
        QTest::newRow("E1/1MeV") << "E₁/MeV"
                                 << "";
        QTest::newRow("E1+eta1") << "E₁ + η₁"
                                 << "";
        QTest::newRow("1/m_over_e1") << "1/[m₁/E₁]"
                                     << "";
    }
    void symbolsAndUnitsFollowTheArithmetic() {
        const Expression expression(QTest::currentDataTag(), 2);
        QTEST(expression.symbol(), "symbol");
        QTEST(expression.unit(), "unit");
    }

    void aFaultIsMarked_data() {
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("reason");
        QTest::newRow("E1/(E1+E3)") << "E1/(E1+▸E3)"
                                    << "has only 2 (nearest: E1, E2)";
        QTest::newRow("2*m_exakt") << "2*▸m_exakt\" at character 3"
                                   << "(nearest: m_exact)";
        QTest::newRow("sqr(E1)") << "▸sqr"
                                 << "not a function (nearest: sqrt())";
        QTest::newRow("θ1+*2") << "θ1+▸*2\" at character 4"
                               << "one too many";
        QTest::newRow("(E1") << "(E1▸"
                             << "brackets";
        QTest::newRow("E1 E2") << "E1 ▸E2"
                               << "a sign such as * is missing";
        QTest::newRow("2E1+E2") << "▸2E1"
                                << "write 2*E1";
        QTest::newRow("E1+30deg") << "E1+▸30deg"
                                  << "wrong kind";
        QTest::newRow("E1>2") << "E1▸>2"
                              << "one too many";
        QTest::newRow("E1+1..2") << "E1+▸1..2"
                                 << "not a number";
    }
    void aFaultIsMarked() {
        QFETCH(QString, place);
        QFETCH(QString, reason);
        const QString refusal = refusalOf([] { return Expression(QTest::currentDataTag(), 2); });
        VERIFY_CONTAINS(refusal, place);
        VERIFY_CONTAINS(refusal, reason);
    }

    void theLongestExpressionWorks() {
        const Scene scene = openingScene();
        VERIFY_RELATIVE(valueOf("+" + QString("pi+").repeated(332) + " E1", scene),
                        332 * std::numbers::pi + 1.8, 1e-13);
        QCOMPARE(valueOf(QString(499, '(') + "E1" + QString(499, ')'), scene), 1.8);
        VERIFY_CONTAINS(refusalOf([] { return Expression(QString("1+").repeated(500) + '1', 2); }),
                        "limit of 1,000");
    }

    void notesQuoteExpressions() {
        const Scene scene = sceneOf({"photon,E=1,theta=60deg", "photon,E=3"});
        QCOMPARE(shownNotes("{E1/(E1+E2):2%} {theta1:2} {2*theta1:3} {1/(E2-3):2}", scene),
                 "25% 60 2.09 (undefined)");
        QCOMPARE(shownNotes("{1:2} {ratio 1:2}", scene), "{1:2} {ratio 1:2}");
        QVERIFY(faultsIn("{E1/E2:3} and {1:2}", scene).isEmpty());
        VERIFY_CONTAINS(faultsIn("{E1/mtt:3}", scene).join(' '), "nearest: mt");
    }

    void expressionsGoOnMeaningTheSameParticles() {
        Scene scene = sceneOf({"muon,E=1", "muon,E=2", "muon,E=3"});
        scene.lesson.notes = "{e3 / sqrt(M23)*1e3:3} {E1+E2:2}";
        scene.view.graph = {"phi3", {"px1", "θ2-dphi23"}, "E1"};
        Physics fewer = scene.physics;
        fewer.removeParticle(0);
        scene = withPhysics(scene, fewer);
        QCOMPARE(scene.lesson.notes, "{E2 / sqrt(m12)*1e3:3} {E?+E1:2}");
        VERIFY_CONTAINS(shownNotes(scene.lesson.notes, scene), " (particle removed)");
        QVERIFY((scene.view.graph == GraphSettings{"phi2", {"theta1-dphi12"}}));
    }

    void anEnergyIsASumOfSpecies() {
        const auto mass = [](const char* name) { return speciesNamed(name).mass; };
        QCOMPARE(parseEnergy("2 proton + pi0"), 2 * mass("proton") + mass("pi0"));
        QCOMPARE(parseEnergy("Lambda + K0"), mass("Lambda") + mass("K0S"));
        QCOMPARE(parseEnergy("K+ + K- + 30 MeV"), 2 * mass("kaon") + 0.03);
        QCOMPARE(parseEnergy("4 protons"), parseEnergy("4*p"));
        QCOMPARE(parseEnergy("1e+3"), 1000.0);
        QCOMPARE(parseParticleSpec("2 muon + 1,E=Jpsi + 0.5").mass, 2 * mass("muon") + 1);
        VERIFY_CONTAINS(refusalOf([] { parseEnergy("1e"); }), "not a number");
        VERIFY_CONTAINS(refusalOf([] { parseEnergy("2 protn + pi0"); }), "nearest: proton");
        VERIFY_CONTAINS(refusalOf([] { parseEnergy("proton+pi0"); }), "spaces around");
        VERIFY_CONTAINS(refusalOf([] { parseEnergy("1e308 + 1e308"); }), "outside the range");
    }
};

REGISTER_TEST(NumbersTest)
#include "test_numbers.moc"
