#include "tests/support/testing.h"
#include "ui/figures/views.h"

#include <Eigen/Core>

#include <random>

using namespace invmass;
using namespace invmass::test;

/// The points that are drawn, against four-vectors worked out here from the plain definitions.
class PlottedValuesTest : public QObject {
    Q_OBJECT

    using Real = long double;
    using FourVector = Eigen::Matrix<Real, 4, 1>; ///< E, px, py, pz
    enum class Exactly { Both, TransverseMass, Rapidity };

    /// With (m/E)² scaled by `lambda` at fixed momentum. What is not exact is taken as for no mass.
    static FourVector fourVector(const ParticleSpec& spec, Real lambda, Exactly exactly = Exactly::Both) {
        const Real ratio = Real{spec.mass} / spec.value;
        const Real p = spec.value * std::sqrt(1 - ratio * ratio);
        const Real pt = p / std::cosh(Real{spec.eta});
        const Real pz = p * std::tanh(Real{spec.eta});
        const Real energy = p / std::sqrt(1 - lambda * ratio * ratio);
        const Real mt = exactly == Exactly::Rapidity ? pt : std::sqrt(energy * energy - pz * pz);
        const Real y = exactly == Exactly::TransverseMass ? spec.eta : std::atanh(pz / energy);
        return {mt * std::cosh(y), pt * std::cos(Real{spec.phi}), pt * std::sin(Real{spec.phi}),
                mt * std::sinh(y)};
    }

    static Real massSquared(const std::vector<ParticleSpec>& specs, Real lambda,
                            Exactly exactly = Exactly::Both) {
        FourVector sum = FourVector::Zero();
        for (const ParticleSpec& spec : specs)
            sum += fourVector(spec, lambda, exactly);
        return sum[0] * sum[0] - sum.tail<3>().squaredNorm();
    }

    static double firstOrder(const std::vector<ParticleSpec>& specs, Exactly exactly = Exactly::Both) {
        constexpr Real step = 1e-5;
        return static_cast<double>((massSquared(specs, step, exactly) - massSquared(specs, -step, exactly)) /
                                   (2 * step));
    }

    static Scene threeParticles() {
        Scene scene;
        scene.physics.setParticles({{1, Given::Energy, 4, 0.8, 0},
                                    {0.5, Given::Energy, 3, -0.3, 1.2},
                                    {2, Given::Energy, 5, 1.1, -2}});
        return scene;
    }

    static Panel plotOf(const QString& view) {
        FigureContext context;
        return buildFigure(view, threeParticles(), context).panels.at(0);
    }

    static QPolygonF curveOf(const Panel& panel, const QString& key) {
        const auto found = std::ranges::find(panel.series, key, &Series::key);
        return panel.series.at(found - panel.series.begin()).points;
    }

    static std::vector<ParticleSpec> atEta(double eta) {
        std::vector<ParticleSpec> specs = threeParticles().physics.particles();
        specs[0].eta = eta;
        return specs;
    }

    static double heightOf(const Series& bar) { return bar.points[2].y() - bar.points[0].y(); }

private slots:
    void sources() {
        for (const auto& [key, exactly] : {std::pair{"surd", Exactly::TransverseMass},
                                           {"rapidity", Exactly::Rapidity},
                                           {"order1", Exactly::Both}}) {
            const QPolygonF curve = curveOf(plotOf("sources"), key);
            QVERIFY(curve.size() > 10);
            for (const QPointF point : curve)
                VERIFY_WITHIN(point.y(), firstOrder(atEta(point.x()), exactly), 1e-6);
        }
    }

    void transverseMass() {
        const auto ratioAt = [](double eta, Real lambda) {
            const FourVector one = fourVector(atEta(eta)[0], lambda);
            return std::sqrt(one[0] * one[0] - one[3] * one[3]) / std::hypot(one[1], one[2]);
        };
        const Panel panel = plotOf("transverse-mass");
        const QPolygonF exact = curveOf(panel, "exact");
        QVERIFY(exact.size() > 10);
        for (qsizetype i = 0; i < exact.size(); ++i) {
            constexpr Real step = 1e-4;
            const double eta = exact[i].x();
            const Real first = (ratioAt(eta, step) - ratioAt(eta, -step)) / (2 * step);
            const Real second = (ratioAt(eta, step) + ratioAt(eta, -step) - 2) / (2 * step * step);
            VERIFY_RELATIVE(exact[i].y(), static_cast<double>(ratioAt(eta, 1)), 1e-12);
            VERIFY_WITHIN(curveOf(panel, "order1")[i].y(), static_cast<double>(1 + first), 1e-5);
            VERIFY_WITHIN(curveOf(panel, "order2")[i].y(), static_cast<double>(1 + first + second), 1e-4);
        }
    }

    void pairBars() {
        const auto all = threeParticles().physics.particles();
        const Panel masses = plotOf("pair-masses");
        double correctionOfPairs = 0;
        std::size_t bar = 0;
        for (const auto& [i, j] : {std::pair{0, 1}, {0, 2}, {1, 2}}) {
            VERIFY_RELATIVE(heightOf(masses.series.at(bar)),
                            static_cast<double>(massSquared({all[i], all[j]}, 0)), 1e-12);
            correctionOfPairs += firstOrder({all[i], all[j]});
            ++bar;
        }
        VERIFY_RELATIVE(heightOf(masses.series.at(3)), static_cast<double>(massSquared(all, 0)), 1e-12);

        const Panel corrections = plotOf("pairwise-correction");
        const std::array expected{correctionOfPairs, firstOrder(all) - correctionOfPairs, firstOrder(all),
                                  firstOrder(all)};
        for (std::size_t i = 0; i < expected.size(); ++i)
            VERIFY_RELATIVE(heightOf(corrections.series.at(i)), expected.at(i), 1e-7);
    }

    void correctionAgainstCount() {
        const Panel panel = plotOf("particle-count");
        const auto dots = std::ranges::find(panel.series, Shape::Dots, &Series::shape);
        QCOMPARE(dots->points.size(), 11);
        std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the test must repeat
        std::uniform_real_distribution<double> unit(-1, 1);
        for (const QPointF dot : dots->points) {
            double correction = 0;
            double massless = 0;
            for (int system = 0; system < 2000; ++system) {
                std::vector<ParticleSpec> copies(std::lround(dot.x()),
                                                 threeParticles().physics.particles()[0]);
                for (ParticleSpec& copy : copies) {
                    copy.eta = std::atanh(unit(random));
                    copy.phi = std::numbers::pi * unit(random);
                }
                correction += firstOrder(copies);
                massless += static_cast<double>(massSquared(copies, 0));
            }
            // Both are samples. For a pair, 2,000 systems leave an error of 1.3%.
            VERIFY_RELATIVE(dot.y(), 100 * correction / massless, 0.06);
        }
    }
};

REGISTER_TEST(PlottedValuesTest)
#include "test_plotted_values.moc"
