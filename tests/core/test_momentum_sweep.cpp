#include "core/analysis/momentum_sweep.h"
#include "core/series/expansion.h"
#include "tests/core/definitions.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class MomentumSweepTest : public QObject {
    Q_OBJECT

    static std::vector<ParticleSpec> kaonAndPion(Given given, double first, double second) {
        return {{0.493677, given, first, 0.7, 0.2}, {0.13957039, given, second, -1.1, 2}};
    }

private slots:
    void itAgreesWithTheDefinitions() {
        for (const auto& [axis, given] :
             {std::pair{MomentumAxis::Pt, Given::Pt}, {MomentumAxis::Energy, Given::Energy}}) {
            const System system = systemOf(kaonAndPion(given, 4, 1));
            for (const double value : {0.75, 4.0, 30.0, 1e4, 1e9}) {
                for (const auto& [particle, specs] :
                     {std::pair{allParticles, kaonAndPion(given, value, value / 4)},
                      {0, kaonAndPion(given, value, 1)},
                      {1, kaonAndPion(given, 4, value)}}) {
                    const Expansion found = expand(MomentumSweep(system, axis, particle).at(value));
                    const auto expected = quantitiesByDefinition(specs);
                    VERIFY_RELATIVE(found.mExact, expected.at("m_exact"), 1e-14);
                    VERIFY_RELATIVE(found.rest[0], expected.at("msq_rest0"), 1e-14);
                }
            }
        }
    }

    void aParticleWithoutPtFollowsAlong() {
        const System system{Particle::fromPt(1, 2, 0, 0), Particle::fromMomentum(1, 3, HUGE_VAL, 0),
                            Particle::fromMomentum(1, 0, 0, 0)};
        const System doubled = MomentumSweep(system, MomentumAxis::Pt, allParticles).at(4);
        QCOMPARE(doubled[1].pz(), 6.0);
        QVERIFY(doubled[2].atRest());
        VERIFY_CONTAINS(refusalOf([&] { MomentumSweep(system, MomentumAxis::Pt, 1); }),
                        "particle 2 has no pT");
    }

    void whatCannotBeIsRefused() {
        const MomentumSweep sweep(System{Particle::fromEnergy(1, 4, 0, 0), Particle::fromEnergy(1, 2, 0, 1)},
                                  MomentumAxis::Energy, allParticles);
        QVERIFY(sweep.reaches(2) && sweep.at(2)[1].atRest());
        VERIFY_CONTAINS(refusalOf([&] { sweep.check(1.9); }), "start at 2 GeV");
        VERIFY_CONTAINS(refusalOf([&] { sweep.check(2e12); }), "limit of 1e12");
    }
};

REGISTER_TEST(MomentumSweepTest)
#include "test_momentum_sweep.moc"
