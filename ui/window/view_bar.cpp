#include "ui/window/view_bar.h"

#include "ui/controls/boxes.h"
#include "ui/figures/views.h"

#include <QPushButton>
#include <QTabBar>

namespace invmass {

ViewBar::ViewBar(Workspace& workspace) : m_document(workspace.document), m_tabs(named("tabs", new QTabBar)) {
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    for (const Tab& tab : allTabs())
        m_tabs->setTabData(m_tabs->addTab(tab.label), tab.view);
    auto* views = named("all-views", new QPushButton(tr("All views…")));
    views->setToolTip(tr("Choose among all the plots and pictures, or put several side by side"));
    auto* graph = named("edit-graph", new QPushButton(tr("Graph…")));
    graph->setToolTip(tr("Plot any number against any slider"));
    setLayout(rowOf({m_tabs, views, graph, nullptr}, 10));
    layout()->setContentsMargins(4, 2, 10, 2);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    const auto showTab = [this](int index) {
        if (index >= 0)
            m_document.showTab(m_tabs->tabData(index).toString());
    };
    connect(m_tabs, &QTabBar::currentChanged, this, showTab);
    connect(m_tabs, &QTabBar::tabBarClicked, this, showTab);
    connect(views, &QPushButton::clicked, this, [&workspace] { emit workspace.requests.views(false); });
    connect(graph, &QPushButton::clicked, this, [&workspace] { emit workspace.requests.graph({}); });
    connect(&m_document, &Document::changed, this, &ViewBar::refresh);
    refresh();
}

void ViewBar::refresh() {
    const QString tab = tabOf(m_document.scene().view.name);
    const QSignalBlocker quiet(m_tabs);
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (m_tabs->tabData(index) == tab)
            m_tabs->setCurrentIndex(index);
    }
}

} // namespace invmass
