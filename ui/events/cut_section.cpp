#include "ui/events/cut_section.h"

#include "core/events/study/cut_flow.h"
#include "ui/common/text.h"
#include "ui/controls/boxes.h"
#include "ui/controls/math_label.h"
#include "ui/controls/number_field.h"
#include "ui/controls/slider_row.h"
#include "ui/language/language.h"
#include "ui/scene/cut_edits.h"
#include "ui/scene/options.h"
#include "ui/scene/quantity_edits.h"

#include <QMouseEvent>
#include <QPushButton>

namespace invmass {
namespace {

SliderRow* cutRow(Workspace& workspace, const Control& control, const QString& symbol) {
    auto* caption = new MathLabel(symbol);
    caption->setToolTip(tr(control.tip));
    caption->setMinimumWidth(42);
    return new SliderRow(workspace, {&control}, caption, Ink::Accent, {150, 80});
}

/// A line for each step. Spaces as wide as a digit or a comma keep the counts in a column.
QString cutFlowText(const std::vector<CutStep>& flow) {
    QStringList lines;
    const QString widest = shownCount(flow.front().events);
    for (const CutStep& step : flow) {
        const QString count = shownCount(step.events);
        QString indent;
        for (const QChar character : widest.chopped(count.size()))
            indent += QChar(character.isDigit() ? u'\u2007' : u'\u2008');
        lines << indent + count + u'\u2003' + translated(step.step).replace('\n', ' ');
    }
    return lines.join('\n');
}

} // namespace

CutSection::CutSection(Workspace& workspace)
    : m_workspace(workspace), m_count(named("events-kept", new MathLabel({}, MathLabel::Fit::Shrink))),
      m_clear(named("clear-cuts", new QPushButton(tr("Clear")))),
      m_pt(cutRow(workspace, options::ptCut, "pT >")), m_eta(cutRow(workspace, options::etaCut, "|η| <")),
      m_typed(new NumberField("other-cuts", 100)),
      m_refusal(named("other-cuts-message", smallPrint(Ink::Orange))),
      m_flow(named("cut-flow", smallPrint(Ink::Text))),
      m_problem(named("cut-problem", smallPrint(Ink::Orange))) {
    m_flow->setToolTip(tr("The events that are left after each step. Click a cut to see what it cuts on"));
    m_clear->setToolTip(tr("Remove every cut"));
    m_typed->setAccessibleName(tr("Other cuts"));
    m_typed->setPlaceholderText(tr("other cuts, such as %1").arg("pt2>5; Q1*Q2<0"));
    m_typed->setMaxLength(1000);
    m_typed->setToolTip(
        tr("A cut can use pt, p, E, eta, phi, Q, M, M12 and the file's columns, with arithmetic, as in "
           "pt1+pt2>10 or Type==GG. Put semicolons between cuts"));
    m_typed->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    auto* heading =
        rowOf({new MathLabel(tr("Cuts"), MathLabel::Fit::Natural, {.size = 14, .bold = true}), m_clear}, 8);
    heading->insertWidget(1, m_count, 1);
    auto* layout = columnOf({m_pt, m_eta, m_typed, m_refusal, m_flow, m_problem}, 2);
    layout->insertLayout(0, heading);
    setLayout(layout);
    showRefusal({});
    for (const auto& [row, quantity] : {std::pair{m_pt, "pt"}, {m_eta, "|eta|"}}) {
        row->setAccompanyingEdit([this, shown = quantity](Scene& scene) {
            // A lesson's author has chosen the plots, and its students have no way back to them.
            if (!m_workspace.layout().controls)
                showQuantity(scene, shown);
        });
    }
    for (QWidget* widget : std::array<QWidget*, 2>{m_typed, m_flow})
        widget->installEventFilter(this);
    connect(m_typed, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (text == typedCuts(m_workspace.scene().events))
            showRefusal({});
    });
    connect(&workspace.document, &Document::replaced, m_typed, &NumberField::showValue);
    connect(m_typed, &NumberField::entered, this, &CutSection::enterCuts);
    connect(m_clear, &QPushButton::clicked, this, [this] {
        m_workspace.document.edit(tr("Clear the cuts"), [](Scene& scene) { scene.events.cuts.clear(); });
        m_typed->showValue();
    });
}

void CutSection::refresh(const std::shared_ptr<EventHistograms>& events, const QString& problem,
                         const ControlFilter& filter) {
    const Scene& scene = m_workspace.scene();
    m_events = events;
    for (SliderRow* row : {m_pt, m_eta}) {
        row->followEvents(events);
        row->refresh();
    }
    m_pt->setVisible(passes(filter, options::ptCut.key));
    m_eta->setVisible(passes(filter, options::etaCut.key));
    setVisible(!m_pt->isHidden() || !m_eta->isHidden());
    m_typed->setVisible(!filter);
    m_typed->present(typedCuts(scene.events));
    m_clear->setEnabled(!scene.events.cuts.empty() || !m_refusal->isHidden());
    const bool areCut = events && problem.isEmpty();
    const std::vector<CutStep> flow = areCut ? cutFlow(*events) : std::vector<CutStep>();
    m_flow->setText(flow.size() > 1 ? cutFlowText(flow) : QString());
    m_flow->setVisible(flow.size() > 1 && !filter);
    m_count->setText(
        areCut ? translated(plural("%Ln of %1 events kept", "%Ln of %1 events kept", events->kept().size())
                                .arg(groupedCount(flow.front().events)))
               : QString());
    const bool leavesNothing = areCut && events->kept().empty() && !m_workspace.document.inGesture();
    m_problem->setText(leavesNothing
                           ? tr("No event is left: %1.")
                                 .arg(translated(nothingLeftMessage(events->study(), scene.events.cuts)))
                           : problem);
    m_problem->setVisible(!m_problem->text().isEmpty());
}

bool CutSection::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::MouseButtonRelease || !m_events)
        return false;
    const QPoint place = dynamic_cast<QMouseEvent&>(*event).pos();
    std::optional<Cut> cut;
    if (watched == m_flow && m_flow->rect().contains(place) &&
        m_events->cuts() == m_workspace.scene().events.cuts)
        cut = cutFlow(*m_events).at(m_flow->lineAt(place.y())).cut;
    else if (watched == m_typed && !m_typed->isModified())
        cut = typedCutAt(m_workspace.scene().events, m_typed->cursorPositionAt(place));
    if (cut)
        m_workspace.document.edit(tr("Lower plot"), [&](Scene& scene) { showQuantityOf(scene, *cut); });
    return false;
}

void CutSection::enterCuts(const QString& text) {
    const EventTable* table = m_events ? &m_events->study().table() : nullptr;
    try {
        std::vector<Message> warnings;
        m_workspace.document.edit(tr("Other cuts"), [&](Scene& scene) {
            const std::vector<Cut> before = scene.events.cuts;
            warnings = setTypedCuts(scene.events, text, table);
            for (const Cut& cut : scene.events.cuts) {
                if (std::ranges::count(before, cut) == 0)
                    showQuantityOf(scene, cut);
            }
        });
        m_typed->showValue();
        showRefusal(translated(listed(warnings, " ")));
    } catch (const TypedCutError& error) {
        showRefusal(tr("This line is not applied yet: %1").arg(translated(messageOf(error))));
        m_typed->refuse(error.start(), error.length());
    }
}

void CutSection::showRefusal(const QString& text) {
    m_refusal->setText(text);
    m_refusal->setVisible(!text.isEmpty());
    m_typed->setAccessibleDescription(text);
    m_clear->setEnabled(!m_workspace.scene().events.cuts.empty() || !text.isEmpty());
}

} // namespace invmass
