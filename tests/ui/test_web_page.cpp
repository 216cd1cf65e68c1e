#include "tests/support/scratch.h"
#include "tests/ui/lessons.h"
#include "tests/ui/menu_driver.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/figures/views.h"
#include "ui/web/lesson_frames.h"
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
            const auto move = lesson.scene.lesson.question.value_or(Question()).move;
            QVERIFY2(stops.scenes.size() >= 24 && stops.scenes.size() <= 64, qPrintable(lesson.name));
            QVERIFY(stops.scenes.at(stops.start) == lesson.scene);
            if (move)
                VERIFY_WITHIN(parameterOf(stops.scenes.at(stops.asked), move->slider).value, move->to, 1e-9);
        }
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
        job.budget.lesson = 45'000;
        const QByteArray page = webPage(job, advanceLesson);
        QVERIFY(page.size() <= job.budget.lesson);
        QVERIFY(page.contains("\"5 GeV\""));
        QVERIFY(!page.contains("max=\"40\"") && !page.contains("max=\"1\""));

        LessonFrames drawn{.frames = std::vector<WebFrame>(10), .start = 3, .asked = 8};
        for (int i = 0; i < 10; ++i)
            drawn.frames[i]["value"] = {QString::number(i)};
        while (drawn.thin()) {
        }
        QCOMPARE(drawn.frames.size(), 4U);
        QCOMPARE(drawn.frames[drawn.start]["value"] + drawn.frames[drawn.asked]["value"],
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
};

REGISTER_TEST(WebPageTest)
#include "test_web_page.moc"
