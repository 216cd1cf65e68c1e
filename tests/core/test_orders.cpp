#include "core/series/orders.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

#include <boost/multiprecision/cpp_bin_float.hpp>

using namespace invmass;
using namespace invmass::test;

namespace {

/// Order 10 of m/E = 10⁻¹² is 10⁻²⁴⁰ of M², and its rest is found by subtraction.
using Digits400 =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<400>, boost::multiprecision::et_off>;

/// M² = (ΣE)² − |Σp|² and the Taylor series of ΣE = Σ p (1 − x²)^(−1/2), multiplied out.
struct OrdersByDefinition {
    explicit OrdersByDefinition(const std::vector<ParticleSpec>& specs) {
        std::array<Digits400, highestOrder + 1> series{};
        std::array<Digits400, 3> momentum{};
        Digits400 energy = 0;
        for (const ParticleSpec& spec : specs) {
            const Digits400 m = spec.mass;
            const Digits400 value = spec.value;
            const Digits400 sinhEta = sinh(Digits400(spec.eta));
            const Digits400 coshEta = sqrt(1 + sinhEta * sinhEta);
            const Digits400 p = spec.given == Given::Pt ? value * coshEta : sqrt(value * value - m * m);
            const Digits400 own = sqrt(p * p + m * m);
            energy += own;
            excess.push_back(own - p);
            momentum[0] += p / coshEta * cos(Digits400(spec.phi));
            momentum[1] += p / coshEta * sin(Digits400(spec.phi));
            momentum[2] += p / coshEta * sinhEta;
            Digits400 term = p;
            for (int k = 0; k <= highestOrder; ++k) {
                series.at(k) += term;
                term *= m * m / (own * own) * (2 * k + 1) / (2 * k + 2);
            }
        }
        terms[0] = -(momentum[0] * momentum[0] + momentum[1] * momentum[1] + momentum[2] * momentum[2]);
        exact = energy * energy + terms[0];
        for (int k = 0; k <= highestOrder; ++k) {
            for (int a = 0; a <= k; ++a)
                terms.at(k) += series.at(a) * series.at(k - a);
        }
    }

    std::array<Digits400, highestOrder + 1> terms{};
    std::vector<Digits400> excess;
    Digits400 exact;
};

/// What is zero comes out as the noise of the last digits.
double asDouble(const Digits400& value) {
    return abs(value) < 1e-290 ? 0.0 : static_cast<double>(value);
}

} // namespace

class OrdersTest : public QObject {
    Q_OBJECT

private slots:
    void agreeWithDefinitions_data() {
        QTest::addColumn<QString>("kind");
        for (const char* kind : {"ordinary", "light", "slow", "slow by pT", "forward", "parallel", "photon",
                                 "at rest", "single", "many"})
            QTest::newRow(kind) << QString(kind);
    }
    void agreeWithDefinitions() {
        QFETCH(QString, kind);
        constexpr double allowed = 1e-13;
        Random random(17);
        for (int i = 0; i < 30; ++i) {
            const auto specs = hardSystem(random, kind);
            const System system = systemOf(specs);
            const OrdersByDefinition truth(specs);
            const auto orders = seriesOrders(system, expand(system));
            Digits400 sum = 0;
            for (int k = 0; k <= highestOrder; ++k) {
                sum += truth.terms.at(k);
                const Digits400 mass = asDouble(sum) == 0 ? Digits400(0) : sqrt(sum);
                VERIFY_RELATIVE(orders.at(k).term, asDouble(truth.terms.at(k)), allowed);
                VERIFY_RELATIVE(orders.at(k).rest, asDouble(truth.exact - sum), allowed);
                VERIFY_RELATIVE(orders.at(k).mass, asDouble(mass), allowed);
                VERIFY_RELATIVE(orders.at(k).error, asDouble(1 - mass / sqrt(truth.exact)), allowed);
            }
            const Digits400 excess = std::accumulate(truth.excess.begin(), truth.excess.end(), Digits400(0));
            const std::vector<double> shares = errorShares(system).value_or(std::vector<double>());
            QCOMPARE(shares.size(), specs.size());
            for (std::size_t j = 0; j < shares.size(); ++j)
                VERIFY_RELATIVE(shares[j], asDouble(truth.excess[j] / excess), allowed);
        }
    }

    void noOrderHelpsParticlesAtRest() {
        const System system{Particle::fromEnergy(1, 1, 0, 0), Particle::fromEnergy(2, 2, 0, 0)};
        for (const SeriesOrder& order : seriesOrders(system, expand(system))) {
            QCOMPARE(order.rest, 9.0);
            QCOMPARE(order.error, 1.0);
        }
    }

    void sharesExistUnlessAllAreMassless() {
        const Particle photon = Particle::fromEnergy(0, 1, 0, 0);
        QVERIFY(!errorShares(System{photon, photon}));
        QVERIFY(errorShares(System{photon, Particle::fromEnergy(1e-200, 1, 0, 0)}) ==
                std::vector<double>({0, 1}));
    }
};

REGISTER_TEST(OrdersTest)
#include "test_orders.moc"
