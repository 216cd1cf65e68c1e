#include "core/decay/reaction.h"
#include "core/kinematics/conservation.h"
#include "core/kinematics/four_vector.h"
#include "core/kinematics/spec_parser.h"
#include "core/series/expansion.h"
#include "core/text/number_parser.h"
#include "core/text/strings.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

#include <boost/multiprecision/cpp_bin_float.hpp>

using namespace invmass;
using namespace invmass::test;

namespace {

using Precise =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<100>, boost::multiprecision::et_off>;

/// In the plane of the reaction.
struct PreciseVector {
    Precise e, x, z;

    PreciseVector operator+(const PreciseVector& other) const {
        return {e + other.e, x + other.x, z + other.z};
    }
    PreciseVector operator-(const PreciseVector& other) const {
        return {e - other.e, x - other.x, z - other.z};
    }
    [[nodiscard]] Precise squared() const { return e * e - x * x - z * z; }
};

PreciseVector preciseVector(const ParticleSpec& spec) {
    const Precise mass = spec.mass;
    Precise energy = spec.value;
    if (spec.given != Given::Energy)
        energy = spec.given == Given::Kinetic ? mass + spec.value : sqrt(mass * mass + energy * energy);
    return {energy, 0, sqrt(energy * energy - mass * mass) * (spec.eta > 0 ? 1 : -1)};
}

/// The two products, by the textbook's formula and a plain boost.
std::array<PreciseVector, 2> preciseProducts(const Reaction& reaction) {
    const PreciseVector total = preciseVector(reaction.beam) + preciseVector(reaction.target);
    const Precise s = total.squared();
    const Precise a = reaction.masses[0];
    const Precise b = reaction.masses[1];
    const Precise q = sqrt((s - (a + b) * (a + b)) * (s - (a - b) * (a - b)) / (4 * s));
    const PreciseVector atRest{sqrt(q * q + a * a), q * sin(Precise(reaction.angle)),
                               q * cos(Precise(reaction.angle))};
    const PreciseVector first{(total.e * atRest.e + total.z * atRest.z) / sqrt(s), atRest.x,
                              (total.z * atRest.e + total.e * atRest.z) / sqrt(s)};
    return {first, total - first};
}

Reaction reactionOf(const char* beam, const char* target, const char* products, double angle = 1) {
    Reaction reaction{parseParticleSpec(beam), parseParticleSpec(target), {}, angle};
    reaction.beam.eta = HUGE_VAL;
    reaction.target.eta = -HUGE_VAL;
    for (const std::string_view name : split(products, ' '))
        reaction.masses.push_back(speciesNamed(name).mass);
    reaction.check();
    return reaction;
}

/// The largest relative error of s, t, u, the energies and the angles.
double worstReactionError(const Reaction& reaction) {
    const PreciseVector beam = preciseVector(reaction.beam);
    const auto products = preciseProducts(reaction);
    double worst = 0;
    const auto compare = [&](double value, const Precise& exact) {
        const auto error = static_cast<double>(abs(value / exact - 1));
        worst = error <= worst ? worst : error;
    };
    compare(reaction.s(), (beam + preciseVector(reaction.target)).squared());
    compare(expand(reaction.aligned()).msqExact, (beam + preciseVector(reaction.target)).squared());
    for (std::size_t i = 0; i < 2; ++i) {
        const Particle product = reaction.products()[i];
        compare(reaction.transferTo(i), (beam - products.at(i)).squared());
        compare(product.energy, products.at(i).e);
        compare(product.kineticEnergy(), products.at(i).e - reaction.masses[i]);
        compare(thetaFromEta(product.eta), atan2(abs(products.at(i).x), products.at(i).z));
    }
    return worst;
}

QString remarkOn(const char* before, const char* after) {
    const auto named = [](const char* text) {
        std::vector<const SpeciesName*> names;
        std::ranges::transform(split(text, ' '), std::back_inserter(names), findSignedName);
        return names;
    };
    return QString::fromStdString(conservationRemark(named(before), named(after)).english());
}

} // namespace

class ReactionTest : public QObject {
    Q_OBJECT

private slots:
    void theTableOfReferenceValuesHolds() {
        const std::vector<std::pair<Reaction, std::array<double, 6>>> rows{
            {reactionOf("pion,p=2", "proton,p=0", "K0S Lambda", radiansFromDegrees(40)),
             {2.15917817382, -0.311563267675, -1.95828744723, 1.64465015166, 16.3742429449, 41.698651577}},
            {reactionOf("electron,p=7", "positron,p=4", "muon muon", radiansFromDegrees(90)),
             {10.5830052976, -55.9888366108, -55.9888366108, 5.50000002565, 74.1703820876, 74.1703820876}},
            {reactionOf("proton,p=450", "proton,p=0", "proton proton", 0.001),
             {29.0896446368, -0.000210671484204, -842.685796368, 450.000865905, 0.0018480471622,
              89.5559175617}}};
        for (const auto& [reaction, expected] : rows) {
            const System products = reaction.products();
            const std::array found{std::sqrt(reaction.s()),
                                   reaction.transferTo(0),
                                   reaction.transferTo(1),
                                   products[0].energy,
                                   degreesFromRadians(thetaFromEta(products[0].eta)),
                                   degreesFromRadians(thetaFromEta(products[1].eta))};
            for (std::size_t i = 0; i < found.size(); ++i)
                VERIFY_RELATIVE(found.at(i), expected.at(i), 1e-11);
        }
        VERIFY_RELATIVE(rows[0].first.qValue(), -0.53545152057, 1e-11);
        VERIFY_RELATIVE(rows[0].first.threshold(), 0.767886595053, 1e-11);
        VERIFY_RELATIVE(reactionOf("proton,T=1", "proton,p=0", "proton proton pi0").threshold(), 0.2796622638,
                        1e-11);
        VERIFY_RELATIVE(reactionOf("proton,T=1", "proton,p=0", "p p p pbar").threshold(), 5.62963253658,
                        1e-11);
    }

    void hardCasesAgreeWithTheDefinitions() {
        const std::vector<Reaction> cases{reactionOf("proton,E=7TeV", "proton,E=7TeV", "proton proton"),
                                          reactionOf("proton,E=7TeV", "proton,p=0", "proton proton"),
                                          reactionOf("pion,E=7TeV", "proton,p=0", "K0 Lambda"),
                                          reactionOf("electron,E=27.5", "proton,E=920", "electron proton"),
                                          reactionOf("electron,E=50", "photon,E=1e-9", "electron photon"),
                                          reactionOf("photon,E=10keV", "electron,p=0", "photon electron"),
                                          reactionOf("deuteron,T=10keV", "triton,p=0", "alpha neutron"),
                                          reactionOf("proton,T=1.02MeV", "triton,p=0", "neutron He3"),
                                          reactionOf("neutron,T=2.5e-11", "alpha,p=0", "neutron alpha"),
                                          reactionOf("alpha,E=3.7324", "proton,p=0", "alpha proton")};
        QRandomGenerator random(28);
        double worst = 0;
        for (Reaction reaction : cases) {
            const double given = reaction.beam.value;
            for (int trial = 0; trial < 40; ++trial) {
                const double small = std::pow(10.0, 0.4 - 9.4 * trial / 39);
                reaction.angle = trial % 3 == 2 ? std::numbers::pi - std::max(small, 1e-3) : small;
                reaction.beam.value = given * (1 + random.bounded(1e-3));
                const double error = worstReactionError(reaction);
                QVERIFY2(
                    error <= 1e-11,
                    qPrintable(QString("beam %1, angle %2: %3").arg(given).arg(reaction.angle).arg(error)));
                worst = std::max(worst, error);
            }
        }
        qInfo("largest relative error: %.1e", worst);
    }

    void aMissIsExactlyNothing() {
        const Reaction miss = reactionOf("pion,p=450", "proton,p=0", "pion proton", 0);
        QCOMPARE(miss.transferTo(0), 0.0);
        QVERIFY(miss.products()[1].atRest());
        QVERIFY(miss.products()[0].onBeamAxis());
    }

    void theThresholdIsWhereTheMassesAreReached() {
        for (Reaction reaction : {reactionOf("proton,T=1", "proton,p=0", "p p pi0"),
                                  reactionOf("photon,T=1", "proton,p=3", "p pi0"),
                                  reactionOf("electron,T=1", "positron,p=4", "Z Z"),
                                  reactionOf("proton,T=1", "triton,p=0", "n He3"),
                                  reactionOf("proton,T=1", "proton,T=0.3", "p p p pbar")}) {
            reaction.beam.value = reaction.threshold();
            const Precise s = (preciseVector(reaction.beam) + preciseVector(reaction.target)).squared();
            VERIFY_RELATIVE(static_cast<double>(sqrt(s)),
                            std::accumulate(reaction.masses.begin(), reaction.masses.end(), 0.0), 1e-15);
            QVERIFY(!reaction.isBelowThreshold());
            reaction.check();
            reaction.beam.value *= 1 - 1e-10;
            QVERIFY(reaction.isBelowThreshold());
            reaction.check();
        }
        QCOMPARE(reactionOf("deuteron,T=1", "triton,p=0", "alpha n").threshold(), 0.0);
        QCOMPARE(reactionOf("proton,T=1", "proton,T=5", "p p pi0").threshold(), 0.0);
    }

    void everyNumberOfProductsConservesTheFourMomentum() {
        QRandomGenerator random(6);
        for (const char* products :
             {"p p", "p p pi0", "p p p pbar", "photon p p pi+ pi-", "p n pi+ K+ K- photon"}) {
            for (int trial = 0; trial < 40; ++trial) {
                Reaction reaction = reactionOf("proton,T=1", "proton,p=0", products, random.bounded(3.0));
                reaction.target.value = trial % 2 == 0 ? 0 : random.bounded(20.0);
                reaction.beam.value = reaction.threshold() + std::pow(10.0, random.bounded(9.0) - 6);
                reaction.turn = random.bounded(6.0);
                reaction.pairTurn = random.bounded(6.0);
                const FourVector before =
                    fourVector(reaction.beam.particle()) + fourVector(reaction.target.particle());
                FourVector after = FourVector::Zero();
                for (const Particle& product : reaction.products())
                    after += fourVector(product);
                VERIFY_WITHIN((after - before).norm(), 0.0, 1e-14 * before[0]);
                // θ* is that of product 1, or of the pair, which recoils from product 3.
                const System centred = reaction.atRest().products();
                const double angle =
                    centred.size() == 3 ? thetaFromEta(-centred[2].eta) : thetaFromEta(centred[0].eta);
                VERIFY_WITHIN(angle, reaction.angle, 1e-9);
            }
        }
    }

    void brokenConservationIsRemarkedWhereTheNamesTell() {
        for (const auto& [before, after] : {std::pair{"pi- p", "K0 Lambda"},
                                            {"pion p", "K0 Lambda"},
                                            {"e+ e-", "muon muon"},
                                            {"p p", "p p p pbar"},
                                            {"deuteron triton", "alpha n"},
                                            {"p p", "p unknown"},
                                            {"pi+ p", "Delta++ pi0"},
                                            {"pi- p", "rho p"}})
            QCOMPARE(remarkOn(before, after), "");
        VERIFY_CONTAINS(remarkOn("pi+ p", "K0 Lambda"), "conserve charge.");
        VERIFY_CONTAINS(remarkOn("e+ e-", "mu- mu-"), "conserve charge.");
        VERIFY_CONTAINS(remarkOn("p p", "p pi+"), "conserve baryon number.");
        VERIFY_CONTAINS(remarkOn("p p", "p p p p"), "both charge and baryon number");
    }
};

REGISTER_TEST(ReactionTest)
#include "test_reaction.moc"
