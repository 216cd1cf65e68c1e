#include "ui/controls/setup_card.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/setup_kind.h"

namespace invmass {
namespace {

/// Such as "D⁰ → kaon + pion".
QString equationOf(const Physics& physics) {
    QStringList names;
    for (const auto& [mass, species] : membersOf(physics))
        names << (species != nullptr ? translated(phrase(species->label)) : printed(mass, 4) + " GeV");
    return names.first(names.size() - physics.count()).join(" + ") + " → " +
           names.last(physics.count()).join(" + ");
}

} // namespace

SetupCard::SetupCard(Workspace& workspace, const SetupKind& kind)
    : m_workspace(workspace), m_kind(kind),
      m_choice(new ChoiceBox(kind.key + QString("-choice"), invmass::tr(kind.tip))),
      m_free(
          new GlyphButton(Glyph::Close, "free-particles", tr("Keep only the particles, and set them free"))) {
    setObjectName(kind.key + QString("-card"));
    setAccessibleName(invmass::tr(kind.label));
    setFrameShape(QFrame::StyledPanel);
    m_choice->setMinimumWidth(100); // a long equation must not widen the cards
    auto* layout = columnOf({}, 3);
    layout->setContentsMargins(8, 6, 4, 5);
    auto* heading = new MathLabel(accessibleName(), MathLabel::Fit::Natural, {.size = 14, .bold = true});
    layout->addLayout(rowOf({heading, m_choice, nullptr, m_free}, 6));
    setLayout(layout);
    for (const Control& slider : kind.sliders) {
        auto* caption = new MathLabel(' ' + QString(slider.symbol));
        caption->setToolTip(invmass::tr(slider.label));
        caption->setFixedWidth(42);
        m_rows.push_back(new SliderRow(workspace, {&slider}, caption, Ink::Accent, {170, 98}));
        layout->addWidget(m_rows.back());
    }
    connect(m_choice, &QComboBox::activated, this, &SetupCard::choose);
    connect(m_free, &QToolButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Set the particles free"), [](Scene& scene) {
            scene.physics.setSetup(std::make_shared<Setup>(scene.physics.particles()));
        });
    });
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
        const bool shown = m_rows[i]->exists() && passes(filter, m_kind.sliders[i].key);
        m_rows[i]->setVisible(shown);
        m_rows[i]->refresh();
        any = any || shown;
    }
    setVisible(any);
    if (!any)
        return;
    m_free->setVisible(isOfKind && !filter);
    QStringList items;
    std::optional<int> current;
    const std::vector<NamedMass> members = membersOf(scene.physics);
    for (const SetupKind::Example& example : m_kind.examples) {
        if (isOfKind && example.members == members)
            current = static_cast<int>(items.size());
        items << example.label;
    }
    items << tr("another…");
    if (!current)
        items << (isOfKind ? equationOf(scene.physics) : tr("choose one"));
    m_choice->present(items, current.value_or(static_cast<int>(items.size()) - 1));
}

} // namespace invmass
