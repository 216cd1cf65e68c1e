#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/window/scene_files.h"

using namespace invmass;
using namespace invmass::test;

namespace {

using Task = std::function<void(WindowDriver&)>;

Task slideTo(const QString& slider, double value) {
    return [name = slider + "-slider", value](WindowDriver& user) {
        const auto& widget = user.find<ValueSlider>(name);
        const double from = widget.pixelOf(widget.shownAt()) / widget.width();
        const double to = widget.pixelOf(value) / widget.width();
        user.dragSlider(name, {from, (from + to) / 2, to});
    };
}

Task dragMarkerTo(double x) {
    return [x](WindowDriver& user) {
        const double y = user.panel(0).y.scale.fromUnit(0.5);
        user.drag(user.plots(),
                  {user.pixelOf(0, {user.panel(0).marker.value_or(0), y}), user.pixelOf(0, {x, y})});
    };
}

Task dragAcross(double from, double to) {
    return [from, to](WindowDriver& user) {
        const double y = user.panel(0).y.scale.fromUnit(0.5);
        user.drag(user.plots(), {user.pixelOf(0, {from, y}), user.pixelOf(0, {to, y})});
    };
}

Task turnLastArrowTo(QPointF direction) {
    return [direction](WindowDriver& user) {
        const QPointF tip = user.panel(0).grips.at(0);
        user.drag(user.plots(), {user.pixelOf(0, tip), user.pixelOf(0, tip + direction)});
    };
}

Task tick(const QString& name) {
    return [name](WindowDriver& user) { user.click(name); };
}

Task pick(const QString& name, int index) {
    return [name, index](WindowDriver& user) { user.choose(name, index); };
}

/// What each lesson's "Try this" asks for, step by step.
std::vector<Task> stepsOf(const QString& lesson) {
    const std::map<QString, std::vector<Task>> steps{
        {"invariant-mass", {turnLastArrowTo({-0.2, -0.4}), turnLastArrowTo({0.9, 0})}},
        {"boost", {slideTo("boost", 2)}},
        {"fixed-target", {slideTo("E2", 10)}},
        {"massless-formula", {dragMarkerTo(0.05)}},
        {"z-to-muons", {slideTo("parent_momentum", 500), tick("relative_error")}},
        {"phi-to-kaons", {slideTo("parent_momentum", 100)}},
        {"decay-angle", {slideTo("decay_angle", 3)}},
        {"top-pair", {dragMarkerTo(0.4)}},
        {"slopes", {dragMarkerTo(0.01)}},
        {"flat-in-eta", {tick("freeze"), pick("eta-hold", 1)}},
        {"two-sources", {slideTo("eta2", 1.2)}},
        {"rapidity", {slideTo("E1", 7)}},
        {"validity", {slideTo("tolerance", 0.1), pick("order", 1)}},
        {"three-particles", {slideTo("phi1", 3)}},
        {"higgs-to-four-leptons", {slideTo("phi1", -2.6)}},
        {"five-particles", {slideTo("m1", 2.5)}},
        {"erratum", {slideTo("eta1", 0), slideTo("eta1", 4)}},
        {"moving-peak", {slideTo("momentum", 300), pick("source", 0)}},
        {"measure-a-peak", {slideTo("pt_cut", 3), dragAcross(3.05, 3.15)}},
    };
    return steps.at(lesson);
}

/// Of the insides of the plots, where no heading or tick label changes.
QList<QImage> picturesOf(WindowDriver& user) {
    PlotArea& plots = user.plots();
    const QImage whole = plots.grab().toImage();
    QList<QImage> pictures;
    for (std::size_t i = 0; i < plots.figure().panels.size(); ++i) {
        const QRectF plot = plots.plotter().plot(i);
        pictures << whole.copy(QRectF(plot.topLeft() * plots.scale(), plot.size() * plots.scale()).toRect());
    }
    return pictures;
}

int pixelsChanged(const QList<QImage>& before, const QList<QImage>& after) {
    int count = 0;
    for (qsizetype i = 0; i < before.size(); ++i) {
        const QSize common = before[i].size().boundedTo(after[i].size());
        for (int y = 0; y < common.height(); ++y) {
            for (int x = 0; x < common.width(); ++x)
                count += static_cast<int>(
                    std::abs(qGray(before[i].pixel(x, y)) - qGray(after[i].pixel(x, y))) > 24);
        }
    }
    return count;
}

/// The part of the vertical axis that the data in sight take up, with the floor if that is 0.
double partFilled(const Panel& panel) {
    Range filled{1, 0};
    if (panel.y.scale.low == 0)
        filled.low = 0;
    for (const Series& series : panel.series) {
        if (series.hidden || series.isShade())
            continue;
        for (const QPointF point : series.points) {
            const double place = panel.y.scale.toUnit(panel.y.scale.log ? std::abs(point.y()) : point.y());
            if (place >= 0 && place <= 1)
                filled = {std::min(filled.low, place), std::max(filled.high, place)};
        }
    }
    return filled.high - filled.low;
}

/// Empty if every plot can be read.
QString faultIn(WindowDriver& user) {
    for (const Panel& panel : user.plots().figure().panels) {
        if (panel.name.isEmpty() || panel.map)
            continue;
        if (panel.kind == Panel::Kind::Words)
            return panel.name + " has no plot";
        if (panel.kind == Panel::Kind::Diagram) {
            const QRectF frame(QPointF(panel.x.scale.low, panel.y.scale.low),
                               QPointF(panel.x.scale.high, panel.y.scale.high));
            QPolygonF drawn;
            for (const Series& series : panel.series)
                drawn += series.points;
            const QRectF reach = drawn.boundingRect();
            if (frame.united(reach) != frame ||
                std::max(reach.width(), reach.height()) < 0.25 * std::min(frame.width(), frame.height()))
                return panel.name + " does not fit its frame";
        } else if (partFilled(panel) < 0.25) {
            return panel.name + " is flat";
        } else if (const double place = panel.x.scale.toUnit(panel.marker.value_or(panel.x.scale.low));
                   place < -0.001 || place > 1.001) {
            return panel.name + " has lost its marker";
        }
    }
    return {};
}

} // namespace

/// Each lesson, done with the mouse on a laptop's screen.
class LessonTasksTest : public QObject {
    Q_OBJECT

    static constexpr int visibleChange = 200; // pixels, as in a thin line across a small plot

    static void open(WindowDriver& user) {
        QFETCH_GLOBAL(int, lesson);
        user.window().resize(1366, 740);
        user.window().files().openLesson(builtInCourse(), lesson);
        user.settle();
    }

private slots:
    void initTestCase_data() {
        QTest::addColumn<int>("lesson");
        int index = 0;
        for (const Lesson& lesson : builtInCourse()->lessons)
            QTest::newRow(qPrintable(lesson.name)) << index++;
    }

    void tryThisChangesAReadablePicture() {
        QFETCH_GLOBAL(int, lesson);
        WindowDriver user;
        open(user);
        QCOMPARE(faultIn(user), QString());
        const QList<QImage> first = picturesOf(user);
        for (const Task& step : stepsOf(builtInCourse()->lessons[lesson].name)) {
            const Scene before = user.scene();
            step(user);
            QVERIFY(user.scene() != before);
            QCOMPARE(faultIn(user), QString());
        }
        const int changed = pixelsChanged(first, picturesOf(user));
        QVERIFY2(changed > visibleChange, QByteArray::number(changed).constData());
    }

    void playChangesAReadablePicture() {
        WindowDriver user;
        open(user);
        for (const QString& control : QStringList(user.scene().controls)) {
            const auto* slider = user.window().findChild<ValueSlider*>(control + "-slider");
            if (slider == nullptr)
                continue;
            QCOMPARE(slider->visibleRegion().boundingRect(), slider->rect());
            // Play begins where the slider stands, so this sees both ends and the middle with little waiting.
            QList<QList<QImage>> pictures;
            for (const double place : {0.0, 0.5, 1.0}) {
                user.dragSlider(slider->objectName(), {0.4, 0.06 + 0.88 * place});
                const double start = slider->shownAt();
                user.click(control + "-play");
                QTRY_VERIFY(slider->shownAt() != start);
                QCOMPARE(control + ": " + faultIn(user), control + ": ");
                pictures << picturesOf(user);
                user.click(control + "-play");
            }
            const int changed =
                pixelsChanged(pictures[0], pictures[1]) + pixelsChanged(pictures[1], pictures[2]);
            QVERIFY2(changed > visibleChange, qPrintable(QString("%1: %2").arg(control).arg(changed)));
            user.press(Qt::Key_R, Qt::ControlModifier);
        }
    }
};

REGISTER_TEST(LessonTasksTest)
#include "test_lesson_tasks.moc"
