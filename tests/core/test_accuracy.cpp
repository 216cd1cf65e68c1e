#include "core/kinematics/spec_parser.h"
#include "core/series/expansion.h"
#include "core/series/quantities.h"
#include "core/series/single_particle.h"
#include "tests/core/definitions.h"
#include "tests/core/random_systems.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace invmass;
using namespace invmass::test;

class AccuracyTest : public QObject {
    Q_OBJECT

    /// The worst error seen, as a fraction of what is allowed.
    struct Worst {
        double fraction = 0;
        double relative = 0;
        std::string where;

        void compare(const std::vector<ParticleSpec>& specs, const std::map<std::string, double>& truth) {
            const auto values = quantityValues(systemOf(specs));
            for (std::size_t i = 0; i < values.size(); ++i) {
                const std::string name(quantityNames.at(i));
                const double error = std::abs(values.at(i) - truth.at(name));
                double allowed = 1e-14 * truth.at(name);
                if (name == "msq_term2_published")
                    allowed = 1e-12 * truth.at("parts_published");
                else if (name.starts_with("msq_term1_"))
                    allowed = 1e-12 * truth.at("parts_sources");
                else if (error > 0)
                    relative = std::max(relative, error / truth.at(name));
                if (error == 0 || error <= fraction * allowed)
                    continue;
                fraction = std::isnan(error) ? HUGE_VAL : error / allowed;
                where = name + " of" + describe(specs);
            }
        }
    };

    static double massOf(const char* first, const char* second) {
        return expand(systemOf(std::array{parseParticleSpec(first), parseParticleSpec(second)})).mExact;
    }

private slots:
    void agreesWithDefinitions_data() {
        QTest::addColumn<QString>("kind");
        for (const char* kind : {"ordinary", "light", "slow", "slow by pT", "forward", "parallel", "seam",
                                 "many turns", "photon", "at rest", "single", "many"})
            QTest::newRow(kind) << QString(kind);
    }
    void agreesWithDefinitions() {
        QFETCH(QString, kind);
        Random random(2026);
        Worst worst;
        for (int i = 0; i < 200; ++i) {
            const auto specs = hardSystem(random, kind);
            worst.compare(specs, quantitiesByDefinition(specs));
        }
        qInfo("worst relative error %.2g", worst.relative);
        QVERIFY2(worst.fraction <= 1, worst.where.c_str());
    }

    void agreesWithReferenceValues() {
        SKIP_WITHOUT_SHARED("reference/values.jsonl");
        QFile file(sharedPath("reference/values.jsonl"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        Worst worst;
        int systems = 0;
        for (; !file.atEnd(); ++systems) {
            const QJsonObject row = QJsonDocument::fromJson(file.readLine()).object();
            std::vector<ParticleSpec> specs;
            for (const QJsonValue particle : row["particles"].toArray())
                specs.push_back({particle["m"].toDouble(), Given::Energy, particle["E"].toDouble(),
                                 particle["eta"].toDouble(), particle["phi"].toDouble()});
            auto truth = quantitiesByDefinition(specs);
            for (const std::string_view name : quantityNames)
                truth[std::string(name)] = row[QLatin1String(name.data())].toDouble();
            worst.compare(specs, truth);
        }
        QCOMPARE(systems, 140);
        QVERIFY2(worst.fraction <= 1, worst.where.c_str());
    }

    void rapidityKeepsItsDigits() {
        Random random(7);
        for (const char* kind : {"ordinary", "light", "slow", "forward"}) {
            for (int i = 0; i < 25; ++i) {
                const ParticleSpec spec = hardSystem(random, kind).front();
                const SingleByDefinition truth = singleByDefinition(spec);
                VERIFY_RELATIVE(spec.particle().rapidity(), truth.rapidity, 1e-14);
                VERIFY_RELATIVE(rapidityShift(spec.particle()).exact, truth.rapidityShift, 1e-14);
                VERIFY_RELATIVE(transverseMassRatio(spec.particle()).exact, truth.transverseMassRatio, 1e-14);
            }
        }
    }

    void matchesCmsRecord301() {
        const System muons =
            systemOf(std::array{parseParticleSpec("muon,px=4.88649,py=-2.5086,pz=12.5569"),
                                parseParticleSpec("muon,px=-0.68325,py=0.529614,pz=3.56917")});
        VERIFY_WITHIN(expand(muons).mExact, 4.52006, 5e-5);
        VERIFY_WITHIN(expand(muons).order[0], 4.5127, 5e-5);
    }

    void matchesLorentzVectorHep() {
        VERIFY_WITHIN(massOf("pt=1761.65,eta=-2.30322,phi=-2.5127,m=0.105652",
                             "pt=115.906,eta=-2.28564,phi=-2.50781,m=0.105713"),
                      8.257416, 1e-6);
    }

    void matchesScikitHepVector() {
        const Particle particle = parseParticleSpec("E=20,px=3,py=4,pz=10").particle();
        VERIFY_RELATIVE(particle.mass, 16.583123951777, 1e-14);
        VERIFY_RELATIVE(particle.rapidity(), 0.5493061443340549, 1e-15);
        VERIFY_RELATIVE(particle.eta, 1.4436354751788103, 1e-15);
        QCOMPARE(particle.energy, 20.0);
    }

    void survivesWhatBreaksOtherLibraries() {
        VERIFY_WITHIN(massOf("m=0.000511,pt=100,eta=15", "m=0.000511,pt=100,eta=15,phi=1e-4"), 0.01005208854,
                      1e-11);
        VERIFY_WITHIN(massOf("pt=2,y=-1,m=0.139", "pt=1,y=2,phi=1,m=0.139"), 6.2155715416, 1e-10);
        QVERIFY(parseParticleSpec("px=1,py=1,pz=1,E=1.7320508075688772").mass == 0);
    }

    void parallelPhotonsHaveNoMassAndNoError() {
        const Expansion result =
            expand(System{Particle::fromEnergy(0, 1, 2, 1), Particle::fromEnergy(0, 3, 2, 1)});
        QVERIFY(result == Expansion{});
        QVERIFY(result.relativeShortfall(0) == 0);
    }

    void oneParticleKeepsItsMass() {
        QVERIFY(expand(System{Particle::fromEnergy(0.1056583755, 45, 1, 2)}).mExact == 0.1056583755);
    }
};

REGISTER_TEST(AccuracyTest)
#include "test_accuracy.moc"
