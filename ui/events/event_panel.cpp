#include "ui/events/event_panel.h"

#include "core/events/event_report.h"
#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/dialogs/prompts.h"
#include "ui/events/event_export.h"
#include "ui/events/event_list.h"
#include "ui/events/hypothesis_box.h"
#include "ui/figures/shown_events.h"
#include "ui/scene/scene_edits.h"

#include <QCheckBox>
#include <QEvent>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>

namespace invmass {
namespace {

QString summaryText(const EventStudy& study) {
    // On a small screen only the top shows, so what the plots already say comes last.
    using Kind = ReportLine::Kind;
    static const QList later{Kind::Note,  Kind::Skipped,  Kind::Units,
                             Kind::Shift, Kind::FileMass, Kind::Source};
    const auto rank = [](const ReportLine& line) { return later.indexOf(line.kind); };
    std::vector<ReportLine> report = eventSummary(study);
    std::stable_sort(report.begin(), report.end(),
                     [&](const ReportLine& a, const ReportLine& b) { return rank(a) < rank(b); });
    QStringList lines;
    for (const ReportLine& line : report)
        lines << qString(line.topic + ": " + line.text).replace(", to (m/E)", ",\n    to (m/E)");
    if (study.table().simulated)
        lines << '\n' + tr("For real collisions, get a CMS file for education from opendata.cern.ch (record "
                           "301 has J/ψ → μμ) and drop it on this window.");
    return lines.join('\n');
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
    : m_workspace(workspace), m_speciesForm(new QFormLayout),
      m_neutralOnly(new QCheckBox(tr("Opposite charges only"))),
      m_summary(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 12, .plain = true})),
      m_heading(new MathLabel({}, MathLabel::Fit::Shrink, {12, true})), m_list(new EventList(this)),
      m_table(new QTableView) {
    setObjectName("event-panel");
    m_table->setObjectName("event-list");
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
                  if (m_events && m_events->study().size() > 0)
                      list(tr("The worst event for the massless formula"),
                           std::vector{m_events->study().worstEvent()});
              });
    addButton("export-events", tr("Table…"), tr("Export a table with one row per event"),
              [this] { exportTable(); });

    auto* layout = columnOf({});
    layout->setContentsMargins(6, 4, 6, 6);
    layout->addWidget(makeDetails(), 3);
    layout->addWidget(m_heading);
    layout->addWidget(m_table, 2);
    layout->addLayout(buttons);
    setLayout(layout);
    connect(&workspace.document, &Document::changed, this, &EventPanel::refresh);
    connect(&workspace.events, &EventSource::changed, this, [this] {
        m_events.reset();
        refresh();
    });
    fitToFont();
}

QWidget* EventPanel::makeDetails() {
    m_neutralOnly->setObjectName("opposite-charges");
    m_neutralOnly->setToolTip(tr("Use only events whose charges add up to zero"));
    connect(m_neutralOnly, &QCheckBox::clicked, this, &EventPanel::applyChoices);
    m_summary->setObjectName("event-summary");
    m_speciesForm->setVerticalSpacing(3);
    auto* details = columnOf({m_neutralOnly, m_summary, nullptr});
    details->insertLayout(0, m_speciesForm);
    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("About the events"));
    scroll->setWidget(widgetWith(details));
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return scroll;
}

std::shared_ptr<EventHistograms> EventPanel::shown() const {
    return shownEvents(m_workspace.scene(), {.events = m_workspace.events.shownFile()});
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
    setMinimumWidth(qRound(280 * zoomOf(*this)));
    m_table->verticalHeader()->setDefaultSectionSize(qRound(20 * zoomOf(*this)));
}

void EventPanel::refresh() {
    if (!isVisible())
        return;
    setEnabled(shown() != nullptr);
    if (!shown()) {
        m_events.reset();
        m_summary->setText({});
        listAll();
        return;
    }
    if (std::exchange(m_events, shown()) == shown())
        return;
    const EventStudy& study = m_events->study();
    showSpecies(study);
    m_neutralOnly->setVisible(study.table().hasCharges);
    m_neutralOnly->setChecked(study.neutralOnly());
    m_summary->setText(summaryText(study));
    listAll();
}

void EventPanel::showSpecies(const EventStudy& study) {
    const EventTable& table = study.table();
    if (std::exchange(m_particles, table.particles) != table.particles) {
        while (m_speciesForm->rowCount() > 0)
            m_speciesForm->removeRow(0);
        m_species.clear();
        for (std::size_t i = 0; i < table.particles.size(); ++i) {
            const EventParticle& particle = table.particles[i];
            m_species.push_back(new HypothesisBox(particle, static_cast<int>(i)));
            connect(m_species.back(), &QComboBox::activated, this, &EventPanel::applyChoices);
            m_speciesForm->addRow(new MathLabel(tr("Particle %1 as").arg(qString(particle.label).left(12)),
                                                MathLabel::Fit::Natural, {.plain = true}),
                                  m_species.back());
        }
    }
    for (std::size_t i = 0; i < m_species.size(); ++i)
        m_species[i]->setHypothesis(study.hypotheses()[i]);
}

void EventPanel::applyChoices() {
    if (!m_events)
        return;
    QStringList names;
    std::vector<ParticleSpec> picked = m_workspace.pickedEvent;
    for (std::size_t i = 0; i < m_species.size(); ++i) {
        if (m_species[i]->hypothesis().kind == MassHypothesis::Kind::Unknown)
            m_species[i]->setHypothesis(m_events->study().hypotheses()[i]);
        const MassHypothesis hypothesis = m_species[i]->hypothesis();
        names << m_species[i]->speciesName();
        if (i < picked.size() && hypothesis.kind == MassHypothesis::Kind::Fixed)
            picked[i].mass = hypothesis.mass;
    }
    const bool neutralOnly = m_neutralOnly->isChecked();
    m_workspace.document.edit(tr("Change how events are taken"), [&](Scene& scene) {
        if (scene.eventFile)
            scene.eventFile = {scene.eventFile->path, scene.eventFile->unit, names, neutralOnly};
        else
            scene.simulatedAs = names;
        // An event on the sliders takes the new species too.
        if (scene.particles == m_workspace.pickedEvent &&
            std::all_of(picked.begin(), picked.end(), std::mem_fn(&ParticleSpec::isValid)))
            scene.particles = m_workspace.pickedEvent = picked;
    });
}

void EventPanel::list(const QString& heading, std::optional<std::vector<Eigen::Index>> chosen) {
    const bool picksFirst = chosen && !chosen->empty();
    m_list->present(m_events, std::move(chosen));
    m_heading->setText(heading.isEmpty() ? tr("Pick an event (masses in GeV), or a bin") : heading);
    if (picksFirst)
        m_table->selectRow(0);
}

void EventPanel::pickBin(const QString& plot, Range bin) {
    m_events = shown();
    if (!m_events)
        return;
    const bool ofErrors = plot == "event-errors";
    std::vector<Eigen::Index> events =
        ofErrors ? m_events->eventsOffBy(bin, shownOrders(m_workspace.scene().plot(plot)))
                 : m_events->eventsWithin(bin);
    const int digits = ofErrors ? 3 : 5;
    const QString heading =
        (ofErrors ? tr("%1 off by %2 to %3 GeV") : tr("%1 in the bin %2 to %3 GeV"))
            .arg(qString(countText(events.size())), printed(bin.low, digits), printed(bin.high, digits));
    list(heading, std::move(events));
    // While hidden in a presentation the rest of the panel is not kept up to date.
    if (!isVisible())
        m_events.reset();
}

void EventPanel::loadRow(int row) {
    attempt(this, tr("This event is beyond the sliders' limits."), [&] {
        m_workspace.pickedEvent = m_list->particlesAt(row);
        m_workspace.document.edit(tr("Load an event"),
                                  [&](Scene& scene) { replaceParticles(scene, m_workspace.pickedEvent); });
    });
}

void EventPanel::exportTable() {
    if (!shown()) {
        showProblem(window(), tr("There is no table to export."), tr("The event file has not been read."));
        return;
    }
    chooseFileToSave(window(), tr("Export the events"), "masses.csv",
                     [this, events = shown()](const QString& path) {
                         if (exportEventTable(window(), events->study(), path))
                             emit reported(tr("Saved %1").arg(QFileInfo(path).fileName()));
                     });
}

} // namespace invmass
