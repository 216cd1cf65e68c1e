#include "core/decay/dalitz.h"
#include "core/kinematics/spec_parser.h"
#include "core/text/number_parser.h"
#include "tests/core/chain_definitions.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

class ThreeBodyTest : public QObject {
    Q_OBJECT

    /// A share of a range: anywhere, very near an end, or at one.
    static double placeOfKind(Random& random, int kind) {
        const double near = logUniform(random, 1e-12, 1e-2);
        return std::array{random.uniform(), near, 1 - near, 0.0, 1.0}.at(kind % 5);
    }

    /// Up to γ = 1000, from massless daughters to nearly the threshold. The masses are whole multiples of
    /// 2⁻⁴⁰, so that doubles hold the ends of the pair's range exactly.
    static DecayChain randomChain(Random& random, int kind) {
        const auto even = [](double mass) { return std::ldexp(std::round(std::ldexp(mass, 40)), -40); };
        const double mass = even(logUniform(random, 0.1, 200));
        const double share =
            kind % 3 == 0 ? 1 - logUniform(random, 1e-6, 0.5) : logUniform(random, 1e-5, 0.9);
        ThreeVector parts(random.uniform(), random.uniform(), random.uniform());
        parts *= share * mass / parts.sum();
        const double gammaBeta = kind % 4 == 0 ? 1000 : logUniform(random, 1e-3, 1000);
        DecayChain decay{{mass, Given::Momentum, gammaBeta * mass, random.uniform(-3, 3), random.angle()}};
        for (const double part : parts)
            decay.masses.push_back(random.uniform() < 0.3 ? 0 : even(part));
        decay.angle = std::numbers::pi * placeOfKind(random, kind / 25);
        decay.turn = random.angle();
        const MassRange range = decay.pairMassRange();
        // A pair with no mass has no rest frame for the definition, and a photon needs some energy.
        const double lightest = range.low == 0 ? 1e-9 : 0;
        const double heaviest = decay.masses[2] == 0 ? 1 - 1e-12 : 1;
        const double place = std::clamp(placeOfKind(random, kind), lightest, heaviest);
        decay.pairMass = std::max(even(std::lerp(range.low, range.high, place)), range.low + 1e-9 * lightest);
        if (decay.masses[0] * decay.masses[1] == 0)
            decay.pairMass = std::max(decay.pairMass, range.low + 1e-12 * mass);
        if (decay.masses[2] == 0)
            decay.pairMass = std::min(decay.pairMass, range.high - 1e-12 * mass);
        decay.pairAngle = std::numbers::pi * placeOfKind(random, kind / 5);
        decay.pairTurn = random.angle();
        return decay;
    }

    static DecayChain chainFrom(const char* parent, const char* daughters) {
        return DecayChain::of(parseParticleSpec(parent), parseDaughterMasses(daughters));
    }

private slots:
    void agreesWithTheDefinitions() {
        Random random(3);
        double worst = 0;
        for (int i = 0; i < 500; ++i) {
            const DecayChain decay = randomChain(random, i);
            const SystemByDefinition truth = chainByDefinition(decay);
            const Expansion e = expand(decay.aligned());
            std::map<std::string, double> values{{"m_exact", e.mExact},
                                                 {"m_order0", e.order[0]},
                                                 {"m_order1", e.order[1]},
                                                 {"m_order2", e.order[2]},
                                                 {"msq_rest0", e.rest[0]}};
            for (const PairMass& pair : decay.pairs()) {
                const std::string name = "m" + std::to_string(10 * pair.first + pair.second + 11);
                values[name] = pair.expansion.mExact;
                values[name + "_order0"] = pair.expansion.order[0];
            }
            for (const auto& [name, right] : truth.values) {
                QVERIFY2(std::abs(values.at(name) - right) <= 1e-12 * right,
                         (QString("%1 of decay %2: ").arg(name.c_str()).arg(i).toUtf8() +
                          describeMiss(values.at(name), right, 1e-12 * right))
                             .constData());
                worst = std::max(worst, right == 0 ? 0 : std::abs(values.at(name) / right - 1));
            }
            const System daughters = decay.daughters();
            for (std::size_t k = 0; k < 3; ++k)
                VERIFY_WITHIN((fourVector(daughters[k]).tail<3>() - truth.momenta[k]).norm(), 0.0,
                              1e-13 * truth.momenta[k].norm());
        }
        qInfo("worst relative error %.2g", worst);
    }

    void knownDecays() {
        for (const auto& [parent, daughters, pairMass, degrees, massless, m23, m13] :
             {std::tuple{"kaon,p=0", "pion,pion,pion", 0.31, 60, 0.257028978228879, 0.304552389910863,
                         0.336607343091083},
              {"D0,p=15", "kaon,pion,pi0", 0.892, 120, 0.500758180395425, 1.19286368485578,
               1.24115110505703}}) {
            DecayChain decay = chainFrom(parent, daughters).withAngle(0);
            decay.pairMass = pairMass;
            decay.pairAngle = radiansFromDegrees(degrees);
            VERIFY_RELATIVE(expand(decay.aligned()).order[0], massless, 1e-13);
            VERIFY_RELATIVE(expand(decay.daughters()).order[0], massless, 1e-13);
            VERIFY_RELATIVE(decay.pairs()[1].expansion.mExact, m13, 1e-13);
            VERIFY_RELATIVE(decay.pairs()[2].expansion.mExact, m23, 1e-13);
        }
    }

    void aPairWithNoMassSharesItsEnergy() {
        DecayChain decay = chainFrom("m=2,p=0", "photon,photon,photon");
        decay.pairMass = 0;
        decay.pairAngle = std::acos(0.5);
        decay.check();
        const System photons = decay.daughters();
        VERIFY_RELATIVE(photons[0].energy, 0.75, 1e-15);
        VERIFY_RELATIVE(photons[1].energy, 0.25, 1e-15);
        QCOMPARE(decay.pairs()[0].expansion.mExact, 0.0);
        VERIFY_RELATIVE(chainOf(photons).pairAngle, decay.pairAngle, 1e-14);
    }

    void theEndsOfTheRangeCanBeTyped() {
        DecayChain decay = chainFrom("D0,p=0", "kaon,pion,pi0");
        decay.pairMass = 1.7298632;
        decay.check();
        QVERIFY(decay.daughters()[2].atRest());
        decay.pairMass = 0.63324739;
        decay.check();
        QCOMPARE(decay.pairs()[0].expansion.order[0], 0.0);
    }

    void threeParticlesGiveTheirDecayBack() {
        Random random(8);
        for (int i = 0; i < 200; ++i) {
            const System system = systemOf(ordinarySystem(random, 3));
            const System again = chainOf(system).daughters();
            for (int k = 0; k < 3; ++k)
                VERIFY_WITHIN((fourVector(again[k]) - fourVector(system[k])).norm(), 0.0,
                              1e-9 * (system[0].energy + system[1].energy + system[2].energy));
        }
        VERIFY_CONTAINS(refusalOf([] { chainOf(System(3)); }), "no mass");
        VERIFY_CONTAINS(refusalOf([] { chainOf(System(4)); }), "two particles or three");
    }

    void theBoundaryIsWhereTheMomentaAreCollinear() {
        for (const char* daughters : {"kaon,pion,pi0", "photon,photon,photon", "electron,photon,photon"}) {
            const DecayChain decay = chainFrom("D0,p=15", daughters);
            const double mass = decay.parent.mass;
            const Eigen::Array3d squares = Eigen::Array3d(decay.masses.data()).square();
            DalitzSide around;
            const std::vector<DalitzSide> sides = dalitzBoundary(decay, 30);
            for (const DalitzSide& side : sides) {
                const DalitzPlace& last = around.empty() ? sides.back().back() : around.back();
                VERIFY_WITHIN(side.front().exact.msq23, last.exact.msq23, 1e-14);
                around.insert(around.end(), side.begin(), side.end());
            }
            for (const DalitzPlace& place : around) {
                const auto [s12, s23] = place.exact;
                const Eigen::Array3d recoiling(s23, mass * mass + squares.sum() - s12 - s23, s12);
                const Eigen::Array3d energies = (mass * mass + squares - recoiling) / (2 * mass);
                const Eigen::Array3d pSquared = energies.square() - squares;
                // Heron's formula for the triangle of the three momenta.
                VERIFY_WITHIN(std::pow(pSquared.sum(), 2) - 2 * pSquared.square().sum(), 0.0, 1e-13);
                QVERIFY(place.massless.msq12 <= s12 && place.massless.msq23 <= s23);
            }
        }
    }

    void aPointIsReachedOrGoesToTheEdge() {
        const DecayChain decay = chainFrom("D0,p=15", "kaon,pion,pi0");
        const DalitzPoint reached = dalitzPlace(movedTo(decay, {1.5, 0.7})).exact;
        VERIFY_RELATIVE(reached.msq12, 1.5, 1e-14);
        VERIFY_RELATIVE(reached.msq23, 0.7, 1e-14);
        QCOMPARE(movedTo(decay, {1.5, 9}).pairAngle, std::numbers::pi);
        QCOMPARE(movedTo(decay, {-1, 1}).pairMass, decay.pairMassRange().low);
    }

    void impossibleDecaysAreRefused() {
        const auto refusal = [](const char* daughters, double pairMass, double pairAngle) {
            DecayChain decay = chainFrom("m=1,p=2", daughters);
            decay.pairMass = pairMass;
            decay.pairAngle = pairAngle;
            return refusalOf([&] { decay.check(); });
        };
        VERIFY_CONTAINS(refusal("m=0.4,m=0.4,m=0.4", 0.8, 1), "heavier");
        VERIFY_CONTAINS(refusal("m=0.1,m=0.2,m=0.3", 0.8, 1), "0.3 to 0.7 GeV");
        VERIFY_CONTAINS(refusal("m=0.1,m=0.2,m=0.3", NAN, 1), "0.3 to 0.7 GeV");
        VERIFY_CONTAINS(refusal("m=0.1,m=0.2,m=0.3", 0.5, 60), "0 to 180deg");
        VERIFY_CONTAINS(refusal("m=0.1,m=0.2,photon", 1, 1), "daughter 3");
        VERIFY_CONTAINS(refusal("m=-0.1,m=0.2,photon", 0.5, 1), "negative");
        VERIFY_CONTAINS(refusalOf([] { parseDaughterMasses("pion,pion,pion,pion"); }), "or three");
    }
};

REGISTER_TEST(ThreeBodyTest)
#include "test_three_body.moc"
