#include "core/analysis/sweep.h"
#include "core/kinematics/momentum_sum.h"
#include "core/kinematics/spec_parser.h"
#include "core/series/quantities.h"
#include "core/text/number_parser.h"
#include "tests/core/definitions.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

using namespace invmass;
using namespace invmass::test;

/// Two-body decays, the beam axis and the sum of momenta.
class DecayTest : public QObject {
    Q_OBJECT

    /// Up to γ = 1000, with daughters from massless to nearly at threshold, and angles near both ends.
    static DecaySpec randomDecay(Random& random, int kind) {
        const double mass = logUniform(random, 0.1, 200);
        const double share =
            kind % 3 == 0 ? 1 - logUniform(random, 1e-6, 0.5) : logUniform(random, 1e-5, 0.9);
        const double first = kind % 7 == 0 ? 0 : random.uniform(0, 1);
        const double nearEnd = logUniform(random, 1e-6, 1.5);
        const double gammaBeta = kind % 4 == 0 ? 1000 : logUniform(random, 1e-3, 1000);
        return {{mass, Given::Momentum, gammaBeta * mass, random.uniform(-4, 4), random.angle()},
                {first * share * mass, (1 - first) * share * mass},
                kind % 5 < 3 ? random.uniform(0, std::numbers::pi)
                             : (kind % 2 == 0 ? nearEnd : std::numbers::pi - nearEnd),
                random.angle()};
    }

    static System parsed(const QStringList& texts) {
        System system;
        for (const QString& text : texts)
            system.push_back(parseParticleSpec(text.toStdString()).particle());
        return system;
    }

private slots:
    void agreesWithTheDefinitions() {
        Random random(9);
        double worst = 0;
        for (int i = 0; i < 300; ++i) {
            const DecaySpec decay = randomDecay(random, i);
            const auto truth = decayByDefinition(decay);
            const System daughters = decay.daughters();
            const auto values = quantityValues(daughters, expand(decay.aligned()));
            for (std::size_t k = 0; quantityNames.at(k) != "msq_term2_published"; ++k) {
                const double right = truth.at(std::string(quantityNames.at(k)));
                VERIFY_RELATIVE(values.at(k), right, 1e-11);
                worst = std::max(worst, std::abs(values.at(k) / right - 1));
            }
            for (int k = 0; k < 2; ++k) {
                const std::string number = std::to_string(k + 1);
                const ThreeVector right(truth.at("px" + number), truth.at("py" + number),
                                        truth.at("pz" + number));
                VERIFY_WITHIN((fourVector(daughters[k]).tail<3>() - right).norm(), 0.0, 1e-11 * right.norm());
            }
        }
        qInfo("worst relative error %.2g", worst);
    }

    void knownDecays() {
        for (const auto& [parent, daughters, degrees, massless] :
             {std::tuple{"D0,p=15", "kaon,pion", 60, 1.75382139049972},
              {"D0,p=1000,eta=2", "kaon,pion", 60, 1.75385940928768},
              {"D0,p=15,theta=0", "Kaon, m=139.57039 MeV", 150, 1.27757167662039},
              {"phi,p=100", "kaon,kaon", 90, 0.253832169521517}}) {
            const DecaySpec decay{parseParticleSpec(parent), parseDaughters(daughters),
                                  radiansFromDegrees(degrees)};
            VERIFY_RELATIVE(expand(decay.aligned()).order[0], massless, 1e-13);
            VERIFY_RELATIVE(expand(decay.daughters()).order[0], massless, 1e-11);
        }
    }

    void aPairGivesItsDecayBack() {
        Random random(4);
        for (int i = 0; i < 300; ++i) {
            const System pair = systemOf(ordinarySystem(random, 2));
            const System again = decayOf(pair).daughters();
            for (int k = 0; k < 2; ++k)
                VERIFY_WITHIN((fourVector(again[k]) - fourVector(pair[k])).norm(), 0.0,
                              1e-10 * (pair[0].energy + pair[1].energy));
        }
        QVERIFY(decayOf(parsed({"muon,E=5", "muon,E=5,phi=pi"})).parent.particle().atRest());
        VERIFY_CONTAINS(refusalOf([] { decayOf(parsed({"photon,E=1", "photon,E=2"})); }), "no mass");
    }

    void aSoftDaughterComesBackOrIsRefused() {
        for (const char* soft : {"photon,E=1e-30,eta=1", "m=1e-30,p=1e-30,eta=1", "photon,E=1e-14,eta=1"})
            VERIFY_CONTAINS(refusalOf([&] { decayOf(parsed({"proton,E=2", soft})); }), "too little");
        VERIFY_RELATIVE(decayOf(parsed({"photon,E=1e-11,eta=1", "proton,E=2"})).daughters()[0].energy, 1e-11,
                        1e-3);
        VERIFY_RELATIVE(decayOf(parsed({"proton,E=2", "photon,E=1e-11,eta=1"})).daughters()[1].energy, 1e-11,
                        1e-3);
    }

    void impossibleDecaysAreRefused() {
        const ParticleSpec parent = parseParticleSpec("m=1,p=2");
        for (const auto& one : std::vector<std::pair<DecaySpec, const char*>>{
                 {{parent, {0.6, 0.5}}, "heavier"},
                 {{parent, {-0.1, 0.5}}, "negative"},
                 {{parent, {0, 1}}, "no energy"},
                 {{parent, {0, 0}, 4}, "0 to 180deg"},
                 {{parseParticleSpec("photon,E=1")}, "massless parent"}})
            VERIFY_CONTAINS(refusalOf([&] { one.first.check(); }), one.second);
    }

    void theBeamAxisIsTheLimitOfSmallAngles() {
        Random random(5);
        for (int i = 0; i < 120; ++i) {
            std::vector<ParticleSpec> specs = ordinarySystem(random, 2 + i % 3);
            const bool massless = i % 2 == 0;
            ParticleSpec& onAxis = specs[i % 4 / 2];
            onAxis.mass *= massless ? 0 : 1;
            onAxis.eta = std::copysign(45, random.uniform(-1, 1));
            const auto truth = quantitiesByDefinition(specs);
            onAxis.eta *= HUGE_VAL;
            const auto values = quantityValues(systemOf(specs));
            for (std::size_t k = 0; k < values.size(); ++k) {
                const std::string name(quantityNames.at(k));
                const bool isPublished = name == "msq_term2_published";
                if (!isPublished && !name.starts_with("msq_term1_"))
                    VERIFY_RELATIVE(values.at(k), truth.at(name), 1e-14);
                else if (massless)
                    VERIFY_WITHIN(values.at(k), truth.at(name),
                                  1e-12 * truth.at(isPublished ? "parts_published" : "parts_sources"));
                else
                    QVERIFY(std::isnan(values.at(k)));
            }
        }
    }

    void textbookCollisions() {
        VERIFY_RELATIVE(expand(parsed({"proton,p=450,theta=0", "proton,p=0"})).mExact, 29.0896446367945,
                        1e-14);
        VERIFY_RELATIVE(expand(parsed({"proton,E=6800,theta=0", "proton,E=6800,theta=180deg"})).mExact,
                        13600.0, 1e-15);
        QCOMPARE(expand(parsed({"px=0,py=0,pz=-3,E=3", "photon,E=1,theta=pi"})).mExact, 0.0);
        VERIFY_CONTAINS(refusalOf([] { parsed({"muon,pt=5,theta=0"}); }), "no pT");
        VERIFY_CONTAINS(refusalOf([] {
                            Sweep(parsed({"muon,E=5,theta=0"}), {SweepAxis::Eta, 0, Hold::Pt});
                        }),
                        "no pT");
    }

    void boostsAlongTheAxisStayOnIt() {
        const ParticleSpec target = parseParticleSpec("m=2,pt=0");
        const ParticleSpec moving = boostedSpec(target, -3);
        QCOMPARE(moving.eta, -HUGE_VAL);
        VERIFY_RELATIVE(moving.particle().energy, 2 * std::cosh(3.0), 1e-15);
        QVERIFY(boostedSpec(moving, 3).particle().atRest());
        VERIFY_RELATIVE(boostedSpec(parseParticleSpec("photon,E=1,theta=pi"), 1).value, std::exp(-1.0),
                        1e-15);
    }

    void openingTheAngleFollowsTheCosineRule() {
        Random random(6);
        for (int i = 0; i < 200; ++i) {
            const System system = systemOf(ordinarySystem(random, 2 + i % 4));
            const double angle = random.uniform(0.01, 3.13);
            const System opened = MomentumSum(system).opened(angle);
            FourVector others = FourVector::Zero();
            for (std::size_t k = 0; k + 1 < system.size(); ++k)
                others += fourVector(system[k]);
            const double rest = others.tail<3>().norm();
            const double last = system.back().momentum;
            const MomentumSum sum(opened);
            VERIFY_RELATIVE(sum.total(),
                            std::sqrt(rest * rest + last * last + 2 * rest * last * std::cos(angle)), 1e-11);
            VERIFY_WITHIN(sum.openingAngle(), angle, 1e-12);
            VERIFY_RELATIVE(sum.projected(opened.back()).norm(), last, 1e-13);
        }
    }
};

REGISTER_TEST(DecayTest)
#include "test_decay.moc"
