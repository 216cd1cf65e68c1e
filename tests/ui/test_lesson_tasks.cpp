#include "tests/ui/lessons.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/scene/parameters.h"
#include "ui/window/scene_files.h"

#include <QSettings>

using namespace invmass;
using namespace invmass::test;

namespace {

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

/// Whether a bar, a point or a curve lies above or below the plot. A series that diverges has no end to show.
bool isCutOff(const Panel& panel) {
    const bool diverges = std::ranges::count(panel.series, Shape::Band, &Series::shape) > 0;
    return std::ranges::any_of(panel.series, [&](const Series& series) {
        if (series.hidden || series.isShade() ||
            (diverges && series.shape == Shape::Line && series.key != "exact"))
            return false;
        return std::ranges::any_of(series.points, [&](QPointF point) {
            const double place = panel.y.scale.toUnit(point.y());
            // A histogram's sides start under the axis, and a logarithmic axis has no room for a curve's 0.
            const bool mayBeBelow =
                series.shape == Shape::Histogram || (panel.y.scale.log && series.shape == Shape::Line);
            return panel.x.scale.contains(point.x()) && (place > 1.001 || (place < -0.001 && !mayBeBelow));
        });
    });
}

bool fitsFrame(const Panel& diagram) {
    const QRectF frame(QPointF(diagram.x.scale.low, diagram.y.scale.low),
                       QPointF(diagram.x.scale.high, diagram.y.scale.high));
    QPolygonF drawn = diagram.grips;
    for (const Series& series : diagram.series)
        drawn += series.points;
    const QRectF reach = drawn.boundingRect();
    // A slow particle stays near the vertex, which is the point of its picture.
    if (diagram.handle == Handle::Space)
        return frame.united(reach) == frame &&
               !diagram.arrowKey.value_or(ArrowKey()).words.contains("dashed");
    return frame.united(reach) == frame &&
           std::max(reach.width(), reach.height()) >= 0.25 * std::min(frame.width(), frame.height());
}

/// Empty if every plot can be read.
QString faultIn(WindowDriver& user) {
    for (const Panel& panel : user.plots().figure().panels) {
        if (panel.name.isEmpty() || panel.map || panel.kind == Panel::Kind::Formula)
            continue;
        if (panel.kind == Panel::Kind::Words)
            return panel.name + " has no plot";
        if (panel.kind == Panel::Kind::Diagram) {
            if (!fitsFrame(panel))
                return panel.name + " does not fit its frame";
        } else if (isCutOff(panel)) {
            return panel.name + " is cut off";
        } else if (partFilled(panel) < 0.25 && panel.name != "orders") { // whose point is to go flat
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
        QFETCH_GLOBAL(QString, name);
        user.window().resize(1366, 740);
        user.window().files().openLesson(builtInCourse(), lessonNamed(name));
        user.settle();
    }

    static QStringList slidersOf(WindowDriver& user) {
        QStringList names = user.scene().lesson.controls;
        names.removeIf([&](const QString& name) { return !sliderNames(user.scene()).contains(name); });
        return names;
    }

    static QList<Scale> axesOf(WindowDriver& user) {
        QList<Scale> axes;
        for (const Panel& panel : user.plots().figure().panels) {
            if (panel.kind == Panel::Kind::Plot)
                axes << panel.x.scale << panel.y.scale;
            else if (panel.fullLength)
                axes << panel.fullLength->scale;
        }
        return axes;
    }

private slots:
    void init() { QSettings().setValue("ask_questions", false); }
    void cleanup() { QSettings().clear(); }

    void initTestCase_data() { addLessonRows(); }

    void theQuestionShowsNoEmptyPlotAndEachPictureKeepsItsScale() {
        QSettings().clear();
        WindowDriver user;
        open(user);
        // Of each picture: the pixels that its frame takes, and the values that fill it.
        const auto scales = [&] {
            QMap<QString, QList<double>> all;
            for (std::size_t i = 0; i < user.plots().figure().panels.size(); ++i) {
                const Panel& panel = user.panel(i);
                const QSizeF pixels = user.plots().plotter().plot(i).size() * user.plots().scale();
                if (panel.kind == Panel::Kind::Plot || panel.kind == Panel::Kind::Diagram)
                    all[panel.name] = {pixels.width(), pixels.height(),
                                       panel.fullLength.value_or(panel.y).scale.high};
            }
            return all;
        };
        QCOMPARE(faultIn(user), QString());
        QVERIFY(user.plots().figure().plotCount() > 0);
        for (const Panel& panel : user.plots().figure().panels)
            QVERIFY(!panel.marker && !panel.map);
        const auto asked = scales();
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_PageDown);
        QCOMPARE(faultIn(user), QString());
        const auto answered = scales();
        for (const QString& picture : asked.keys())
            QCOMPARE(answered.value(picture, asked[picture]), asked[picture]);
    }

    void eachSliderChangesAReadablePictureOnSteadyAxes() {
        WindowDriver user;
        open(user);
        QCOMPARE(faultIn(user), QString());
        const QList<Scale> axes = axesOf(user);
        for (const QString& control : slidersOf(user)) {
            QList<QList<QImage>> pictures{picturesOf(user)};
            const int length = user.find(control + "-slider").width();
            for (const int pixels : {-length, length / 3, length / 3, length}) {
                const auto& slider = user.find<ValueSlider>(control + "-slider");
                const double from = slider.pixelOf(slider.shownAt());
                user.dragSlider(control + "-slider",
                                {from / length, (from + pixels / 2.0) / length, (from + pixels) / length});
                QCOMPARE(control + ": " + faultIn(user), control + ": ");
                QVERIFY2(axesOf(user) == axes, qPrintable(control));
                QVERIFY(user.find("scene-notes").isVisible());
                QVERIFY(!user.label("scene-notes").contains("(undefined)"));
                pictures << picturesOf(user);
            }
            QVERIFY(pixelsChanged(pictures[1], pictures[2]) > visibleChange);
            user.press(Qt::Key_R, Qt::ControlModifier);
        }
    }

    void eachSliderHasATrackOnASmallProjector() {
        WindowDriver user;
        open(user);
        user.press(Qt::Key_F5);
        user.window().resize(1024, 768);
        user.settle();
        for (const QString& control : slidersOf(user))
            QVERIFY2(user.find(control + "-slider").width() > 180, qPrintable(control));
    }

    void playChangesAReadablePicture() {
        WindowDriver user;
        open(user);
        for (const QString& control : slidersOf(user)) {
            const auto* slider = &user.find<ValueSlider>(control + "-slider");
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
