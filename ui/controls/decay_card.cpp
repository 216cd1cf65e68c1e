#include "ui/controls/decay_card.h"

#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/glyph_button.h"
#include "ui/controls/math_label.h"
#include "ui/controls/slider_row.h"
#include "ui/figures/views.h"
#include "ui/language/language.h"
#include "ui/scene/options.h"
#include "ui/scene/scene_edits.h"

namespace invmass {
namespace {

/// The parent's, then the daughters'.
std::array<double, 3> massesOf(const Decay& decay) {
    return {speciesNamed(decay.parent).mass, speciesNamed(decay.daughters[0]).mass,
            speciesNamed(decay.daughters[1]).mass};
}

QString nameOfMass(double mass) {
    const Species* species = speciesWithMass(mass);
    return species != nullptr ? translated(phrase(species->label)) : printed(mass, 4) + " GeV";
}

} // namespace

DecayCard::DecayCard(Workspace& workspace)
    : m_workspace(workspace),
      m_choice(new ChoiceBox("decay-choice", tr("The decay that makes the two particles"))) {
    setObjectName("decay-card");
    setAccessibleName(tr("Decay"));
    setFrameShape(QFrame::StyledPanel);
    auto* free =
        new GlyphButton(Glyph::Close, "free-daughters", tr("Forget the decay, and keep its daughters"));
    m_free = free;
    auto* layout = columnOf({}, 3);
    layout->setContentsMargins(8, 6, 4, 5);
    layout->addLayout(
        rowOf({new MathLabel(tr("Decay"), MathLabel::Fit::Natural, {14, true}), m_choice, nullptr, free}, 6));
    setLayout(layout);
    const QStringList symbols{"p", "θ*", "η", "φ", "φ*"};
    for (const Control* control : options::ofDecay) {
        auto* caption = new MathLabel(' ' + symbols[std::ssize(m_rows)]);
        caption->setToolTip(invmass::tr(control->label));
        caption->setFixedWidth(42);
        m_rows.push_back(new SliderRow(workspace, {control}, caption, Ink::Accent, {170, 98}));
        layout->addWidget(m_rows.back());
    }
    connect(m_choice, &QComboBox::activated, this, &DecayCard::choose);
    connect(free, &QToolButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Forget the decay"), [](Scene& scene) { scene.decay.reset(); });
    });
}

void DecayCard::choose(int choice) {
    if (choice < std::ssize(allDecays()))
        m_workspace.document.edit(tr("Choose a decay"),
                                  [&](Scene& scene) { chooseDecay(scene, massesOf(allDecays()[choice])); });
    else if (choice == std::ssize(allDecays()))
        emit m_workspace.dialogs.decay();
    refresh(m_filter);
}

void DecayCard::refresh(const ControlFilter& filter) {
    const Scene& scene = m_workspace.scene();
    const auto& decay = scene.decay;
    m_filter = filter;
    bool any = !filter && pageOf(scene.view) == "decay";
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        const bool shown = decay && passes(filter, options::ofDecay.at(i)->key);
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
    for (const Decay& common : allDecays()) {
        if (decay && massesOf(common) == std::array{decay->parent.mass, decay->masses[0], decay->masses[1]})
            current = static_cast<int>(items.size());
        items << qString(common.label);
    }
    items << tr("another…");
    if (!current)
        items << (decay ? QString("%1 → %2 + %3")
                              .arg(nameOfMass(decay->parent.mass), nameOfMass(decay->masses[0]),
                                   nameOfMass(decay->masses[1]))
                        : tr("choose one"));
    m_choice->present(items, current.value_or(static_cast<int>(items.size()) - 1));
}

} // namespace invmass
