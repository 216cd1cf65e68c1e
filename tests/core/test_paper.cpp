#include "core/series/pairs.h"
#include "core/series/published.h"
#include "core/series/single_particle.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

/// The paper's equations, written as printed, and the statements that it makes about them.
class PaperTest : public QObject {
    Q_OBJECT

    using Long = long double;

    struct Printed {
        // NOLINTNEXTLINE(google-explicit-constructor)
        Printed(const Particle& particle)
            : pt(particle.pt()), eta(particle.eta), phi(particle.phi), x(particle.massRatio()),
              ch(std::cosh(eta)), sh(std::sinh(eta)) {}
        Long pt, eta, phi, x, ch, sh;
    };

    static Long equation8(const Printed& a, const Printed& b) {
        return 2 * a.pt * b.pt * (std::cosh(a.eta - b.eta) - std::cos(a.phi - b.phi));
    }

    static Long equation19(const Printed& a, const Printed& b) {
        return (a.pt * a.ch + b.pt * b.ch) * (a.pt * a.ch * a.x * a.x + b.pt * b.ch * b.x * b.x);
    }

    static Long equation26(const Printed& a, const Printed& b) {
        const auto first = [](const Printed& p) {
            return p.pt * p.ch / 4 * std::pow(p.x, 4) * (3 + 4 * std::pow(p.sh, 3) * p.ch);
        };
        const auto second = [](const Printed& p) { return p.pt * p.ch / 2 * p.x * p.x; };
        const auto third = [](const Printed& p) {
            return p.pt * p.sh * p.sh * std::pow(p.ch, 3) * std::pow(p.x, 4);
        };
        return (a.pt * a.ch + b.pt * b.ch) * (first(a) + first(b)) + std::pow(second(a) + second(b), 2) -
               (a.pt * a.sh + b.pt * b.sh) * (third(a) + third(b));
    }

    static Long equation28(const Printed& a, const Printed& b) {
        return a.pt * a.pt * std::pow(a.x, 4) + b.pt * b.pt * std::pow(b.x, 4) +
               3 * a.pt * b.pt / 4 * (std::pow(a.x, 4) + std::pow(b.x, 4)) +
               a.pt * b.pt / 2 * a.x * a.x * b.x * b.x;
    }

    template <typename Equation>
    static Long overPairs(const System& system, Equation equation) {
        Long sum = 0;
        for (std::size_t i = 0; i < system.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j)
                sum += equation(system[i], system[j]);
        }
        return sum;
    }

    static System pairAt(double ratio, double eta) {
        return {Particle::fromEnergy(10 * ratio, 10, eta, 0), Particle::fromEnergy(5 * ratio, 20, -0.5, 2)};
    }
    static double publishedTerm(const System& system) {
        return publishedSeries(system, expand(system)).term2;
    }

private slots:
    void pairwiseForms_data() {
        QTest::addColumn<int>("count");
        QTest::addColumn<int>("subtracted");
        QTest::newRow("(8), (19)") << 2 << 0;
        QTest::newRow("(10), (21)") << 3 << 1;
        QTest::newRow("(11), (23)") << 4 << 2;
        QTest::newRow("(24)") << 5 << 3;
        QTest::newRow("twelve") << 12 << 10;
    }
    void pairwiseForms() {
        QFETCH(int, count);
        QFETCH(int, subtracted);
        Random random(count);
        for (int i = 0; i < 100; ++i) {
            const System system = systemOf(ordinarySystem(random, count));
            Long leading = overPairs(system, equation19);
            for (const Printed p : system)
                leading -= subtracted * p.pt * p.pt * p.ch * p.ch * p.x * p.x;
            const auto massless = static_cast<double>(overPairs(system, equation8));
            VERIFY_RELATIVE(expand(system).term[0], massless, 1e-13);
            VERIFY_RELATIVE(expand(system).term[1], static_cast<double>(leading), 1e-13);
            VERIFY_RELATIVE(pairwiseCorrection(system).total(), static_cast<double>(leading), 1e-13);
            for (const PairMass& pair : pairMasses(system))
                VERIFY_RELATIVE(pair.expansion.term[0],
                                static_cast<double>(equation8(system[pair.first], system[pair.second])),
                                1e-13);
            QCOMPARE(std::ssize(pairMasses(system)), count * (count - 1) / 2);
        }
    }

    void equations26And28() {
        Random random(26);
        for (int i = 0; i < 200; ++i) {
            System pair = systemOf(ordinarySystem(random, 2));
            VERIFY_RELATIVE(publishedTerm(pair), static_cast<double>(equation26(pair[0], pair[1])), 1e-11);
            pair[0].eta = pair[1].eta = 0;
            const auto central = static_cast<double>(equation28(pair[0], pair[1]));
            VERIFY_RELATIVE(publishedTerm(pair), central, 1e-14);
            VERIFY_RELATIVE(expand(pair).term[2], central, 1e-14);
        }
    }

    void remaindersFallAsPowers() {
        for (const double ratio : {1e-3, 1e-6, 1e-8}) {
            const System high = pairAt(ratio, 2);
            const System low = pairAt(ratio / 10, 2);
            for (int k = 0; k < orderCount; ++k)
                VERIFY_WITHIN(std::log10(expand(high).rest.at(k) / expand(low).rest.at(k)), 2.0 * (k + 1),
                              1e-5);
            VERIFY_WITHIN(
                std::log10(publishedSeries(high, expand(high)).rest / publishedSeries(low, expand(low)).rest),
                4.0, 1e-5);
        }
    }

    void publishedTermGrowsWhereTheTrueOneIsFlat() {
        for (const auto& [eta, published] : {std::pair{0.0, 0.025644}, {2.0, 5.3079}, {4.0, 16146.8}}) {
            const System system = pairAt(0.1, eta);
            VERIFY_WITHIN(expand(system).rest[1], 0.025887, 1e-6);
            VERIFY_WITHIN(expand(system).term[2], 0.025656, 1e-6);
            VERIFY_RELATIVE(publishedTerm(system), published, 2e-5);
        }
    }

    void negativePublishedMassSquaredKeepsItsSign() {
        const System system = pairAt(0.5, -4);
        const PublishedSeries series = publishedSeries(system, expand(system));
        QVERIFY(series.msq < 0);
        VERIFY_RELATIVE(series.mass, -std::sqrt(-series.msq), 1e-15);
    }

    void singleParticleSeriesConvergeAtTheirOrder() {
        const auto slope = [](auto series, double SingleSeries::*order) {
            const SingleSeries high = series(Particle::fromEnergy(0.02, 1, 1, 0));
            const SingleSeries low = series(Particle::fromEnergy(0.01, 1, 1, 0));
            return std::log2((high.exact - high.*order) / (low.exact - low.*order));
        };
        VERIFY_WITHIN(slope(rapidityShift, &SingleSeries::toSecond), 4.0, 0.01);
        VERIFY_WITHIN(slope(rapidityShift, &SingleSeries::toFourth), 6.0, 0.01);
        VERIFY_WITHIN(slope(rapidityShift, &SingleSeries::published), 4.0, 0.01);
        VERIFY_WITHIN(slope(transverseMassRatio, &SingleSeries::toSecond), 4.0, 0.01);
        VERIFY_WITHIN(slope(transverseMassRatio, &SingleSeries::toFourth), 6.0, 0.01);
        VERIFY_RELATIVE(convergenceParameter(Particle::fromEnergy(1, 4, -std::asinh(4.0), 0)), 1.0, 1e-15);
    }

    void aThirdParticleCanRaiseTheCorrection() {
        System system{Particle::fromEnergy(1, 10, 0, 0), Particle::fromEnergy(1, 10, 0, std::numbers::pi)};
        VERIFY_RELATIVE(expand(system).term[1] / expand(system).term[0], 0.01, 1e-14);
        system.push_back(system.front());
        VERIFY_RELATIVE(expand(system).term[1] / expand(system).term[0], 0.01125, 1e-14);
    }
};

REGISTER_TEST(PaperTest)
#include "test_paper.moc"
