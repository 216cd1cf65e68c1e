#include "core/kinematics/species.h"
#include "core/series/pairs.h"
#include "core/series/published.h"
#include "tests/support/testing.h"
#include "tests/ui/scenes.h"
#include "ui/figures/shown_events.h"
#include "ui/figures/views.h"
#include "ui/scene/particle_edits.h"
#include "ui/storage/course.h"
#include "ui/storage/lesson_numbers.h"

#include <QRegularExpression>

using namespace invmass;
using namespace invmass::test;

/// What the lessons' texts claim beyond their computed numbers.
class LessonsTest : public QObject {
    Q_OBJECT

    static Scene lesson(const char* name) { return builtInCourse()->lessons.at(lessonNamed(name)).scene; }
    static QString reasonOf(const Scene& scene) {
        return shownNotes(scene.lesson.question.value_or(Question()).why, scene);
    }
    static QString firstReasonOf(const char* name) { return reasonOf(lesson(name)); }
    static Expansion at(Scene scene, const Variation& variation, double value) {
        moveAlong(scene.physics, variation, value);
        return expand(scene.physics.system());
    }

private slots:
    void aNumberThatDoesNotExistIsSaid() {
        Scene scene;
        scene.physics.setParticles({{1, Given::Energy, 2, HUGE_VAL, 0}});
        QCOMPARE(shownNotes("{decay_angle:3} {eta:2} {m_exact:2}", scene), "(undefined) (undefined) 1.0");
    }

    void everyLessonIsComplete() {
        QCOMPARE(builtInCourse()->loadErrors, QStringList());
        QStringList names;
        for (const Lesson& one : builtInCourse()->lessons)
            names << one.name;
        QCOMPARE(names, lessonFiles().replaceInStrings(QRegularExpression(R"(^\d+-|\.json$)"), ""));
        QCOMPARE(names.removeDuplicates(), 0);
        for (const auto& [name, scene, group, path] : builtInCourse()->lessons) {
            QVERIFY2(!scene.lesson.title.isEmpty() && !scene.lesson.notes.isEmpty() &&
                         !scene.lesson.task.isEmpty() && !scene.lesson.controls.isEmpty() &&
                         scene.lesson.question && !group.isEmpty(),
                     qPrintable(name));
            const QString text = shownNotes(scene.ownWords().join(' '), scene);
            QVERIFY2(!text.contains('{') && !text.contains("(undefined)"), qPrintable(name));
        }
        VERIFY_CONTAINS(firstReasonOf("invariant-mass"), "M = 1.73 GeV");
    }

    void releasedNamesRemain() {
        for (const char* name :
             {"invariant-mass", "massless-formula", "z-to-muons", "phi-to-kaons", "top-pair", "slopes",
              "flat-in-eta", "two-sources", "rapidity", "validity", "three-particles",
              "higgs-to-four-leptons", "five-particles", "boost", "erratum", "moving-peak"})
            QCOMPARE(refusalOf([&] { lessonNamed(name); }), "(accepted)");
    }

    void noSymbolComesBeforeItsLesson() {
        static const QRegularExpression colliderSymbols(R"(η|θ|pT|φ =)");
        static const QRegularExpression series(R"(\(m/E\)|correction|\bterm)");
        for (int index = 0; index < lessonNamed("formula"); ++index) {
            const Scene& scene = builtInCourse()->lessons.at(index).scene;
            QStringList words = scene.ownWords();
            FigureContext context;
            for (const Panel& panel : buildFigure(scene.view.name, scene, context).panels) {
                words << panel.title << panel.note << panel.x.label << panel.y.label;
                for (const Series& curve : panel.series)
                    words << curve.label;
                for (const Label& label : panel.labels)
                    words << label.text;
            }
            const QString text = words.join(' ');
            QVERIFY2(!text.contains(series) &&
                         (index >= lessonNamed("collider-coordinates") || !text.contains(colliderSymbols)),
                     qPrintable(text));
        }
    }

    void textQuotesTheRatioAtTheMarker() {
        for (const char* name : {"massless-formula", "top-pair", "slopes"}) {
            Scene scene = lesson(name);
            setValue(scene, 0, &ParticleSpec::mass, scene.physics.massOf(0) / 4);
            const double largest =
                std::max(scene.physics.particles()[0].mass / scene.physics.particles()[0].value,
                         scene.physics.particles()[1].mass / scene.physics.particles()[1].value);
            VERIFY_CONTAINS(reasonOf(scene), QString::number(largest, 'g', 2));
        }
    }

    void colliderBeatsFixedTarget() {
        Scene scene = lesson("fixed-target");
        setValue(scene, 0, &ParticleSpec::value, 450);
        VERIFY_WITHIN(scene.physics.expansion().mExact, 29.0, 0.5);
        setValue(scene, 1, &ParticleSpec::value, 450);
        VERIFY_WITHIN(scene.physics.expansion().mExact, 900.0, 0.5);
    }

    void decaysHaveTheirParentsMass() {
        for (const auto& [name, parent] : {std::pair{"z-to-muons", "Z"},
                                           {"phi-to-kaons", "phi"},
                                           {"three-particles", "kaon"},
                                           {"higgs-to-four-leptons", "Higgs"},
                                           {"moving-peak", "D0"}})
            VERIFY_RELATIVE(expand(lesson(name).physics.system()).mExact, speciesNamed(parent).mass, 1e-11);
        const auto pairs = pairMasses(lesson("higgs-to-four-leptons").physics.system());
        VERIFY_RELATIVE(pairs[0].expansion.mExact, speciesNamed("Z").mass, 1e-11);
        for (const PairMass& pair : pairs)
            QVERIFY(pair.expansion.term[0] <= pairs[0].expansion.term[0]);
    }

    void eachOrderGainsFiveDigitsForTheZ() {
        const Expansion z = expand(lesson("z-to-muons").physics.system());
        for (int k = 0; k < 2; ++k)
            VERIFY_WITHIN(std::log10(z.shortfall(k) / z.shortfall(k + 1)), 5.0, 0.5);
    }

    void noBoostRescuesThePhi() {
        for (int rapidity = -5; rapidity <= 5; ++rapidity) {
            Scene scene = lesson("phi-to-kaons");
            QVERIFY(boostTo(scene.physics, rapidity));
            QVERIFY(expand(scene.physics.system()).relativeShortfall(0) > 0.7);
        }
    }

    void slopesAreTwoFourAndSix() {
        const Scene scene = lesson("slopes");
        const Expansion tenth = at(scene, scene.physics.alongRatio, 0.1);
        const Expansion hundredth = at(scene, scene.physics.alongRatio, 0.01);
        for (int k = 0; k < orderCount; ++k)
            VERIFY_WITHIN(std::log10(tenth.term.at(k) / hundredth.term.at(k)), 2.0 * k, 0.01);
        VERIFY_WITHIN(std::log10(tenth.rest[2] / hundredth.rest[2]), 6.0, 0.01);
    }

    void publishedTermAgreesInTheMiddleOnly() {
        Scene scene = lesson("erratum");
        VERIFY_CONTAINS(firstReasonOf("erratum"), "is here 5.31 GeV²");
        setValue(scene, 0, &ParticleSpec::eta, 0);
        VERIFY_RELATIVE(publishedSeries(scene.physics.system(), expand(scene.physics.system())).term2,
                        expand(scene.physics.system()).term[2], 1e-3);
        setValue(scene, 0, &ParticleSpec::eta, 4);
        QVERIFY(publishedSeries(scene.physics.system(), expand(scene.physics.system())).term2 >
                expand(scene.physics.system()).msqExact);
    }

    void peakStaysShiftedAtHighMomentum() {
        Scene scene = lesson("moving-peak");
        for (const double momentum : {15, 1000}) {
            scene.events.simulation.parentMomentum = momentum;
            const auto events = SimulatedEvents().of(scene.events);
            QVERIFY(events->study().medianShortfall(0) > 0.1);
            QVERIFY(events->study().medianShortfall(1) < 0.001);
        }
    }
};

REGISTER_TEST(LessonsTest)
#include "test_lessons.moc"
