#include "ui/events/event_panel.h"

#include "core/events/study/event_report.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/prompts.h"
#include "ui/events/cut_section.h"
#include "ui/events/event_dialogs.h"
#include "ui/events/event_list.h"
#include "ui/events/fit_section.h"
#include "ui/events/lower_plot_section.h"
#include "ui/events/particle_section.h"
#include "ui/figures/event_bins.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"

#include <QEvent>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>
#include <QToolButton>

namespace invmass {
namespace {

/// The reader's reasons. What bears on the result is said beside it.
QString summaryText(const EventStudy& study) {
    using Kind = ReportLine::Kind;
    QStringList lines;
    for (const SummaryLine& line : summaryLines(study)) {
        if (line.kind == Kind::FileMass)
            lines << withDecimalSign(translated(line.whole()));
        else if (!QList{Kind::Source, Kind::Warning, Kind::LeftOut, Kind::Shift}.contains(line.kind))
            lines << translated(line.whole());
    }
    return lines.join('\n');
}

FigureContext eventContext(Workspace& workspace) {
    return {.quick = workspace.document.inGesture(),
            .byHand = workspace.isMovedByHand(),
            .events = workspace.events.shownFile(),
            .simulated = workspace.events.simulated(),
            .follower = &workspace.events.follower()};
}

std::vector<int> shownOrders(const PlotSettings& settings) {
    std::vector<int> orders;
    for (int order = 0; order < orderCount; ++order) {
        if (!settings.hidden.contains(orderKey(order)))
            orders.push_back(order);
    }
    return orders;
}

} // namespace

EventPanel::EventPanel(Workspace& workspace)
    : m_workspace(workspace), m_particles(new ParticleSection(workspace)), m_cuts(new CutSection(workspace)),
      m_lowerPlot(new LowerPlotSection(workspace)), m_fit(new FitSection(workspace)),
      m_unfold(named("event-details", new QToolButton)),
      m_summary(named("event-summary", smallPrint(Ink::Text))),
      m_hint(named(
          "event-hint",
          smallPrint(Ink::Muted,
                     tr("For real collisions, get a CMS file for education from opendata.cern.ch (record "
                        "301 has J/ψ → μμ) and drop it on this window.")))),
      m_heading(new MathLabel({}, MathLabel::Fit::Shrink, {.size = 12, .bold = true})),
      m_list(new EventList(this)), m_table(named("event-list", new QTableView)) {
    setObjectName("event-panel");
    auto* layout = columnOf({});
    layout->setContentsMargins(6, 4, 6, 6);
    layout->addWidget(makeSections(), 3);
    layout->addWidget(m_picker = makePicker(), 1);
    setLayout(layout);
    connect(&workspace.document, &Document::changed, this, &EventPanel::refresh);
    connect(&workspace.document, &Document::gestureEnded, this, &EventPanel::refresh);
    connect(&workspace.events, &EventSource::changed, this, &EventPanel::refresh);
    connect(&workspace.events, &EventSource::fitsFollowed, this, &EventPanel::refresh);
    fitToFont();
}

QWidget* EventPanel::makeSections() {
    m_unfold->setText(tr("How the file was read"));
    m_unfold->setCheckable(true);
    m_unfold->setAutoRaise(true);
    m_unfold->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_unfold->setIconSize({10, 10});
    connect(m_unfold, &QToolButton::toggled, this, &EventPanel::refresh);
    m_columns = named("event-columns", new QPushButton(tr("Columns…")));
    m_columns->setToolTip(tr("Say what the file's columns are"));
    m_columns->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(m_columns, &QPushButton::clicked, this, [this] {
        if (const auto& file = m_workspace.scene().events.file)
            askAboutColumns(m_workspace.events, window(), *file);
    });
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("About the events"));
    scroll->setWidget(widgetWith(columnOf(
        {m_particles, m_cuts, m_lowerPlot, m_fit, m_unfold, m_columns, m_summary, m_hint, nullptr}, 10)));
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroll;
}

QWidget* EventPanel::makePicker() {
    m_table->setAccessibleName(tr("Events; the chosen one is loaded into the sliders"));
    m_table->setModel(m_list);
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setMinimumSectionSize(0);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty())
                    loadRow(selected.first().top());
            });

    auto* buttons = rowOf({});
    const auto addButton = [&](const QString& name, const QString& text, const QString& tip,
                               const auto& action) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(tip);
        button->setMinimumWidth(40);
        connect(button, &QPushButton::clicked, this, action);
        buttons->addWidget(button);
    };
    addButton("all-events", tr("All"), tr("List every event"), [this] { listAll(); });
    addButton("worst-event", tr("Worst"), tr("Load the event in which the massless formula is furthest off"),
              [this] {
                  if (const auto events = shown().events; events && !events->kept().empty())
                      list(tr("The worst event for the massless formula"), {events->worstEvent()});
              });
    addButton("export-events", tr("Table…"), tr("Export a table with one row per event"),
              [this] { exportTable(); });
    auto* layout = columnOf({m_heading, m_table});
    layout->addLayout(buttons);
    return widgetWith(layout);
}

ShownEvents EventPanel::shown(QString* problem, MassKindSet fitted) const {
    try {
        return shownEvents(m_workspace.scene(), eventContext(m_workspace), fitted);
    } catch (const InputError& error) {
        if (problem != nullptr)
            *problem = translated(messageOf(error));
        return {};
    }
}

bool EventPanel::hasControls() const {
    return std::ranges::any_of(options::ofEvents, [this](const Control* control) {
        return passes(m_workspace.layout().controls, control->key);
    });
}

void EventPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void EventPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        fitToFont();
    QWidget::changeEvent(event);
}

void EventPanel::fitToFont() {
    setMinimumWidth(qRound(330 * zoomOf(*this)));
    m_table->verticalHeader()->setDefaultSectionSize(qRound(20 * zoomOf(*this)));
}

void EventPanel::refresh() {
    if (!isVisible())
        return;
    const Scene& scene = m_workspace.scene();
    const auto source = sourceEvents(scene, eventContext(m_workspace));
    QString problem;
    const ShownEvents prepared = shown(&problem, FitSection::shownKinds);
    const auto& events = prepared.events;
    const ControlFilter& filter = m_workspace.layout().controls;
    setEnabled(source != nullptr);
    m_particles->refresh(source);
    m_particles->setVisible(source && !filter);
    m_cuts->refresh(source, problem, filter);
    m_lowerPlot->refresh(source);
    m_lowerPlot->setVisible(source && !filter);
    m_fit->refresh(prepared, drawnQuality(prepared, scene, eventContext(m_workspace)));
    m_fit->setVisible(passes(filter, options::fit.key));
    const bool hasDetails = source && scene.events.file && !filter;
    m_unfold->setVisible(hasDetails);
    m_unfold->setArrowType(m_unfold->isChecked() ? Qt::DownArrow : Qt::RightArrow);
    m_summary->setVisible(hasDetails && m_unfold->isChecked());
    m_columns->setVisible(hasDetails && m_unfold->isChecked());
    m_hint->setVisible(!scene.events.file && !filter && !scene.events.fit);
    m_picker->setVisible(!filter);
    // A fit's results need the room more than the list does.
    qobject_cast<QBoxLayout*>(layout())->setStretch(0, scene.events.fit ? 9 : 3);
    if (m_listed != events)
        m_summary->setText(events ? summaryText(events->study()) : QString());
    if (m_listed != events || (m_listedCuts != scene.events.cuts && !m_workspace.document.inGesture()))
        listAll();
}

void EventPanel::listAll() {
    m_listed = shown().events;
    m_listedCuts = m_workspace.scene().events.cuts;
    if (m_listed && !m_listedCuts.empty())
        m_list->present(m_listed,
                        std::vector<Eigen::Index>(m_listed->kept().begin(), m_listed->kept().end()));
    else
        m_list->present(m_listed);
    m_heading->setText(tr("Pick an event (masses in GeV), or a bin"));
}

void EventPanel::list(const QString& heading, std::vector<Eigen::Index> chosen) {
    const bool picksFirst = !chosen.empty();
    m_list->present(shown().events, std::move(chosen));
    m_heading->setText(heading);
    if (picksFirst)
        m_table->selectRow(0);
}

void EventPanel::pickBin(const QString& plot, const Bins& bins, int bin) {
    const auto events = shown().events;
    if (!events)
        return;
    const Scene& scene = m_workspace.scene();
    const Range edges{bins.scale.step(bin, bins.count + 1), bins.scale.step(bin + 1, bins.count + 1)};
    const auto listBin = [&](const QString& heading, int digits, const std::vector<Eigen::Index>& chosen) {
        list(heading.arg(shownCount(chosen.size()), printed(edges.low, digits), printed(edges.high, digits)),
             chosen);
    };
    if (plot != eventErrorsPlot)
        listBin(tr("%1 in the bin %2 to %3 GeV"), 5, events->eventsWithin(edges));
    else if (scene.events.histogram.isEmpty())
        listBin(tr("%1 off by %2 to %3 GeV"), 3,
                events->eventsOffBy(edges, shownOrders(scene.view.plot(plot))));
    else
        attempt(this, tr("Nothing to plot"), [&] {
            listBin(
                tr("%1 in the bin %2 to %3"), 7,
                events->quantity(scene.events.histogram.toStdString()).eventsIn(bins, bin, events->kept()));
        });
    // While hidden in a presentation the rest of the panel is not kept up to date.
    if (!isVisible())
        m_listed.reset();
}

void EventPanel::loadRow(int row) {
    attempt(this, tr("This event is beyond the sliders' limits."), [&] {
        m_workspace.pickedEvent = m_list->particlesAt(row);
        m_workspace.document.edit(tr("Load an event"), [&](Scene& scene) {
            scene.physics.replaceSetup(std::make_shared<Setup>(m_workspace.pickedEvent));
            scene.view.camera = usualCamera(scene.physics);
        });
    });
}

void EventPanel::exportTable() {
    QString problem = tr("The event file has not been read.");
    const auto events = shown(&problem).events;
    if (events && events->kept().empty())
        problem =
            tr("No event is left: %1.").arg(translated(nothingLeftMessage(events->study(), events->cuts())));
    if (!events || events->kept().empty()) {
        showProblem(window(), tr("There is no table to export."), problem);
        return;
    }
    exportEventTable(window(), m_workspace, events, [this](const QString& path) {
        emit m_workspace.requests.report(tr("Saved %1").arg(QFileInfo(path).fileName()));
    });
}

} // namespace invmass
