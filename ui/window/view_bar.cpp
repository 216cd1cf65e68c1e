#include "ui/window/view_bar.h"

#include "ui/controls/boxes.h"
#include "ui/figures/views.h"

#include <QPushButton>
#include <QTabBar>

namespace invmass {

ViewBar::ViewBar(Document& document) : m_document(document), m_tabs(new QTabBar) {
    m_tabs->setObjectName("tabs");
    m_tabs->setAccessibleName(tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    setLayout(rowOf({m_tabs, nullptr}, 12));
    layout()->setContentsMargins(4, 2, 10, 2);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const Tab& tab : allTabs()) {
        m_tabs->setTabData(m_tabs->addTab(tab.label), tab.view);
        addPageButtons(tab.view);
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

void ViewBar::addPageButtons(const QString& tab) {
    const QStringList pages = pagesOfTab(tab);
    if (pages.size() < 2)
        return;
    QWidget* group = widgetWith(rowOf({}, 4));
    // No higher than the tabs, which would otherwise move when it appears.
    group->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    layout()->addWidget(group);
    for (const QString& page : pages) {
        auto* button = new QPushButton(viewLabel(page));
        button->setObjectName("page-" + page);
        button->setCheckable(true);
        connect(button, &QPushButton::clicked, this, [this, page] {
            m_document.showView(page);
            refresh();
        });
        group->layout()->addWidget(button);
        m_pages.emplace_back(page, button);
    }
}

void ViewBar::refresh() {
    const QString& view = m_document.scene().view;
    const QString tab = tabOf(view);
    const QSignalBlocker quiet(m_tabs);
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (m_tabs->tabData(index) == tab)
            m_tabs->setCurrentIndex(index);
    }
    for (const auto& [page, button] : m_pages) {
        button->setChecked(page == pageOf(view));
        button->parentWidget()->setVisible(tabOf(page) == tab);
    }
}

} // namespace invmass
