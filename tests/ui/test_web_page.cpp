#include "tests/support/scratch.h"
#include "tests/ui/lessons.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/figures/views.h"
#include "ui/web/homework.h"
#include "ui/web/lesson_frames.h"
#include "ui/web/problem_versions.h"
#include "ui/web/slider_stops.h"
#include "ui/web/web_page.h"

#include <QProgressDialog>
#include <QPushButton>
#include <QTimer>

using namespace invmass;
using namespace invmass::test;

/// What the page does in a browser is tested in tests/page.
class WebPageTest : public QObject {
    Q_OBJECT

    static bool advanceLesson(int /*done*/) { return true; }

private slots:
    void everyLessonsSliderStopsAtItsStartAndItsQuestion() {
        for (const Lesson& lesson : builtInCourse()->lessons) {
            const SliderStops stops = sliderStops(lesson.scene);
            if (lesson.scene.lesson.isProblem()) {
                QVERIFY(stops.scenes == std::vector{lesson.scene});
                continue;
            }
            const auto move = lesson.scene.lesson.question.value_or(Question()).move;
            QVERIFY2(stops.scenes.size() >= 24 && stops.scenes.size() <= 64, qPrintable(lesson.name));
            QVERIFY(stops.scenes.at(stops.start) == lesson.scene);
            if (move)
                VERIFY_WITHIN(parameterOf(stops.scenes.at(stops.asked), move->slider).value, move->to, 1e-9);
        }
    }

    void aValueThatTheTextsNameIsAStop() {
        const auto namedIn = [](const char* lesson, const QString& task, bool isHomework = false) {
            Scene scene = builtInLesson(lesson).scene;
            scene.lesson.task = task;
            const SliderStops stops = sliderStops(isHomework ? asHomework(scene) : scene);
            QStringList named;
            for (const int stop : stops.named)
                named << parameterOf(stops.scenes.at(stop), stops.slider).text;
            return named.join(", ");
        };
        QCOMPARE(namedIn("two-in-line", "Try 7.77 GeV, 1234 MeV, $p = 0,33$, 8 GeV², 9° and 99 GeV."),
                 "0.33 GeV, 0.9 GeV, 1.234 GeV, 3 GeV, 7.77 GeV");
        QCOMPARE(namedIn("at-an-angle", "Turn particle 2 to 37°, and to 101.5 degrees."),
                 "37°, 60°, 90°, 101.5°");
        QCOMPARE(namedIn("validity", "Allow 2.34%."), "0.1%, 1%, 2.34%");
        QCOMPARE(namedIn("boost", "Go to −0.333."), "−0.333, 0, 1");
        // Homework stops where its question says, and not at the threshold itself.
        QCOMPARE(namedIn("antiproton", {}, true), "5.63 GeV, 10 GeV");
    }

    void noLessonNamesAPictureByItsPlace() {
        const QRegularExpression placed(
            R"(\b(left|right|upper|lower|large|small)(-hand)? (plot|picture|graph)|)"
            R"((plot|picture|graph|working) (on|to|at) the (left|right))");
        for (Lesson lesson : builtInCourse()->lessons) {
            for (const QString* text : lesson.scene.lesson.texts())
                QVERIFY2(!text->contains(placed), qPrintable(*text));
        }
    }

    void versionsDifferAndOtherLessonsStay() {
        const Course course = withVersions(*builtInCourse(), 4, 7);
        QCOMPARE(course.lessons.size(), builtInCourse()->lessons.size() + 9); // three more of three problems
        QVERIFY(course.lessons[0].scene == builtInCourse()->lessons[0].scene);
        const std::vector<Lesson> all = withVersions(*builtInProblems(), 5, 0).lessons;
        QCOMPARE(all.size(), 40U);
        for (const Lesson& one : all)
            QCOMPARE(std::ranges::count_if(all,
                                           [&](const Lesson& other) {
                                               return other.name == one.name &&
                                                      other.scene.physics == one.scene.physics;
                                           }),
                     1);
        VERIFY_CONTAINS(refusalOf<InputError>([&] { withVersions({.lessons = all}, 11, 0); }), "at most 400");
        // A draw with one value repeats it.
        Scene fixed = builtInProblems()->lessons[0].scene;
        fixed.lesson.draw = {{"m1", {1, 1, 1}}};
        QCOMPARE(withVersions(courseOf(fixed, {}), 3, 0).lessons.size(), 3U);
    }

    void aSceneWithNoControlsGetsASliderThatMovesItsView() {
        Scene scene = openingScene();
        for (const auto& [view, slider] : {std::pair{"overview", "m1"},
                                           {"boost", "boost"},
                                           {"events", "momentum"},
                                           {"error-pt", "tolerance"}}) {
            scene.view.name = view;
            QCOMPARE(sliderStops(scene).slider.name(), slider);
        }
        scene = builtInLesson("decay-angle").scene;
        scene.lesson.controls.clear();
        scene.lesson.question.reset();
        scene.view.name = "decay-turning";
        QCOMPARE(sliderStops(scene).slider.name(), "parent_momentum");
        // η is infinite on the beam axis, and so off the track.
        scene = openingScene();
        setValue(scene, 0, &ParticleSpec::eta, HUGE_VAL);
        scene.lesson.controls = {"eta1"};
        const SliderStops stops = sliderStops(scene);
        QCOMPARE(stops.start + 1, std::ssize(stops.scenes));
        QVERIFY(stops.scenes.size() > 30);
    }

    void aLargeLessonGetsFewerSteps() {
        Scene bars = builtInLesson("whose-mass").scene;
        bars.view.name = "shares";
        WebPageJob job{courseOf(bars, {})};
        job.budget.lesson = 70'000;
        const QByteArray page = webPage(job, advanceLesson);
        QVERIFY(page.size() <= job.budget.lesson);
        QVERIFY(page.contains("\"5 GeV\""));
        QVERIFY(!page.contains("max=\"40\"") && !page.contains("max=\"1\""));

        LessonFrames drawn{.start = 3, .asked = 8};
        for (int i = 0; i < 10; ++i)
            drawn.stops.push_back({{{"value", {QString::number(i)}}}, {}, i == 3 || i == 8});
        while (drawn.thin()) {
        }
        QCOMPARE(drawn.stops.size(), 4U);
        QCOMPARE(drawn.stops[drawn.start].frame["value"] + drawn.stops[drawn.asked].frame["value"],
                 QStringList({"3", "8"}));
    }

    void aMissingEventFileIsNamed() {
        Scene scene = openingScene();
        scene.view.name = "events";
        scene.events.file = EventFile{{"/nowhere/pairs.csv"}};
        VERIFY_CONTAINS(
            refusalOf<std::runtime_error>([&] { webPage({courseOf(scene, "peaks")}, advanceLesson); }),
            "pairs.csv");
    }

    void theFileMenuWritesOneAndCanBeCancelled() {
        const Scratch folder;
        WindowDriver user(builtInLesson("fixed-target"));
        const QString start = parameterOf(user.scene(), "target").text;
        user.click("choice1");
        user.press(Qt::Key_PageDown);
        const auto exportTo = [&](const char* choice) {
            chooseFromMenu(user, {"File", "web page"});
            QTest::keyClick(&user.find(choice), Qt::Key_Space);
            QTest::keyClick(&user.find(choice), Qt::Key_Return);
            user.settle();
            user.enterPath(folder.filePath("class"));
        };
        QTimer canceller;
        canceller.callOnTimeout([&] {
            if (auto* progress = user.window().findChild<QProgressDialog*>())
                QTest::mouseClick(progress->findChild<QPushButton*>(), Qt::LeftButton);
        });
        canceller.start();
        exportTo("page-lessons");
        QCOMPARE(folder.names(), QStringList());
        canceller.stop();
        exportTo("page-scene");
        const QByteArray page = folder.read("class.html");
        QCOMPARE(page.count("<section"), 1);
        QVERIFY(page.contains("aria-valuetext=\"" + start.toUtf8()));
    }

    void theFileMenuSetsProblemsAsHomework() {
        const Scratch folder;
        WindowDriver user(builtInLesson("fixed-target"));
        chooseFromMenu(user, {"File", "web page"});
        QVERIFY(!user.find("page-versions").isEnabled());
        QTest::keyClick(&user.find("page-problems"), Qt::Key_Space);
        QTest::keyClick(&user.find("page-answers"), Qt::Key_Space);
        for (const char* field : {"page-versions", "page-versions", "page-seed"})
            QTest::keyClick(&user.find(field), Qt::Key_Up);
        QTest::keyClick(&user.find("page-seed"), Qt::Key_Return);
        user.settle();
        user.enterPath(folder.filePath("class"));
        QCOMPARE(folder.read("class.html"),
                 webPage({withVersions(*builtInProblems(), 2, 1), false}, advanceLesson));
    }
};

REGISTER_TEST(WebPageTest)
#include "test_web_page.moc"
