#include "core/kinematics/frames.h"
#include "core/kinematics/spec_parser.h"
#include "tests/core/chain_definitions.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class FramesTest : public QObject {
    Q_OBJECT

    static System systemFrom(std::initializer_list<const char*> texts) {
        System system;
        for (const char* text : texts)
            system.push_back(parseParticleSpec(text).particle());
        return system;
    }

private slots:
    void agreesWithTheLorentzBoost() {
        Random random(2);
        double worst = 0;
        const QStringList kinds{"ordinary", "many", "light", "slow", "forward", "parallel", "at rest"};
        for (int i = 0; i < 210; ++i) {
            const System system = systemOf(hardSystem(random, kinds[i % kinds.size()]));
            const int particle = i % 3 - 1;
            const SystemByDefinition truth = frameByDefinition(system, particle);
            const System seen = restFrame(system, particle).system;
            for (std::size_t k = 0; k < seen.size(); ++k) {
                const double size = truth.momenta[k].norm();
                const double miss = (fourVector(seen[k]).tail<3>() - truth.momenta[k]).norm();
                VERIFY_WITHIN(miss, 0.0, 1e-13 * size);
                worst = std::max(worst, size == 0 ? 0 : miss / size);
            }
            VERIFY_RELATIVE(expand(seen).mExact, truth.values.at("m_exact"), 1e-13);
        }
        qInfo("worst relative error %.2g", worst);
    }

    void theMasslessFormulaDependsOnTheFrame() {
        const System collision = systemFrom({"proton,p=450,theta=0", "proton,pt=0"});
        const System centred = restFrame(collision, centreOfMass).system;
        QVERIFY(centred[0].eta == HUGE_VAL && centred[1].eta == -HUGE_VAL);
        VERIFY_RELATIVE(centred[0].energy, 29.0896446367945 / 2, 1e-14);
        VERIFY_RELATIVE(expand(centred).order[0], centred[0].momentum + centred[1].momentum, 1e-15);
        const System reversed = restFrame(collision, 0).system;
        QVERIFY(reversed[0].atRest());
        VERIFY_RELATIVE(reversed[1].pz(), -450.0, 1e-15);
        QCOMPARE(expand(reversed).order[0], 0.0);
        QVERIFY(restFrame(collision, 1).system == collision);
    }

    void theRapidityLeadsThereAndBack() {
        Random random(1);
        for (int i = 0; i < 100; ++i) {
            const System system = systemOf(ordinarySystem(random, 2 + i % 3));
            const RestFrame frame = restFrame(system, centreOfMass);
            const System there = seenFrom(system, frame.rapidity);
            const System back = seenFrom(frame.system, -frame.rapidity);
            for (std::size_t k = 0; k < system.size(); ++k) {
                VERIFY_WITHIN((fourVector(there[k]) - fourVector(frame.system[k])).norm(), 0.0,
                              1e-11 * there[k].energy);
                VERIFY_WITHIN((fourVector(back[k]) - fourVector(system[k])).norm(), 0.0,
                              1e-10 * system[k].energy);
            }
        }
    }

    void aFrameThatDoesNotExistSaysWhy() {
        const System light = systemFrom({"photon,E=1,eta=0.3,phi=2", "photon,E=7,eta=0.3,phi=2"});
        VERIFY_CONTAINS(refusalOf([&] { restFrame(light, centreOfMass); }), "fly the same way");
        VERIFY_CONTAINS(refusalOf([&] { restFrame(light, 1); }), "particle 2 is massless");
        VERIFY_CONTAINS(refusalOf([] { parseFrame("3", 2); }), "from 1 to 2");
        QCOMPARE(parseFrame("CM", 2), centreOfMass);
    }

    void aBoostCanBeASpeed() {
        VERIFY_RELATIVE(std::cosh(parseRapidity("0.6c")), 1.25, 1e-15);
        VERIFY_RELATIVE(std::sinh(parseRapidity("−0,8 c")), -4.0 / 3, 1e-15);
        QCOMPARE(parseRapidity("1.5"), 1.5);
        for (const char* text : {"c", "1c", "-1.2c"})
            VERIFY_CONTAINS(refusalOf([&] { parseRapidity(text); }), "speed of light");
    }
};

REGISTER_TEST(FramesTest)
#include "test_frames.moc"
