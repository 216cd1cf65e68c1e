#include "ui/window/view_bar.h"

#include "ui/controls/boxes.h"
#include "ui/dialogs/prompts.h"
#include "ui/figures/views.h"
#include "ui/scene/names.h"
#include "ui/setups/reaction/reaction_setup.h"

#include <QPushButton>
#include <QTabBar>

namespace invmass {

ViewBar::ViewBar(Workspace& workspace)
    : m_document(workspace.document), m_tabs(named("tabs", new QTabBar)),
      m_fixedTarget(named("fixed-target", new QPushButton(tr("Fixed target")))) {
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    for (const Tab& tab : allTabs())
        m_tabs->setTabData(m_tabs->addTab(tab.label), tab.view);
    auto* views = named("all-views", new QPushButton(tr("All views…")));
    views->setToolTip(tr("Choose among all the plots and pictures, or put several side by side"));
    auto* graph = named("edit-graph", new QPushButton(tr("Graph…")));
    graph->setToolTip(tr("Plot any number against any slider"));
    m_fixedTarget->setToolTip(tr("Make particle 1 a beam, and particle 2 a target at rest"));
    setLayout(rowOf({m_tabs, views, graph, m_fixedTarget, nullptr}, 10));
    layout()->setContentsMargins(4, 2, 10, 2);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    connect(m_tabs, &QTabBar::currentChanged, this,
            [this](int index) { m_document.showTab(m_tabs->tabData(index).toString()); });
    connect(m_fixedTarget, &QPushButton::clicked, this, [this] {
        attempt(this, tr("These particles are beyond the sliders' limits as a beam and a target."),
                [this] { m_document.edit(m_fixedTarget->text(), makeFixedTarget); });
    });
    connect(views, &QPushButton::clicked, this, [&workspace] { emit workspace.requests.views(false); });
    connect(graph, &QPushButton::clicked, this, [&workspace] { emit workspace.requests.graph({}); });
    connect(&m_document, &Document::changed, this, &ViewBar::refresh);
    refresh();
}

void ViewBar::refresh() {
    const QString tab = tabOf(m_document.scene().view.name);
    m_fixedTarget->setVisible(tab == tabOf(graphView));
    const QSignalBlocker quiet(m_tabs);
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (m_tabs->tabData(index) == tab)
            m_tabs->setCurrentIndex(index);
    }
}

} // namespace invmass
