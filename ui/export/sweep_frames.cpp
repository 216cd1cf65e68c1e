#include "ui/export/sweep_frames.h"

#include "core/errors.h"
#include "core/text/number_parser.h"
#include "core/text/power_of_ten.h"
#include "ui/common/text.h"
#include "ui/figures/shown_controls.h"
#include "ui/figures/shown_events.h"
#include "ui/figures/views.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/slide.h"

namespace invmass {
namespace {

void holdAxesOver(const QString& view, const std::vector<Scene>& scenes, FigureContext& context) {
    FigureContext rough = context;
    rough.pixels = 50;
    rough.quick = true;
    rough.axes.setMode(AxisMemory::Mode::Surveying);
    for (const Scene& scene : scenes)
        buildFigure(view, scene, rough);
    context.axes = rough.axes;
    context.axes.setMode(AxisMemory::Mode::Frozen);
}

std::vector<Scene> probesAlong(const Scene& scene, const Parameter& parameter, const Scale& range) {
    std::vector<Scene> probes(17);
    for (std::size_t i = 0; i < probes.size(); ++i)
        probes[i] = sweptScene(scene, parameter, range, static_cast<double>(i) / 16);
    return probes;
}

/// Draws a slider under the plots, with its knob at `place` within 0…1. `size` is the figure's.
void addSliderPanel(Figure& figure, const QString& value, double place, QSizeF size) {
    constexpr double height = 30; // logical pixels, as are this panel's coordinates
    const double share = std::min(0.25, height / size.height());
    for (Panel& panel : figure.panels)
        panel.cell = QTransform::fromScale(1, 1 - share).mapRect(panel.cell);
    Panel slider{.kind = Panel::Kind::Diagram, .cell = {0, 1 - share, 1, share}};
    slider.x.scale = {{0, size.width()}};
    slider.y.scale = {{-height / 2, height / 2}};
    const double length = std::min(240.0, 0.35 * size.width());
    const QLineF track(size.width() / 2 - length, 0, size.width() / 2, 0);
    slider.add({.look = {Ink::Muted, Dash::Solid, 2}, .points = QPolygonF({track.p1(), track.p2()})});
    slider.add({.look = {Ink::Text, Dash::Solid, 4}, .shape = Shape::Dots, .points = {track.pointAt(place)}});
    slider.labels.push_back({.place = track.p2() + QPointF(16, 0),
                             .text = value,
                             .alignment = Qt::AlignLeft | Qt::AlignVCenter,
                             .size = 15});
    figure.panels.push_back(slider);
}

} // namespace

void holdAxesFor(const QString& view, const Scene& scene, const Parameter& parameter, const Scale& range,
                 FigureContext& context) {
    holdAxesOver(view, probesAlong(scene, parameter, range), context);
}

void holdLessonAxes(const Scene& scene, FigureContext& context) {
    const ControlRef slider = mainSlider(scene);
    const Parameter parameter = parameterOf(scene, slider);
    const auto ofEvents = rangeFromEvents(scene, slider.name(), context);
    std::vector<Scene> probes = probesAlong(scene, parameter, ofEvents ? Scale{*ofEvents} : parameter.play);
    probes.insert(probes.begin(), {scene, answeredScene(scene)});
    context.axes.clear();
    holdAxesOver(scene.view.name, probes, context);
}

std::optional<Range> rangeFromEvents(const Scene& scene, const QString& slider,
                                     const FigureContext& context) {
    const bool goesByEvents = isCutSlider(slider) && !parameterOf(scene, slider).hasOwnRange;
    const auto events = goesByEvents ? sourceEvents(scene, context) : nullptr;
    return events ? tellingCutRange(scene.events, slider, events->study()) : std::nullopt;
}

FrameSweep sweepOf(const Scene& scene, const QString& slider, const FigureContext& context) {
    const Parameter parameter = parameterOf(scene, slider);
    if (const auto& kept = scene.figure.sweep; kept && kept->slider == slider)
        return *kept;
    if (const auto range = rangeFromEvents(scene, slider, context))
        return {slider, *range};
    const auto reached = [&](double place) {
        return parameterOf(sweptScene(scene, parameter, parameter.play, place), slider).value;
    };
    return {slider, {reached(0), reached(1)}};
}

std::vector<int> someFrames(int frames, int most) {
    std::vector<int> chosen(std::min(frames, most));
    const int last = static_cast<int>(chosen.size()) - 1;
    for (int i = 0; i <= last; ++i)
        chosen[i] = i * (frames - 1) / last;
    return chosen;
}

SweepFrames::SweepFrames(ExportJob job, FrameSweep sweep, int probes)
    : m_job(std::move(job)), m_sweep(std::move(sweep)),
      m_parameter(parameterOf(m_job.scene, m_sweep.slider)) {
    m_job.scene.figure = m_job.scene.figure.animated();
    m_job.context.paper = m_job.scene.figure.paper;
    m_job.scene.view.camera = m_job.scene.camera(); // it must not turn with the particles
    if (m_sweep.range.low == m_sweep.range.high)
        throw InputError(tr("the sweep must end at another value than it starts").toStdString());
    for (const double end : {m_sweep.range.low, m_sweep.range.high}) {
        Scene trial = m_job.scene;
        m_parameter.set(trial, end, Entry::Typed);
    }
    std::vector<Scene> scenes;
    for (const int frame : someFrames(count(), probes))
        scenes.push_back(sceneAt(frame));
    holdAxesOver(m_job.view, scenes, m_job.context);
    m_size = logicalSize(m_job.figure(), m_job.scene.figure);

    // A legend or a caption may gain a line on the way, for which room is made from the start.
    m_job.context.quick = true;
    m_picture = std::make_unique<Picture>(figureAt(0), m_job.scene.figure, m_size);
    for (const int frame : someFrames(count(), probes))
        m_picture->show(figureAt(frame));
    m_job.context.quick = false;
}

const Picture& SweepFrames::picture(int frame) {
    m_picture->show(figureAt(frame));
    return *m_picture;
}

/// Rounded by less than a fortieth of a step, so that the value shown is short and is the one drawn.
double SweepFrames::valueAt(int frame) const {
    const Scale scale{m_sweep.range, m_parameter.play.log && m_sweep.range.low > 0 && m_sweep.range.high > 0};
    if (frame == 0 || frame == count() - 1)
        return frame == 0 ? scale.low : scale.high;
    const bool degrees = m_parameter.quantity == Quantity::Angle;
    const auto shownAt = [&](int index) {
        const double value = scale.step(index, count());
        return degrees ? degreesFromRadians(value) : value;
    };
    const double exact = shownAt(frame);
    const double step = std::min(std::abs(exact - shownAt(frame - 1)), std::abs(exact - shownAt(frame + 1)));
    const double unit = powerOfTen(std::floor(std::log10(step / 20)));
    const double rounded =
        std::isnormal(unit) ? roundedToDigits(std::round(exact / unit) * unit, 15) + 0.0 : exact;
    return degrees ? radiansFromDegrees(rounded) : rounded;
}

Scene SweepFrames::sceneAt(int frame) const {
    Scene scene = m_job.scene;
    m_parameter.set(scene, valueAt(frame), Entry::Slid);
    return scene;
}

Figure SweepFrames::figureAt(int frame) const {
    const ExportJob step{sceneAt(frame), m_job.context, m_job.view};
    Figure figure = step.figure();
    if (step.scene.figure.shows(FigurePart::Slider))
        addSliderPanel(figure, m_parameter.symbol + " = " + parameterOf(step.scene, m_sweep.slider).text,
                       frame / (count() - 1.0), m_size);
    return figure;
}

} // namespace invmass
