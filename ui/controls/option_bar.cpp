#include "ui/controls/option_bar.h"

#include "ui/controls/boxes.h"
#include "ui/controls/flow_layout.h"
#include "ui/figures/views.h"
#include "ui/scene/options.h"

#include <QToolButton>

namespace invmass {

OptionBar::OptionBar(Workspace& workspace)
    : m_workspace(workspace), m_more(named("more-options", new QToolButton)) {
    auto* flow = new FlowLayout(this);
    flow->setSpacing(14);
    flow->setContentsMargins(12, 3, 8, 5);
    m_more->setText(tr("More"));
    m_more->setCheckable(true);
    for (const Control* control : options::ofViews) {
        if (control == &options::time)
            continue; // it stands under the picture

        // The button stands before what it unfolds, so that it stays under the pointer.
        if (control->prominence == Control::Prominence::Folded && flow->indexOf(m_more) < 0)
            flow->addWidget(m_more);
        m_options.emplace_back(control, makeOptionWidget(*control, workspace));
        flow->addWidget(m_options.back().second.widget);
    }
    connect(m_more, &QAbstractButton::clicked, this, &OptionBar::refresh);
    connect(&workspace.document, &Document::changed, this, &OptionBar::refresh);
    connect(&workspace.events, &EventSource::changed, this, &OptionBar::refresh);
    refresh();
}

void OptionBar::refresh() {
    const Scene& scene = m_workspace.scene();
    bool anyFolds = false;
    for (const auto& [control, option] : m_options) {
        bool shown = passes(m_workspace.layout().controls, control->key) && isOffered(*control, scene);
        // Outside the laboratory, every view of the particles says so and has the way back.
        if (control == &options::frame && (scene.physics.frame || m_workspace.flight.isUnderWay()))
            shown = !std::ranges::all_of(panelsOf(scene.view.name), isAboutEvents);
        if (shown && control->prominence == Control::Prominence::Folded &&
            !scene.lesson.controls.contains(control->key)) {
            const auto* kind = std::get_if<Control::Switch>(&control->kind);
            anyFolds = true;
            shown = m_more->isChecked() || (kind != nullptr && scene.view.*kind->member);
        }
        if (shown)
            option.refresh(scene);
        option.widget->setVisible(shown);
    }
    m_more->setVisible(anyFolds);
}

} // namespace invmass
