#include "ui/controls/setup_card.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/setup_kind.h"

namespace invmass {
namespace {

constexpr std::array incomingWays{Given::Energy, Given::Kinetic, Given::Momentum};

} // namespace

SetupCard::SetupCard(Workspace& workspace, const SetupKind& kind)
    : m_workspace(workspace), m_kind(kind),
      m_choice(new ChoiceBox(kind.key + QString("-choice"), invmass::tr(kind.tip))),
      m_free(
          new GlyphButton(Glyph::Close, "free-particles", tr("Keep only the particles, and set them free"))),
      m_remarks(smallPrint(Ink::Muted)) {
    setObjectName(kind.key + QString("-card"));
    setAccessibleName(invmass::tr(kind.label));
    setFrameShape(QFrame::StyledPanel);
    m_choice->setMinimumWidth(100); // a long equation must not widen the cards
    auto* layout = columnOf({}, 3);
    layout->setContentsMargins(8, 6, 4, 5);
    auto* heading = new MathLabel(accessibleName(), MathLabel::Fit::Natural, {.size = 14, .bold = true});
    layout->addLayout(rowOf({heading, m_choice, nullptr, m_free}, 6));
    setLayout(layout);
    for (const Control* slider : kind.sliders) {
        m_rows.push_back(new SliderRow(workspace, {slider}, makeCaption(*slider), Ink::Accent, {170, 98}));
        layout->addWidget(m_rows.back());
    }
    m_remarks->setObjectName(kind.key + QString("-remarks"));
    layout->addWidget(m_remarks);
    connect(m_choice, &QComboBox::activated, this, &SetupCard::choose);
    connect(m_free, &QToolButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Set the particles free"), [](Scene& scene) {
            scene.physics.setSetup(std::make_shared<Setup>(scene.physics.particles()));
        });
    });
}

QWidget* SetupCard::makeCaption(const Control& slider) {
    const auto place = static_cast<int>(m_rows.size());
    if (place >= m_kind.incomingSliders) {
        auto* caption = new MathLabel(' ' + QString(slider.symbol));
        caption->setToolTip(invmass::tr(slider.label));
        caption->setFixedWidth(42);
        return caption;
    }
    auto* way = m_ways.emplace_back(new ChoiceBox(slider.key + QString("-given"), invmass::tr(slider.label)));
    connect(way, &QComboBox::activated, this,
            [this, place](int choice) { giveIncoming(place, incomingWays.at(choice)); });
    return way;
}

void SetupCard::giveIncoming(int place, Given given) {
    try {
        m_workspace.document.edit(tr("Change what is set"), [&](Scene& scene) {
            ParticleSpec spec = scene.physics.setup()->incoming().at(place);
            const Particle particle = spec.particle();
            if (std::exchange(spec.given, given) == given)
                return;
            scene.physics.setSetup(scene.physics.setup()->withIncoming(place, spec.describing(particle)));
            scene.view.sliderRanges.erase(m_kind.sliders[place]->key);
        });
    } catch (const InputError& error) {
        refresh();
        m_rows[place]->say(translated(messageOf(error)), true);
    }
}

void SetupCard::showIncoming(const Physics& physics) {
    const ParticleSpecs incoming = physics.setup()->incoming();
    for (std::size_t place = 0; place < m_ways.size(); ++place) {
        QStringList items;
        for (const Given given : incomingWays)
            items << invmass::tr(m_kind.sliders[place]->label) + ' ' +
                         givenSymbols()[static_cast<int>(given)];
        m_ways[place]->present(
            items,
            static_cast<int>(std::ranges::find(incomingWays, incoming[place].given) - incomingWays.begin()));
    }
    if (m_kind.remarks != nullptr)
        m_remarks->setText(translated(listed(m_kind.remarks(physics), " ")));
}

void SetupCard::choose(int choice) {
    if (choice < std::ssize(m_kind.examples))
        m_workspace.document.edit(
            accessibleName(), [&](Scene& scene) { m_kind.choose(scene, m_kind.examples[choice].members); });
    else if (choice == std::ssize(m_kind.examples))
        emit m_workspace.requests.setup(&m_kind);
    refresh();
}

void SetupCard::refresh() {
    const Scene& scene = m_workspace.scene();
    const bool isOfKind = scene.physics.setup()->kind() == &m_kind;
    const ControlFilter& filter = m_workspace.layout().controls;
    bool any = !filter && std::ranges::any_of(panelsOf(scene.view.name), [&](const QString& plot) {
        return m_kind.plots.contains(plot);
    });
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const Control& slider = *m_kind.sliders[i];
        const bool isWanted = slider.prominence != Control::Prominence::Folded ||
                              scene.lesson.controls.contains(slider.key) ||
                              scene.view.graph.along == slider.key;
        const bool shown = isOfKind && isWanted && m_rows[i]->exists() && passes(filter, slider.key);
        m_rows[i]->setVisible(shown);
        if (isOfKind)
            m_rows[i]->refresh();
        any = any || shown;
    }
    setVisible(any);
    if (!any)
        return;
    m_free->setVisible(isOfKind && !filter);
    m_free->setEnabled(!scene.physics.setup()->isBelowThreshold());
    if (isOfKind)
        showIncoming(scene.physics);
    m_remarks->setVisible(isOfKind && !m_remarks->text().isEmpty());
    QStringList items;
    std::optional<int> current;
    const std::vector<NamedMass> members = membersOf(scene.physics);
    for (const SetupKind::Example& example : m_kind.examples) {
        if (isOfKind && example.members == members)
            current = static_cast<int>(items.size());
        items << invmass::tr(qUtf8Printable(example.label));
    }
    items << tr("another…");
    if (!current)
        items << (isOfKind ? equationOf(scene.physics) : tr("choose one"));
    m_choice->present(items, current.value_or(static_cast<int>(items.size()) - 1));
}

} // namespace invmass
