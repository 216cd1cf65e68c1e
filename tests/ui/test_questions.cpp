#include "tests/support/scratch.h"
#include "tests/ui/animation_clock.h"
#include "tests/ui/lessons.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/export/figure_export.h"
#include "ui/figures/views.h"
#include "ui/storage/scene_json.h"

#include <QAccessible>
#include <QSettings>
#include <QTabBar>

using namespace invmass;
using namespace invmass::test;

/// How a question is put, answered, turned off, written and saved.
class QuestionsTest : public QObject {
    Q_OBJECT

    static bool hasCurves(const Panel& panel) {
        return std::ranges::any_of(panel.series,
                                   [](const Series& series) { return series.points.size() > 1; });
    }

    static QString refusalOfQuestion(const QByteArray& question) {
        return refusalOf([&] {
            sceneFromJson(
                R"({"format": "invmass-scene", "version": 3, "particles": [{"m": 1, "E": 2}], "question": )" +
                question + '}');
        });
    }

private slots:
    void cleanup() { QSettings().clear(); }

    void aLessonOpensCalmAndOneControlBringsBackEverything() {
        WindowDriver user(builtInLesson("z-to-muons"));
        const auto sliders = [&] {
            return std::ranges::count_if(user.window().findChildren<ValueSlider*>(), &QWidget::isVisible);
        };
        QCOMPARE(sliders(), 2);
        QVERIFY(!user.find("tabs").isVisible() && !user.find("m_order1").isVisible());
        user.click("all-controls");
        QVERIFY(sliders() > 8 && user.find("parent_momentum-slider").isEnabled());
        QVERIFY(user.find("tabs").isVisible() && user.find("m_order1").isVisible());
        QVERIFY(user.find("scene-notes").isVisible() && hasCurves(user.panel(1)));
        user.click("all-controls");
        QCOMPARE(sliders(), 2);
        QVERIFY(user.scene() == builtInLesson("z-to-muons").scene);
    }

    void theSituationStandsInForThePlotsOfAnOpenQuestion() {
        for (const auto& [view, slider, shown] : {std::tuple{"overview", "E1", "collision"},
                                                  {"validity", "E1", "collision"},
                                                  {"sum", "E1", "momentum-sum mass-triangle collision"},
                                                  {"mass-eta,collision", "E1", "collision"},
                                                  {"shares", "E1", "shares"},
                                                  {"graph", "pt_cut", "event-masses"}}) {
            Scene scene = openingScene();
            scene.view.name = view;
            scene.view.graph = {slider, {"events"}};
            scene.lesson.question = Question{"?", {"Up", "Down"}, 1, {}, {{slider, 3}}};
            WindowDriver user({scene});
            QStringList names;
            QRectF room;
            for (const Panel& panel : user.plots().figure().panels) {
                names << panel.name;
                room |= panel.name.isEmpty() ? QRectF() : panel.cell;
            }
            QCOMPARE(names.join(' ').simplified(), shown);
            QCOMPARE(room.center(), QPointF(0.5, 0.5));
            user.click("show-me");
            QCOMPARE(user.panel(0).name, panelsOf(view).first());
        }
    }

    void aQuestionOpensWithOneFlightThatAnAnswerCutsShort() {
        for (const auto& [name, end] : {std::pair{"z-to-muons", 1.0}, {"fixed-target", -0.5}}) {
            WindowDriver user(builtInLesson(name));
            AnimationClock clock;
            user.watchesOpenings = true;
            user.press(Qt::Key_R, Qt::ControlModifier);
            const int steps = user.history().count();
            Range seen{0, 0};
            for (int frame = 0; frame < 200; ++frame) {
                seen = {std::min(seen.low, user.scene().view.time),
                        std::max(seen.high, user.scene().view.time)};
                clock.pass(50);
            }
            QVERIFY(seen.low == -1 && seen.high == 1 && !user.window().workspace().time.isRunning());
            QCOMPARE(user.scene().view.time, end);
            QVERIFY(user.find("choice1").isVisible() && user.history().count() == steps);

            user.press(Qt::Key_R, Qt::ControlModifier);
            clock.pass(500);
            QVERIFY(user.scene().view.time < -0.6);
            user.click("choice1");
            clock.pass(2000);
            QVERIFY(user.find("question-why").isVisible() && !user.find("start-here").isVisible());
            QCOMPARE(user.scene().view.time, end);
        }
    }

    void aTeachersReasonAndRepliesKeepTheNumbersOfTheCaseAsked() {
        Scene scene = openingScene();
        scene.lesson.notes = "E is {E1:2}.";
        scene.lesson.question =
            Question{"From {E1:2}?", {"Up", "Down"}, 0, "It was {E1:2}.", {{"E1", 5}}, {"", "No, {E1:2}."}};
        WindowDriver user({scene});
        user.click("choice2");
        user.press(Qt::Key_PageDown);
        user.type("E1-field", "3");
        QCOMPARE(user.label("scene-notes"), "E is 3.0.");
        QCOMPARE(user.label("question-ask"), "From 1.8?");
        QCOMPARE(user.label("question-feedback"), "No, 5.0.");
        QCOMPARE(user.label("question-why"), "It was 5.0.");
    }

    void aPlotWithAllItsCurvesLeftOutGivesWay() {
        Scene scene = openingScene();
        scene.lesson.leftOut = {"order0", "order1", "order2", "remainder"};
        for (const auto& [view, plots] : {std::pair{"events", 1U}, {"overview", 2U}, {"event-errors", 1U}}) {
            scene.view.name = view;
            WindowDriver user({scene});
            const std::vector<Panel>& panels = user.plots().figure().panels;
            QCOMPARE(panels.size(), plots);
            VERIFY_WITHIN(panels.back().cell.bottom(), 1.0, 1e-12);
        }
    }

    void nothingMovesOrShowsBeforeThePrediction() {
        WindowDriver user(builtInLesson("boost"));
        user.slideBy("boost-slider", 40);
        QCOMPARE(user.scene().physics.boost, 0.0);
        QVERIFY(!hasCurves(user.panel(1)));
        QVERIFY(!user.find("question-why").isVisible() && !user.find("scene-task").isVisible());
        QVERIFY(hasCurves(ExportJob{user.scene(), {}, user.scene().view.name}.figure().panels[1]));
    }

    void theSliderMovesBeforeTheReasonAppears() {
        WindowDriver user(builtInLesson("boost"));
        const QRect plot = user.plots().geometry();
        user.click("choice1");
        QTRY_VERIFY(user.scene().physics.boost > 0);
        QVERIFY(hasCurves(user.panel(1)));
        QCOMPARE(user.find("question-why").isVisible(), user.scene().physics.boost == 1);
        QTRY_VERIFY(user.find("question-why").isVisible());
        QCOMPARE(user.scene().physics.boost, 1.0);
        QCOMPARE(user.label("question-verdict"),
                 "Not quite. The answer: About 10 GeV.\nYou chose: About 15 GeV.");
        QCOMPARE(user.plots().geometry(), plot);
        QCOMPARE(user.history().count(), 1);

        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.find("choice1").isVisible() && !hasCurves(user.panel(1)));
    }

    void questionsStayOffOnceTurnedOff() {
        {
            WindowDriver user(builtInLesson("boost"));
            user.press(Qt::Key_L, Qt::AltModifier);
            QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Q);
            QVERIFY(hasCurves(user.panel(1)));
        }
        WindowDriver again(builtInLesson("fixed-target"));
        QVERIFY(!again.find("choice1").isVisible() && again.find("question-why").isVisible());
        QVERIFY(again.find("target-slider").isEnabled());
        again.press(Qt::Key_PageDown);
        QCOMPARE(again.label("scene-title"), builtInLesson("massless-formula").scene.lesson.title);
    }

    void aTextGoesWhenItIsNoLongerTrue() {
        WindowDriver user(builtInLesson("moving-peak"));
        user.click("all-controls");
        user.slideBy("momentum-slider", 20);
        QVERIFY(user.find("scene-notes").isVisible());
        user.choose("source", 0);
        QVERIFY(!user.find("scene-notes").isVisible() && !user.find("question-why").isVisible());
        user.click("back-to-lesson");
        QVERIFY(user.find("scene-notes").isVisible());

        const Scratch folder;
        user.drop(folder.write("pairs.csv", "px1,py1,pz1,m1,px2,py2,pz2,m2\n1,2,3,0.1,-1,0,2,0.1\n"));
        QVERIFY(user.scene().events.file);
        QVERIFY(!user.find("scene-notes").isVisible() && user.find("tabs").isVisible());
    }

    void aScreenReaderGetsTheQuestionAndTheReason() {
        WindowDriver user(builtInLesson("boost"));
        const auto spoken = [&](const char* name, QAccessible::Text kind) {
            return QAccessible::queryAccessibleInterface(&user.find(name))->text(kind);
        };
        const Question question = user.scene().lesson.question.value_or(Question());
        QCOMPARE(QApplication::focusWidget(), &user.find("show-me"));
        QCOMPARE(spoken("show-me", QAccessible::Description), question.ask);
        QCOMPARE(spoken("choice2", QAccessible::Name), "B: About 10 GeV.");
        user.pressOn("choice2", Qt::Key_Space);
        user.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(spoken("question", QAccessible::Name), "Right: About 10 GeV. At a boost of 1");
    }

    void aTeacherWritesAQuestion() {
        WindowDriver user;
        user.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClick(user.find("notes-pages").findChild<QTabBar*>(), Qt::Key_Right);
        user.fill("ask", "What of <b>M^2</b>?");
        const QSize size = user.find("notes-dialog").size();
        user.type("choice-text1", "Up");
        QCOMPARE(user.find("notes-dialog").size(), size);
        VERIFY_CONTAINS(user.label("problem"), "at least two choices");
        user.type("choice-text3", "Down");
        VERIFY_CONTAINS(user.label("problem"), "Mark one");
        QTest::keyClick(&user.find("choice-right3"), Qt::Key_Space);
        user.fill("why", "It is {m_exact:2}.");
        user.choose("move-slider-name", 2);
        user.type("move-to", "");
        VERIFY_CONTAINS(user.label("problem"), "Type the value");
        user.type("move-to", "0.1");
        VERIFY_CONTAINS(user.label("problem"), "below the mass");
        user.type("move-to", "900000 MeV");
        QVERIFY(user.scene().lesson.question ==
                (Question{"What of <b>M^2</b>?", {"Up", "Down"}, 1, "It is {m_exact:2}.", {{"E1", 900}}}));
        QCOMPARE(user.label("question-ask"), "What of <b>M²</b>?");
        user.click("choice2");
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.scene().physics.particles()[0].value, 900.0);
        QVERIFY(sceneFromJson(sceneToJson(user.scene())) == user.scene());

        user.click("remove1");
        QVERIFY(!user.scene().lesson.question.value_or(Question()).move);
    }

    void theSliderThatAnAnswerMovesJoinsTheLesson() {
        Scene scene = openingScene();
        scene.lesson.controls = {"eta1"};
        scene.lesson.question = Question{"?", {"Up", "Down"}, 1, {}, {{"E1", 5}}};
        WindowDriver user({scene});
        user.press(Qt::Key_T, Qt::ControlModifier);
        QTest::keyClick(user.find("notes-pages").findChild<QTabBar*>(), Qt::Key_Right);
        user.type("move-to", "9");
        QCOMPARE(user.scene().lesson.controls, QStringList({"eta1", "E1"}));
    }

    void aFaultyQuestionIsRefusedByItsKey() {
        const QByteArray start = R"({"ask": "?", "choices": ["a", "b"], "answer": )";
        QCOMPARE(refusalOfQuestion(start + "2}"), "(accepted)");
        VERIFY_CONTAINS(refusalOfQuestion(start + "3}"), "question.answer is 3; it must be from 1 to 2");
        VERIFY_CONTAINS(refusalOfQuestion(R"({"choices": ["a", "b"], "answer": 1})"),
                        "question.ask is missing");
        VERIFY_CONTAINS(refusalOfQuestion(R"({"ask": "?", "choices": ["a"], "answer": 1})"), "2 to 5 texts");
        VERIFY_CONTAINS(refusalOfQuestion(start + R"(1, "move": {"slider": "E2", "to": 1}})"),
                        "question.move.slider");
        VERIFY_CONTAINS(refusalOfQuestion(start + R"(1, "move": {"slider": "E1", "to": -1}})"),
                        "question.move.to");
    }
};

REGISTER_TEST(QuestionsTest)
#include "test_questions.moc"
