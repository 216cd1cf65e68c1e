#include "ui/window/view_bar.h"

#include "ui/controls/boxes.h"
#include "ui/figures/views.h"

#include <QPushButton>
#include <QTabBar>

namespace invmass {

ViewBar::ViewBar(Document& document) : m_document(document), m_tabs(named("tabs", new QTabBar)) {
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    setLayout(rowOf({m_tabs, nullptr}, 12));
    layout()->setContentsMargins(4, 2, 10, 2);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const Tab& tab : allTabs()) {
        m_tabs->setTabData(m_tabs->addTab(tab.label), tab.view);
        addSubtabButtons(tab.view);
    }
    const auto showTab = [this](int index) {
        if (index >= 0)
            m_document.showView(m_tabs->tabData(index).toString());
    };
    connect(m_tabs, &QTabBar::currentChanged, this, showTab);
    connect(m_tabs, &QTabBar::tabBarClicked, this, showTab);
    connect(&document, &Document::changed, this, &ViewBar::refresh);
    refresh();
}

void ViewBar::addSubtabButtons(const QString& tab) {
    const QStringList subtabs = subtabsOf(tab);
    if (subtabs.size() < 2)
        return;
    QWidget* group = widgetWith(rowOf({}, 4));
    // No higher than the tabs, which would otherwise move when it appears.
    group->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    layout()->addWidget(group);
    for (const QString& subtab : subtabs) {
        auto* button = new QPushButton(viewLabel(subtab));
        button->setObjectName("page-" + subtab);
        button->setCheckable(true);
        connect(button, &QPushButton::clicked, this, [this, subtab] {
            m_document.showView(subtab);
            refresh();
        });
        group->layout()->addWidget(button);
        m_subtabs.emplace_back(subtab, button);
    }
}

void ViewBar::refresh() {
    const QString& view = m_document.scene().view.name;
    const QString tab = tabOf(view);
    const QSignalBlocker quiet(m_tabs);
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (m_tabs->tabData(index) == tab)
            m_tabs->setCurrentIndex(index);
    }
    for (const auto& [subtab, button] : m_subtabs) {
        button->setChecked(subtab == subtabOf(view));
        button->parentWidget()->setVisible(tabOf(subtab) == tab);
    }
}

} // namespace invmass
