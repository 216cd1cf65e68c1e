#include "core/kinematics/species.h"
#include "tests/support/scratch.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/scene/frame_edits.h"
#include "ui/scene/particle_edits.h"
#include "ui/scene/references.h"
#include "ui/storage/lesson_numbers.h"
#include "ui/storage/scene_json.h"

#include <QPlainTextEdit>
#include <QRandomGenerator>

using namespace invmass;
using namespace invmass::test;

/// Whatever names a particle by its position goes on meaning the same particle.
class ReferencesTest : public QObject {
    Q_OBJECT

    static Scene threeSpecies() {
        return sceneOf({"muon,E=1,eta=0.5", "pion,E=2,phi=1", "kaon,E=3,eta=-1,phi=2"});
    }

    static Scene askingAbout(const QString& slider, double to) {
        Scene scene = threeSpecies();
        scene.lesson.question = Question{"It has {E3:2} GeV.", {"a", "b"}, 0, "Now {E3:2}.", {{slider, to}}};
        return scene;
    }

    static Question::Move moveOf(WindowDriver& user) {
        return user.scene().lesson.move().value_or(Question::Move{"none"});
    }

private slots:
    void aNoteKeepsItsNumbers() {
        Scene scene = threeSpecies();
        scene.lesson.notes = "{E2:3} {m23:3} {m13_order0:3} ${theta3:2}$ {m2:4} {E9:3} {error0:}";
        WindowDriver user({scene});
        const QString shown = user.label("scene-notes");
        user.click("duplicate1");
        QCOMPARE(user.scene().lesson.notes,
                 "{E3:3} {m34:3} {m14_order0:3} ${theta4:2}$ {m3:4} {E9:3} {error0:}");
        QCOMPARE(user.label("scene-notes"), shown);
        user.click("remove2");
        QVERIFY(user.scene() == scene && !user.find("lost-particle").isVisible());
    }

    void aTextThatLosesItsParticleSaysSo() {
        Scene scene = threeSpecies();
        scene.lesson.notes = "{share2:2%} and {m23:3}, {E3:2}";
        WindowDriver user({scene});
        user.click("remove2");
        QCOMPARE(user.label("scene-notes"), "(particle removed) and (particle removed), 3.0");
        QVERIFY(user.find("lost-particle").isVisible());
        user.press(Qt::Key_T, Qt::ControlModifier);
        VERIFY_CONTAINS(user.label("text-faults"), "has been removed");
        user.type("title", "Mine");
        user.press(Qt::Key_R, Qt::ControlModifier);
        scene.lesson.title = "Mine";
        QVERIFY(user.scene() == scene && !user.find("lost-particle").isVisible());
    }

    void theVariedParticleIsNotReplacedInSilence() {
        Scene scene = threeSpecies();
        scene.physics.alongEta.particle = 1;
        scene.lesson.notes = "{pt:2}";
        WindowDriver user({scene});
        user.click("remove1");
        QCOMPARE(user.label("scene-notes"), "2.0");
        user.click("remove1");
        QCOMPARE(user.label("scene-notes"), "(particle removed)");
    }

    void theDialogOffersToStartWithTheParticlesOnTheCards() {
        WindowDriver user({askingAbout("E3", 9)});
        user.click("all-controls");
        user.click("remove1");
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.fill("notes", "{m3:3}");
        user.click("restart-slide");
        QCOMPARE(user.find<QPlainTextEdit>("notes").toPlainText(), "{m2:3}");
        QCOMPARE(user.previewed("scene-notes"), "0.494");
        QCOMPARE(user.window().workspace().document.start().physics.count(), 2);
    }

    void theKaonsQuestionStaysAboutTheKaon() {
        const Scratch course;
        Scene scene = askingAbout("E3", 9);
        const QString path = course.write("1.json", sceneToJson(scene));
        WindowDriver user;
        user.drop(course.path());
        user.click("all-controls");
        user.click("remove1");
        user.click("add-particle");
        QCOMPARE(moveOf(user).slider, "E2");
        QCOMPARE(user.label("question-why"), "Now 9.0.");
        user.press(Qt::Key_T, Qt::ControlModifier);
        user.type("title", scene.lesson.title = "Corrected");
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(user.answer(QMessageBox::Save), "Where should the slide start?");
        QCOMPARE(sceneToJson(loadScene(path)), sceneToJson(scene));

        user.click("remove2");
        QVERIFY(moveOf(user).slider == "none" && user.find("lost-particle").isVisible());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        user.click("start-here");
        QCOMPARE(user.label("question-ask"), "It has 3.0 GeV.");
        QCOMPARE(user.window().workspace().document.start().physics.massOf(1), speciesNamed("kaon").mass);
        QCOMPARE(moveOf(user).slider, "E2");
    }

    void aMoveMeansTheSameInAnotherQuantity() {
        const double mass = speciesNamed("kaon").mass;
        WindowDriver user({askingAbout("E3", 9)});
        user.click("all-controls");
        user.choose("given3", 1);
        VERIFY_RELATIVE(moveOf(user).to, std::sqrt(81 - mass * mass) / std::cosh(1), 1e-14);
        user.choose("given3", 0);
        QCOMPARE(moveOf(user).to, 9.0);

        WindowDriver other({askingAbout("eta3", 2)});
        other.click("all-controls");
        other.choose("polar3", 1);
        other.click("start-here");
        VERIFY_RELATIVE(moveOf(other).to, 2 * std::atan(std::exp(-2)), 1e-14);
        other.press(Qt::Key_PageDown);
        other.press(Qt::Key_PageDown);
        VERIFY_RELATIVE(other.scene().physics.particles()[2].eta, 2.0, 1e-14);
    }

    void aHiddenAngleFollowsItsPair() {
        Scene scene = threeSpecies();
        scene.view.plots["decay-angle"].hidden = {"angle12", "angle23", "energy3", "exact"};
        WindowDriver user({scene});
        user.click("remove1");
        QVERIFY((user.scene().view.plot("decay-angle").hidden ==
                 std::set<QString>{"angle12", "energy2", "exact"}));
    }

    void aFrameFollowsItsParticle() {
        Scene scene = threeSpecies();
        const ParticleSpecs laboratory = scene.physics.particles();
        showFrom(scene.physics, 2);
        WindowDriver user({scene});
        user.click("remove1");
        QCOMPARE(frameNote(user.scene().physics), "seen from particle 2");
        user.click("duplicate1");
        Physics saved = sceneFromJson(sceneToJson(user.scene())).physics;
        QCOMPARE(frameNote(saved), "seen from particle 3");
        returnToLaboratory(saved);
        QVERIFY((saved.particles() == ParticleSpecs{laboratory[1], laboratory[1], laboratory[2]}));

        // Without its particle the frame goes on moving as it did.
        user.click("remove3");
        Physics rest = user.scene().physics;
        returnToLaboratory(rest);
        VERIFY_RELATIVE(rest.system()[0].energy, 2.0, 1e-13);
    }

    void anyChangesLeaveEachNumberTrueOrMarked() {
        QRandomGenerator random(25);
        int kept = 0;
        int marked = 0;
        for (int round = 0; round < 200; ++round) {
            Scene scene = threeSpecies();
            scene.lesson.notes = "{E1:6}|{eta2:6}|{m3:6}|{m12:6}|{m23:6}|{m13_order0:6}";
            const QStringList before = shownNotes(scene.lesson.notes, scene).split('|');
            for (int step = random.bounded(16); step > 0; --step) {
                Physics physics = scene.physics;
                const int index = random.bounded(physics.count());
                if (random.bounded(4) == 0 && physics.count() > 1)
                    physics.removeParticle(index);
                else if (random.bounded(2) == 0)
                    duplicateParticle(physics, index);
                else
                    addParticle(physics);
                scene = withPhysics(scene, physics);
            }
            const QStringList after = shownNotes(scene.lesson.notes, scene).split('|');
            for (int i = 0; i < before.size(); ++i) {
                QVERIFY2(after[i] == before[i] || after[i] == "(particle removed)",
                         qPrintable(scene.lesson.notes));
                ++(after[i] == before[i] ? kept : marked);
            }
        }
        QVERIFY(kept > 500 && marked > 100);
    }
};

REGISTER_TEST(ReferencesTest)
#include "test_references.moc"
