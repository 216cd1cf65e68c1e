#include "core/kinematics/species.h"
#include "core/series/pairs.h"
#include "core/series/published.h"
#include "tests/support/testing.h"
#include "tests/ui/lessons.h"
#include "tests/ui/scenes.h"
#include "ui/figures/compared_curves.h"
#include "ui/figures/shown_events.h"
#include "ui/figures/views.h"
#include "ui/scene/parameters.h"
#include "ui/scene/particle_edits.h"
#include "ui/scene/slide.h"
#include "ui/storage/course.h"
#include "ui/storage/lesson_numbers.h"

#include <QRegularExpression>

using namespace invmass;
using namespace invmass::test;

/// What the lessons' texts claim beyond their computed numbers.
class LessonsTest : public QObject {
    Q_OBJECT

    static Scene lesson(const char* name) { return builtInLesson(name).scene; }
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
        for (const Lesson& one : lessonsWithChoices())
            names << one.name;
        QCOMPARE(names, lessonFiles().replaceInStrings(QRegularExpression(R"(^\d+-|\.json$)"), ""));
        QCOMPARE(names.removeDuplicates(), 0);
        for (const auto& [name, scene, group, path] : lessonsWithChoices()) {
            QVERIFY2(!scene.lesson.title.isEmpty() && !scene.lesson.notes.isEmpty() &&
                         !scene.lesson.task.isEmpty() && !scene.lesson.controls.isEmpty() &&
                         scene.lesson.question && !group.isEmpty(),
                     qPrintable(name));
            const Question question = shownQuestion(scene);
            const QString text = shownNotes(scene.lesson.notes + scene.lesson.task, scene) + question.ask +
                                 question.why + question.feedback.join(' ');
            QVERIFY2(!text.contains(liveNumberPattern()) && !text.contains("(undefined)"), qPrintable(name));
        }
    }

    void releasedNamesRemain() {
        for (const char* name : {"invariant-mass",  "massless-formula",
                                 "z-to-muons",      "phi-to-kaons",
                                 "top-pair",        "slopes",
                                 "flat-in-eta",     "two-sources",
                                 "rapidity",        "validity",
                                 "three-particles", "higgs-to-four-leptons",
                                 "five-particles",  "boost",
                                 "erratum",         "moving-peak",
                                 "fixed-target",    "collider-coordinates",
                                 "decay-angle",     "pion-decay",
                                 "antiproton",      "centre-of-mass",
                                 "dalitz",          "measure-a-peak",
                                 "formula",         "whose-mass",
                                 "orders"})
            QCOMPARE(refusalOf([&] { lessonNamed(name); }), "(accepted)");
    }

    void noSymbolComesBeforeItsLesson() {
        static const QRegularExpression colliderSymbols(R"(η|θ|pT|φ =)");
        static const QRegularExpression series(R"(\(m/E\)|correction|\bterm)");
        for (int index = 0; index < lessonNamed("first-correction"); ++index) {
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

    void eachCalculationOfTheSchoolPathHasItsWorkingAndThenAProblem() {
        const QStringList path = builtInCourse()->names().first(lessonNamed("massless-formula"));
        qsizetype last = -1;
        for (const auto& [lesson, problem] : {std::pair{"one-particle", "energy"},
                                              {"two-in-line", "along-a-line"},
                                              {"at-an-angle", "any-angle"}}) {
            QVERIFY(path.indexOf(lesson) > last);
            last = path.indexOf(lesson) + 1;
            QVERIFY(panelsOf(builtInLesson(lesson).scene.view.name).contains("working"));
            QVERIFY(builtInCourse()->lessons.at(last).scene ==
                    builtInProblems()->lessons.at(problemNamed(problem)).scene);
            QCOMPARE(builtInCourse()->lessons.at(last).group, builtInCourse()->lessons.front().group);
        }
    }

    void aLessonThatSpeaksOfFlightShowsIt() {
        static const QRegularExpression flight(R"(\b(fl(y|ies|own)|hits|decays?)\b)");
        int shown = 0;
        for (const Lesson& lesson : lessonsWithChoices()) {
            const bool flies = showsCollision(lesson.scene.view.name);
            QVERIFY2(flies || !lesson.scene.lesson.notes.contains(flight), qPrintable(lesson.name));
            shown += static_cast<int>(flies);
        }
        QVERIFY(shown >= 14);
    }

    void theFirstCorrectionIsDerivedWithoutTheSecond() {
        FigureContext context;
        const Panel board =
            buildFigure("derivation", builtInLesson("first-correction").scene, context).panels.front();
        const QString latex = board.latex();
        QVERIFY2(latex.contains("A_1") && !latex.contains("A_2") && !latex.contains("^4"), qPrintable(latex));
        // m = 2 and E = 10 at a right angle: 2 × 96, and 4 × 96 × 0.2².
        const QStringList lines = board.boards.front().spokenLines();
        VERIFY_CONTAINS(lines.last(), "192.00 + 15.360 = 207.4");
    }

    void atTheThresholdThereIsOnlyOneWay() {
        const auto remarks = [](const Scene& scene) {
            FigureContext context;
            return buildFigure("collision", scene, context).panels.front().labels.size();
        };
        const Scene start = builtInLesson("antiproton").scene;
        QCOMPARE(remarks(start), 1U);
        QCOMPARE(remarks(answeredScene(start)), 0U);
    }

    void theLabelOfTheToleranceHidesNoneOfItsLine() {
        Scene scene = builtInLesson("validity").scene;
        for (const double tolerance : {0.0003, 0.001, 0.03, 0.3}) {
            scene.view.tolerance = tolerance;
            FigureContext context;
            const Panel map = buildFigure("validity", scene, context).panels.front();
            const Label& label = map.labels.front();
            VERIFY_CONTAINS(label.text, "tolerance");
            // As large as it is in a small plot, but for a hair at the corner by which it hangs.
            QRectF box(unitPlace(map, label.place), QSizeF(0.3, 0.06));
            box.translate(label.alignment.testFlag(Qt::AlignRight) ? -box.width() : 0,
                          label.alignment.testFlag(Qt::AlignTop) ? -box.height() : 0);
            QVERIFY(!label.alignment.testFlag(Qt::AlignVCenter));
            for (const QPointF point : map.series.front().points)
                QVERIFY(std::isnan(point.x()) ||
                        !box.adjusted(0.002, 0.002, -0.002, -0.002).contains(unitPlace(map, point)));
        }
    }

    void aPairIsLabelledWithAMassOnlyIfItIsItsTrueOne() {
        for (const auto& [name, label] :
             {std::pair{"three-particles", "0.0228"}, {"higgs-to-four-leptons", "91.2²"}}) {
            FigureContext context;
            const Panel bars = buildFigure("pair-masses", builtInLesson(name).scene, context).panels.front();
            QCOMPARE(bars.labels.at(1).text, label);
        }
        FigureContext context;
        const Scene heavy = sceneOf({"muon,E=2e9", "muon,E=2e9,phi=180deg"});
        QCOMPARE(buildFigure("pair-masses", heavy, context).panels.front().labels.at(1).text, "(4×10⁹)²");
    }

    void colliderBeatsFixedTarget() {
        Scene scene = lesson("fixed-target");
        parameterOf(scene, "beam").set(scene, 450, Entry::Typed);
        VERIFY_WITHIN(scene.physics.expansion().mExact, 29.0, 0.5);
        parameterOf(scene, "target").set(scene, 450, Entry::Typed);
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
        setValue(scene, 0, &ParticleSpec::eta, 2);
        QCOMPARE(shownNotes("{msq_term2_published:3}", scene), "5.31");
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
