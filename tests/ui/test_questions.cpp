#include "tests/support/scratch.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/export/figure_export.h"
#include "ui/figures/hide_answer.h"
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

    static Origin lesson(const char* name) {
        const int index = lessonNamed(name);
        return {builtInCourse()->lessons.at(index).scene, {}, builtInCourse(), index};
    }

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
        WindowDriver user(lesson("massless-formula"));
        const auto sliders = [&] {
            return std::ranges::count_if(user.window().findChildren<ValueSlider*>(), &QWidget::isVisible);
        };
        QCOMPARE(sliders(), 1);
        QVERIFY(!user.find("tabs").isVisible() && !user.find("m_order1").isVisible());
        user.click("all-controls");
        QVERIFY(sliders() > 8 && user.find("m1-slider").isEnabled());
        QVERIFY(user.find("tabs").isVisible() && user.find("m_order1").isVisible());
        QVERIFY(user.find("scene-notes").isVisible() && hasCurves(user.panel(0)));
        user.click("all-controls");
        QCOMPARE(sliders(), 1);
        QVERIFY(user.scene() == lesson("massless-formula").scene);
    }

    void thePromptInAPlotCoversNoPoint() {
        int points = 0;
        for (const Lesson& one : builtInCourse()->lessons) {
            FigureContext context;
            Figure figure = buildFigure(one.scene.view.name, one.scene, context);
            hideAnswer(figure, "prompt");
            for (const Panel& panel : figure.panels) {
                if (panel.labels.empty() || panel.labels.front().text != "prompt")
                    continue;
                const double height = panel.y.scale.toUnit(panel.labels.front().place.y());
                for (const Series& series : panel.series) {
                    for (const QPointF point : series.points) {
                        QVERIFY2(std::abs(panel.y.scale.toUnit(point.y()) - height) > 0.1,
                                 qPrintable(one.name));
                        ++points;
                    }
                }
            }
        }
        QVERIFY(points > 0);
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
        WindowDriver user(lesson("boost"));
        user.slideBy("boost-slider", 40);
        QCOMPARE(user.scene().physics.boost, 0.0);
        QVERIFY(!hasCurves(user.panel(0)) && !hasCurves(user.panel(1)));
        QVERIFY(!user.find("question-why").isVisible() && !user.find("scene-task").isVisible());
        QVERIFY(hasCurves(ExportJob{user.scene(), {}, user.scene().view.name}.figure().panels[0]));
    }

    void theSliderMovesBeforeTheReasonAppears() {
        WindowDriver user(lesson("boost"));
        const QRect plot = user.plots().geometry();
        user.click("choice1");
        QTRY_VERIFY(user.scene().physics.boost > 0);
        QVERIFY(hasCurves(user.panel(0)));
        QCOMPARE(user.find("question-why").isVisible(), user.scene().physics.boost == 2);
        QTRY_VERIFY(user.find("question-why").isVisible());
        QCOMPARE(user.scene().physics.boost, 2.0);
        QCOMPARE(user.label("question-verdict"),
                 "You chose: More, since mass grows with speed.\nNot quite. The answer: The same.");
        QCOMPARE(user.plots().geometry(), plot);
        QCOMPARE(user.history().count(), 1);

        user.press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(user.find("choice1").isVisible() && !hasCurves(user.panel(0)));
    }

    void questionsStayOffOnceTurnedOff() {
        {
            WindowDriver user(lesson("boost"));
            user.press(Qt::Key_L, Qt::AltModifier);
            QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Q);
            QVERIFY(hasCurves(user.panel(0)));
        }
        WindowDriver again(lesson("fixed-target"));
        QVERIFY(!again.find("choice1").isVisible() && again.find("question-why").isVisible());
        QVERIFY(again.find("E2-slider").isEnabled());
        again.press(Qt::Key_PageDown);
        QCOMPARE(again.label("scene-title"), lesson("massless-formula").scene.lesson.title);
    }

    void aTextGoesWhenItIsNoLongerTrue() {
        WindowDriver user(lesson("moving-peak"));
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
        WindowDriver user(lesson("boost"));
        const auto spoken = [&](const char* name, QAccessible::Text kind) {
            return QAccessible::queryAccessibleInterface(&user.find(name))->text(kind);
        };
        const Question question = user.scene().lesson.question.value_or(Question());
        QCOMPARE(QApplication::focusWidget(), &user.find("show-me"));
        QCOMPARE(spoken("show-me", QAccessible::Description), question.ask);
        QCOMPARE(spoken("choice2", QAccessible::Name), "B: The same.");
        user.pressOn("choice2", Qt::Key_Space);
        user.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(spoken("question", QAccessible::Name), "Right: The same. Energy and momentum");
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
