#include "core/events/event_expansion.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

#include <Eigen/Geometry>

using namespace invmass;
using namespace invmass::test;

class InvarianceTest : public QObject {
    Q_OBJECT

    static System transformed(System system, const LorentzMatrix& matrix) {
        for (Particle& particle : system) {
            const FourVector vector = matrix * fourVector(particle);
            particle = specFromComponents(particle.mass, vector[1], vector[2], vector[3]).particle();
        }
        return system;
    }

    static double largestDifference(const Expansion& a, const Expansion& b) {
        double largest = std::abs(a.mExact / b.mExact - 1);
        for (int k = 0; k < orderCount; ++k)
            largest = std::max({largest, std::abs(a.term.at(k) / b.term.at(k) - 1),
                                std::abs(a.rest.at(k) / b.rest.at(k) - 1)});
        return largest;
    }

    template <typename Check>
    static void forRandomSystems(Check check) {
        Random random(11);
        for (int i = 0; i < 300 && !QTest::currentTestFailed(); ++i)
            check(systemOf(ordinarySystem(random, 2 + i % 11)), random);
    }

private slots:
    void boostsKeepTheExactMass() {
        forRandomSystems([](const System& system, Random& random) {
            const ThreeVector velocity = random.direction() * random.uniform(0, 5);
            const Particle frame = specFromComponents(1, velocity.x(), velocity.y(), velocity.z()).particle();
            VERIFY_RELATIVE(expand(transformed(system, boostFromRestFrame(frame))).mExact,
                            expand(system).mExact, 1e-12);
            System alongBeam = system;
            const double rapidity = random.uniform(-8, 8);
            for (Particle& particle : alongBeam)
                particle = boostedAlongBeam(particle, rapidity);
            VERIFY_RELATIVE(expand(alongBeam).mExact, expand(system).mExact, 1e-13);
        });
    }

    void rotationsKeepEveryTerm() {
        forRandomSystems([](const System& system, Random& random) {
            LorentzMatrix rotation = LorentzMatrix::Identity();
            const double angle = random.angle();
            rotation.bottomRightCorner<3, 3>() =
                Eigen::AngleAxisd(angle, random.direction()).toRotationMatrix();
            VERIFY_WITHIN(largestDifference(expand(transformed(system, rotation)), expand(system)), 0.0,
                          1e-13);
        });
    }

    void orderDoesNotMatter() {
        forRandomSystems([](const System& system, Random& /*random*/) {
            VERIFY_WITHIN(largestDifference(expand(System(system.rbegin(), system.rend())), expand(system)),
                          0.0, 1e-14);
        });
    }

    void vectorsGiveWhatAnglesGive() {
        forRandomSystems([](const System& system, Random& /*random*/) {
            std::vector<ThreeVector> momenta;
            std::vector<double> masses;
            for (const Particle& particle : system) {
                momenta.emplace_back(fourVector(particle).tail<3>());
                masses.push_back(particle.mass);
            }
            VERIFY_WITHIN(largestDifference(expandEvent(momenta, masses), expand(system)), 0.0, 1e-13);
        });
    }

    void aBoostPutsAParticleAtRestOnTheBeamAxis() {
        const System system{Particle::fromEnergy(2, 2, 0.7, 1), Particle::fromEnergy(1, 3, 0, 0)};
        for (const double rapidity : {-3.0, 0.0, 1e-9, 2.0}) {
            const System boosted{boostedAlongBeam(system[0], rapidity),
                                 boostedAlongBeam(system[1], rapidity)};
            VERIFY_RELATIVE(expand(boosted).msqExact, 17.0, 1e-14);
            const double firstPz = 2 * std::sinh(rapidity);
            const double secondPz = 3 * std::sinh(rapidity);
            VERIFY_RELATIVE(expand(boosted).term[0],
                            2 * (std::abs(firstPz) * std::sqrt(8 + secondPz * secondPz) - firstPz * secondPz),
                            1e-12);
        }
    }

    void decaysConserveFourMomentum() {
        Random random(3);
        const Particle parent = Particle::fromPt(1.115683, 4, 1.3, -2);
        const std::array masses{0.938, 0.1396};
        for (int i = 0; i < 50; ++i) {
            const auto momenta = twoBodyDecay(parent, masses[0], masses[1], random.direction());
            VERIFY_RELATIVE(expandEvent(momenta, masses).mExact, parent.mass, 1e-13);
            VERIFY_WITHIN((momenta[0] + momenta[1] - fourVector(parent).tail<3>()).norm(), 0.0, 1e-13);
        }
    }
};

REGISTER_TEST(InvarianceTest)
#include "test_invariance.moc"
