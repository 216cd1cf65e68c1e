#include "core/analysis/contours.h"
#include "core/analysis/histogram.h"
#include "core/analysis/multiplicity.h"
#include "core/analysis/sampling.h"
#include "core/analysis/validity.h"
#include "core/kinematics/random.h"
#include "tests/core/definitions.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class AnalysisTest : public QObject {
    Q_OBJECT

    const System m_trio{Particle::fromEnergy(1, 4, 0.5, 0), Particle::fromEnergy(1, 8, -1, 2),
                        Particle::fromEnergy(0, 3, 2, 1)};

    static constexpr Variation alongRatio(Hold hold, int particle = allParticles) {
        return {SweepAxis::MassRatio, particle, hold};
    }

private slots:
    void etaSweepHoldsEnergyOrPt() {
        const System atEnergy = Sweep(m_trio, {SweepAxis::Eta, 1, Hold::Energy}).at(3);
        QVERIFY(atEnergy == (System{m_trio[0], Particle::fromEnergy(1, 8, 3, 2), m_trio[2]}));
        const Particle atPt = Sweep(m_trio, {SweepAxis::Eta, 1, Hold::Pt}).at(3)[1];
        VERIFY_RELATIVE(atPt.pt(), m_trio[1].pt(), 1e-15);
        VERIFY_RELATIVE(atPt.energy, std::hypot(1, m_trio[1].pt() * std::cosh(3)), 1e-15);
    }

    void ratioSweepKeepsProportionsAndWhatIsHeld() {
        for (const Hold hold : {Hold::Energy, Hold::Pt, Hold::Mass}) {
            Sweep sweep(m_trio, alongRatio(hold));
            QCOMPARE(sweep.position(), 0.25);
            const System system = sweep.at(0.6);
            const auto held = [hold](const Particle& p) {
                return std::array{p.energy, p.pt(), p.mass}.at(static_cast<int>(hold));
            };
            for (int i = 0; i < 3; ++i) {
                VERIFY_RELATIVE(system[i].massRatio(), (std::array{0.6, 0.3, 0.0}.at(i)), 1e-15);
                VERIFY_RELATIVE(held(system[i]), held(m_trio[i]), 1e-15);
                VERIFY_RELATIVE(std::hypot(system[i].mass, system[i].momentum), system[i].energy, 1e-15);
                QCOMPARE(system[i].eta, m_trio[i].eta);
            }
        }
    }

    void masslessParticlesInARatioSweep() {
        const System photons{m_trio[2], Particle::fromEnergy(0, 5, 0, 0)};
        QCOMPARE(Sweep(photons, alongRatio(Hold::Energy)).at(0.2)[1].mass, 1.0);
        QVERIFY(Sweep(photons, alongRatio(Hold::Mass)).at(0.2) == photons);
        const System one = Sweep(m_trio, alongRatio(Hold::Energy, 2)).at(0.5);
        QVERIFY(one[2].mass == 1.5 && one[0] == m_trio[0]);
    }

    void impossibleSweepsAreRefused() {
        VERIFY_CONTAINS(refusalOf([&] { Sweep(m_trio, alongRatio(Hold::Mass)).check(0); }),
                        "infinite energy");
        VERIFY_CONTAINS(refusalOf([&] { Sweep(m_trio, alongRatio(Hold::Pt)).check(1); }), "infinite mass");
        VERIFY_CONTAINS(refusalOf([&] { Sweep(m_trio, alongRatio(Hold::Mass)).check(1e-13); }), "1e12");
        VERIFY_CONTAINS(refusalOf([&] { Sweep(m_trio, alongRatio(Hold::Energy)).check(1.5); }), "0 to 1");
        VERIFY_CONTAINS(refusalOf([&] { Sweep(m_trio, {}).check(-21); }), "-20 to 20");
        VERIFY_CONTAINS(refusalOf([&] { Sweep(m_trio, {SweepAxis::Eta, 3}).check(0); }), "no particle 4");
        VERIFY_CONTAINS(
            refusalOf([] { Sweep(System{Particle::fromEnergy(1, 1, 0, 0)}, alongRatio(Hold::Pt)).check(0); }),
            "at rest");
    }

    void validityGridIsTheRelativeErrorOfEachSystem() {
        const std::array etas{-3.0, 0.0, 1.5};
        const std::array ratios{0.01, 0.5};
        for (int order = 0; order < 3; ++order) {
            const Eigen::ArrayXXd grid =
                validityGrid(m_trio, 0, alongRatio(Hold::Energy), order, etas, ratios);
            for (int cell = 0; cell < 6; ++cell) {
                const double ratio = ratios.at(cell / 3);
                const auto truth = quantitiesByDefinition(
                    std::array<ParticleSpec, 3>{{{4 * ratio, Given::Energy, 4, etas.at(cell % 3), 0},
                                                 {4 * ratio, Given::Energy, 8, -1, 2},
                                                 {0, Given::Energy, 3, 2, 1}}});
                const double exact = truth.at("m_exact");
                const std::string k = std::to_string(order);
                VERIFY_RELATIVE(grid(cell / 3, cell % 3),
                                truth.at("msq_rest" + k) / (exact + truth.at("m_order" + k)) / exact, 1e-13);
            }
        }
    }

    void largestGoodRatioOfAPairBackToBack() {
        // The massless mass is 2p and the exact one 2E, so the error is 1 − β.
        const System pair{Particle::fromEnergy(1, 5, 0, 0), Particle::fromEnergy(1, 5, 0, std::numbers::pi)};
        VERIFY_RELATIVE(largestGoodRatio(pair, alongRatio(Hold::Energy), 0, 0.01).value_or(0),
                        std::sqrt(1 - 0.99 * 0.99), 1e-8);
        QVERIFY(largestGoodRatio(pair, alongRatio(Hold::Mass), 2, 0.01) >
                largestGoodRatio(pair, alongRatio(Hold::Mass), 1, 0.01));
        QVERIFY(!largestGoodRatio(System{pair[0]}, alongRatio(Hold::Energy), 0, 0.01));
    }

    void contoursFollowACircle() {
        const Eigen::ArrayXXd radius = Eigen::ArrayXXd::NullaryExpr(
            31, 41, [](Eigen::Index row, Eigen::Index column) { return std::hypot(row - 15, column - 20); });
        double length = 0;
        const auto lines = contourLines(radius, 10.3);
        QCOMPARE(lines.size(), std::size_t{1});
        for (std::size_t i = 1; i < lines[0].size(); ++i) {
            VERIFY_WITHIN((lines[0][i] - Eigen::Vector2d(20, 15)).norm(), 10.3, 0.02);
            length += (lines[0][i] - lines[0][i - 1]).norm();
        }
        VERIFY_RELATIVE(length, 2 * std::numbers::pi * 10.3, 0.005);
    }

    void medianIsTheMiddleOfTheSorted() {
        Random random(2);
        for (const std::size_t count : {1, 2, 7, 4000, 20'001, 24'000}) {
            for (const bool misleadsASample : {false, true}) {
                std::vector<double> values(count);
                for (std::size_t i = 0; i < count; ++i)
                    values[i] = misleadsASample ? static_cast<double>(i % 7) : random.gaussian();
                const double median = medianOf(values);
                std::sort(values.begin(), values.end());
                QVERIFY(median == (values[(count - 1) / 2] + values[count / 2]) / 2);
            }
        }
    }

    void multiplicityFollowsItsMean() {
        const auto points = multiplicityStudy(1);
        QCOMPARE(points.size(), std::size_t{11});
        for (const MultiplicityPoint& point : points) {
            VERIFY_RELATIVE(point.ratioOfMeans, point.particles / (point.particles - 1.0), 0.03);
            QVERIFY(point.low >= 1 && point.low < point.ratioOfMeans && point.ratioOfMeans < point.high);
        }
        // For a pair the ratio is 2/(1 − cos α), with cos α uniform.
        VERIFY_RELATIVE(points.front().low, 1 / 0.84, 0.03);
        VERIFY_RELATIVE(points.front().high, 1 / 0.16, 0.1);
        QVERIFY(multiplicityStudy(1).back().high == points.back().high &&
                multiplicityStudy(2).back().high != points.back().high);
    }

    void samplingFindsANarrowDipAtALandmark() {
        const CurveFamily dip = [](double x) { return CurveValues{std::hypot(x - 0.3137, 1e-4)}; };
        const Scale x{{-4, 4}};
        const auto samples =
            refinedSamples(dip, 1, coarseSamples(dip, x, std::array{0.3137}), x, {{1e-5, 10}, true}, 1e-3);
        QVERIFY(samples.size() < 300);
        QVERIFY(std::is_sorted(samples.begin(), samples.end(),
                               [](const Sample& a, const Sample& b) { return a.x < b.x; }));
        QVERIFY(std::any_of(samples.begin(), samples.end(),
                            [](const Sample& sample) { return sample.y[0] == 1e-4; }));
    }

    void histogramAndMedian() {
        Histogram linear({{0, 3}}, 3);
        Histogram logarithmic({{1, 1000}, true}, 3);
        std::vector<double> values{-1, 0, 1, 1.5, 3, 50};
        for (const double value : values) {
            linear.add(value);
            logarithmic.add(value);
        }
        QCOMPARE(linear.counts(), (std::vector<double>{1, 2, 1}));
        QCOMPARE(logarithmic.counts(), (std::vector<double>{3, 1, 0}));
        QCOMPARE(linear.edges(), (std::vector<double>{0, 1, 2, 3}));
        QCOMPARE(medianOf(values), 1.25);
    }
};

REGISTER_TEST(AnalysisTest)
#include "test_analysis.moc"
