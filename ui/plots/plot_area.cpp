#include "ui/plots/plot_area.h"

#include "core/analysis/histogram.h"
#include "ui/common/text.h"
#include "ui/dialogs/dialogs.h"
#include "ui/export/sweep_frames.h"
#include "ui/figures/axes.h"
#include "ui/figures/hide_answer.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/plots/grips.h"

#include <QMouseEvent>

namespace invmass {
namespace {

QString gripStepName(int grip) {
    return grip == backgroundGrip ? tr("Turn the picture") : tr("Drag in a plot");
}

} // namespace

PlotArea::PlotArea(Workspace& workspace, Role role)
    : FigureWidget(role == Role::Main ? 62 : 0), m_workspace(workspace), m_role(role) {
    m_context.follower = &workspace.events.follower();
    m_context.compact = role == Role::SmallGeometry;
    // Tab stops here so that a screen reader says what the plots show.
    setFocusPolicy(role == Role::Main ? Qt::StrongFocus : Qt::ClickFocus);
    setObjectName(role == Role::Main ? "plots" : "small-geometry");
    setAccessibleName(role == Role::Main ? tr("Plots") : tr("Directions of the particles"));
    const auto forgetAxes = [this] {
        m_context.axes.clear();
        m_heldView.clear();
        rebuildSoon();
    };
    connect(&workspace.document, &Document::changed, this, &PlotArea::rebuildSoon);
    connect(&workspace.document, &Document::gestureEnded, this, &PlotArea::rebuildSoon);
    connect(&workspace.document, &Document::gestureEnded, this, [this] { m_workspace.time.setHeld(false); });
    connect(&workspace.document, &Document::timeRan, this, &PlotArea::rebuildSoon);
    connect(&workspace.time, &TimePlayer::startedOrStopped, this, &PlotArea::rebuildSoon);
    connect(&workspace.document, &Document::replaced, this, forgetAxes);
    connect(&workspace.document, &Document::replaced, this, [this] { m_drag.reset(); });
    connect(&workspace.events, &EventSource::changed, this, forgetAxes);
    connect(&workspace.events, &EventSource::fitsFollowed, this, &PlotArea::rebuildSoon);
    connect(&workspace.player, &Player::startedOrStopped, this, [this] {
        if (!m_workspace.layout().holdsAxes)
            m_heldView.clear();
    });
}

void PlotArea::showEvent(QShowEvent* /*event*/) {
    rebuild();
}

void PlotArea::rebuildSoon() {
    // However many changes arrive together, they make one frame.
    if (!std::exchange(m_stale, true))
        QMetaObject::invokeMethod(this, &PlotArea::rebuild, Qt::QueuedConnection);
}

void PlotArea::rebuild() {
    m_stale = false;
    if (!isVisible())
        return;
    const Scene& scene = m_workspace.scene();
    const QString view = m_role == Role::Main ? scene.view.name : "geometry";

    m_context.events = m_workspace.events.shownFile();
    m_context.simulated = m_workspace.events.simulated();
    m_context.marksSystem = m_workspace.holdsPickedEvent();
    m_context.quick = m_workspace.document.inGesture() || m_workspace.time.isRunning();
    m_context.byHand = m_workspace.isMovedByHand();
    m_context.pixels = std::max({width(), height(), 1000}) * devicePixelRatioF();
    steadyAxes(view);
    Figure built = buildFigure(view, scene, m_context);
    if (m_workspace.lesson.state().phase == LessonState::Phase::Open)
        hideAnswer(built, scene, m_context);
    setFigure(std::move(built));
}

void PlotArea::steadyAxes(const QString& view) {
    using enum AxisMemory::Mode;
    const Layout& layout = m_workspace.layout();
    const Player& player = m_workspace.player;
    const AxisMemory::Mode moving = m_drag ? Steering : Dragging;
    if (layout.holdsAxes && m_role == Role::Main) {
        const Scene& start = m_workspace.document.start();
        if (m_heldView != view || m_heldStart != start)
            holdLessonAxes(layout.scene, m_context);
        m_heldView = view;
        m_heldStart = start;
        m_context.axes.setMode(layout.awaitsAnswer ? Frozen : moving);
    } else if (player.slider().isEmpty()) {
        m_heldView.clear();
        m_context.axes.setMode(m_workspace.document.inGesture() ? moving : Settled);
    } else if (std::exchange(m_heldView, view) != view) {
        holdAxesFor(view, layout.scene, player.parameter(), player.parameter().play, m_context);
        m_context.axes.setMode(Playing);
    }
}

std::optional<int> PlotArea::gripAt(std::size_t panel, QPointF logical) {
    return invmass::gripAt(figure().panels[panel], plotter(), panel, logical);
}

QString PlotArea::legendKeyAt(std::size_t panel, QPointF logical) {
    for (const auto& [key, box] : plotter().legend(panel)) {
        if (box.contains(logical.toPoint()))
            return key;
    }
    return {};
}

bool PlotArea::isOnLegend(std::size_t panel, QPointF logical) {
    // A legend above the frame gives way to the marker's grip, which reaches into it.
    return plotter().legendBox(panel).contains(logical.toPoint()) &&
           (figure().panels[panel].legend || !gripAt(panel, logical));
}

std::optional<std::size_t> PlotArea::annotationAt(std::size_t panel, QPointF logical) {
    const std::vector<QRectF> boxes = plotter().annotations(panel);
    // The last is drawn on top.
    for (std::size_t i = boxes.size(); i-- > 0;) {
        if (boxes[i].adjusted(-3, -1, 3, 1).contains(logical))
            return i;
    }
    return std::nullopt;
}

void PlotArea::mousePressEvent(QMouseEvent* event) {
    m_stepBeforeBinClick.reset();
    if (m_stale)
        rebuild();
    const QPointF mouse = event->position() / scale();
    const auto index = panelAt(mouse);
    if (!index || (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton))
        return;
    const Panel& panel = figure().panels[*index];
    const bool pans = event->button() == Qt::MiddleButton || event->modifiers().testFlag(Qt::ShiftModifier);
    const auto grip = pans ? std::nullopt : gripAt(*index, mouse);
    if (const auto note = pans ? std::nullopt : annotationAt(*index, mouse)) {
        m_drag = {.index = *index,
                  .panel = panel,
                  .start = mouse,
                  .annotation = note,
                  .annotationStart = plotter().annotations(*index).at(*note).center(),
                  .firstStep = m_workspace.document.history().index()};
        setHover(std::nullopt);
    } else if (!pans && isOnLegend(*index, mouse)) {
        m_drag = {.index = *index, .panel = panel, .start = mouse, .legend = plotter().legendBox(*index)};
        setHover(std::nullopt);
    } else if (grip || ((panel.isZoomable() || (panel.span && !pans)) &&
                        plotter().plot(*index).adjusted(1, 2, -1, -1).contains(mouse))) {
        m_drag = {*index, panel, grip, mouse};
        setHover(std::nullopt);
        if (pans)
            m_drag->panel.span = nullptr;
        if (grip)
            m_workspace.document.beginGesture();
        else if (!m_drag->panel.span)
            plotter().beginPan(mouse);
        m_workspace.time.setHeld(panel.handle == Handle::Space && grip >= 0);
        if (grip && panel.handle == Handle::Point)
            dragTo(*m_drag, mouse);
    }
}

Edit PlotArea::spanEdit(const Panel& panel, double from, double to) {
    return [&, from, to](Scene& scene) {
        try {
            panel.span(scene, from, to);
        } catch (const InputError& error) {
            // Such as a text that no cut can quote.
            emit m_workspace.requests.report(translated(messageOf(error)));
        }
    };
}

void PlotArea::dragLegend(const Drag& drag, const QRectF& box, QPointF logical) {
    // It changes its shape as it enters the frame, and is then held by its middle.
    const LegendSetting setting = draggedLegend(plotter(), drag.index, logical,
                                                drag.panel.legend ? box.center() - drag.start : QPointF());
    if (setting.isAbove && !figure().panels[drag.index].legend)
        return;
    rebuildSoon(); // measuring has rearranged it
    m_workspace.document.continueGesture(tr("Move a legend"), [&](Scene& scene) {
        scene.view.editPlot(drag.panel.name, [&](PlotSettings& plot) { plot.legend = setting; });
    });
}

void PlotArea::dragTo(const Drag& drag, QPointF logical) {
    const Panel& panel = drag.panel;
    // A key may have changed the view in the meantime.
    if (drag.index >= figure().panels.size() || figure().panels[drag.index].name != panel.name)
        return;
    if (drag.legend) {
        dragLegend(drag, *drag.legend, logical);
        return;
    }
    if (drag.annotation) {
        const QPointF place =
            annotationPlace(plotter().plot(drag.index), drag.annotationStart + logical - drag.start);
        const auto move = [&, index = *drag.annotation](PlotSettings& settings) {
            if (index < settings.annotations.size())
                settings.annotations[index].place = place;
        };
        m_workspace.document.editSlide(
            tr("Move a note"), [&](Scene& scene) { scene.view.editPlot(panel.name, move); },
            QString("note %1").arg(drag.firstStep));
        return;
    }
    if (drag.grip) {
        const QPointF point = draggedPoint(panel, plotter(), drag.index, *drag.grip, drag.start, logical);
        m_workspace.document.continueGesture(
            gripStepName(*drag.grip), [&](Scene& scene) { panel.drag(scene, drag.grip.value_or(0), point); });
        return;
    }
    if (panel.span) {
        const double from = plotter().nearestPoint(drag.index, drag.start).x();
        const double to = plotter().nearestPoint(drag.index, logical).x();
        m_workspace.document.continueGesture(tr("Drag in a plot"), spanEdit(panel, from, to));
        return;
    }
    const Plotter::Ranges ranges = plotter().panTo(drag.index, logical);
    m_workspace.document.continueGesture(tr("Pan"), [&](Scene& scene) {
        scene.view.editPlot(panel.name, [&](PlotSettings& settings) {
            showRange(settings.x, panel.x, ranges.x);
            if (panel.handle != Handle::Bin)
                showRange(settings.y, panel.y, ranges.y);
        });
    });
    rebuildSoon(); // QCustomPlot's axes have moved even if the scene's may not
}

void PlotArea::mouseMoveEvent(QMouseEvent* event) {
    const QPointF mouse = event->position() / scale();
    // If a dialog opened during the drag, the button's release never arrived here.
    if (event->buttons() == Qt::NoButton && std::exchange(m_drag, std::nullopt))
        m_workspace.document.endGesture();
    if (m_drag) {
        constexpr double slack = 4; // a click is not a pan
        if (!m_drag->hasMoved && !m_drag->grip) {
            if ((mouse - m_drag->start).manhattanLength() < slack)
                return;
            m_workspace.document.beginGesture();
        }
        m_drag->hasMoved = true;
        dragTo(*m_drag, mouse);
        return;
    }
    const auto panel = panelAt(mouse);
    const bool isOnNote = panel && annotationAt(*panel, mouse);
    setHover(isOnNote ? std::nullopt : std::optional(mouse));
    Qt::CursorShape shape = Qt::ArrowCursor;
    if (isOnNote)
        shape = Qt::SizeAllCursor;
    else if (panel && isOnLegend(*panel, mouse))
        shape = legendKeyAt(*panel, mouse).isEmpty() ? Qt::SizeAllCursor : Qt::PointingHandCursor;
    else if (panel && gripAt(*panel, mouse) == backgroundGrip)
        shape = Qt::OpenHandCursor;
    else if (panel && gripAt(*panel, mouse))
        shape = figure().panels[*panel].marker ? Qt::SizeHorCursor : Qt::PointingHandCursor;
    else if (panel && figure().panels[*panel].span && plotter().plot(*panel).contains(mouse))
        shape = figure().panels[*panel].x.discrete ? Qt::PointingHandCursor : Qt::SplitHCursor;
    if (shape != cursor().shape())
        setCursor(shape);
}

void PlotArea::mouseReleaseEvent(QMouseEvent* /*event*/) {
    const auto drag = std::exchange(m_drag, std::nullopt);
    if (!drag)
        return;
    if (drag->grip || drag->hasMoved)
        m_workspace.document.endGesture();
    if (!drag->hasMoved && !drag->annotation && panelAt(drag->start) == drag->index)
        click(*drag);
}

void PlotArea::click(const Drag& drag) {
    const Panel& panel = drag.panel;
    const double x = plotter().nearestPoint(drag.index, drag.start).x();
    if (drag.legend) {
        if (const QString key = legendKeyAt(drag.index, drag.start); !key.isEmpty())
            m_workspace.document.edit(tr("Show or hide a curve"),
                                      [&](Scene& scene) { scene.view.toggleCurve(panel.name, key); });
    } else if (panel.span && panel.x.discrete) {
        m_workspace.document.edit(tr("Other cuts"), spanEdit(panel, x, x));
    } else if (panel.handle == Handle::Bin) {
        if (const auto bin = Histogram(panel.bins.scale, panel.bins.count).binOf(x)) {
            m_stepBeforeBinClick = m_workspace.document.history().index();
            emit binClicked(panel.name, panel.bins, *bin);
        }
    }
}

void PlotArea::mouseDoubleClickEvent(QMouseEvent* event) {
    const QPointF mouse = event->position() / scale();
    const auto panel = panelAt(mouse);
    if (const auto note = panel ? annotationAt(*panel, mouse) : std::nullopt) {
        editAnnotation(this, m_workspace.document, figure().panels[panel.value_or(0)].name, *note);
        return;
    }
    if (!panel || isOnLegend(*panel, mouse) || !figure().panels[*panel].isZoomable()) {
        mousePressEvent(event);
        return;
    }
    if (const auto step = std::exchange(m_stepBeforeBinClick, std::nullopt)) {
        m_workspace.document.history().setIndex(*step);
        emit binClickWithdrawn();
    }
    m_workspace.document.edit(tr("Reset zoom"),
                              [&](Scene& scene) { scene.view.resetAxes(figure().panels[*panel].name); });
}

void PlotArea::wheelEvent(QWheelEvent* event) {
    const QPointF mouse = event->position() / scale();
    if (m_stale)
        rebuild();
    const auto index = panelAt(mouse);
    if (!index || m_drag || event->angleDelta().y() == 0)
        return;
    const Panel& panel = figure().panels[*index];
    const QRectF plot = plotter().plot(*index);
    if (mouse.y() < plot.top() || !panel.isZoomable())
        return;
    const Plotter::Ranges ranges = plotter().zoom(*index, mouse, event->angleDelta().y() / 120.0);
    const bool besideY = mouse.x() < plot.left();
    const bool zoomsY = besideY || (mouse.y() <= plot.bottom() && panel.handle != Handle::Bin);
    const auto change = [&](PlotSettings& settings) {
        if (!besideY)
            showRange(settings.x, panel.x, ranges.x);
        if (zoomsY)
            showRange(settings.y, panel.y, ranges.y);
    };
    m_workspace.document.edit(
        tr("Zoom"), [&](Scene& scene) { scene.view.editPlot(panel.name, change); }, "zoom " + panel.name);
    rebuildSoon();
}

void PlotArea::keyPressEvent(QKeyEvent* event) {
    if (m_stale)
        rebuild();
    const auto panel = std::ranges::find(figure().panels, Handle::Space, &Panel::handle);
    const QHash<int, QPointF> steps{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    if (panel == figure().panels.end() || m_workspace.layout().awaitsAnswer) {
        event->ignore();
        return;
    }
    const int grip = m_context.keyboardGrip < panel->grips.size()
                         ? m_context.keyboardGrip.value_or(backgroundGrip)
                         : backgroundGrip;
    if (event->key() == Qt::Key_Space) {
        m_workspace.time.toggle();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        // From the picture to each particle's arrow in turn, and back.
        m_context.keyboardGrip = grip + 2 < panel->grips.size() ? std::optional(grip + 2) : std::nullopt;
        rebuildSoon();
    } else if (steps.contains(event->key())) {
        const double size = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.02 : 0.08;
        const QPointF point = panel->grips.value(grip) + size * steps[event->key()];
        m_keyPresses += event->isAutoRepeat() ? 0 : 1;
        m_workspace.document.edit(
            gripStepName(grip), [&](Scene& scene) { panel->drag(scene, grip, point); },
            QString("grip %1").arg(m_keyPresses));
    } else {
        event->ignore();
    }
}

void PlotArea::focusOutEvent(QFocusEvent* event) {
    if (std::exchange(m_context.keyboardGrip, std::nullopt))
        rebuildSoon();
    FigureWidget::focusOutEvent(event);
}

void PlotArea::contextMenuEvent(QContextMenuEvent* event) {
    if (const auto panel = panelAt(QPointF(event->pos()) / scale()))
        emit menuRequested(*panel, event->globalPos());
}

} // namespace invmass
