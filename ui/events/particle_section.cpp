#include "ui/events/particle_section.h"

#include "core/events/particles/hypotheses.h"
#include "core/events/study/event_report.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/events/event_dialogs.h"
#include "ui/events/hypothesis_box.h"
#include "ui/language/language.h"
#include "ui/scene/event_file.h"

#include <QCheckBox>
#include <QPushButton>

namespace invmass {

ParticleSection::ParticleSection(Workspace& workspace)
    : m_workspace(workspace), m_grid(new QGridLayout),
      m_choose(named("choose-particles", new QPushButton(tr("Choose…")))),
      m_neutralOnly(named("opposite-charges", new QCheckBox(tr("Opposite charges only")))),
      m_onePerEvent(named("one-per-event", new QCheckBox(tr("One row per event")))),
      m_remarks(named("event-remarks", smallPrint(Ink::Muted))),
      m_warnings(
          named("event-warnings", new MathLabel({}, MathLabel::Fit::Wrap,
                                                {.size = 12, .bold = true, .plain = true}, Ink::Orange))) {
    m_choose->setToolTip(tr("Choose which of the file's particles are combined"));
    m_neutralOnly->setToolTip(tr("Use only events whose charges add up to zero"));
    m_onePerEvent->setToolTip(tr("Keep only the first row of each run and event number"));
    m_grid->setSpacing(3);
    m_grid->setColumnStretch(4, 1);
    auto* layout = columnOf({m_neutralOnly, m_onePerEvent, m_remarks, m_warnings}, 3);
    layout->insertLayout(
        0, rowOf({new MathLabel(tr("Particles"), MathLabel::Fit::Natural, {.size = 14, .bold = true}),
                  nullptr, m_choose}));
    layout->insertLayout(1, m_grid);
    setLayout(layout);
    connect(m_choose, &QPushButton::clicked, this, &ParticleSection::chooseParticles);
    connect(m_neutralOnly, &QCheckBox::clicked, this, [this](bool checked) {
        m_workspace.document.edit(tr("Opposite charges only"), [&](Scene& scene) {
            if (scene.events.file)
                scene.events.file->oppositeCharges = checked;
        });
    });
    connect(m_onePerEvent, &QCheckBox::clicked, this, [this](bool checked) {
        m_workspace.document.edit(tr("One row per event"), [&](Scene& scene) {
            if (scene.events.file)
                scene.events.file->onePerEvent = checked;
        });
    });
}

void ParticleSection::refresh(const std::shared_ptr<EventHistograms>& events) {
    const bool areNew = std::exchange(m_events, events) != events;
    if (!events)
        return;
    const EventStudy& study = events->study();
    const EventTable& table = study.table();
    const Scene& scene = m_workspace.scene();
    if (areNew) {
        makeBoxes(table);
        m_choose->setVisible(table.found.size() > 2);
        m_neutralOnly->setVisible(table.hasCharges);
        m_onePerEvent->setVisible(table.repeatedRows > 0 || table.onePerEvent);
        QStringList remarks;
        QStringList warnings;
        for (const SummaryLine& line : summaryLines(study)) {
            using Kind = ReportLine::Kind;
            if (line.kind == Kind::LeftOut || (line.kind == Kind::Count && table.skipped.count > 0))
                remarks << translated(line.whole());
            if (line.kind == Kind::Warning)
                warnings << translated(line.text);
        }
        for (const auto& [label, lines] : {std::pair{m_remarks, remarks}, {m_warnings, warnings}}) {
            label->setText(lines.join('\n'));
            label->setVisible(!lines.isEmpty());
        }
    }
    m_neutralOnly->setChecked(scene.events.file && scene.events.file->oppositeCharges);
    m_onePerEvent->setChecked(scene.events.file && scene.events.file->onePerEvent);
    const QStringList& names = scene.events.file ? scene.events.file->species : scene.events.simulatedAs;
    for (qsizetype i = 0; i < std::ssize(m_boxes); ++i)
        m_boxes[i]->setSpeciesName(names.value(names.size() == 1 ? 0 : i));
}

void ParticleSection::makeBoxes(const EventTable& table) {
    std::vector<FoundParticle> particles;
    for (const EventParticle& particle : table.particles)
        particles.push_back(*std::ranges::find(table.found, particle.label, &FoundParticle::name));
    if (std::exchange(m_particles, particles) == particles)
        return;
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)})
        delete item->widget();
    m_boxes.clear();
    for (int i = 0; i < std::ssize(particles); ++i) {
        m_boxes.push_back(new HypothesisBox(particles[i], i));
        connect(m_boxes.back(), &QComboBox::activated, this, [this, i] { changeSpecies(i); });
        auto* name =
            new MathLabel(qString(particles[i].name).right(12), MathLabel::Fit::Natural, {.plain = true});
        // Two to a row, unless the names need the room.
        const int across =
            std::ranges::all_of(particles, [](const auto& one) { return one.name.size() <= 4; }) ? 2 : 1;
        m_grid->addWidget(name, i / across, 2 * (i % across));
        m_grid->addWidget(m_boxes.back(), i / across, 2 * (i % across) + 1);
        setTabOrder(i == 0 ? static_cast<QWidget*>(m_choose) : m_boxes[i - 1], m_boxes[i]);
    }
}

void ParticleSection::changeSpecies(std::size_t particle) {
    if (!m_events)
        return;
    if (!m_boxes[particle]->isSettled()) {
        refresh(m_events);
        return;
    }
    QStringList names;
    for (const HypothesisBox* box : m_boxes)
        names << box->speciesName();
    // An event on the sliders takes the new species too. A mass that goes row by row is not at hand, and
    // the event then no longer counts as one of these.
    const auto hypotheses = hypothesesFor(m_events->study().table(), names);
    const std::vector<ParticleSpec> picked = withMasses(m_workspace.pickedEvent, hypotheses);
    const bool follows = m_workspace.holdsPickedEvent() &&
                         hypotheses[particle].kind == MassHypothesis::Kind::Fixed &&
                         m_boxes[particle]->speciesName() != qString(fromEnergyName) &&
                         std::ranges::all_of(picked, &ParticleSpec::isValid);
    m_workspace.pickedEvent = follows ? picked : std::vector<ParticleSpec>();
    m_workspace.document.edit(tr("Change a species"), [&](Scene& scene) {
        (scene.events.file ? scene.events.file->species : scene.events.simulatedAs) = names;
        if (follows)
            scene.physics.setParticles(picked);
    });
}

void ParticleSection::chooseParticles() {
    if (const auto& file = m_workspace.scene().events.file; file && m_events)
        askAboutEvents(m_workspace.events, window(), {*file, {m_events->study().table().found}});
}

} // namespace invmass
