#include "tests/support/testing.h"
#include "tests/ui/scenes.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/description.h"
#include "ui/render/tag_places.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/slide.h"
#include "ui/setups/reaction/reaction_setup.h"
#include "ui/storage/course.h"

using namespace invmass;
using namespace invmass::test;

/// What the figure of the collision holds.
class CollisionPictureTest : public QObject {
    Q_OBJECT

    static Panel pictureOf(const Scene& scene, FigureContext context = {}) {
        return buildFigure("collision", scene, context).panels.front();
    }
    static double lengthOf(QPointF point) { return std::hypot(point.x(), point.y()); }
    static double arrowOf(const Panel& panel, int particle) {
        return lengthOf(panel.grips[2 * particle + 1] - panel.gripStarts[2 * particle + 1]);
    }
    static QList<Solid> solidsOf(const Panel& panel, Solid::Form form, Ink ink) {
        QList<Solid> solids;
        std::ranges::copy_if(panel.solids, std::back_inserter(solids),
                             [&](const Solid& one) { return one.form == form && one.look.ink == ink; });
        return solids;
    }

private slots:
    void aFlatSceneIsFacedAndKeepsItsTrueSpeeds() {
        const Panel panel =
            pictureOf(sceneOf({"m=4,p=3,eta=0.7,phi=1", "m=3,p=4,eta=-1.2,phi=2.5", "proton,p=0"}));
        VERIFY_WITHIN(lengthOf(panel.grips[0]), 0.6, 1e-12);
        VERIFY_WITHIN(lengthOf(panel.grips[2]), 0.8, 1e-12);
        QCOMPARE(lengthOf(panel.grips[4]), 0.0);
        VERIFY_RELATIVE(arrowOf(panel, 0) / arrowOf(panel, 1), 0.75, 1e-12);
        const auto [length, value] = panel.arrowKey.value_or(ArrowKey()).samples.at(0);
        QCOMPARE(value, "2 GeV");
        VERIFY_RELATIVE(length, arrowOf(panel, 1) / 2, 1e-12);
    }

    void aParticleAtRestStandsAtTheVertexOfTheSideViewToo() {
        FigureContext context;
        for (const Panel& panel :
             buildFigure("geometry", sceneOf({"proton,p=2,eta=1", "proton,p=0"}), context).panels)
            QCOMPARE(panel.grips[1], QPointF());
    }

    void theGapIsTheShareOfTheEnergyThatIsLeftOut() {
        Scene scene = sceneOf({"m=4,p=3"});
        const Panel panel = pictureOf(scene);
        const QList<Solid> twins = solidsOf(panel, Solid::Form::Ring, Ink::Blue);
        QCOMPARE(twins.size(), 1);
        VERIFY_WITHIN(lengthOf(twins[0].points[0] - panel.grips[0]), (5.0 - 3) / 5, 1e-12);
        scene.lesson.leftOut = {"order0", "detector"};
        const Panel bare = pictureOf(scene);
        QVERIFY(solidsOf(bare, Solid::Form::Ring, Ink::Blue).isEmpty());
        QVERIFY(solidsOf(bare, Solid::Form::Text, Ink::Muted).isEmpty());
        QVERIFY(!solidsOf(panel, Solid::Form::Text, Ink::Muted).isEmpty());
    }

    void theNearerBallIsLargerAndDrawnLater() {
        Scene scene = sceneOf({"muon,p=3,phi=90deg", "pion,p=3,phi=-90deg"});
        for (const auto& [azimuth, order] : {std::pair{1.5, "πμ"}, {-1.5, "μπ"}}) {
            scene.view.camera = {azimuth, 0};
            std::vector<Solid> balls = pictureOf(scene).solids;
            std::erase_if(
                balls, [](const Solid& one) { return one.form != Solid::Form::Ball || one.text.isEmpty(); });
            QCOMPARE(balls.at(0).text + balls.at(1).text, order);
            QVERIFY(balls[1].radius > 1.3 * balls[0].radius);
        }
    }

    void aLessonKeepsOneScaleOverDecades() {
        const Scene start = builtInCourse()->lessons.at(lessonNamed("whose-mass")).scene;
        FigureContext context;
        holdLessonAxes(start, context);
        const Panel before = pictureOf(start, context);
        const Panel after = pictureOf(answeredScene(start), context);
        const ArrowKey key = before.arrowKey.value_or(ArrowKey());
        QVERIFY(key.samples == after.arrowKey.value_or(ArrowKey()).samples);
        VERIFY_CONTAINS(key.words, "logarithmic");
        QVERIFY(arrowOf(before, 1) > 1.5 * arrowOf(after, 1));
    }

    void bothFramesShowTheSameEvent() {
        Scene scene;
        reactionKind().choose(scene, membersNamed("pi- proton K0 Lambda"));
        scene.view.name = "collision-frames";
        for (const double time : {-1.0, 1.0}) {
            scene.view.time = time;
            FigureContext context;
            const Figure figure = buildFigure(scene.view.name, scene, context);
            const Panel& centred = figure.panels.at(1);
            VERIFY_RELATIVE(arrowOf(centred, 0), arrowOf(centred, 1), 1e-12);
            QVERIFY(arrowOf(centred, 0) < arrowOf(figure.panels[0], 0));
        }
        // From a product, what came in still moves.
        showFrom(scene.physics, 1);
        scene.view.time = -1;
        QCOMPARE(pictureOf(scene).tags.size(), 2);
        QCOMPARE(pictureOf(scene).note.section("; ", 1), "π⁻ + proton → K⁰ + Λ");
    }

    void slowParticlesAreEnlargedAndSaidToBe() {
        const Panel panel = pictureOf(sceneOf({"proton,T=50keV"}));
        QVERIFY(lengthOf(panel.grips[0]) > 0.5);
        VERIFY_CONTAINS(panel.arrowKey.value_or(ArrowKey()).words, "enlarged 70 times");
    }

    void aScreenReaderHearsWhatHappens() {
        Scene scene;
        reactionKind().choose(scene, membersNamed("proton proton proton proton pi0"));
        const QString sentence = sentenceOn(pictureOf(scene));
        VERIFY_CONTAINS(sentence, "proton + proton → proton + proton + π⁰");
        VERIFY_CONTAINS(sentence, "before, target (proton): at rest");
        VERIFY_CONTAINS(sentence, "after, 3 (π⁰): 0.");
    }

    void twelveThatFlyTogetherCanAllBeRead() {
        QStringList specs;
        for (int i = 0; i < 12; ++i)
            specs << QString("muon,p=%1,eta=%2").arg(30 + i).arg(1e-3 * i);
        std::vector<Solid> badges = pictureOf(sceneOf(specs)).solids;
        std::erase_if(badges,
                      [](const Solid& one) { return one.form != Solid::Form::Badge || one.opacity < 1; });
        QCOMPARE(badges.size(), 12);
        for (std::size_t i = 0; i < badges.size(); ++i) {
            for (const Solid& other : std::span(badges).first(i)) {
                QVERIFY(lengthOf(badges[i].points[0] - other.points[0]) > 2 * other.radius);
                QVERIFY(badges[i].look.ink != other.look.ink);
            }
        }
    }

    void tagsStandOnTheOuterSides() {
        for (const double eta : {-0.3, 0.3}) {
            const Panel panel = pictureOf(sceneOf({"proton,p=2", QString("pion,p=1,eta=%1").arg(eta)}));
            const QPointF apart = panel.tags[1].centre - panel.tags[0].centre;
            QVERIFY(QPointF::dotProduct(panel.tags[0].side, apart) < 0 &&
                    QPointF::dotProduct(panel.tags[1].side, apart) > 0);
        }
    }

    void tagsNeverJump() {
        constexpr double unit = 150; // pixels
        for (const double spread : {0.02, 1.0}) {
            QStringList specs;
            for (int i = 0; i < 3; ++i)
                specs << QString("pion,p=%1,eta=%2,phi=%3")
                             .arg(0.2 + 0.3 * i)
                             .arg(spread * std::sin(2.0 * i))
                             .arg(spread * 2.4 * i);
            Scene scene = sceneOf(specs);
            std::vector<PlacedText> last;
            double longestStep = 0;
            // Time runs as in Play at 60 Hz, and then a hand turns the picture by a pixel at a time.
            for (int frame = 0; frame < 400; ++frame) {
                scene.view.time = std::min(1.0, frame / 120.0);
                scene.view.camera = {1.9 + 0.007 * std::max(0, frame - 120), 0.4};
                std::vector<Tag> tags = pictureOf(scene).tags;
                for (Tag& tag : tags) {
                    tag.centre *= unit;
                    tag.radius *= unit;
                }
                const std::vector<PlacedText> placed = placeTags(tags, {.size = 14}, {-400, -300, 800, 600});
                QCOMPARE(placed.size(), 3);
                for (std::size_t i = 0; i < last.size(); ++i)
                    longestStep = std::max(longestStep, lengthOf(placed[i].anchor - last[i].anchor));
                last = placed;
            }
            qInfo("longest step: %.1f pixels", longestStep);
            QVERIFY(longestStep < 8); // half a line
        }
    }
};

REGISTER_TEST(CollisionPictureTest)
#include "test_collision_picture.moc"
