#include "ui/controls/decay_card.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/common_decays.h"
#include "ui/scene/options.h"

namespace invmass {
namespace {

QString memberName(const Scene& scene, int index) {
    const SpeciesName* species = scene.physics.speciesOf(index);
    return species != nullptr ? translated(phrase(species->label))
                              : printed(scene.physics.massOf(index), 4) + " GeV";
}

QString decayLabel(const Scene& scene) {
    QStringList daughters;
    for (int index = 0; index < std::ssize(scene.physics.particles); ++index)
        daughters << memberName(scene, index);
    return memberName(scene, parentIndex) + " → " + daughters.join(" + ");
}

} // namespace

DecayCard::DecayCard(Workspace& workspace)
    : m_workspace(workspace),
      m_choice(new ChoiceBox("decay-choice", tr("The decay that makes the particles"))) {
    setObjectName("decay-card");
    setAccessibleName(tr("Decay"));
    setFrameShape(QFrame::StyledPanel);
    auto* free = new GlyphButton(Glyph::Close, "free-daughters",
                                 tr("Remove the decay, and keep its daughters as free particles"));
    m_free = free;
    m_choice->setMinimumWidth(100); // a long decay must not widen the cards
    auto* layout = columnOf({}, 3);
    layout->setContentsMargins(8, 6, 4, 5);
    layout->addLayout(rowOf({new MathLabel(tr("Decay"), MathLabel::Fit::Natural, {.size = 14, .bold = true}),
                             m_choice, nullptr, free},
                            6));
    setLayout(layout);
    const QStringList symbols{"p", "m₁₂", "α", "θ*", "η", "φ", "φ*", "ψ"};
    for (const Control* control : options::ofDecay) {
        auto* caption = new MathLabel(' ' + symbols[std::ssize(m_rows)]);
        caption->setToolTip(invmass::tr(control->label));
        caption->setFixedWidth(42);
        m_rows.push_back(new SliderRow(workspace, {control}, caption, Ink::Accent, {170, 98}));
        layout->addWidget(m_rows.back());
    }
    connect(m_choice, &QComboBox::activated, this, &DecayCard::choose);
    connect(free, &QToolButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Forget the decay"), [](Scene& scene) { scene.physics.decay.reset(); });
    });
}

void DecayCard::choose(int choice) {
    if (choice < std::ssize(commonDecays()))
        m_workspace.document.edit(tr("Choose a decay"),
                                  [&](Scene& scene) { chooseDecay(scene, commonDecays()[choice].members); });
    else if (choice == std::ssize(commonDecays()))
        emit m_workspace.dialogs.decay();
    refresh(m_filter);
}

void DecayCard::refresh(const ControlFilter& filter) {
    const Scene& scene = m_workspace.scene();
    const auto& decay = scene.physics.decay;
    m_filter = filter;
    bool any = !filter && QStringList{"decay", "dalitz"}.contains(subtabOf(scene.view.name));
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const Control& control = *options::ofDecay.at(i);
        const bool shown = control.applies(scene) && passes(filter, control.key);
        m_rows[i]->setVisible(shown);
        m_rows[i]->refresh();
        any = any || shown;
    }
    setVisible(any);
    if (!any)
        return;
    m_free->setVisible(decay && !filter);
    QStringList items;
    std::optional<int> current;
    for (const CommonDecay& common : commonDecays()) {
        if (common.isDecayOf(scene.physics))
            current = static_cast<int>(items.size());
        items << common.label;
    }
    items << tr("another…");
    if (!current)
        items << (decay ? decayLabel(scene) : tr("choose one"));
    m_choice->present(items, current.value_or(static_cast<int>(items.size()) - 1));
}

} // namespace invmass
