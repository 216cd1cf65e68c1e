#include "tests/support/scratch.h"
#include "tests/support/testing.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/particle_edits.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/setups/reaction/reaction_setup.h"
#include "ui/storage/scene_json.h"

#include <QStringEncoder>

using namespace invmass;
using namespace invmass::test;

class SceneFormatTest : public QObject {
    Q_OBJECT

    static QByteArray example() { return contentsOf(sourcePath("tests/examples/scene-version-1.json")); }

private slots:
    void versionOneOpensWhole() {
        Scene expected;
        expected.physics.setParticles({{0.1056583755, Given::Energy, 13.7061, 1.5, -0.47},
                                       {0, Given::Pt, 2.5, -0.25, 2.48, true},
                                       {0.5, Given::Momentum, 0.1, 0, 3}});
        expected.physics.alongEta = {SweepAxis::Eta, 1, Hold::Pt};
        expected.physics.alongRatio = {SweepAxis::MassRatio, 2, Hold::Mass};
        expected.physics.boost = 0.5;
        expected.lesson.title = "Every <b>field</b> & \"more\"";
        expected.lesson.notes = "Two lines,\nwith η and μ.";
        expected.lesson.task = "Drag it.";
        expected.lesson.controls = {"m1", "eta3", "published"};
        expected.view.name = "terms-eta";
        expected.view.relativeError = expected.view.fractions = expected.view.published = true;
        expected.view.validityOrder = 2;
        expected.view.tolerance = 0.001;
        expected.view.directionSeed = 3;
        expected.view.bins = 40;
        expected.view.plots = {{"terms-eta", {{{}, Range{-2, 3}}, {false, Range{0, 1.5}}, {"remainder"}}},
                               {"mass-m-over-e", {{true}}}};
        Physics& ghost = expected.view.comparisons.emplace_back().frozen.emplace();
        ghost.setParticles({{1, Given::Energy, 2, 0.5, 0}, {1, Given::Energy, 3, 0, 1}});
        ghost.alongRatio.hold = Hold::Pt;
        ghost.boost = -1;
        expected.events.simulation = {.decay = "D0", .parentMomentum = 40, .resolution = 0.01, .seed = 7};
        expected.events.file = {{"data/pairs.csv"}, MomentumUnit::MeV, {"", "muon"}, true};
        expected.view.corrections = expected.view.fixedBins = true;
        expected.events.simulatedAs = {"pion", "kaon"};
        QVERIFY(sceneFromJson(example()) == expected);
        QVERIFY(sceneFromJson(sceneToJson(expected)) == expected);
    }

    void versionTwoOpensWhole() {
        Scene expected;
        applyDecay(expected.physics, {{2, Given::Momentum, 15, 1, 0.5}, {0.5, 0.125}, 1, 0.25});
        expected.physics.alongEta = {SweepAxis::Eta, 1, Hold::Pt};
        expected.physics.alongRatio = {SweepAxis::MassRatio, 0, Hold::Mass};
        expected.physics.boost = 0.5;
        expected.lesson.title = "Every key";
        expected.lesson.notes = "M = {m_exact:4} GeV,\nand M^2 too.";
        expected.lesson.task = "Drag it.";
        expected.lesson.controls = {"parent_momentum", "decay_angle", "pt_cut"};
        expected.view.sliderRanges = {{"parent_momentum", {{1, 100}, true}}};
        expected.lesson.leftOut = {"order2", "terms"};
        expected.view.name = "decay";
        expected.view.relativeError = expected.view.fractions = expected.view.published = true;
        expected.view.corrections = expected.view.fixedBins = true;
        expected.view.validityOrder = 2;
        expected.view.tolerance = 0.001;
        expected.view.directionSeed = 3;
        expected.view.bins = 40;
        expected.view.plots = {
            {"terms-eta",
             {{{}, Range{-2, 3}}, {false, Range{0, 1.5}}, {"remainder"}, {{"level", {0.25, 0.75}}}}},
            {"mass-m-over-e", {{true}}}};
        Physics& ghost = expected.view.comparisons.emplace_back().frozen.emplace();
        ghost.setParticles({{1, Given::Energy, 2, HUGE_VAL, 0, true}, {1, Given::Pt, 3, 0, 1}});
        ghost.boost = -1;
        expected.view.comparisons[0].name = "protons";
        expected.figure = {.canvas = {{86, 65}, Canvas::Unit::Millimetres, 600},
                           .paper = true,
                           .serif = true,
                           .dark = true,
                           .transparent = true,
                           .fontSize = 9,
                           .parts = {{FigurePart::Grid, true}, {FigurePart::Legend, false}},
                           .wordings = {{"decay-angle", {"A title", "angle", "mass"}}},
                           .chosenViews = {{"decay", "decay-angle"}},
                           .sweep = FrameSweep{"decay_angle", {0, 3}, 20}};
        expected.events.file = {
            {"data/pairs.csv"}, MomentumUnit::MeV, {"", "from-energy"}, true, {"mu", "jet1"}};
        expected.events.simulation = {.decay = "D0", .parentMomentum = 40, .resolution = 0.01, .seed = 7};
        expected.events.simulatedAs = {"pion", "kaon"};
        expected.events.cuts = {{Cut::Quantity::Pt, Cut::Comparison::Above, 20},
                                {Cut::Quantity::AbsEta, Cut::Comparison::AtMost, 2.5, 1}};
        expected.events.fit = {PeakShape::BreitWigner, {70, 110}};
        QVERIFY(sceneFromJson(contentsOf(sourcePath("tests/examples/scene-version-2.json"))) == expected);
        QVERIFY(sceneFromJson(sceneToJson(expected)) == expected);
    }

    void versionThreeOpensWhole() {
        Scene expected;
        expected.lesson.title = "Every key that version 3 adds";
        expected.physics.setParticles({{1, Given::Kinetic, 2}, {0, Given::Energy, 3, 0, 1}});
        expected.physics.nameParticle(1, findSpeciesName("neutrino"));
        expected.physics.frame = {
            0, Physics({{1, Given::Momentum, 0.75}, {0, Given::Energy, 2, 0, 2}}).setup(), 0.5};
        Physics& ghost = expected.view.comparisons.emplace_back().frozen.emplace();
        applyDecay(
            ghost,
            {{2, Given::Momentum, 3}, {0.5, 0.25, 0.00051099895069}, std::numbers::pi / 2, 0, 1, 2, 3});
        ghost.nameParticle(2, findSpeciesName("positron"));
        showFrom(ghost, centreOfMass);
        expected.view.decayPlots = static_cast<int>(DecayPlots::Energies);
        expected.view.plots["decay-angle"].hidden = {"angle13"};
        expected.lesson.question = {"What does M do?",
                                    {"It rises.", "It stays.", "It falls."},
                                    2,
                                    "It is now {m_exact:3} GeV.",
                                    {{"opening_angle", 0.25}}};
        expected.lesson.controls = {"opening_angle", "m_over_e", "with_formula", "momenta",    "pair_mass",
                                    "pair_angle",    "pair_phi", "frame",        "decay_plots"};
        expected.lesson.leftOut = {"shares", "note"};
        expected.view.name = "orders";
        expected.view.withFormula = true;
        expected.events.file = {
            .paths = {"/data/own.csv"}, .columns = {{"a=b", "phi1 [deg]"}, {"#2", ""}}, .onePerEvent = true};
        expected.events.cuts = {
            {.quantity = Cut::Quantity::AbsColumn,
             .comparison = Cut::Comparison::Below,
             .value = 0.5,
             .column = "dxy"},
            {.quantity = Cut::Quantity::Formula, .value = 0.5, .formula = "Type==GG || Q1*Q2<0"}};
        expected.events.pulls = true;
        expected.events.tableExtras = {"Run", "pt1"};
        expected.events.fit = {PeakShape::Gauss, {2, 5}, Background::Exponential};
        expected.physics.alongMomentum = 1;
        expected.view.comparisons.push_back({.species = "kaon"});
        expected.view.comparisons.push_back(
            {.frozen = Physics(ParticleSpecs{{1, Given::Pt, 4}}), .name = "one alone", .hidden = true});
        QVERIFY(sceneFromJson(contentsOf(sourcePath("tests/examples/scene-version-3.json"))) == expected);
        QVERIFY(sceneFromJson(sceneToJson(expected)) == expected);
    }

    void version4OpensWhole() {
        Scene expected{Physics(ParticleSpecs{{1, Given::Energy, 2}, {0, Given::Pt, 3, 0, 1}})};
        expected.lesson.title = "Every key that version 4 adds";
        expected.lesson.notes = "The first has {E1/(E1+E2):2%} of the energy.";
        expected.view.name = "graph,side-view";
        expected.view.graph = {"phi2", {"mt", "max(px1, px2)"}, "dphi12"};
        expected.view.plots["graph"].hidden = {"curve2"};
        expected.figure.setWording("graph,side-view", {.title = "Two together"});
        expected.figure.chooseFor("graph,side-view", "graph");
        const QByteArray saved = contentsOf(sourcePath("tests/examples/scene-version-4.json"));
        QVERIFY(sceneFromJson(saved) == expected);
        QVERIFY(sceneFromJson(sceneToJson(expected)) == expected);
        QVERIFY(sceneFromJson(QByteArray(saved).replace(R"("name": "graph,side-view")",
                                                        R"("name": ["graph", "side-view"])")) == expected);
        VERIFY_CONTAINS(refusalOf([&] { sceneFromJson(QByteArray(saved).replace("side-view", "graph")); }),
                        "view.name: \"graph,graph\" would show graph twice");
    }

    void aLabOfVersion4OpensWhole() {
        Scene expected{Physics(ParticleSpecs{{1, Given::Energy, 2}})};
        expected.view.name = "events";
        expected.events.file = {.paths = {"group1.csv", "other/group2.csv"}};
        expected.events.histogram = "total_pt/2";
        expected.view.plots["event-masses"].legend = {.inside = QPointF(0.25, 0.125)};
        expected.view.plots["event-errors"].legend = {.inside = QPointF(0, 1)};
        expected.view.plots["graph"].legend = {.isAbove = true};
        expected.figure.parts = {{FigurePart::Selection, false}, {FigurePart::Results, true}};
        const QByteArray saved = contentsOf(sourcePath("tests/examples/scene-version-4-lab.json"));
        QVERIFY(sceneFromJson(saved) == expected);
        QVERIFY(sceneFromJson(sceneToJson(expected)) == expected);
        VERIFY_CONTAINS(refusalOf([&] { sceneFromJson(QByteArray(saved).replace("above", "below")); }),
                        "bottom-right");
        VERIFY_CONTAINS(refusalOf([&] { sceneFromJson(QByteArray(saved).replace("group1.csv", "")); }),
                        "1 to 100 names");
    }

    void aReactionOfVersion4OpensWhole() {
        const std::vector<NamedMass> members = membersNamed("pi- proton K0 pi0 Lambda");
        const Reaction reaction{{members[0].mass, Given::Momentum, 3, HUGE_VAL},
                                {members[1].mass, Given::Momentum, 0, -HUGE_VAL},
                                massesOf(std::span(members).subspan(2)),
                                1,
                                0.5,
                                0.9,
                                2,
                                -1};
        Scene expected{.view = {.name = "collision-frames", .time = -0.25, .camera = Camera{2, 0.5}},
                       .lesson = {.title = "The keys of a reaction and of its picture",
                                  .controls = {"beam", "target", "time", "camera"},
                                  .leftOut = {"detector"}}};
        startSetup(expected.physics, reactionSetup(reaction), members);
        const QByteArray saved = contentsOf(sourcePath("tests/examples/scene-version-4-reaction.json"));
        QVERIFY(sceneFromJson(saved) == expected);
        QVERIFY(sceneFromJson(sceneToJson(expected)) == expected);
        QVERIFY(sceneFromJson(QByteArray(saved).replace("[2, 0.5]", R"("side")")).view.camera == Camera());
        VERIFY_CONTAINS(refusalOf([&] { sceneFromJson(QByteArray(saved).replace("[2, 0.5]", "2")); }),
                        "view.camera");
        VERIFY_CONTAINS(
            refusalOf([&] { sceneFromJson(QByteArray(saved).replace(R"("p": 3)", R"("p": 3, "eta": 1)")); }),
            "reaction.beam");
    }

    void editorsEncodingsOpen() {
        const QString text = QString::fromUtf8(example()).replace("\n", "\r\n");
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            QVERIFY(sceneFromJson(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)) ==
                    sceneFromJson(example()));
    }

    void damageIsNamed_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        const auto row = [](const char* reason, const char* from, const char* to) {
            QTest::newRow(reason) << QByteArray(from) << QByteArray(to);
        };
        row("newer release", R"("version": 1)", R"("version": 5)");
        row("not a scene file", "invmass-scene", "other");
        row("at line", R"("bins": 40)", R"("bins": 4 0)");
        row("view.bins is 40.5", R"("bins": 40)", R"("bins": 40.5)");
        row("view.binz", "bins", "binz");
        row("particle 1: E = 0.01", "13.7061", "0.01");
        row("particle 1.E is \"x\"", "13.7061", R"("x")");
        row("eta_sweep.vary is 4", R"("vary": 2)", R"("vary": 4)");
        row("controls", "eta3", "eta4");
        row("\"remaindr\", which is not one of order0", "remainder", "remaindr");
        row("not UTF-8", "Drag it.", "Zieh \xe4 es.");
        row(R"(\p at line)", "data/pairs", R"(data\pairs)");
        row("the lower first", "-2,", "7,");
        row("not a known particle", "kaon", "kayon");
    }
    void damageIsNamed() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        VERIFY_CONTAINS(refusalOf([&] { sceneFromJson(example().replace(from, to)); }),
                        QTest::currentDataTag());
    }

    void emptyFilesAndMangledPathsAreNamed() {
        const Scratch folder;
        VERIFY_CONTAINS(refusalOf([] { sceneFromJson(" \n"); }), "empty");
        folder.write("a.json", example().replace("data/pairs", R"(data\new)"));
        VERIFY_CONTAINS(refusalOf([&] { loadScene(folder.filePath("a.json")); }), "write /");
    }

    void pathsLeadOnFromBehindALink() {
#ifdef Q_OS_WIN
        QSKIP("making a symbolic link needs a privilege on Windows");
#endif
        const Scratch folder;
        QVERIFY(QDir(folder.path()).mkpath("course/scenes"));
        QVERIFY(QFile::link(folder.filePath("course/scenes"), folder.filePath("link")));
        folder.write("course/scenes/a.json", example().replace("data/pairs", "../data/pairs"));
        const Scene scene = loadScene(folder.filePath("link/a.json"));
        QVERIFY(scene.events.file.value_or(EventFile()).paths.first().endsWith("/course/data/pairs.csv"));
        saveScene(scene, folder.filePath("link/b.json"));
        VERIFY_CONTAINS(folder.read("course/scenes/b.json"), R"("../data/pairs.csv")");
    }

    void oversizedScenesAreNeitherReadNorWritten() {
        const Scratch folder;
        VERIFY_CONTAINS(refusalOf([] { sceneFromJson(example() + QByteArray(1 << 20, ' ')); }), "1 MiB");
        Scene scene = openingScene();
        scene.lesson.notes.fill('x', 1 << 20);
        VERIFY_CONTAINS(refusalOf([&] { saveScene(scene, folder.filePath("big.json")); }), "1 MiB");
        QVERIFY(folder.names().isEmpty());
    }
};

REGISTER_TEST(SceneFormatTest)
#include "test_scene_format.moc"
