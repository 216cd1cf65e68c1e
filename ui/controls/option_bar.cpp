#include "ui/controls/option_bar.h"

#include "ui/controls/boxes.h"
#include "ui/controls/flow_layout.h"
#include "ui/figures/views.h"
#include "ui/scene/options.h"

#include <QPushButton>
#include <QToolButton>

namespace invmass {

OptionBar::OptionBar(Workspace& workspace) : m_workspace(workspace), m_more(new QToolButton) {
    auto* flow = new FlowLayout(this);
    flow->setSpacing(14);
    flow->setContentsMargins(8, 3, 8, 3);
    addPageButtons();
    m_more->setObjectName("more-options");
    m_more->setText(tr("More"));
    m_more->setCheckable(true);
    for (const Control* control : options::ofViews) {
        // The button stands before what it unfolds, so that it stays under the pointer.
        if (control->prominence == Control::Prominence::Folded && flow->indexOf(m_more) < 0)
            flow->addWidget(m_more);
        m_options.emplace_back(control, makeOptionWidget(*control, workspace, *this));
        flow->addWidget(m_options.back().second.widget);
    }
    connect(m_more, &QAbstractButton::clicked, this, &OptionBar::refresh);
    connect(&workspace.document, &Document::changed, this, &OptionBar::refresh);
    connect(&workspace.events, &EventSource::changed, this, &OptionBar::refresh);
    refresh();
}

void OptionBar::addPageButtons() {
    for (const Tab& tab : allTabs()) {
        const QStringList pages = pagesOfTab(tab.view);
        if (pages.size() < 2)
            continue;
        QWidget* group = widgetWith(rowOf({}, 0));
        layout()->addWidget(group);
        for (const QString& page : pages) {
            auto* button = new QPushButton(viewLabel(page));
            button->setObjectName("page-" + page);
            button->setCheckable(true);
            connect(button, &QPushButton::clicked, this, [this, page] {
                m_workspace.document.showView(page);
                refresh();
            });
            group->layout()->addWidget(button);
            m_pages.emplace_back(page, button);
        }
    }
}

void OptionBar::setFilter(const ControlFilter& filter) {
    m_filter = filter;
    refresh();
}

void OptionBar::refresh() {
    const Scene& scene = m_workspace.scene();
    for (const auto& [page, button] : m_pages) {
        button->setChecked(page == pageOf(scene.view));
        button->parentWidget()->setVisible(tabOf(page) == tabOf(scene.view) &&
                                           (!m_filter || scene.controls.isEmpty()));
    }
    bool anyFolds = false;
    for (const auto& [control, option] : m_options) {
        bool shown =
            passes(m_filter, control->key) && bearsOn(*control, scene.view) && control->applies(scene);
        if (shown && control->prominence == Control::Prominence::Folded &&
            !scene.controls.contains(control->key)) {
            const auto* kind = std::get_if<Control::Switch>(&control->kind);
            anyFolds = true;
            shown = m_more->isChecked() || (kind != nullptr && scene.*kind->member);
        }
        if (shown)
            option.refresh(scene);
        option.widget->setVisible(shown);
    }
    m_more->setVisible(anyFolds);
}

} // namespace invmass
