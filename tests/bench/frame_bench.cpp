#include "tests/bench/benchmarks.h"
#include "ui/common/files.h"
#include "ui/controls/value_slider.h"
#include "ui/plots/plot_area.h"
#include "ui/render/theme.h"
#include "ui/scene/particle_edits.h"
#include "ui/setups/decay/decay_setup.h"
#include "ui/setups/reaction/reaction_setup.h"
#include "ui/window/central_widget.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMouseEvent>
#include <QScreen>
#include <QWindow>

#include <cstdio>

namespace invmass::bench {
namespace {

class PaintCounter : public QObject {
public:
    explicit PaintCounter(QWidget& widget) { widget.installEventFilter(this); }

    /// Returns once the widget has been painted again and the display server has the pixels.
    void waitForFrame() {
        const QDeadlineTimer deadline(10'000);
        for (m_painted = false; !m_painted; QCoreApplication::processEvents()) {
            if (deadline.hasExpired())
                qFatal("no frame was painted");
        }
        QGuiApplication::sync();
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        m_painted = m_painted || event->type() == QEvent::Paint;
        return false;
    }

private:
    bool m_painted = false;
};

/// The curves of a panel at 300 even points, from the table behind it.
QJsonObject panelJson(const Panel& panel) {
    constexpr int points = 300;
    const Table table = panel.table();
    const auto column = [&](std::size_t index) {
        QJsonArray values;
        for (int point = 0; point < points; ++point)
            values << std::get<double>(table.rows[point * (table.rows.size() - 1) / (points - 1)][index]);
        return values;
    };
    QJsonArray curves;
    for (const Series& series : panel.series) {
        if (series.key.isEmpty())
            continue;
        QJsonArray dashes;
        for (const double length : dashPattern(series.look.dash))
            dashes << length;
        curves << QJsonObject{{"y", column(curves.size() + 1)},
                              {"width", series.look.width},
                              {"dashes", dashes},
                              {"color", colorOf(series.look.ink, Theme::Light).name()}};
    }
    const auto axis = [](const Axis& a) {
        return QJsonObject{
            {"label", a.label}, {"low", a.scale.low}, {"high", a.scale.high}, {"log", a.scale.log}};
    };
    return {{"title", panel.title},
            {"x", column(0)},
            {"x_axis", axis(panel.x)},
            {"y_axis", axis(panel.y)},
            {"curves", curves}};
}

void sendMouse(QWidget& widget, QEvent::Type type, double x) {
    const QPointF place(x, widget.height() / 3.0);
    QMouseEvent event(type, place, widget.mapToGlobal(place),
                      type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, Qt::LeftButton,
                      Qt::NoModifier);
    QCoreApplication::sendEvent(&widget, &event);
}

/// A slider that changes what the view shows, and the stretch of it to drag over.
std::pair<QString, Range> sliderFor(const QString& view) {
    if (view == "events")
        return {"momentum-slider", {0.4, 0.7}};
    if (view == "cut-and-fit")
        return {"pt_cut-slider", {0.1, 0.5}};
    if (view == "collision-in-flight")
        return {"time-slider", {0.55, 0.95}};
    if (view == "collision-turning")
        return {{}, {0.05, 0.15}};
    if (view == "reaction")
        return {"beam-slider", {0.4, 0.9}};
    if (view.contains("decay") || view == "dalitz")
        return {"parent_momentum-slider", {0.4, 0.7}};
    return {"E1-slider", {0.2, 0.7}};
}

} // namespace

void timeFrames(const QString& view, int particles, bool presenting, const QString& curvesPath) {
    Scene scene = openingScene();
    scene.view.name = view;
    while (scene.physics.count() < particles)
        addParticle(scene.physics);
    if (view.contains("decay"))
        scene.view.name = "decay";
    if (view == "decay" || view == "decay-opening-angle")
        applyDecay(scene.physics, {{1.865, Given::Momentum, 5}, {0.494, 0.14}});
    if (view == "three-body-decay" || view == "dalitz")
        applyDecay(scene.physics, DecayChain::of({1.865, Given::Momentum, 5}, {0.494, 0.14, 0.135}));
    if (view == "decay-opening-angle")
        scene.view.decayPlots = static_cast<int>(DecayPlots::OpeningAngle);
    if (view.startsWith("graph")) {
        scene.view.name = "graph";
        scene.view.graph = {"phi2",
                            {"m_exact", "m_order0", "mt", "missing2", "sqrt(E1*E2)", "total_p-pt1"},
                            view == "graph-against-a-number" ? "px2" : ""};
    }
    if (view == "collision-in-flight" || view == "collision-turning" || view == "reaction")
        scene.view.name = "collision";
    if (view == "reaction")
        reactionKind().choose(scene, membersNamed("proton proton proton proton proton antiproton"));
    if (view == "cut-and-fit") {
        scene.view.name = "events";
        scene.events.fit = {PeakShape::Gauss, {3.05, 3.12}};
        scene.lesson.controls = {"pt_cut", "fit"};
    }
    MainWindow window({scene});
    window.setGeometry(window.screen()->geometry());
    window.workspace().lesson.setPresenting(presenting);
    PlotArea& plots = window.central().plots();
    PaintCounter frames(plots);
    window.show();
    frames.waitForFrame();

    const auto [name, stretch] = sliderFor(view);
    // The picture's own background is dragged as a slider is, and turns it.
    QWidget& slider =
        view == "collision-turning" ? static_cast<QWidget&>(plots) : *window.findChild<ValueSlider*>(name);
    constexpr int stepsOneWay = 25;
    constexpr int count = 600;
    const auto placeAt = [&, range = stretch](int step) {
        return slider.width() *
               std::lerp(range.low, range.high,
                         std::abs(step % (2 * stepsOneWay) - stepsOneWay) / double{stepsOneWay});
    };
    sendMouse(slider, QEvent::MouseButtonPress, placeAt(0));
    QGuiApplication::sync();
    QJsonArray times;
    QJsonArray curves;
    for (int step = 1; step <= count; ++step) {
        QElapsedTimer timer;
        timer.start();
        sendMouse(slider, QEvent::MouseMove, placeAt(step));
        frames.waitForFrame();
        times << static_cast<double>(timer.nsecsElapsed()) / 1e6;
        if (curvesPath.isEmpty() || step <= count - stepsOneWay)
            continue;
        QJsonArray panels;
        for (const Panel& panel : plots.figure().panels)
            panels << panelJson(panel);
        curves << panels;
    }
    if (!curvesPath.isEmpty())
        writeFile(curvesPath,
                  QJsonDocument(
                      QJsonObject{{"width", plots.width()}, {"height", plots.height()}, {"frames", curves}})
                      .toJson(QJsonDocument::Compact));
    std::puts(QJsonDocument(times).toJson(QJsonDocument::Compact).constData());
}

void paintOnce() {
    MainWindow window;
    PaintCounter frames(window.central().plots());
    window.show();
    frames.waitForFrame();
    std::puts("painted");
    std::fflush(stdout);
}

} // namespace invmass::bench
