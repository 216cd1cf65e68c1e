#pragma once

#include "ui/model/document.h"

#include <QWidget>

class QAbstractButton;
class QTabBar;

namespace invmass {

/// The tabs, and the subtabs of the present one. It spans the window, so that nothing beside it can move it.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    explicit ViewBar(Document& document);

private:
    void addSubtabButtons(const QString& tab);
    void refresh();

    Document& m_document;
    QTabBar* m_tabs;
    std::vector<std::pair<QString, QAbstractButton*>> m_subtabs;
};

} // namespace invmass
