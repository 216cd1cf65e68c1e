#include "ui/events/cut_section.h"

#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/bubble.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider_row.h"
#include "ui/language/language.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/options.h"

#include <QPushButton>

namespace invmass {
namespace {

SliderRow* cutRow(Workspace& workspace, const Control& control, const QString& symbol) {
    auto* caption = new MathLabel(symbol);
    caption->setToolTip(tr(control.tip));
    caption->setMinimumWidth(42);
    return new SliderRow(workspace, {&control}, caption, Ink::Accent, {150, 80});
}

} // namespace

CutSection::CutSection(Workspace& workspace)
    : m_workspace(workspace), m_count(new MathLabel({}, MathLabel::Fit::Shrink)),
      m_clear(new QPushButton(tr("Clear"))), m_pt(cutRow(workspace, options::ptCut, "pT >")),
      m_eta(cutRow(workspace, options::etaCut, "|η| <")), m_typed(new NumberField("other-cuts", 100)),
      m_refusal(new Bubble(*m_typed, "other-cuts-message")),
      m_problem(new MathLabel({}, MathLabel::Fit::Wrap, {.size = 12, .plain = true}, Ink::Orange)) {
    m_count->setObjectName("events-kept");
    m_problem->setObjectName("cut-problem");
    m_clear->setObjectName("clear-cuts");
    m_clear->setToolTip(tr("Remove every cut"));
    m_typed->setAccessibleName(tr("Other cuts"));
    m_typed->setPlaceholderText(tr("other cuts, such as %1").arg("pt2>5; M<100"));
    m_typed->setToolTip(
        tr("A cut compares pt, p, E, eta, |eta|, M or any of the file's columns with a number"));
    m_typed->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* heading = rowOf({new MathLabel(tr("Cuts"), MathLabel::Fit::Natural, {14, true}), m_clear}, 8);
    heading->insertWidget(1, m_count, 1);
    auto* layout = columnOf({m_pt, m_eta, m_typed, m_problem}, 2);
    layout->insertLayout(0, heading);
    setLayout(layout);
    connect(m_typed, &NumberField::entered, this, &CutSection::enterCuts);
    connect(m_clear, &QPushButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Clear the cuts"), [](Scene& scene) { scene.cuts.clear(); });
    });
}

void CutSection::refresh(const std::shared_ptr<EventHistograms>& events, const QString& problem,
                         const ControlFilter& filter) {
    const Scene& scene = m_workspace.scene();
    if (std::exchange(m_events, events) != events && events) {
        m_pt->suggestRange({0, cutReach(events->study(), {Cut::Quantity::Pt, Cut::Comparison::Above})});
        m_eta->suggestRange({0, cutReach(events->study(), {Cut::Quantity::AbsEta, Cut::Comparison::Below})});
    }
    m_pt->refresh();
    m_eta->refresh();
    m_pt->setVisible(passes(filter, options::ptCut.key));
    m_eta->setVisible(passes(filter, options::etaCut.key));
    setVisible(!m_pt->isHidden() || !m_eta->isHidden());
    m_typed->setVisible(!filter);
    m_typed->present(typedCuts(scene));
    m_clear->setEnabled(!scene.cuts.empty());
    const bool areCut = events && problem.isEmpty();
    m_count->setText(
        areCut ? translated(plural("%Ln of %1 events kept", "%Ln of %1 events kept", events->kept().size())
                                .arg(groupedCount(events->study().size())))
               : QString());
    const bool leavesNothing = areCut && events->kept().empty() && !m_workspace.document.inGesture();
    m_problem->setText(
        leavesNothing
            ? tr("No event is left: %1.").arg(translated(nothingLeftMessage(events->study(), scene.cuts)))
            : problem);
    m_problem->setVisible(!m_problem->text().isEmpty());
}

void CutSection::enterCuts(const QString& text) {
    const EventTable* table = m_events ? &m_events->study().table() : nullptr;
    try {
        m_workspace.document.edit(tr("Other cuts"), [&](Scene& scene) { setTypedCuts(scene, text, table); });
        m_refusal->say({}, false);
    } catch (const InputError& error) {
        m_refusal->say(translated(messageOf(error)), true);
    }
}

} // namespace invmass
