#include "ui/controls/particle_card.h"

#include "core/kinematics/species.h"
#include "core/limits.h"
#include "core/series/orders.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/motion_details.h"
#include "ui/controls/slider_row.h"
#include "ui/language/language.h"
#include "ui/scene/glossary.h"
#include "ui/scene/names.h"
#include "ui/scene/options.h"
#include "ui/scene/particle_edits.h"

#include <QMouseEvent>

namespace invmass {
namespace {

const QStringList& speciesChoices() {
    static std::map<QString, QStringList> byLanguage;
    QStringList& labels = byLanguage[currentLanguage()];
    if (labels.isEmpty()) {
        for (const Species& species : allSpecies())
            labels << translated(phrase(species.label));
        labels << tr("other mass") << tr("search all…");
    }
    return labels;
}

} // namespace

ParticleCard::ParticleCard(Workspace& workspace, int index)
    : m_workspace(workspace), m_index(index), m_number(new CardNumber(index)),
      m_details(new MotionDetails(index)), m_massCaption(new MathLabel(" m")),
      m_azimuthCaption(new MathLabel(" φ")),
      m_share(new MathLabel({}, MathLabel::Fit::Shrink, {12}, particleInk(index))) {
    const QString number = QString::number(index + 1);
    setObjectName("card" + number);
    setAccessibleName(tr("Particle %1").arg(number));
    setFrameShape(QFrame::StyledPanel);
    m_species = new ChoiceBox("species" + number, tr("Species of particle %1").arg(number));
    m_duplicate =
        new GlyphButton(Glyph::Duplicate, "duplicate" + number, tr("Duplicate particle %1").arg(number));
    m_remove = new GlyphButton(Glyph::Close, "remove" + number, tr("Remove particle %1").arg(number));
    m_given = new ChoiceBox("given" + number, tr("Set particle %1 by its energy or momentum").arg(number));
    m_polar =
        new ChoiceBox("polar" + number, tr("Set particle %1 by pseudorapidity or polar angle").arg(number));
    m_share->setObjectName("share" + number);
    m_share->setStatusTip(
        tr("This particle's part of what the massless formula leaves out of M². It follows m²/E."));

    auto* layout = columnOf({}, 3);
    layout->setContentsMargins(8, 6, 4, 5);
    setLayout(layout);
    auto* heading = rowOf({m_number, m_species, m_duplicate, m_remove}, 2);
    heading->insertWidget(2, m_share, 1);
    heading->insertSpacing(2, 8);
    layout->addLayout(heading);
    const std::array<QWidget*, 4> captions{m_massCaption, m_given, m_polar, m_azimuthCaption};
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        m_rows.at(i) = new SliderRow(workspace, ControlRef{options::ofParticle.at(i), index}, captions.at(i),
                                     particleInk(index), {170, 98});
        layout->addWidget(m_rows.at(i));
    }
    auto* derived = rowOf({}, 6);
    const QStringList symbols{"m/E", "pT", "y", "E"};
    for (int i = 0; i < symbols.size(); ++i) {
        MathLabel* label = m_derived.at(i) = new MathLabel({}, MathLabel::Fit::Shrink, {12}, Ink::Muted);
        label->setObjectName("derived" + number + '-' + symbols[i]);
        label->setStatusTip(meaningOf(symbols[i]) + ' ' + tr("Click for the speed and the four-vector."));
        label->setCursor(Qt::PointingHandCursor);
        derived->addWidget(label, symbols[i] == "y" ? 4 : 5);
    }
    layout->addLayout(derived);
    layout->addWidget(m_details);
    m_details->hide();
    connect(m_number, &QAbstractButton::toggled, this, [this](bool shown) {
        m_details->setVisible(shown);
        refresh();
    });
    connectChoices();
    refresh();
    alignCaptions();
}

void ParticleCard::connectChoices() {
    const auto edit = [this](const QString& name, const Edit& change) {
        m_workspace.document.edit(name, change);
        refresh();
    };
    connect(m_species, &QComboBox::activated, this, &ParticleCard::chooseSpecies);
    connect(m_given, &QComboBox::activated, this, [=, this](int choice) {
        edit(tr("Change what is set"),
             [&](Scene& scene) { setGiven(scene.physics, m_index, static_cast<Given>(choice)); });
    });
    connect(m_polar, &QComboBox::activated, this, [=, this](int choice) {
        edit(tr("Change what is set"), [&](Scene& scene) { showTheta(scene.physics, m_index, choice == 1); });
    });
    connect(m_duplicate, &QToolButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Duplicate particle"),
                                  [&](Scene& scene) { duplicateParticle(scene.physics, m_index); });
    });
    connect(m_remove, &QToolButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Remove particle"), [&](Scene& scene) {
            if (scene.physics.count() > 1)
                scene.physics.removeParticle(m_index);
        });
    });
}

void ParticleCard::chooseSpecies(int choice) {
    if (const auto beyond = choice - std::ssize(allSpecies()); beyond >= 0) {
        refresh();
        if (beyond == 0)
            m_rows[0]->say(tr("Drag or type any mass."));
        else if (beyond == 1)
            emit m_workspace.requests.species(m_index);
        return;
    }
    bool keptMomentum = false;
    m_workspace.document.edit(tr("Change species"), [&](Scene& scene) {
        // Start from before the last change of species, which may have raised the energy.
        if (scene.physics.particles().at(m_index) == m_afterSpecies)
            scene.physics.setParticle(m_index, m_beforeSpecies);
        m_beforeSpecies = scene.physics.particles()[m_index];
        keptMomentum = setSpecies(scene, m_index, knownSpeciesName(allSpecies()[choice].name));
        m_afterSpecies = scene.physics.particles()[m_index];
    });
    refresh();
    if (keptMomentum)
        m_rows[1]->say(tr("E was raised to keep the same momentum."));
}

void ParticleCard::showSpecies(const SpeciesName* species) {
    QStringList choices = speciesChoices();
    auto current = std::ssize(allSpecies());
    if (species != nullptr)
        current = std::ranges::find(allSpecies(), species->name, &Species::name) - allSpecies().begin();
    // A rarer one is listed only while it is chosen.
    if (species != nullptr && current == std::ssize(allSpecies())) {
        current = choices.size();
        choices << translated(phrase(species->label));
    }
    m_species->present(choices, static_cast<int>(current));
}

void ParticleCard::refresh() {
    const auto& particles = m_workspace.scene().physics.particles();
    const ParticleSpec& spec = particles.at(m_index);
    showSpecies(m_workspace.scene().physics.speciesOf(m_index));
    m_given->present(givenSymbols(), static_cast<int>(spec.given));
    m_polar->present({"η", "θ"}, static_cast<int>(spec.showsTheta));
    m_duplicate->setEnabled(particles.size() < limits::particles);
    m_remove->setEnabled(particles.size() > 1);
    for (SliderRow* row : m_rows)
        row->refresh();

    m_given->setStatusTip(meaningOf(m_given->currentText()));
    m_polar->setStatusTip(meaningOf(m_polar->currentText()));
    showDerived(spec);
    if (m_number->isChecked())
        m_details->present(spec.particle());
}

void ParticleCard::showDerived(const ParticleSpec& spec) {
    const Particle particle = spec.particle();
    const auto& [ratio, pt, rapidity, energy] = m_derived;
    ratio->setText("m/E = " + printed(particle.massRatio(), 3));
    if (particle.atRest() || particle.onBeamAxis())
        pt->setText(particle.atRest() ? tr("at rest") : tr("on the beam axis"));
    else
        pt->setText("pT = " + printed(particle.pt(), 4) + " GeV");
    rapidity->setText(std::isfinite(particle.rapidity()) ? "y = " + printed(particle.rapidity(), 3)
                                                         : QString());
    energy->setText("E = " + printed(particle.energy, 4) + " GeV");
    energy->setVisible(spec.given != Given::Energy);

    const Scene& scene = m_workspace.scene();
    const auto shares = errorShares(scene.physics.system());
    const bool hasShare = shares && shares->size() > 1 && !scene.lesson.leftOut.contains(orderKey(0));
    m_share->setText(hasShare ? tr("%1 of the error").arg(percent(shares->at(m_index), 3)) : QString());
}

bool ParticleCard::setFilter(const ControlFilter& filter) {
    bool any = false;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const bool shown = passes(filter, ControlRef{options::ofParticle.at(i), m_index}.name());
        m_rows.at(i)->setVisible(shown);
        any = any || shown;
    }
    m_duplicate->setVisible(!filter);
    m_remove->setVisible(!filter);
    return any;
}

void ParticleCard::mousePressEvent(QMouseEvent* event) {
    // Only the last line toggles the details, since a click higher up probably missed a slider.
    if (event->button() == Qt::LeftButton && event->position().y() >= m_derived[0]->y())
        m_number->toggle();
}

void ParticleCard::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        alignCaptions();
    QFrame::changeEvent(event);
}

void ParticleCard::alignCaptions() {
    for (QWidget* caption : std::array<QWidget*, 4>{m_massCaption, m_given, m_polar, m_azimuthCaption})
        caption->setFixedWidth(qRound(14 * zoomOf(*this)) + 28);
}

} // namespace invmass
